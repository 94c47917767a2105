package org.plumbline.core.internal;

/**
 * {@link Math#sin} and {@link Math#cos} from a table, to within three units in the last place and
 * 10⁻²² of the angle. The compiler inlines these, and not the JDK's.
 */
public final class Sines {
  private static final int QUADRANT = 32;
  private static final double[] TABLE = new double[4 * QUADRANT];
  private static final double STEP = Math.PI / 2 / QUADRANT;

  /** The step in two parts. The first is so short that its multiples are exact. */
  private static final double HEAD = (float) STEP;

  private static final double TAIL = STEP - HEAD + Math.sin(Math.PI) / 2 / QUADRANT;

  static {
    for (int k = 1; k <= QUADRANT; k++) {
      double sine = Math.sin(k * STEP);
      TABLE[k] = sine;
      TABLE[2 * QUADRANT - k] = sine;
      TABLE[2 * QUADRANT + k] = -sine;
      TABLE[4 * QUADRANT - k] = -sine;
    }
  }

  private Sines() {}

  /** For an angle of less than a million radians. */
  public static double sin(double radians) {
    return shifted(radians, 0);
  }

  /** For an angle of less than a million radians. */
  public static double cos(double radians) {
    return shifted(radians, QUADRANT);
  }

  private static double shifted(double x, int steps) {
    double k = Math.rint(x * (1 / STEP));
    return sum((int) k + steps, x - k * HEAD - k * TAIL);
  }

  /** The sine of k steps plus r, by Taylor's series in r. */
  private static double sum(int k, double r) {
    double sin = TABLE[k & (4 * QUADRANT - 1)];
    double cos = TABLE[(k + QUADRANT) & (4 * QUADRANT - 1)];
    double q = r * r;
    return sin
        + (cos * (r - r * q * (1. / 6 - q * (1. / 120 - q * (1. / 5040))))
            - sin * q * (0.5 - q * (1. / 24 - q * (1. / 720))));
  }
}
