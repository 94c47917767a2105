package org.plumbline.surface;

import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * What a condition leaves over, beside what chance would leave.
 *
 * @param value zero for perfect observations
 * @param expected its standard deviation, in the same unit
 * @param flagged whether it is too large for chance
 */
public record Misclosure(double value, double expected, boolean flagged) {
  /** How often sound observations may raise an alarm, however many of them are tested. */
  private static final double FALSE_ALARM = 0.001;

  /** Degrees of freedom at which Student's distribution is the normal one, for this purpose. */
  static final int KNOWN = 100_000;

  /** Flagged beyond {@code limit} standard deviations. */
  static Misclosure of(double value, double expected, double limit) {
    return new Misclosure(value, expected, Math.abs(value) > limit * expected);
  }

  /** The limit for one of {@code count} tests, whose sigma has so many degrees of freedom. */
  static double limit(int count, int freedom) {
    RealDistribution student = new TDistribution(null, freedom);
    return -student.inverseCumulativeProbability(FALSE_ALARM / 2 / Math.max(1, count));
  }

  /** The value in standard deviations, with its sign. */
  public double z() {
    return value / expected;
  }
}
