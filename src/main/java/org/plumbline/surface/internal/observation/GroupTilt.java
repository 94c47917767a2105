package org.plumbline.surface.internal.observation;

import java.util.List;
import org.plumbline.surface.internal.support.Prior;

/**
 * One component of a {@link DatumTilt} in the observations of a group. Its size is the bias that it
 * gives a deflection at the centre, in arcseconds.
 *
 * @param axis 0 for ξ, 1 for η
 */
public record GroupTilt(Group group, DatumTilt tilt, int axis, Prior prior) implements Nuisance {
  /** The tilt in ξ, then that in η. */
  public static List<Nuisance> both(Group group, DatumTilt tilt, Prior prior) {
    return List.of(new GroupTilt(group, tilt, 0, prior), new GroupTilt(group, tilt, 1, prior));
  }

  @Override
  public double partial(Observation observation) {
    return observation.group().equals(group)
        ? -tilt.partial(axis, observation.site(), observation.functional())
        : 0;
  }
}
