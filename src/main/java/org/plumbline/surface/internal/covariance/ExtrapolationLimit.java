package org.plumbline.surface.internal.covariance;

import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.internal.space.Region;

/** How far from the observations a geoid can be trusted. */
public final class ExtrapolationLimit {
  /** Beyond this correlation a station explains less than half the variance of a slope. */
  private static final double CORRELATION = 0.7;

  private ExtrapolationLimit() {}

  /**
   * The larger of two distances, in metres and to two digits: enough to close the ordinary gaps
   * between the sites, and as far as a site still tells the slope.
   */
  public static double of(Region region, Kernel kernel) {
    double correlated = region.radius() / 2;
    while (kernel.slopeCorrelation(correlated) < CORRELATION) {
      correlated *= 0.95;
    }
    return Double.parseDouble(Phrases.digits(Math.max(2 * region.spacing(0.9), correlated), 2));
  }
}
