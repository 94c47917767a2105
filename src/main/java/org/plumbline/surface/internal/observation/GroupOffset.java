package org.plumbline.surface.internal.observation;

import org.plumbline.surface.internal.support.Prior;

/** A constant in every observation of a group, in the group's unit. */
public record GroupOffset(Group group, Prior prior) implements Nuisance {
  @Override
  public double partial(Observation observation) {
    return observation.group().equals(group) ? 1 : 0;
  }
}
