package org.plumbline.surface.internal.algebra;

import java.util.Arrays;
import org.plumbline.core.internal.DenseKernels;

/** The normal distribution of a few unknowns. Immutable. */
public final class Gaussian {
  private final double[] mean;
  private final double[][] covariance;

  /** Takes the arrays over. The covariance must be positive definite. */
  public Gaussian(double[] mean, double[][] covariance) {
    this.mean = mean;
    this.covariance = covariance;
  }

  public int size() {
    return mean.length;
  }

  public double mean(int k) {
    return mean[k];
  }

  public double sigma(int k) {
    return Math.sqrt(covariance[k][k]);
  }

  /** mᵀC⁻¹m, which is χ² with {@link #size} degrees of freedom if the unknowns are truly nought. */
  public double chiSquared() {
    double[] white = factor(covariance).whiten(mean);
    return DenseKernels.dot(white, white);
  }

  /**
   * log det C⁻¹ − χ². Between two priors on these unknowns, −2 log of the observations' likelihood
   * changes as this does, but for the priors' own determinants.
   */
  public double deviance() {
    return -factor(covariance).logDeterminant() - chiSquared();
  }

  /** The unknowns from {@code from} up to {@code to}, whatever the others are. */
  public Gaussian marginal(int from, int to) {
    return new Gaussian(Arrays.copyOfRange(mean, from, to), block(covariance, from, to));
  }

  /** The unknowns from {@code from} up to {@code to}, given that the others are nought. */
  public Gaussian givenOthersNought(int from, int to) {
    Cholesky factor = factor(covariance);
    return fromPrecision(
        block(factor.inverse(), from, to), Arrays.copyOfRange(factor.solve(mean), from, to));
  }

  /**
   * What the observations would have given under another prior on the first unknowns. Both priors
   * are independent and have mean zero.
   */
  public Gaussian withPrior(int count, double oldSigma, double newSigma) {
    Cholesky factor = factor(covariance);
    double[][] precision = factor.inverse();
    for (int k = 0; k < count; k++) {
      precision[k][k] += 1 / (newSigma * newSigma) - 1 / (oldSigma * oldSigma);
    }
    return fromPrecision(precision, factor.solve(mean));
  }

  private static Gaussian fromPrecision(double[][] precision, double[] right) {
    Cholesky factor = factor(precision);
    return new Gaussian(factor.solve(right), factor.inverse());
  }

  private static Cholesky factor(double[][] matrix) {
    return new Cholesky(SymmetricMatrix.of(matrix));
  }

  private static double[][] block(double[][] matrix, int from, int to) {
    return Arrays.stream(matrix, from, to)
        .map(row -> Arrays.copyOfRange(row, from, to))
        .toArray(double[][]::new);
  }
}
