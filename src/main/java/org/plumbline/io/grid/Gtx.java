package org.plumbline.io.grid;

import java.awt.geom.AffineTransform;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.SampleType;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Lattice;

/**
 * NOAA's GTX format, big-endian: the south-west node and the steps (latitude first), the numbers of
 * rows and columns, then floats from the south-west, row by row. It states no CRS.
 */
final class Gtx {
  private static final int HEADER_BYTES = 40;
  private static final float NODATA = -88.8888f;

  private Gtx() {}

  static GridFile open(Path file) throws IOException {
    ByteBuffer header = RawSamples.header(file, HEADER_BYTES, "a GTX");
    double south = header.getDouble();
    double west = header.getDouble();
    double latStep = header.getDouble();
    double lonStep = header.getDouble();
    int rows = header.getInt();
    int columns = header.getInt();
    if (!(rows > 0
        && columns > 0
        && latStep > 0
        && lonStep > 0
        && Math.abs(south) <= 90
        && Math.abs(west) <= 360)) {
      throw new BadInputException("the header is not that of a GTX grid");
    }
    var place = new AffineTransform(lonStep, 0, 0, latStep, west, south);
    return new RawSamples(
            file,
            new Coverages.Pixels(columns, rows, place, null),
            HEADER_BYTES,
            SampleType.FLOAT32,
            ByteOrder.BIG_ENDIAN,
            sample -> sample == NODATA ? Double.NaN : sample)
        .whole("GTX");
  }

  static void write(GridCoverage2D coverage, Path file) throws IOException {
    Lattice grid = new Lattice(coverage);
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      // Rounding must not take the origin past the pole, which PROJ would refuse.
      out.writeDouble(Math.max(-90, grid.south()));
      out.writeDouble(grid.west());
      out.writeDouble(grid.latStep());
      out.writeDouble(grid.lonStep());
      out.writeInt(grid.rows());
      out.writeInt(grid.columns());
      ByteBuffer line = ByteBuffer.allocate(4 * grid.columns());
      for (int row = 0; row < grid.rows(); row++) {
        for (int column = 0; column < grid.columns(); column++) {
          float value = (float) grid.value(column, row, 0);
          // A real height that equals the mark moves by 8 µm.
          line.putFloat(
              4 * column,
              Float.isNaN(value) ? NODATA : value == NODATA ? Math.nextUp(value) : value);
        }
        out.write(line.array());
      }
    }
  }
}
