package org.plumbline.surface.internal.covariance;

import java.util.function.DoubleUnaryOperator;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.space.Region;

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
    return choose(asked, survey.region(), covariance::slopeCorrelation);
  }

  /** Likewise for observations of any kind. */
  public static double choose(double asked, Region region, HarmonicKernel kernel) {
    return choose(asked, region, kernel::slopeCorrelation);
  }

  private static double choose(double asked, Region region, DoubleUnaryOperator slopeCorrelation) {
    if (!Double.isNaN(asked)) {
      return asked;
    }
    double correlated = region.radius() / 2;
    while (slopeCorrelation.applyAsDouble(correlated) < CORRELATION) {
      correlated *= 0.95;
    }
    return Double.parseDouble(Phrases.digits(Math.max(2 * region.spacing(0.9), correlated), 2));
  }
}
