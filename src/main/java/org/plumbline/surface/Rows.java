package org.plumbline.surface;

import java.util.Arrays;

/** Dense kernels on matrices held as arrays of rows, shaped so that the JIT vectorises them. */
final class Rows {
  private Rows() {}

  /** target −= Σ factors[offset + k] · rows[k], for k below count. */
  static void subtract(double[] target, double[] factors, int offset, double[][] rows, int count) {
    int k = 0;
    for (; k + 4 <= count; k += 4) {
      int f = offset + k;
      subtractFour(
          target,
          factors[f],
          rows[k],
          factors[f + 1],
          rows[k + 1],
          factors[f + 2],
          rows[k + 2],
          factors[f + 3],
          rows[k + 3]);
    }
    for (; k < count; k++) {
      add(target, -factors[offset + k], rows[k]);
    }
  }

  private static void subtractFour(
      double[] target,
      double a,
      double[] rowA,
      double b,
      double[] rowB,
      double c,
      double[] rowC,
      double d,
      double[] rowD) {
    for (int j = 0; j < target.length; j++) {
      target[j] -= (a * rowA[j] + b * rowB[j]) + (c * rowC[j] + d * rowD[j]);
    }
  }

  /** target += factor · row. */
  static void add(double[] target, double factor, double[] row) {
    for (int j = 0; j < target.length; j++) {
      target[j] += factor * row[j];
    }
  }

  /** target += factor · a ∘ b, element by element. */
  static void addProducts(double[] target, double factor, double[] a, double[] b) {
    for (int j = 0; j < target.length; j++) {
      target[j] += factor * a[j] * b[j];
    }
  }

  static void scale(double[] row, double factor) {
    for (int j = 0; j < row.length; j++) {
      row[j] *= factor;
    }
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }

  /** Aᵀ B, for matrices with the same number of rows. */
  static double[][] transposeTimes(double[][] a, double[][] b) {
    if (a.length == 0) {
      return a;
    }
    double[][] product = new double[a[0].length][b[0].length];
    double[] column = new double[a.length];
    for (int i = 0; i < product.length; i++) {
      for (int k = 0; k < a.length; k++) {
        column[k] = -a[k][i];
      }
      subtract(product[i], column, 0, b, a.length);
    }
    return product;
  }
}
