package org.plumbline.surface.internal.covariance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.observation.ReliefRate;
import org.plumbline.surface.internal.support.Prior;

/**
 * The {@link HarmonicCovariance}s, for observations of any kinds at their own heights.
 *
 * @param heldFrom the depth in metres beyond which the prior's sizes are kept; infinite for none
 */
public record HarmonicFamily(SignalPrior signal, double heldFrom, List<Nuisance> nuisances)
    implements CovarianceFamily<HarmonicCovariance> {
  @Override
  public HarmonicCovariance fit(
      ObservationSet set,
      IntPredicate trusted,
      @Nullable HarmonicCovariance start,
      Monitor monitor) {
    return new HarmonicFit(set, trusted, this).fit(start, monitor);
  }

  @Override
  public List<Prior> priors() {
    List<Prior> priors = new ArrayList<>(signal.priors());
    priors.addAll(
        List.of(
            Prior.EXTRA_NOISE,
            Prior.LEVEL_WIDTH,
            Prior.SHAPE_WIDTH,
            Prior.DEPTH_CORRELATION,
            Prior.NOISE_WIDTH));
    if (Double.isFinite(heldFrom)) {
      priors.addAll(List.of(Prior.SATELLITE_DEPTH, Prior.HELD_WIDTH));
    }
    if (nuisances.contains(new ReliefRate())) {
      priors.addAll(List.of(Prior.RELIEF_VARIATION, Prior.RELIEF_LENGTH));
    }
    return priors;
  }
}
