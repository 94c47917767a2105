package org.plumbline.surface.internal.covariance;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.support.Prior;

/**
 * Covariances of one form, and the search among them.
 *
 * @param <C> that form
 */
public interface CovarianceFamily<C extends Covariance> {
  /**
   * The most likely covariance. It has a noise for every group of the set, also for one that has no
   * trusted site.
   *
   * @param trusted the sites that have a say
   * @param start the covariance of nearly the same sites, if that is known
   */
  C fit(ObservationSet set, IntPredicate trusted, @Nullable C start, Monitor monitor);

  /** The nuisances that the search allows for. */
  default List<Nuisance> nuisances() {
    return List.of();
  }

  /** What the search expects of the field, beyond each group's noise and the nuisances. */
  default List<Prior> priors() {
    return List.of();
  }
}
