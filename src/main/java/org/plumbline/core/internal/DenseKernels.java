package org.plumbline.core.internal;

import java.util.Arrays;

/** Dense kernels on matrices held as arrays of rows, shaped so that the JIT vectorises them. */
public final class DenseKernels {
  /** Rows that are combined while they are still in the processor's cache. */
  private static final int BLOCK = 32;

  private DenseKernels() {}

  /**
   * target −= Σ factors[offset + k] · rows[k] over k from {@code from} to {@code to}, in the first
   * columns.
   */
  public static void subtract(
      double[] target,
      int columns,
      double[] factors,
      int offset,
      double[][] rows,
      int from,
      int to) {
    int k = from;
    for (; k + 4 <= to; k += 4) {
      double a = factors[offset + k];
      double b = factors[offset + k + 1];
      double c = factors[offset + k + 2];
      double d = factors[offset + k + 3];
      double[] rowA = rows[k];
      double[] rowB = rows[k + 1];
      double[] rowC = rows[k + 2];
      double[] rowD = rows[k + 3];
      for (int j = 0; j < columns; j++) {
        target[j] -= (a * rowA[j] + b * rowB[j]) + (c * rowC[j] + d * rowD[j]);
      }
    }
    for (; k < to; k++) {
      double a = factors[offset + k];
      double[] row = rows[k];
      for (int j = 0; j < columns; j++) {
        target[j] -= a * row[j];
      }
    }
  }

  /** target += factor · row. */
  public static void add(double[] target, double factor, double[] row) {
    for (int j = 0; j < target.length; j++) {
      target[j] += factor * row[j];
    }
  }

  /** target += factor · a ∘ b, element by element. */
  public static void addProducts(double[] target, double factor, double[] a, double[] b) {
    for (int j = 0; j < target.length; j++) {
      target[j] += factor * a[j] * b[j];
    }
  }

  public static void scale(double[] row, double factor) {
    for (int j = 0; j < row.length; j++) {
      row[j] *= factor;
    }
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  public static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }

  /** Aᵀ B, for matrices with the same number of rows. */
  public static double[][] transposeTimes(double[][] a, double[][] b) {
    if (a.length == 0) {
      return a;
    }
    double[][] product = new double[a[0].length][b[0].length];
    addTransposeTimes(product, 1, a, b);
    return product;
  }

  /** target += factor · Aᵀ B. */
  public static void addTransposeTimes(
      double[][] target, double factor, double[][] a, double[][] b) {
    double[] column = new double[BLOCK];
    for (int from = 0; from < a.length; from += BLOCK) {
      int to = Math.min(from + BLOCK, a.length);
      for (int i = 0; i < target.length; i++) {
        for (int k = from; k < to; k++) {
          column[k - from] = -factor * a[k][i];
        }
        subtract(target[i], target[i].length, column, -from, b, from, to);
      }
    }
  }
}
