package org.plumbline.surface.internal.covariance;

import java.util.List;
import org.plumbline.surface.internal.algebra.SymmetricMatrix;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;

/**
 * The covariance function of a field, without any noise. It works on whole blocks, so that its
 * loops run along arrays. Every covariance is in the units of its two functionals.
 */
public sealed interface Kernel permits MaternKernel, HarmonicKernel {
  /** Prepares some values as the rows of blocks. */
  Sources sources(List<Observation> values);

  /**
   * The covariance of a functional at each of some sites with the same functional at a second site
   * on that vertical. Given the same sites twice, these are the variances.
   */
  double[] alongVertical(List<Site> first, List<Site> second, Functional functional);

  /** The correlation at sea level of slopes so many metres apart, averaged over their direction. */
  double slopeCorrelation(double metres);

  /** Values in the form that a kernel's loops take. Any thread may use them. */
  interface Sources {
    /** Their covariances, with a jitter on the diagonal that keeps coincident sites solvable. */
    SymmetricMatrix matrix();

    /** Their covariances with a functional: a row for each source, a column for each target. */
    double[][] between(List<Site> targets, Functional functional);

    /** Σ weight · covariance at the targets: a row for each of the wanted functionals. */
    double[][] sum(double[] weights, List<Site> targets, List<Functional> wanted);

    /** The {@link #sum} of {@link Functional#SURFACE} and {@link #between} of N, in one pass. */
    SurfacePass surface(double[] weights, List<Site> targets);
  }

  /** What {@link Sources#surface} gives. */
  final class SurfacePass {
    public final double[][] sums;
    public final double[][] withHeights;

    SurfacePass(double[][] sums, double[][] withHeights) {
      this.sums = sums;
      this.withHeights = withHeights;
    }
  }
}
