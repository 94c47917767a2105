package org.plumbline.surface.internal.screening;

import java.util.List;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.GroupOffset;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Prior;

/** The deflection that the gravity around a place implies, short of its long waves. */
public final class DeflectionsFromGravity {
  /**
   * Enough to tell a sign, which is all that this is for, and few enough to solve at each place.
   */
  private static final int NEIGHBOURS = 60;

  private final ObservationSet gravity;
  private final Covariance covariance;

  /** A level of its own for each survey at each place, since the long waves are not wanted. */
  private final List<Nuisance> offsets;

  public DeflectionsFromGravity(ObservationSet gravity, Covariance covariance) {
    this.gravity = gravity;
    this.covariance = covariance;
    offsets =
        gravity.groups().stream()
            .<Nuisance>map(group -> new GroupOffset(group, Prior.GRAVITY_BIAS))
            .toList();
  }

  /** ξ and η in arcseconds. Far from all gravity they tend to zero. */
  public double[] at(Site site) {
    List<Observation> near =
        gravity.at(gravity.region().tree().nearest(site.position(), NEIGHBOURS));
    double[] weights =
        new Cholesky(covariance.matrix(near, offsets))
            .solve(near.stream().mapToDouble(Observation::value).toArray());
    double[][] rows =
        covariance
            .kernel()
            .sources(near)
            .sum(weights, List.of(site), List.of(Functional.XI, Functional.ETA));
    return new double[] {rows[0][0], rows[1][0]};
  }
}
