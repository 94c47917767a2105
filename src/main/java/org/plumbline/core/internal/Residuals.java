package org.plumbline.core.internal;

/** Residuals of a least-squares adjustment. */
public final class Residuals {
  private Residuals() {}

  /**
   * Baarda's w: a residual over its own standard error.
   *
   * @param weighted the residual over the observation's standard error
   * @param redundancy the share of the observation that the others check, from 0 to 1
   * @param least the share below which it counts as unchecked, and the result is NaN
   */
  public static double standardised(double weighted, double redundancy, double least) {
    return redundancy >= least ? weighted / Math.sqrt(redundancy) : Double.NaN;
  }

  /**
   * aᵀ C a: the variance of the adjusted value, from its partials and their unknowns' covariance.
   */
  public static double adjustedVariance(double[] partials, double[][] covariance) {
    double sum = 0;
    for (int a = 0; a < partials.length; a++) {
      sum += partials[a] * DenseKernels.dot(covariance[a], partials);
    }
    return sum;
  }
}
