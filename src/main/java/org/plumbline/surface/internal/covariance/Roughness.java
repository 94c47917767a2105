package org.plumbline.surface.internal.covariance;

/**
 * What Villarceau's methods take from the fitted covariance: how much a slope changes between
 * stations, which sets their weights. Slopes are in radians and lengths in metres.
 *
 * @param spacing the usual distance between places
 */
public record Roughness(MaternKernel kernel, double spacing) {
  /** The variance of a slope about zero. */
  public double slope() {
    return kernel.slopeVariance();
  }

  /** The variance of the difference between slopes r apart. */
  public double change(double r) {
    return 2 * slope() * Math.max(1 - kernel.slopeCorrelation(r), 1e-12);
  }

  /** The variance of the mean slope along a side, about the mean of the slopes at its ends. */
  public double bend(double r) {
    return r > 0 ? Math.min(kernel.levellingVariance(r) / (r * r), change(r)) : 0;
  }

  /** The variance of the slopes that are too short for the stations to resolve. */
  public double unresolved() {
    return 4 * bend(spacing);
  }

  /** The variance of a height carried r beyond the stations by a slope from about r within them. */
  public double beyond(double r) {
    return change(2 * r) * r * r / 3;
  }
}
