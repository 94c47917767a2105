package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.plumbline.gravity.Terrain;
import org.plumbline.io.grid.Grids;
import picocli.CommandLine.Option;

/** The mixin for a command that takes the terrain's masses. */
final class TerrainOptions {
  @Option(
      names = "--terrain",
      paramLabel = "DEM",
      description = "Heights above sea level: a grid in any CRS, or a folder of tiles.")
  private @Nullable Path path;

  @Option(
      names = "--density",
      paramLabel = "KG/M3",
      description = "Of the terrain's rock. Default: 2670.")
  private @Nullable Double density;

  /** The process's input {@code terrain}. Null if none was named. */
  @Nullable GridCoverage2D read(Console console) throws IOException {
    if (density != null) {
      Terrain.checkDensity(density);
    }
    return path == null ? null : Grids.readTerrain(console.reading(path), console);
  }

  /** The process's input {@code density}. */
  @Nullable Double density() {
    return density;
  }
}
