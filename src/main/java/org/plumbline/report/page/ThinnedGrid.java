package org.plumbline.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.DoubleSummaryStatistics;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.grid.Lattice;

/** The nodes of a grid that fit in a given number: every so many each way, and always the last. */
public final class ThinnedGrid {
  public static final int ON_A_PAGE = 500_000;
  public static final int FOR_STATISTICS = 10_000;

  private final Lattice grid;
  private final int stride;
  private final @Nullable Lattice subtracted;

  /** With the first column again at the end, if the grid closes on itself there. */
  private final int columns;

  public ThinnedGrid(GridCoverage2D coverage, int most) {
    grid = new Lattice(coverage);
    boolean closes = Math.abs(grid.columns() * grid.lonStep() - 360) < 1e-6;
    columns = grid.columns() + (closes ? 1 : 0);
    int step = 1;
    while ((long) kept(columns, step) * kept(grid.rows(), step) > most) {
      step++;
    }
    stride = step;
    subtracted = null;
  }

  private ThinnedGrid(ThinnedGrid from, Lattice subtracted) {
    grid = from.grid;
    stride = from.stride;
    columns = from.columns;
    this.subtracted = subtracted;
  }

  /** The difference from a grid with the same nodes. */
  public ThinnedGrid minus(ThinnedGrid other) {
    return new ThinnedGrid(this, other.grid);
  }

  /** 1 if every node is kept. */
  public int stride() {
    return stride;
  }

  public DoubleSummaryStatistics range(int band) {
    var range = new DoubleSummaryStatistics();
    for (float value : values(band)) {
      if (!Float.isNaN(value)) {
        range.accept(value);
      }
    }
    return range;
  }

  public double meanSquare(int band) {
    double sum = 0;
    int count = 0;
    for (float value : values(band)) {
      if (!Float.isNaN(value)) {
        sum += value * value;
        count++;
      }
    }
    return sum / Math.max(count, 1);
  }

  /** The place of the nodes, and the first band as little-endian floats from the south-west. */
  void writeFields(JsonGenerator json) throws IOException {
    json.writeNumberField("west", grid.west());
    json.writeNumberField("south", grid.south());
    json.writeNumberField("lonStep", grid.lonStep());
    json.writeNumberField("latStep", grid.latStep());
    json.writeNumberField("columns", columns);
    json.writeNumberField("rows", grid.rows());
    json.writeNumberField("stride", stride);
    float[] values = values(0);
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
    bytes.order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(values);
    json.writeBinaryField("values", bytes.array());
  }

  private float[] values(int band) {
    int width = kept(columns, stride);
    float[] values = new float[width * kept(grid.rows(), stride)];
    for (int i = 0; i < values.length; i++) {
      int column = Math.min(i % width * stride, columns - 1) % grid.columns();
      int row = Math.min(i / width * stride, grid.rows() - 1);
      double less = subtracted == null ? 0 : subtracted.value(column, row, band);
      values[i] = (float) (grid.value(column, row, band) - less);
    }
    return values;
  }

  private static int kept(int count, int stride) {
    return (count - 2) / stride + 2;
  }
}
