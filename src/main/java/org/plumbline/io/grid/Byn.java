package org.plumbline.io.grid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.io.support.SampleType;
import org.plumbline.layer.crs.Crs;

/**
 * Natural Resources Canada's .byn: 80 bytes with the outer nodes and the steps in arcseconds, then
 * scaled integers, row by row from the north, in a byte order that need not be the header's.
 */
final class Byn {
  private static final int HEADER_BYTES = 80;
  private static final int TYPE = 22;
  private static final int FACTOR = 24;
  private static final int SAMPLE_BYTES = 32;
  private static final int DESCRIPTION = 40;
  private static final int DATUM = 44;
  private static final int LITTLE_ENDIAN = 48;
  private static final int SCALED_LIMITS = 50;

  private Byn() {}

  static GridFile open(Path file, Content content) throws IOException {
    ByteBuffer header = RawSamples.header(file, HEADER_BYTES, "a BYN");
    if (header.get(SAMPLE_BYTES) != 0) {
      header.order(ByteOrder.LITTLE_ENDIAN);
    }
    int bytes = header.getShort(SAMPLE_BYTES);
    double factor = header.getDouble(FACTOR);
    if (!((bytes == 2 || bytes == 4) && factor > 0 && Double.isFinite(factor))) {
      throw new BadInputException("the header is not that of a BYN grid, or has no scale factor");
    } else if (header.getShort(SCALED_LIMITS) != 0) {
      throw new BadInputException("a BYN grid whose limits are not in whole seconds is not read");
    }
    requireContent(header, content);
    int latStep = header.getShort(16);
    int lonStep = header.getShort(18);
    int rows = count(header.getInt(0), header.getInt(4), latStep);
    int columns = count(header.getInt(8), header.getInt(12), lonStep);
    // From the north-western node, which comes first, in case the other limits are rounded.
    double south = header.getInt(4) - (rows - 1.0) * latStep;
    HeaderAxis north = new HeaderAxis(south / 3600, latStep / 3600.0, rows);
    HeaderAxis east = new HeaderAxis(header.getInt(8) / 3600.0, lonStep / 3600.0, columns);
    double none = bytes == 2 ? Short.MAX_VALUE : 9999 * factor;
    return new RawSamples(
            file,
            HeaderAxis.northUp(east, north, crs(header)),
            HEADER_BYTES,
            bytes == 2 ? SampleType.INT16 : SampleType.INT32,
            header.getShort(LITTLE_ENDIAN) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
            sample -> sample == none ? Double.NaN : sample / factor)
        .whole("BYN");
  }

  private static int count(double low, double high, double step) {
    return HeaderAxis.count(Math.rint((high - low) / step) + 1);
  }

  private static void requireContent(ByteBuffer header, Content content) {
    Content held =
        switch (header.getShort(TYPE)) {
          case 1 -> Content.GEOID;
          case 2, 3 -> Content.DEFLECTION;
          case 4 -> Content.ANOMALY;
          case 5 -> Content.TERRAIN;
          default -> content;
        };
    if (header.getShort(DESCRIPTION) == 1) {
      held = Content.SIGMA;
    }
    if (!held.type.equals(content.type)) {
      throw new BadInputException("the grid is of type " + held.type + ", not " + content.type);
    }
  }

  /** A datum of 0 means the ITRF, but is also what a writer leaves that fills in nothing. */
  private static @Nullable CoordinateReferenceSystem crs(ByteBuffer header) {
    if (header.getShort(DATUM) == 1) {
      return Crs.parse("EPSG:4617");
    }
    return header.getShort(DATUM) == 0 && header.getShort(TYPE) != 0
        ? DefaultGeographicCRS.WGS84
        : null;
  }
}
