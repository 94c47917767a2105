package org.plumbline.gravity.internal.terrain;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Parallel;

/**
 * Smooths a relief as a global model does. The model cuts off sharply and alike in all directions,
 * which is a convolution with 2 J₁(k r) / (k r); a Hann window keeps that local. Half of a wave at
 * the cut-off passes, all of one 1.5 times as long, and none of one 0.75 times as long. Beyond its
 * edges the relief is mirrored, so that the edge itself is no cliff.
 */
final class LowPass {
  private static final int BOXES_PER_WAVE = 8;

  /** The window's radius in wavelengths. */
  private static final double WINDOW = 3;

  private static final Limit BOXES =
      new Limit("smoothNodes", "nodes of the terrain smoothed to the model's degree", 20_000_000);

  private static final int KERNEL_STEPS = 1024;
  private static final double[] KERNEL =
      IntStream.rangeClosed(0, KERNEL_STEPS + 1).mapToDouble(LowPass::kernel).toArray();

  private final Relief relief;
  private final Graticule cells;
  private final double wavelength;
  private final int columns;
  private final int rows;

  private LowPass(Relief relief, double wavelength) {
    this.relief = relief;
    this.wavelength = wavelength;
    cells = relief.cells();
    double widest = cells.width(Math.max(0, Math.min(cells.rows(), cells.y(0))));
    columns = boxes(cells.columns() * widest);
    rows = boxes(cells.rows() * cells.length());
    BOXES.check((double) columns * rows);
  }

  static SmoothRelief of(Relief relief, double wavelength, Monitor monitor) {
    LowPass filter = new LowPass(relief, wavelength);
    List<Integer> rows = IntStream.range(0, filter.rows).boxed().toList();
    String stage = "Smoothing the terrain";
    double[][] means = Parallel.map(rows, filter::means, monitor, stage).toArray(double[][]::new);
    spread(means);
    double[][] smooth =
        Parallel.map(rows, row -> filter.convolved(means, row), monitor, stage)
            .toArray(double[][]::new);
    return new SmoothRelief(filter.cells, wavelength, filter.coefficients(smooth));
  }

  private int boxes(double metres) {
    return (int) Math.max(4, Math.ceil(BOXES_PER_WAVE * metres / wavelength));
  }

  /** The mean of the known cells over each box of a row; NaN where there is none. */
  private double[] means(int row) {
    double from = (double) row * cells.rows() / rows;
    double to = (row + 1.0) * cells.rows() / rows;
    double[] means = new double[columns];
    for (int column = 0; column < columns; column++) {
      double west = (double) column * cells.columns() / columns;
      double east = (column + 1.0) * cells.columns() / columns;
      double sum = 0;
      double area = 0;
      for (int j = (int) from; j < to; j++) {
        double v0 = Math.max(from - j, 0);
        double v1 = Math.min(to - j, 1);
        double v = (v0 + v1) / 2;
        int first = (int) west;
        double left = (1 - v) * relief.node(first, j) + v * relief.node(first, j + 1);
        for (int i = first; i < east; i++) {
          double right = (1 - v) * relief.node(i + 1, j) + v * relief.node(i + 1, j + 1);
          double u0 = i < west ? west - i : 0;
          double u1 = i + 1 > east ? east - i : 1;
          double height = left + (right - left) * (u0 + u1) / 2;
          if (!Double.isNaN(height)) {
            sum += (u1 - u0) * (v1 - v0) * height;
            area += (u1 - u0) * (v1 - v0);
          }
          left = right;
        }
      }
      means[column] = sum / area;
    }
    return means;
  }

  /** Carries the known boxes into the unknown ones, ring by ring. */
  private static void spread(double[][] means) {
    int columns = means[0].length;
    int[] unknown =
        IntStream.range(0, means.length * columns)
            .filter(k -> Double.isNaN(means[k / columns][k % columns]))
            .toArray();
    while (unknown.length > 0) {
      double[] ring =
          IntStream.of(unknown).mapToDouble(k -> around(means, k % columns, k / columns)).toArray();
      int[] before = unknown;
      unknown =
          IntStream.range(0, ring.length)
              .filter(n -> Double.isNaN(ring[n]))
              .map(n -> before[n])
              .toArray();
      boolean stuck = unknown.length == before.length;
      for (int n = 0; n < ring.length; n++) {
        means[before[n] / columns][before[n] % columns] = stuck ? 0 : ring[n];
      }
      if (stuck) {
        return;
      }
    }
  }

  private static double around(double[][] means, int column, int row) {
    double sum = 0;
    int count = 0;
    for (int j = Math.max(0, row - 1); j <= Math.min(means.length - 1, row + 1); j++) {
      for (int i = Math.max(0, column - 1); i <= Math.min(means[j].length - 1, column + 1); i++) {
        if (!Double.isNaN(means[j][i])) {
          sum += means[j][i];
          count++;
        }
      }
    }
    return sum / count;
  }

  private double[] convolved(double[][] means, int row) {
    double radius = WINDOW * wavelength;
    double width = cells.width((row + 0.5) * cells.rows() / rows) * cells.columns() / columns;
    double length = cells.length() * cells.rows() / rows;
    // A window far larger than the grid sees only mirror images; a few are as good as all.
    double dx = Math.max(width / radius, 1 / (4.0 * columns));
    double dy = Math.max(length / radius, 1 / (4.0 * rows));
    int across = (int) (1 / dx);
    int along = (int) (1 / dy);
    double[] sums = new double[columns];
    double[] padded = new double[columns + 2 * across];
    double total = 0;
    for (int j = -along; j <= along; j++) {
      double[] source = means[mirrored(row + j, rows)];
      for (int i = 0; i < padded.length; i++) {
        padded[i] = source[column(i - across)];
      }
      for (int i = -across; i <= across; i++) {
        double at = Math.sqrt(i * dx * i * dx + j * dy * j * dy) * KERNEL_STEPS;
        if (at < KERNEL_STEPS) {
          int k = (int) at;
          double weight = KERNEL[k] + (at - k) * (KERNEL[k + 1] - KERNEL[k]);
          total += weight;
          for (int column = 0; column < columns; column++) {
            sums[column] += weight * padded[column + across + i];
          }
        }
      }
    }
    for (int column = 0; column < columns; column++) {
      sums[column] /= total;
    }
    return sums;
  }

  /** With the margin, and sharpened by what a box's mean (1/24) and the spline (4/24) blur. */
  private double[][] coefficients(double[][] smooth) {
    int margin = SmoothRelief.MARGIN;
    double[][] coefficients = new double[rows + 2 * margin][columns + 2 * margin];
    for (int j = -margin; j < rows + margin; j++) {
      double[] here = smooth[mirrored(j, rows)];
      for (int i = -margin; i < columns + margin; i++) {
        int k = column(i);
        double neighbours =
            here[column(i - 1)]
                + here[column(i + 1)]
                + smooth[mirrored(j - 1, rows)][k]
                + smooth[mirrored(j + 1, rows)][k];
        coefficients[j + margin][i + margin] = here[k] - 5. / 24 * (neighbours - 4 * here[k]);
      }
    }
    return coefficients;
  }

  private int column(int index) {
    return cells.closed() ? Math.floorMod(index, columns) : mirrored(index, columns);
  }

  private static int mirrored(int index, int count) {
    int folded = Math.floorMod(index, 2 * count);
    return folded < count ? folded : 2 * count - 1 - folded;
  }

  /** 2 J₁(x) / x is the mean of 2 sin²θ cos(x cos θ), for which equal steps converge very fast. */
  private static double kernel(int step) {
    double r = Math.min(1, (double) step / KERNEL_STEPS);
    int angles = 32;
    double sum = 0;
    for (int k = 0; k < angles; k++) {
      double cos = Math.cos(Math.PI * (k + 0.5) / angles);
      sum += 2 * (1 - cos * cos) * Math.cos(2 * Math.PI * WINDOW * r * cos);
    }
    return sum / angles * (1 + Math.cos(Math.PI * r)) / 2;
  }
}
