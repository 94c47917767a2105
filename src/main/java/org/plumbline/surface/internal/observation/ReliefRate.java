package org.plumbline.surface.internal.observation;

import org.plumbline.surface.internal.support.Prior;

/**
 * What gravity gains on a hill, in mGal a kilometre, if the rock is denser than was taken. Left to
 * the field, that would pass for a vertical gradient, which only a false regional mass can give.
 * The rock is the same for every survey, so all share it.
 */
public record ReliefRate() implements Nuisance {
  @Override
  public Prior prior() {
    return Prior.RELIEF_RATE;
  }

  @Override
  public double partial(Observation observation) {
    return observation.relief();
  }
}
