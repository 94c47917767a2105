package org.plumbline.surface.internal.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.plumbline.core.Monitor;
import org.plumbline.surface.Overlap;
import org.plumbline.surface.internal.collocation.Collocation;
import org.plumbline.surface.internal.collocation.SiteNetwork;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.screening.Misfit;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.space.Site;

/**
 * What a method makes of screened observations, before any mark is tied to it.
 *
 * @param misfits each screened site against what this method predicts from the others
 * @param nuisances those that are unknowns of the surface, each with its index there
 * @param villarceau what one of his methods chose and found; empty for collocation
 */
public record FieldModel(
    Screening<?> screening,
    SurfaceModel surface,
    List<Misfit> misfits,
    Map<Nuisance, Integer> nuisances,
    Optional<VillarceauMethods.Fit> villarceau) {

  /**
   * Collocates the sites that the screening uses. Marks among them wait for the tie.
   *
   * @param marks the sites at which heights will be tied
   */
  static FieldModel collocate(
      Screening<?> screening, List<Site> marks, List<Nuisance> nuisances, Monitor monitor) {
    ObservationSet used = screening.used();
    SiteNetwork network =
        used.group(0).kind() == ObservationKind.MARK
            ? SiteNetwork.ofMarks(marks)
            : SiteNetwork.of(used, marks);
    return collocate(screening, network, nuisances, monitor);
  }

  /** Collocates any network under the screening's covariance. */
  static FieldModel collocate(
      Screening<?> screening, SiteNetwork network, List<Nuisance> nuisances, Monitor monitor) {
    Collocation surface = new Collocation(network, screening.covariance(), nuisances, monitor);
    Map<Nuisance, Integer> unknowns = new LinkedHashMap<>();
    nuisances.forEach(nuisance -> unknowns.put(nuisance, surface.unknown(nuisance)));
    return new FieldModel(screening, surface, screening.misfits(), unknowns, Optional.empty());
  }

  /** The indices among the surface's unknowns of those of these nuisances that it has. */
  int[] unknowns(List<Nuisance> wanted) {
    return wanted.stream().map(nuisances::get).filter(Objects::nonNull).mapToInt(i -> i).toArray();
  }

  /** What the nuisances add to an observation, for these values of the surface's unknowns. */
  double nuisance(Observation observation, IntToDoubleFunction values) {
    double sum = 0;
    for (Map.Entry<Nuisance, Integer> entry : nuisances.entrySet()) {
      sum += values.applyAsDouble(entry.getValue()) * entry.getKey().partial(observation);
    }
    return sum;
  }

  /** Where the patches of the polynomial method meet; empty for any other. */
  public List<Overlap> overlaps() {
    return villarceau.map(fit -> fit.model().overlaps()).orElse(List.of());
  }
}
