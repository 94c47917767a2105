package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.Grids;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.layer.geoid.HeightSystem;
import org.plumbline.layer.grid.Coverages.Trait;
import picocli.CommandLine.Option;

/** The mixin for a command that applies a geoid grid. */
final class GeoidInput {
  @Option(
      names = {"--geoid", "--grid"},
      paramLabel = "GRID",
      description =
          "A .tif, .gtx, .bin, .byn, .isg, .gri, .asc or .pgm, or a folder that 'plumbline geoid' wrote.")
  private @Nullable Path path;

  /** A file for a command that knows only the geoid. */
  static GridCoverage2D geoid(Path file, Console console) throws IOException {
    GridCoverage2D grid = Grids.read(console.reading(file), Content.GEOID, console);
    if (Trait.QUASIGEOID.of(grid)) {
      console.warn(
          file
              + " is a quasigeoid, but is used as a geoid; in mountains the two lie decimetres apart");
    }
    return grid;
  }

  /** Null if none was named. */
  @Nullable GridCoverage2D heights(Console console) throws IOException {
    return path == null ? null : geoid(file(path, HeightSystem.GEOID), console);
  }

  /** The file, whichever surface it is, or that surface of a folder. Null if none was named. */
  @Nullable GridCoverage2D heights(@Nullable HeightSystem surface, Console console)
      throws IOException {
    return path == null
        ? null
        : Grids.read(console.reading(file(path, surface)), Content.GEOID, console);
  }

  /** The standard errors, which only a folder has. */
  @Nullable GridCoverage2D sigma(@Nullable HeightSystem surface, Console console)
      throws IOException {
    String name =
        surface == HeightSystem.QUASIGEOID ? GeoidFolder.QUASIGEOID_SIGMA : GeoidFolder.SIGMA;
    return path != null && Files.exists(path.resolve(name))
        ? Grids.read(console.reading(path.resolve(name)), Content.SIGMA, console)
        : null;
  }

  private static Path file(Path named, @Nullable HeightSystem surface) {
    if (!Files.isDirectory(named)) {
      return named;
    } else if (surface != HeightSystem.QUASIGEOID) {
      return named.resolve(GeoidFolder.GEOID);
    } else if (!Files.exists(named.resolve(GeoidFolder.QUASIGEOID))) {
      throw new BadInputException(
          "%s has no %s; 'plumbline geoid' writes one with --terrain, or from control on normal heights, since the quasigeoid depends on the height of the ground"
              .formatted(named, GeoidFolder.QUASIGEOID));
    }
    return named.resolve(GeoidFolder.QUASIGEOID);
  }
}
