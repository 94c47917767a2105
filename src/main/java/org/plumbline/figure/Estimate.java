package org.plumbline.figure;

/**
 * A fitted number. Its errors are 0 if it was held, and NaN if nothing tells them.
 *
 * @param sigma the standard error to go by
 * @param formal the smaller one that takes all observations for independent
 */
public record Estimate(double value, double sigma, double formal) {
  /** A number from independent observations. */
  public Estimate(double value, double sigma) {
    this(value, sigma, sigma);
  }

  /** The reciprocal, with errors to first order; NaN for 0, as for the flattening of a sphere. */
  public Estimate inverse() {
    double inverse = value == 0 ? Double.NaN : 1 / value;
    return new Estimate(inverse, sigma * inverse * inverse, formal * inverse * inverse);
  }
}
