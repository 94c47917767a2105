package org.plumbline.surface.internal.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.GravityFit;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.screening.Misfit;
import org.plumbline.surface.internal.screening.Screening;

/**
 * Each gravity point beside the fitted field. They wait to be asked for: a grid has by then solved
 * every patch, which is most of their cost.
 */
public final class GravityFits {
  private static final List<Functional> KINDS = List.of(Functional.ANOMALY, Functional.DISTURBANCE);

  private final FieldFit fit;
  private volatile @Nullable List<GravityFit> found;

  GravityFits(FieldFit fit) {
    this.fit = fit;
  }

  /** The points in the order given. */
  public List<GravityFit> get(Monitor monitor) {
    List<GravityFit> fits = found;
    if (fits == null) {
      fits = find(monitor);
      found = fits;
    }
    return fits;
  }

  private List<GravityFit> find(Monitor monitor) {
    Screening<?> screening = fit.screening();
    int[] screened = screening.all().sitesOf(ObservationKind.GRAVITY);
    List<Observation> residual = screening.all().at(screened);
    List<List<Observation>> observed =
        fit.removal().of(ObservationKind.GRAVITY).stream()
            .flatMap(group -> group.observed().set().bySite().stream())
            .toList();
    double[][] fitted =
        fit.datum()
            .adjustment()
            .withoutTrend(residual.stream().map(Observation::site).toList(), KINDS, monitor);
    return Parallel.mapLight(
        screened.length,
        i -> {
          Observation o = residual.get(i);
          Misfit misfit = fit.model().misfits().get(screened[i]);
          return new GravityFit(
              fit.problem().gravity().get(i),
              observed.get(i).get(0).value(),
              fit.residual(o, fitted[KINDS.indexOf(o.functional())][i]),
              misfit.value(),
              misfit.distance(),
              screening.isFlagged(screened[i]),
              screening.isUsed(screened[i]));
        });
  }
}
