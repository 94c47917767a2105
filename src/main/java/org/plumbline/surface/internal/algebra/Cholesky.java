package org.plumbline.surface.internal.algebra;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plumbline.core.internal.DenseKernels;

/**
 * The factor L of a dense symmetric positive definite matrix K = L Lᵀ. The loops are shaped for the
 * JIT, and at the size of a patch run several times as fast as EJML's.
 */
public final class Cholesky {
  private static final int STRIPE = 32;

  private final int n;
  private final double[] lower;

  /** Factorises a matrix of which only the lower triangle is read, and overwrites that. */
  public Cholesky(DMatrixRMaj matrix) {
    n = matrix.numRows;
    lower = matrix.data;
    for (int i = 0; i < n; i++) {
      int done = i < n - n % 4 ? i - i % 4 : 0;
      if (i == done) {
        fourRows(i);
      }
      for (int j = done; j <= i; j++) {
        double sum = lower[i * n + j];
        for (int k = 0; k < j; k++) {
          sum -= lower[i * n + k] * lower[j * n + k];
        }
        if (j == i && !(sum > 0)) {
          throw new ArithmeticException("a covariance matrix is not positive definite");
        }
        lower[i * n + j] = j == i ? Math.sqrt(sum) : sum / lower[j * n + j];
      }
    }
  }

  /** The columns before i of rows i to i + 3. Four sums at once keep the processor busy. */
  private void fourRows(int i) {
    double[] l = lower;
    int a = i * n;
    int b = a + n;
    int c = b + n;
    int d = c + n;
    for (int j = 0; j < i; j++) {
      int row = j * n;
      double sumA = l[a + j];
      double sumB = l[b + j];
      double sumC = l[c + j];
      double sumD = l[d + j];
      for (int k = 0; k < j; k++) {
        double x = l[row + k];
        sumA -= l[a + k] * x;
        sumB -= l[b + k] * x;
        sumC -= l[c + k] * x;
        sumD -= l[d + k] * x;
      }
      double scale = 1 / l[row + j];
      l[a + j] = sumA * scale;
      l[b + j] = sumB * scale;
      l[c + j] = sumC * scale;
      l[d + j] = sumD * scale;
    }
  }

  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Math.log(lower[i * n + i]);
    }
    return 2 * sum;
  }

  /** L⁻¹ b. */
  public double[] whiten(double[] b) {
    double[] x = new double[n];
    for (int i = 0; i < n; i++) {
      double sum = b[i];
      for (int k = 0; k < i; k++) {
        sum -= lower[i * n + k] * x[k];
      }
      x[i] = sum / lower[i * n + i];
    }
    return x;
  }

  /** K⁻¹ b. */
  public double[] solve(double[] b) {
    return solveLeading(b, n);
  }

  /** The solution of the first {@code count} equations, with the other unknowns at zero. */
  public double[] solveLeading(double[] b, int count) {
    double[] x = whiten(b);
    Arrays.fill(x, count, n, 0);
    backSubstitute(x, count);
    return x;
  }

  /** Replaces B, given by rows, with L⁻¹ B. */
  public void whiten(double[][] rows) {
    for (int i = 0; i < n; i++) {
      DenseKernels.subtract(rows[i], rows[i].length, lower, i * n, rows, 0, i);
      DenseKernels.scale(rows[i], 1 / lower[i * n + i]);
    }
  }

  /**
   * The first {@code columns} columns of L⁻¹, by rows. The zeros above the diagonal cost nothing.
   */
  public double[][] inverseFactor(int columns) {
    double[][] rows = new double[n][columns];
    for (int i = 0; i < n; i++) {
      for (int from = 0; from < i; from += STRIPE) {
        int to = Math.min(from + STRIPE, i);
        DenseKernels.subtract(rows[i], Math.min(to, columns), lower, i * n, rows, from, to);
      }
      if (i < columns) {
        rows[i][i] = 1;
      }
      DenseKernels.scale(rows[i], 1 / lower[i * n + i]);
    }
    return rows;
  }

  /** K⁻¹ = L⁻ᵀ L⁻¹, by rows. */
  public double[][] inverse() {
    double[][] factor = inverseFactor(n);
    double[][] inverse = new double[n][n];
    double[] column = new double[n];
    for (int i = 0; i < n; i++) {
      for (int k = i; k < n; k++) {
        column[k] = -factor[k][i];
      }
      DenseKernels.subtract(inverse[i], i + 1, column, 0, factor, i, n);
      for (int j = 0; j < i; j++) {
        inverse[j][i] = inverse[i][j];
      }
    }
    return inverse;
  }

  /** Replaces the first {@code count} values with L⁻ᵀ times them, as if K ended there. */
  void backSubstitute(double[] x, int count) {
    for (int i = count - 1; i >= 0; i--) {
      x[i] /= lower[i * n + i];
      for (int k = 0; k < i; k++) {
        x[k] -= lower[i * n + k] * x[i];
      }
    }
  }
}
