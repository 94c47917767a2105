package org.plumbline.core.internal;

/** Dense kernels on matrices held as arrays of rows, shaped so that the JIT vectorises them. */
public final class DenseKernels {
  /** Rows that are combined while they are still in the processor's cache. */
  public static final int BLOCK = 32;

  /** Work on so many pairs of rows is shared among the cores. The arithmetic stays the same. */
  public static final int SHARED = 500_000;

  private DenseKernels() {}

  /** target += factor · row. */
  public static void add(double[] target, double factor, double[] row) {
    add(target, target.length, factor, row);
  }

  /** The same in the first columns. */
  public static void add(double[] target, int columns, double factor, double[] row) {
    for (int j = 0; j < columns; j++) {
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
    return dot(a, b, a.length);
  }

  /** The product of the first columns. Four sums at once keep the processor busy. */
  public static double dot(double[] a, double[] b, int columns) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j < columns - 3; j += 4) {
      s0 += a[j] * b[j];
      s1 += a[j + 1] * b[j + 1];
      s2 += a[j + 2] * b[j + 2];
      s3 += a[j + 3] * b[j + 3];
    }
    for (; j < columns; j++) {
      s0 += a[j] * b[j];
    }
    return (s0 + s1) + (s2 + s3);
  }

  public static double[] pick(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    for (int j = 0; j < picked.length; j++) {
      picked[j] = values[indices[j]];
    }
    return picked;
  }

  /** Row by row, since the JVM makes an array of two dimensions in a slow call. */
  public static double[][] zeros(int rows, int columns) {
    double[][] matrix = new double[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = new double[columns];
    }
    return matrix;
  }

  /** Of a matrix with so many columns. */
  public static double[][] transposed(double[][] matrix, int columns) {
    double[][] transposed = zeros(columns, matrix.length);
    for (int from = 0; from < matrix.length; from += BLOCK) {
      for (int j = 0; j < columns; j++) {
        double[] row = transposed[j];
        for (int i = from; i < Math.min(from + BLOCK, matrix.length); i++) {
          row[i] = matrix[i][j];
        }
      }
    }
    return transposed;
  }

  public static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    for (int j = 0; j < values.length; j++) {
      reversed[values.length - 1 - j] = values[j];
    }
    return reversed;
  }

  /** Aᵀ B, for matrices with the same number of rows. */
  public static double[][] transposeTimes(double[][] a, double[][] b) {
    if (a.length == 0) {
      return a;
    }
    double[][] product = zeros(a[0].length, b[0].length);
    addTransposeTimes(product, 1, a, b);
    return product;
  }

  /** Aᵀ B where A is nought above its diagonal, which spares half the work if it is square. */
  public static double[][] lowerTransposeTimes(double[][] a, double[][] b) {
    int columns = b[0].length;
    double[][] product = zeros(a[0].length, columns);
    for (int from = 0; from < a.length; from += BLOCK) {
      int to = Math.min(from + BLOCK, a.length);
      for (int i = 0; i < Math.min(to, product.length); i += 2) {
        int next = Math.min(i + 1, product.length - 1);
        RowPair.of(product, i, columns).add(1, a, i, next, b, Math.max(from, i - i % 4), to);
      }
    }
    return product;
  }

  /** target += factor · Aᵀ B. */
  public static void addTransposeTimes(
      double[][] target, double factor, double[][] a, double[][] b) {
    addProduct(target, factor, a, b, false);
  }

  /** The same in half the time, where both the target and Aᵀ B are symmetric. */
  public static void addSymmetric(double[][] target, double factor, double[][] a, double[][] b) {
    addProduct(target, factor, a, b, true);
    mirror(target);
  }

  /** Copies the lower triangle to the upper. */
  public static void mirror(double[][] matrix) {
    for (int from = 0; from < matrix.length; from += BLOCK) {
      for (int i = from; i < matrix.length; i++) {
        double[] row = matrix[i];
        for (int j = Math.min(from + BLOCK, i) - 1; j >= from; j--) {
          matrix[j][i] = row[j];
        }
      }
    }
  }

  private static void addProduct(
      double[][] target, double factor, double[][] a, double[][] b, boolean lowerOnly) {
    if ((double) target.length * a.length < SHARED) {
      addProduct(target, 0, target.length, factor, a, b, lowerOnly);
    } else {
      Parallel.blocks(
          0,
          target.length,
          2 * BLOCK,
          (start, end) -> addProduct(target, start, end, factor, a, b, lowerOnly));
    }
  }

  private static void addProduct(
      double[][] target,
      int start,
      int end,
      double factor,
      double[][] a,
      double[][] b,
      boolean lowerOnly) {
    for (int from = 0; from < a.length; from += BLOCK) {
      int to = Math.min(from + BLOCK, a.length);
      for (int i = start; i < end; i += 2) {
        int next = Math.min(i + 1, end - 1);
        RowPair.of(target, i, lowerOnly ? next + 1 : target[i].length)
            .add(factor, a, i, next, b, from, to);
      }
    }
  }
}
