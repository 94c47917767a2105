package org.plumbline.surface.internal.observation;

import java.util.List;
import org.plumbline.surface.internal.support.Prior;

/**
 * An error that some observations share, such as a survey's bias. Its size is an unknown of the
 * fit, which knows no more of it than this. Equal nuisances are one unknown.
 */
public interface Nuisance {
  /** Its standard deviation before the fit. */
  Prior prior();

  /** What a unit of it adds to an observation; 0 if that does not feel it. */
  double partial(Observation observation);

  /** The {@link #partial} of each of some observations. */
  default double[] partials(List<Observation> observations) {
    double[] partials = new double[observations.size()];
    for (int i = 0; i < partials.length; i++) {
      partials[i] = partial(observations.get(i));
    }
    return partials;
  }

  /** Whether it adds anything to any of these observations. */
  default boolean isFeltBy(List<Observation> observations) {
    return observations.stream().anyMatch(o -> partial(o) != 0);
  }
}
