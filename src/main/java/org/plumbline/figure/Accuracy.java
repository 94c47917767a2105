package org.plumbline.figure;

import org.plumbline.core.BadInputException;

/**
 * The standard errors of a line's observations, which are independent of one another. Angles are in
 * arcseconds and apply to each end. Zero means exact.
 */
public record Accuracy(double length, double lat, double lon, double azi) {
  /** Refuses a negative error. */
  public Accuracy {
    for (double sigma : new double[] {length, lat, lon, azi}) {
      if (!(sigma >= 0 && Double.isFinite(sigma))) {
        throw new BadInputException("a standard error must be zero or more, not " + sigma);
      }
    }
  }

  static double radians(double arcseconds) {
    return Math.toRadians(arcseconds / 3600);
  }

  static double arcseconds(double radians) {
    return Math.toDegrees(radians) * 3600;
  }

  /** The standard error of a sum of independent terms. */
  static double combined(double... terms) {
    double sum = 0;
    for (double term : terms) {
      sum += term * term;
    }
    return Math.sqrt(sum);
  }
}
