package org.plumbline.surface.internal.covariance;

import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.internal.observation.Survey;

/** How far from the observations a geoid can be trusted. */
public final class ExtrapolationLimit {
  /** Beyond this correlation a station explains less than half the variance of a slope. */
  private static final double CORRELATION = 0.7;

  private ExtrapolationLimit() {}

  /**
   * The distance asked for or, if that is NaN, the larger of two: enough to close the ordinary gaps
   * between stations, and as far as a station still tells the slope. Metres.
   */
  public static double choose(double asked, Survey survey, Covariance covariance) {
    if (!Double.isNaN(asked)) {
      return asked;
    }
    double correlated = survey.radius() / 2;
    while (covariance.slopeCorrelation(correlated) < CORRELATION) {
      correlated *= 0.95;
    }
    return Double.parseDouble(Phrases.digits(Math.max(2 * survey.spacing(0.9), correlated), 2));
  }
}
