package org.plumbline.surface.internal.covariance;

import java.util.Arrays;
import java.util.List;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.space.Site;

/**
 * The covariance of a level surface and of its slopes: a sum of two third-order Markov (Matérn 5/2)
 * kernels on the chord r. It heeds no height, and tells no gravity.
 *
 * <p>One kernel, with rms slope s and length d, is C = 3 s² d² (1 + q + q²/3) e^−q, where q = r/d.
 * With g = s² (1 + q) e^−q, h = s² e^−q / d² and Δ = x − x′, differentiation gives
 *
 * <pre>
 *   cov(N(x), slope along v at x′)           = g Δ·v
 *   cov(slope along u at x, along v at x′)   = g u·v − h (Δ·u)(Δ·v)
 * </pre>
 *
 * Slopes are in radians and lengths in metres.
 */
public record MaternKernel(
    double longSlope, double longLength, double shortSlope, double shortLength) implements Kernel {

  /**
   * Relative variance added to every diagonal, so that coincident points stay solvable. It is far
   * above rounding, and its root is a micrometre in 10 cm.
   */
  static final double JITTER = 1e-10;

  /** The variance of N, in square metres. */
  public double variance() {
    return 3 * (square(longSlope * longLength) + square(shortSlope * shortLength));
  }

  /** The variance of a slope, in square radians. */
  public double slopeVariance() {
    return square(longSlope) + square(shortSlope);
  }

  /** Any heights must stand before the deflections. */
  @Override
  public Sources sources(List<Observation> values) {
    return new MaternSources(this, values);
  }

  @Override
  public double[] alongVertical(List<Site> first, List<Site> second, Functional functional) {
    double[] variances = new double[first.size()];
    Arrays.fill(
        variances,
        switch (functional.kind()) {
          case MARK -> variance();
          case DEFLECTION -> slopeVariance() / square(Site.ARCSECOND);
          case GRAVITY -> Double.NaN;
        });
    return variances;
  }

  @Override
  public double slopeCorrelation(double r) {
    MarkovTerms terms = new MarkovTerms(1);
    terms.fill(this, new double[] {r}, false);
    return (terms.g[0] - terms.h[0] * r * r / 2) / slopeVariance();
  }

  /**
   * The variance of the trapezoid rule's error in the rise over r, from exact slopes at the ends.
   */
  public double levellingVariance(double r) {
    MarkovTerms terms = new MarkovTerms(2);
    terms.fill(this, new double[] {0, r}, true);
    double slopes = terms.g[0] - 3 * terms.g[1] - terms.h[1] * r * r;
    return Math.max(0, 2 * (terms.c[0] - terms.c[1]) + slopes * r * r / 2);
  }

  /** Σ weight · covariance with the slopes, as rows of N, north slope and east slope. */
  public double[][] field(List<Site> targets, Slopes slopes, double[] weights) {
    return new MarkovRows(this, targets, List.of(), slopes).sum(weights, null);
  }

  private static double square(double x) {
    return x * x;
  }
}
