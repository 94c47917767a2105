package org.plumbline.surface;

import java.util.stream.DoubleStream;

/** Statistics that a minority of blunders cannot move. */
final class Robust {
  /** The median of the absolute value of a standard normal variable. */
  private static final double NORMAL_MEDIAN = 0.6745;

  private Robust() {}

  /** The standard deviation of normal values about zero, from their median size; 0 for none. */
  static double scale(DoubleStream values) {
    double[] sizes = values.map(Math::abs).sorted().toArray();
    int n = sizes.length;
    return n == 0 ? 0 : (sizes[(n - 1) / 2] + sizes[n / 2]) / 2 / NORMAL_MEDIAN;
  }
}
