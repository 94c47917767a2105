package org.plumbline.core.internal;

/**
 * {@link Math#atan2} to within two units in the last place. On Java 17 that method is a native
 * call, on which searches and drawings would spend a third of their time.
 */
public final class Arctangent {
  private static final int STEPS = 32;
  private static final double[] TABLE = new double[STEPS + 1];

  static {
    for (int k = 0; k <= STEPS; k++) {
      TABLE[k] = Math.atan((double) k / STEPS);
    }
  }

  private Arctangent() {}

  /** The direction of (x, y) in radians. */
  public static double of(double y, double x) {
    boolean steep = Math.abs(y) > Math.abs(x);
    double small = Math.abs(steep ? x : y);
    double large = Math.abs(steep ? y : x);
    double t = large == 0 ? 0 : small / large;
    int k = (int) (t * STEPS + 0.5);
    double knot = (double) k / STEPS;
    // atan t = atan knot + atan r, and |r| ≤ 1/64 leaves five terms of Gregory's series.
    double r = (t - knot) / (1 + t * knot);
    double q = r * r;
    double angle = TABLE[k] + (r - r * q * (1. / 3 - q * (1. / 5 - q * (1. / 7 - q * (1. / 9)))));
    angle = steep ? Math.PI / 2 - angle : angle;
    return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
  }
}
