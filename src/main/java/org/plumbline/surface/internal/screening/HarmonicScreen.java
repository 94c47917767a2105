package org.plumbline.surface.internal.screening;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.covariance.HarmonicCovariance;
import org.plumbline.surface.internal.covariance.HarmonicFit;
import org.plumbline.surface.internal.covariance.HarmonicKernel;
import org.plumbline.surface.internal.observation.Bias;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * The {@link BlunderSearch} among observations of any kinds, each judged by all kinds around it.
 *
 * @param usual the kernel that is expected before the observations are seen
 * @param heldFrom the depth in metres beyond which its sizes are kept
 * @param biases those that the observations may have
 */
public record HarmonicScreen(
    ObservationSet set,
    HarmonicKernel usual,
    double heldFrom,
    List<Bias> biases,
    Site centre,
    Monitor monitor)
    implements BlunderSearch.Evidence<HarmonicCovariance> {
  public HarmonicCovariance fitAll() {
    return fit(new BitSet(), null);
  }

  public BlunderSearch.Outcome<HarmonicCovariance> search(HarmonicCovariance fittedToAll) {
    return new BlunderSearch<>(this, monitor).from(fittedToAll);
  }

  @Override
  public SiteTree tree() {
    return set.region().tree();
  }

  @Override
  public int valuesPerSite() {
    return 2 * set.sitesOf(Functional.Kind.DEFLECTION).length > set.size() ? 2 : 1;
  }

  @Override
  public HarmonicCovariance fit(BitSet without, @Nullable HarmonicCovariance start) {
    return new HarmonicFit(set, i -> !without.get(i), usual, heldFrom, biases).fit(start, monitor);
  }

  @Override
  public LeaveOneOut crossValidate(int[] members, HarmonicCovariance covariance) {
    return LeaveOneOut.of(set, members, covariance, biases, centre);
  }
}
