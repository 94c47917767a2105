package org.plumbline.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.io.grid.Grids;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.operation.ValueKind;

/** Reads the grids that a command line names. */
final class GridFiles {
  private GridFiles() {}

  /**
   * The grid in each file. A geoid may be named by the folder of its fit.
   *
   * @param quasigeoidServes whether a quasigeoid may stand for a geoid without a warning
   */
  static List<GridCoverage2D> read(
      List<Path> files, ValueKind kind, boolean quasigeoidServes, Console console)
      throws IOException {
    List<GridCoverage2D> grids = new ArrayList<>();
    for (Path file : files) {
      grids.add(
          switch (kind) {
            case GEOID_GRID -> geoid(file, quasigeoidServes, console);
            case TERRAIN_GRID -> Grids.readTerrain(console.reading(file), console);
            case ANOMALY_GRID -> Grids.read(console.reading(file), Content.ANOMALY, console);
            case SIGMA_GRID -> Grids.read(console.reading(file), Content.SIGMA, console);
            default -> throw new IllegalStateException("no file holds a " + kind);
          });
    }
    return grids;
  }

  /** Whether a file that may hold points or a grid holds a grid. */
  static boolean isGrid(Path file) throws IOException {
    if (file.toString().matches("(?i).*\\.asc") && Files.isRegularFile(file)) {
      // Field software calls its lists of points .asc too.
      try (InputStream in = Files.newInputStream(file)) {
        return new String(in.readNBytes(5), StandardCharsets.US_ASCII).equalsIgnoreCase("ncols");
      }
    }
    return file.toString().matches("(?i).*\\.(tiff?|gtx|gri|isg|byn|bin)");
  }

  private static GridCoverage2D geoid(Path named, boolean quasigeoidServes, Console console)
      throws IOException {
    Path file = Files.isDirectory(named) ? named.resolve(GeoidFolder.GEOID) : named;
    GridCoverage2D grid = Grids.read(console.reading(file), Content.GEOID, console);
    if (!quasigeoidServes && Coverages.Trait.QUASIGEOID.of(grid)) {
      console.warn(
          file
              + " is a quasigeoid, but is used as a geoid; in mountains the two lie decimetres apart");
    }
    return grid;
  }
}
