package org.plumbline.surface.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.surface.ControlFit;
import org.plumbline.surface.StationFit;
import org.plumbline.surface.SurfacePoint;
import org.plumbline.surface.internal.datum.ControlTie;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.screening.Misfit;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.space.Site;

/** Each observation beside the fitted field, in the order given. */
public record ObservationFits(
    List<StationFit> stations, GravityFits gravity, List<ControlFit> control) {

  /** Finds those of the stations and the control now, and those of the gravity when asked. */
  public static ObservationFits of(FieldFit fit, RestoredSurface surface, Monitor monitor) {
    return new ObservationFits(
        fit.removal().stations().map(s -> stations(fit, s, surface, monitor)).orElse(List.of()),
        new GravityFits(fit),
        fit.removal()
            .of(Group.CONTROL)
            .map(marks -> control(fit, marks, surface, monitor))
            .orElse(List.of()));
  }

  private static List<StationFit> stations(
      FieldFit fit, StationResiduals stations, RestoredSurface surface, Monitor monitor) {
    List<Site> sites = stations.observed().sites();
    SurfacePoint[] points = surface.everywhere(Site.atSeaLevel(sites), monitor);
    double[][] fitted =
        fit.datum()
            .adjustment()
            .withoutTrend(sites, List.of(Functional.XI, Functional.ETA), monitor);
    Screening<?> screening = fit.screening();
    int[] screened = screening.all().sitesOf(Group.STATIONS);
    List<StationFit> fits = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      double[] residuals = {Double.NaN, Double.NaN};
      for (Observation o : screening.all().bySite().get(screened[i])) {
        int axis = o.functional().axis();
        residuals[axis] = fit.residual(o, fitted[axis][i]);
      }
      Misfit misfit = fit.model().misfits().get(screened[i]);
      fits.add(
          new StationFit(
              stations.observed().station(i),
              points[i],
              residuals[0],
              residuals[1],
              misfit.xi(),
              misfit.eta(),
              misfit.distance(),
              screening.isFlagged(screened[i]),
              screening.isUsed(screened[i])));
    }
    return List.copyOf(fits);
  }

  private static List<ControlFit> control(
      FieldFit fit, ResidualGroup marks, RestoredSurface surface, Monitor monitor) {
    SurfacePoint[] points =
        surface.restore(
            marks.known(), fit.datum().adjustment().at(marks.observed().sites(), monitor));
    List<ControlFit> fits = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      ControlTie.Check check = fit.datum().checks().get(i);
      boolean flagged = fit.datum().flagged().get(i);
      fits.add(
          new ControlFit(
              fit.problem().control().get(i),
              points[i],
              check.residual(),
              check.z(),
              flagged,
              !(flagged && fit.problem().rejects())));
    }
    return List.copyOf(fits);
  }
}
