package org.plumbline.io.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.plumbline.io.grid.Grids.Content;

/** Tells the format of a grid file. */
final class GridFormat {
  private GridFormat() {}

  /** Whether a file in a folder is a tile, and not something that lies beside one. */
  static boolean isGrid(Path file) {
    return name(file).matches("[^.].*\\.(tiff?|gtx|hgt)");
  }

  static GridFile open(Path file, Content content) throws IOException {
    String name = name(file);
    if (name.endsWith(".hgt")) {
      return SrtmHgt.open(file);
    }
    return name.endsWith(".gtx") ? Gtx.open(file) : GeoTiffReading.open(file, content);
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }
}
