package org.plumbline.io.grid;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.SampleType;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.grid.Coverages;

/**
 * The US National Geodetic Survey's .bin, in either byte order: the south-western node and the
 * steps (latitude first), the numbers of rows and columns, a 1 for floats, then the rows from the
 * south.
 */
final class NgsBin {
  private static final int HEADER_BYTES = 44;
  private static final int KIND = 40;

  /** As g2018u0.bin and g2012bh0.bin: the year of a hybrid model, and a letter for the region. */
  private static final Pattern HYBRID =
      Pattern.compile("(?i)g(1999|20\\d\\d)[ab]?([uapghs])\\d+\\.bin");

  private NgsBin() {}

  static GridFile open(Path file) throws IOException {
    ByteBuffer header = RawSamples.header(file, HEADER_BYTES, "an NGS");
    if (header.getInt(KIND) != 1) {
      header.order(ByteOrder.LITTLE_ENDIAN);
    }
    double south = header.getDouble();
    double west = header.getDouble();
    double latStep = header.getDouble();
    double lonStep = header.getDouble();
    int rows = header.getInt();
    int columns = header.getInt();
    if (!(header.getInt() == 1 && rows > 0 && columns > 0 && latStep > 0 && lonStep > 0)) {
      throw new BadInputException("the header is not that of an NGS .bin grid of floats");
    }
    var place = new AffineTransform(lonStep, 0, 0, latStep, west, south);
    return new RawSamples(
            file,
            new Coverages.Pixels(columns, rows, place, crs(file)),
            HEADER_BYTES,
            SampleType.FLOAT32,
            header.order(),
            sample -> sample)
        .whole("NGS");
  }

  /** The header has none, but the hybrid models are all on NAD83, up to 2 m from WGS 84. */
  private static @Nullable CoordinateReferenceSystem crs(Path file) {
    Matcher name = HYBRID.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()) {
      return null;
    }
    return Crs.parse(
        switch (name.group(2)) {
          case "h", "s", "H", "S" -> "EPSG:6322";
          case "g", "G" -> "EPSG:6325";
          default -> Integer.parseInt(name.group(1)) < 2012 ? "EPSG:4269" : "EPSG:6318";
        });
  }
}
