package org.plumbline.io.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.grid.Grids.Content;

/** Tells the format of a grid file: by its first bytes where they say, else by its extension. */
final class GridFormat {
  private static final Pattern TIFF = Pattern.compile("II[*+]\0|MM\0[*+]");
  private static final Pattern PGM = Pattern.compile("P5\\s");
  private static final Pattern ESRI = Pattern.compile("(?i)\\W*+(" + EsriAscii.KEYS + ")\\s");
  private static final String SRTM = ".*\\.hgt(\\.gz|\\.zip)?";

  private GridFormat() {}

  /** Whether a file in a folder is a tile, and not something that lies beside one. */
  static boolean isGrid(Path file) {
    String name = name(file);
    return !name.startsWith(".")
        && (name.matches(SRTM) || name.matches(".*\\.(tiff?|gtx|asc|gri|byn|bin)"));
  }

  static GridFile open(Path file, Content content, Monitor monitor) throws IOException {
    String name = name(file);
    // Tiles of SRTM have no header, so their first heights could spell anything.
    if (name.matches(SRTM)) {
      if (content != Content.TERRAIN) {
        throw new BadInputException("an SRTM tile holds the terrain, not " + content.type);
      }
      return SrtmHgt.open(file);
    }
    String start = new String(Sidecars.start(file, IsgReading.LONGEST_HEAD), ISO_8859_1);
    if (TIFF.matcher(start).lookingAt()) {
      return GeoTiffReading.open(file, content, monitor);
    } else if (name.endsWith(".gtx")) {
      return Gtx.open(file);
    } else if (name.endsWith(".bin")) {
      return NgsBin.open(file);
    } else if (name.endsWith(".byn") || name.endsWith(".err")) {
      return Byn.open(file, content);
    } else if (PGM.matcher(start).lookingAt()) {
      return GeographicLibPgm.open(file);
    } else if (ESRI.matcher(start).lookingAt()) {
      return EsriAscii.open(file, content);
    } else if (name.endsWith(".isg") || start.contains("begin_of_head")) {
      return IsgReading.open(file, content);
    } else if (name.endsWith(".gri")) {
      return Gravsoft.open(file);
    } else if (start.startsWith("PK\3\4") || start.startsWith("\37\213")) {
      throw new BadInputException("the file is compressed; unpack it first");
    }
    throw new BadInputException(
        "this is neither a GeoTIFF nor a .gtx, .bin, .byn, .isg, .gri, .asc, .pgm or .hgt grid; gdal_translate turns most others into a GeoTIFF");
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
  }
}
