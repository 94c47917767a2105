package org.plumbline.geodesic;

import java.util.Arrays;
import org.plumbline.core.internal.Sines;

/**
 * The meridian's radius of curvature M as a series in cos 2kφ. Its mean between two latitudes then
 * needs no difference of arcs, and keeps its precision however near they are.
 */
final class MeridianSeries {
  private final double[] terms;

  /**
   * With n the third flattening, M = a (1 − n)² (1 + n) |1 + n exp 2iφ|⁻³, which is the product of
   * two binomial series.
   */
  MeridianSeries(Ellipsoid ellipsoid) {
    double n = ellipsoid.f() / (2 - ellipsoid.f());
    int count = (int) Math.min(2000, 2 + Math.log(1e-18) / Math.log(Math.abs(n)));
    double[] binomial = new double[count];
    binomial[0] = 1;
    for (int j = 1; j < count; j++) {
      binomial[j] = -binomial[j - 1] * n * (j + 0.5) / j;
    }
    terms = new double[count];
    Arrays.setAll(
        terms,
        k -> {
          double sum = 0;
          for (int j = count - 1 - k; j >= 0; j--) {
            sum += binomial[j] * binomial[j + k];
          }
          return (k == 0 ? 1 : 2) * ellipsoid.a() * (1 - n) * (1 - n) * (1 + n) * sum;
        });
  }

  /** The mean of M from φ to φ + Δ, in radians. */
  double mean(double phi, double delta) {
    double sum = 0;
    for (int k = terms.length - 1; k > 0; k--) {
      double sinc = Math.abs(delta) < 1e-10 ? 1 : Sines.sin(k * delta) / (k * delta);
      sum += terms[k] * Sines.cos(k * (2 * phi + delta)) * sinc;
    }
    return terms[0] + sum;
  }
}
