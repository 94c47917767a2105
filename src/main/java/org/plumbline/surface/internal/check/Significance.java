package org.plumbline.surface.internal.check;

import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.plumbline.surface.Misclosure;

/** When a misclosure is too large for chance. */
public final class Significance {
  /** Degrees of freedom at which Student's distribution is the normal one, for this purpose. */
  public static final int KNOWN = 100_000;

  /** How often sound observations may raise an alarm, however many of them are tested. */
  private static final double FALSE_ALARM = 0.001;

  private Significance() {}

  /** A misclosure that is flagged beyond {@code limit} times its expected size. */
  public static Misclosure judge(double value, double expected, double limit) {
    return new Misclosure(value, expected, Math.abs(value) > limit * expected);
  }

  /** The limit for one of {@code count} tests, whose sigma has so many degrees of freedom. */
  public static double limit(int count, int freedom) {
    RealDistribution student = new TDistribution(null, freedom);
    return -student.inverseCumulativeProbability(FALSE_ALARM / 2 / Math.max(1, count));
  }
}
