package org.plumbline.core.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Two rows of a matrix that take multiples of other rows: the inner loop of every dense product.
 * Two targets against four sources, fused, is the largest loop that HotSpot still vectorises.
 */
public final class RowPair {
  /** Without the processor's instruction, {@link Math#fma} is a thousand times as slow. */
  private static final boolean FUSED = hasFusedInstruction();

  private final double[] first;
  private final double[] second;
  private final int columns;

  private RowPair(double[] first, double[] second, int columns) {
    this.first = first;
    this.second = second;
    this.columns = columns;
  }

  /** The first columns of rows i and i + 1. Past the last row, the second is thrown away. */
  public static RowPair of(double[][] rows, int i, int columns) {
    return new RowPair(rows[i], i + 1 < rows.length ? rows[i + 1] : new double[columns], columns);
  }

  /**
   * For k from {@code from} to {@code to}, adds factor · a[k][i] · b[k] to the first row, and
   * factor · a[k][j] · b[k] to the second.
   */
  public void add(double factor, double[][] a, int i, int j, double[][] b, int from, int to) {
    int fours = to - (to - from) % 4;
    if (FUSED) {
      addFused(first, second, columns, factor, a, i, j, b, from, fours);
    } else {
      addPlain(first, columns, factor, a, i, b, from, fours);
      addPlain(second, columns, factor, a, j, b, from, fours);
    }
    for (int k = fours; k < to; k++) {
      DenseKernels.add(first, columns, factor * a[k][i], b[k]);
      DenseKernels.add(second, columns, factor * a[k][j], b[k]);
    }
  }

  /** The rows are parameters: read from the fields, OpenJDK 17 leaves this loop scalar. */
  private static void addFused(
      double[] p,
      double[] q,
      int count,
      double factor,
      double[][] a,
      int i,
      int j,
      double[][] b,
      int from,
      int to) {
    for (int k = from; k < to; k += 4) {
      double p0 = factor * a[k][i];
      double p1 = factor * a[k + 1][i];
      double p2 = factor * a[k + 2][i];
      double p3 = factor * a[k + 3][i];
      double q0 = factor * a[k][j];
      double q1 = factor * a[k + 1][j];
      double q2 = factor * a[k + 2][j];
      double q3 = factor * a[k + 3][j];
      double[] b0 = b[k];
      double[] b1 = b[k + 1];
      double[] b2 = b[k + 2];
      double[] b3 = b[k + 3];
      for (int c = 0; c < count; c++) {
        double x0 = b0[c];
        double x1 = b1[c];
        double x2 = b2[c];
        double x3 = b3[c];
        p[c] = Math.fma(p3, x3, Math.fma(p2, x2, Math.fma(p1, x1, Math.fma(p0, x0, p[c]))));
        q[c] = Math.fma(q3, x3, Math.fma(q2, x2, Math.fma(q1, x1, Math.fma(q0, x0, q[c]))));
      }
    }
  }

  private static void addPlain(
      double[] target,
      int count,
      double factor,
      double[][] a,
      int i,
      double[][] b,
      int from,
      int to) {
    for (int k = from; k < to; k += 4) {
      double p0 = factor * a[k][i];
      double p1 = factor * a[k + 1][i];
      double p2 = factor * a[k + 2][i];
      double p3 = factor * a[k + 3][i];
      double[] b0 = b[k];
      double[] b1 = b[k + 1];
      double[] b2 = b[k + 2];
      double[] b3 = b[k + 3];
      for (int c = 0; c < count; c++) {
        target[c] += (p0 * b0[c] + p1 * b1[c]) + (p2 * b2[c] + p3 * b3[c]);
      }
    }
  }

  private static boolean hasFusedInstruction() {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm != null && Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | SecurityException | LinkageError e) {
      // Another make of JVM, or one without its management module.
      return false;
    }
  }
}
