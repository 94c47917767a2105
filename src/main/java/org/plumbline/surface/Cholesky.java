package org.plumbline.surface;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The factor L of a dense symmetric positive definite matrix K = L Lᵀ. EJML factorises; the solves
 * are written here so that their inner loops run along plain arrays, which the JIT vectorises.
 */
final class Cholesky {
  private final int n;
  private final double[] lower;

  /** Factorises a full symmetric matrix, which it overwrites. */
  Cholesky(DMatrixRMaj matrix) {
    n = matrix.numRows;
    if (n > 0 && !DecompositionFactory_DDRM.chol(n, true).decompose(matrix)) {
      throw new ArithmeticException("a covariance matrix is not positive definite");
    }
    lower = matrix.data;
  }

  double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Math.log(lower[i * n + i]);
    }
    return 2 * sum;
  }

  /** L⁻¹ b. */
  double[] whiten(double[] b) {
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
  double[] solve(double[] b) {
    double[] x = whiten(b);
    for (int i = n - 1; i >= 0; i--) {
      x[i] /= lower[i * n + i];
      for (int k = 0; k < i; k++) {
        x[k] -= lower[i * n + k] * x[i];
      }
    }
    return x;
  }

  /** Replaces B, given by rows, with L⁻¹ B. */
  void whiten(double[][] rows) {
    for (int i = 0; i < n; i++) {
      Rows.subtract(rows[i], lower, i * n, rows, i);
      Rows.scale(rows[i], 1 / lower[i * n + i]);
    }
  }

  /** The first {@code columns} columns of L⁻¹, by rows. */
  double[][] inverseFactor(int columns) {
    double[][] rows = new double[n][columns];
    for (int i = 0; i < columns; i++) {
      rows[i][i] = 1;
    }
    whiten(rows);
    return rows;
  }

  /** K⁻¹, by rows. */
  double[][] inverse() {
    double[][] factor = inverseFactor(n);
    return Rows.transposeTimes(factor, factor);
  }
}
