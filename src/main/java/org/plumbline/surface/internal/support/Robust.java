package org.plumbline.surface.internal.support;

import java.util.stream.DoubleStream;

/** Measures of scatter: one that a minority of blunders cannot move, and the plain one. */
public final class Robust {
  /** The median of the absolute value of a standard normal variable. */
  private static final double NORMAL_MEDIAN = 0.6745;

  private Robust() {}

  /** The standard deviation of normal values about zero, from their median size; 0 for none. */
  public static double scale(DoubleStream values) {
    double[] sizes = values.map(Math::abs).sorted().toArray();
    int n = sizes.length;
    return n == 0 ? 0 : (sizes[(n - 1) / 2] + sizes[n / 2]) / 2 / NORMAL_MEDIAN;
  }

  /** The plain root mean square of the values that are not NaN; NaN if there are none. */
  public static double rms(DoubleStream values) {
    return Math.sqrt(
        values.filter(v -> !Double.isNaN(v)).map(v -> v * v).average().orElse(Double.NaN));
  }
}
