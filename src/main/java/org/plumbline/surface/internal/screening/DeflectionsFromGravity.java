package org.plumbline.surface.internal.screening;

import java.util.Arrays;
import java.util.List;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.covariance.HarmonicCovariance;
import org.plumbline.surface.internal.covariance.HarmonicKernel;
import org.plumbline.surface.internal.observation.Bias;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/** The deflection that the gravity around a place implies, short of its long waves. */
public final class DeflectionsFromGravity {
  private static final int NEIGHBOURS = 60;

  private final List<Observation> gravity;
  private final SiteTree tree;
  private final HarmonicCovariance covariance;

  /** Of one point or more. */
  public DeflectionsFromGravity(List<Observation> gravity, HarmonicCovariance covariance) {
    this.gravity = gravity;
    this.covariance = covariance;
    tree = new SiteTree(gravity.stream().map(Observation::site).toList());
  }

  /** ξ and η in arcseconds. Far from all gravity they tend to zero. */
  public double[] at(Site site) {
    List<Observation> near =
        Arrays.stream(tree.nearest(site.position(), NEIGHBOURS)).mapToObj(gravity::get).toList();
    double[] weights =
        new Cholesky(covariance.matrix(near, List.of(Bias.GRAVITY), site))
            .solve(near.stream().mapToDouble(Observation::value).toArray());
    HarmonicKernel kernel = covariance.kernel();
    double[][] rows =
        kernel.sum(
            kernel.probes(near), weights, List.of(site), List.of(Functional.XI, Functional.ETA));
    return new double[] {rows[0][0], rows[1][0]};
  }
}
