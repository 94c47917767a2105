package org.plumbline.surface.internal.datum;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.Gaussian;

/**
 * The estimates of a model's unknowns u and of a trend's coefficients β, with those of their
 * covariances that cost only a solve each.
 */
public final class Posterior {
  final Trend trend;
  final double[] values;
  final double[] coefficients;

  /** For each coefficient, its covariances with u and then with β. */
  final double[][] withTrend;

  /** Multiplies a vector over u and β by their covariance matrix. Only its part on u is used. */
  private final UnaryOperator<double[]> covarianceTimes;

  /** Takes the arrays over. */
  Posterior(
      Trend trend,
      double[] values,
      double[] coefficients,
      double[][] withTrend,
      UnaryOperator<double[]> covarianceTimes) {
    this.trend = trend;
    this.values = values;
    this.coefficients = coefficients;
    this.withTrend = withTrend;
    this.covarianceTimes = covarianceTimes;
  }

  public Trend trend() {
    return trend;
  }

  /** The estimate of one of the model's unknowns. */
  public double value(int unknown) {
    return values[unknown];
  }

  /** Some of the model's unknowns, followed by the two coefficients of the trend's tilt, if any. */
  public Gaussian withTilt(int... unknowns) {
    int own = unknowns.length;
    int size = own + trend.size() - 1;
    int[] places = Arrays.copyOf(unknowns, size);
    double[] mean = new double[size];
    for (int k = 0; k < size; k++) {
      places[k] = k < own ? unknowns[k] : values.length + 1 + k - own;
      mean[k] = k < own ? values[unknowns[k]] : coefficients[1 + k - own];
    }
    double[][] covariance = new double[size][];
    for (int k = 0; k < size; k++) {
      double[] row = k < own ? column(unknowns[k]) : withTrend[1 + k - own];
      covariance[k] = Arrays.copyOf(DenseKernels.pick(row, Arrays.copyOf(places, k + 1)), size);
    }
    DenseKernels.mirror(covariance);
    return new Gaussian(mean, covariance);
  }

  private double[] column(int unknown) {
    double[] unit = new double[values.length + trend.size()];
    unit[unknown] = 1;
    return covarianceTimes.apply(unit);
  }
}
