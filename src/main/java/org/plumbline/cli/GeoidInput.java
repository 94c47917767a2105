package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.plumbline.io.grid.Grids;
import org.plumbline.io.grid.Grids.Content;
import picocli.CommandLine.Option;

/** The mixin for a command that applies a geoid grid. */
final class GeoidInput {
  @Option(
      names = {"--geoid", "--grid"},
      paramLabel = "GRID",
      description = "A GeoTIFF or GTX geoid, or a folder that 'plumbline geoid' wrote.")
  private @Nullable Path path;

  /** Null if none was named. */
  @Nullable GridCoverage2D heights(Console console) throws IOException {
    if (path == null) {
      return null;
    }
    Path file = Files.isDirectory(path) ? path.resolve(GeoidFolder.GEOID) : path;
    return Grids.read(console.reading(file), Content.GEOID);
  }

  /** The standard errors, which only a folder has. */
  @Nullable GridCoverage2D sigma(Console console) throws IOException {
    return path != null && Files.exists(path.resolve(GeoidFolder.SIGMA))
        ? Grids.read(console.reading(path.resolve(GeoidFolder.SIGMA)), Content.SIGMA)
        : null;
  }
}
