package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.core.BadInputException;
import org.plumbline.io.folder.ResultFolder;
import org.plumbline.io.grid.Grids;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.io.support.AtomicFileSet;

/** The files that the grids of the field process become. */
final class FieldFolder implements AutoCloseable {
  /** Each grid of the process, which becomes the file of its name. */
  private static final Map<String, Content> GRIDS =
      Map.of(
          "geoid", Content.GEOID,
          "quasigeoid", Content.QUASIGEOID,
          "deflection", Content.DEFLECTION,
          "curvature", Content.DEFLECTION,
          "anomaly", Content.ANOMALY);

  private final ResultFolder folder;
  private final Console console;

  /** Claims the folder before the sums, and refuses it if a user's file is in the way. */
  FieldFolder(Path path, boolean hasTerrain, Console console) throws IOException {
    this.console = console;
    List<String> items =
        new ArrayList<>(List.of("geoid.tif", "geoid.gtx", "deflection.tif", "anomaly.tif"));
    if (hasTerrain) {
      items.addAll(List.of("quasigeoid.tif", "quasigeoid.gtx", "curvature.tif"));
    }
    folder = new ResultFolder(path, items, console.inputs());
    // A fit is ours to replace, but grids without observations are no new version of it.
    if (folder.heldOur(GeoidFolder.SIGMA)) {
      folder.close();
      throw new BadInputException(
          path
              + " holds a fitted geoid, whose errors and report would not suit these grids."
              + " Nothing was changed. Name another folder with -o");
    }
  }

  /** Puts the results in place of those of an earlier run, all or none. */
  void write(Map<String, Object> results) throws IOException {
    folder.write(files -> write(results, files), console);
  }

  @Override
  public void close() {
    folder.close();
  }

  private static void write(Map<String, Object> results, AtomicFileSet files) throws IOException {
    for (var grid : GRIDS.entrySet()) {
      if (results.get(grid.getKey()) instanceof GridCoverage2D coverage) {
        Grids.writeGeoTiff(coverage, grid.getValue(), files.file(grid.getKey() + ".tif"));
        if (grid.getKey().endsWith("geoid")) {
          Grids.writeGtx(coverage, files.file(grid.getKey() + ".gtx"));
        }
      }
    }
  }
}
