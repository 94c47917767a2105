package org.plumbline.surface;

/**
 * What a condition leaves over, beside what chance would leave.
 *
 * @param value zero for perfect observations
 * @param expected its standard deviation, in the same unit
 * @param flagged whether it is too large for chance
 */
public record Misclosure(double value, double expected, boolean flagged) {
  /** The value in standard deviations, with its sign. */
  public double z() {
    return value / expected;
  }
}
