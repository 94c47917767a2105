package org.plumbline.surface.internal.fit;

import java.util.Optional;
import org.plumbline.surface.internal.algebra.Gaussian;

/**
 * What the observations say of the two tilts, if both are left free. Each is in arcseconds,
 * northwards and then eastwards.
 *
 * @param joint of the deflections' bias, if it is an unknown, and then of the trend's tilt, if that
 *     was tried
 * @param biases how many of those unknowns are the bias: 0 or 2
 */
record TiltTrial(Gaussian joint, int biases) {
  /** A trial that was not needed, and tells nothing. */
  static final TiltTrial NONE = new TiltTrial(new Gaussian(new double[0], new double[0][]), 0);

  /** The trend's tilt, with the deflections' bias free or else at nought. */
  Optional<Gaussian> trend(boolean biasFree) {
    return part(biases, joint.size(), biasFree);
  }

  /** The deflections' bias, with the trend's tilt free or else at nought. */
  Optional<Gaussian> bias(boolean trendFree) {
    return part(0, biases, trendFree);
  }

  private Optional<Gaussian> part(int from, int to, boolean otherFree) {
    return from == to
        ? Optional.empty()
        : Optional.of(otherFree ? joint.marginal(from, to) : joint.givenOthersNought(from, to));
  }
}
