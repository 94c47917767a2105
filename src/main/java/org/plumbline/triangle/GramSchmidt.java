package org.plumbline.triangle;

/**
 * Least squares for a handful of unknowns, by modified Gram–Schmidt on [A | b]. That is as stable
 * as Householder's QR (Björck), and at this size a library's bookkeeping costs more than the
 * arithmetic.
 */
final class GramSchmidt {
  private GramSchmidt() {}

  /**
   * The x that minimises |A x − b|, for A of full rank.
   *
   * @param columns those of A and then b; they are overwritten
   */
  static double[] solve(double[][] columns) {
    int n = columns.length - 1;
    double[] factors = new double[n * (n + 1)];
    for (int k = 0; k < n; k++) {
      double[] pivot = columns[k];
      double inverse = 1 / dot(pivot, pivot);
      for (int j = k + 1; j <= n; j++) {
        double[] column = columns[j];
        double factor = dot(pivot, column) * inverse;
        for (int i = 0; i < pivot.length; i++) {
          column[i] -= factor * pivot[i];
        }
        factors[j * n + k] = factor;
      }
    }
    double[] x = new double[n];
    for (int k = n - 1; k >= 0; k--) {
      x[k] = factors[n * n + k];
      for (int j = k + 1; j < n; j++) {
        x[k] -= factors[j * n + k] * x[j];
      }
    }
    return x;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }
}
