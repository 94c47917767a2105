package org.plumbline.surface.internal.covariance;

import org.plumbline.surface.internal.algebra.SymmetricMatrix;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.space.Site;

/**
 * A {@link MaternKernel}, and white noise on each observed slope.
 *
 * @param slopeNoise radians, on top of the sigma that was given with a slope
 */
public record MaternCovariance(MaternKernel kernel, double slopeNoise) implements Covariance {
  @Override
  public double noise(Group group) {
    return group.kind() == ObservationKind.DEFLECTION ? slopeNoise / Site.ARCSECOND : 0;
  }

  /** The covariance matrix of slopes in radians, with their noise. */
  public SymmetricMatrix matrix(Slopes slopes) {
    return new SlopePairs(slopes).withNoise(this);
  }
}
