package org.plumbline.io.grid;

import java.awt.geom.AffineTransform;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.core.BadInputException;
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

  static GridCoverage2D read(Path file) throws IOException {
    long size = Files.size(file);
    if (size < HEADER_BYTES) {
      throw new BadInputException("the file is too short to be a GTX grid");
    }
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      double south = in.readDouble();
      double west = in.readDouble();
      double latStep = in.readDouble();
      double lonStep = in.readDouble();
      int rows = in.readInt();
      int columns = in.readInt();
      if (!(rows > 0
          && columns > 0
          && latStep > 0
          && lonStep > 0
          && Math.abs(south) <= 90
          && Math.abs(west) <= 360)) {
        throw new BadInputException("the header is not that of a GTX grid");
      }
      double needed = HEADER_BYTES + 4.0 * rows * columns;
      if (size != needed) {
        throw new BadInputException(
            "the GTX header promises %d × %d floats, but the file has %d bytes: it is cut short or corrupt"
                .formatted(columns, rows, size));
      }
      Grids.NODES.check((double) rows * columns);
      float[] values = new float[rows * columns];
      for (int row = 0; row < rows; row++) {
        ByteBuffer.wrap(in.readNBytes(4 * columns))
            .asFloatBuffer()
            .get(values, row * columns, columns);
      }
      for (int i = 0; i < values.length; i++) {
        values[i] = values[i] == NODATA ? Float.NaN : values[i];
      }
      return new Coverages.Pixels(
              columns, rows, new AffineTransform(lonStep, 0, 0, latStep, west, south), null)
          .coverage(file.toString(), List.of("n"), new float[][] {values}, false);
    }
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
