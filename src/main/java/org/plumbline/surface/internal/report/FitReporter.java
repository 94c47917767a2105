package org.plumbline.surface.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.surface.ControlFit;
import org.plumbline.surface.GravityPoint;
import org.plumbline.surface.MethodScore;
import org.plumbline.surface.internal.fit.FieldFit;
import org.plumbline.surface.internal.fit.GeoidProblem;
import org.plumbline.surface.internal.fit.ObservedGroup;
import org.plumbline.surface.internal.fit.ProfileFit;
import org.plumbline.surface.internal.fit.Removal;
import org.plumbline.surface.internal.fit.SignSuspicion;
import org.plumbline.surface.internal.fit.StationResiduals;
import org.plumbline.surface.internal.fit.VillarceauMethods;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.screening.GravityAudit;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.support.Prior;
import org.plumbline.surface.internal.support.RunSummary;

/** Says what each step of a geoid's fit chose and found. */
public record FitReporter(RunSummary summary, Monitor monitor) {
  /** Looks at the observations before any is compared with another, and refuses a wrong unit. */
  public void observations(GeoidProblem problem) {
    ObservationReporter observations = new ObservationReporter(monitor);
    for (ObservedGroup group : problem.groups()) {
      if (problem.isScreened(group.group())) {
        observations.places(group);
      }
      if (group.group().kind() == ObservationKind.GRAVITY) {
        boolean reduced =
            problem.gravity().stream().noneMatch(p -> p.kind() == GravityPoint.Kind.OBSERVED);
        new GravityAudit(group.set(), group.ids(), problem.known().ground())
            .report(reduced, monitor);
      }
    }
    observations.sigmas(problem.stations());
  }

  /** Says what was removed, and what the surfaces then mean. */
  public void removal(GeoidProblem problem, Removal removal) {
    summary.put("method", "name", VillarceauMethods.name(problem.method()));
    new RemovalReporter(problem.known(), summary, monitor).report(removal);
    new ConventionReporter(problem, summary, monitor).report();
  }

  /** Says what the screening, the method and the tie found. */
  public void fit(FieldFit fit) {
    new MethodReporter(summary, monitor).fit(fit);
    new ScreeningReporter(summary, monitor).report(fit);
    new CovarianceReporter(summary, monitor).report(fit.screening());
    new ReachReporter(summary, monitor).report(fit);
    new SignSuspicion(fit, monitor).find().ifPresent(monitor::warn);
    new DatumReporter(fit, summary, monitor).report();
    priors(fit);
  }

  private void priors(FieldFit fit) {
    Screening<?> screening = fit.screening();
    List<Prior> priors = new ArrayList<>(screening.family().priors());
    screening.all().groups().forEach(group -> priors.add(group.kind().noise()));
    if (!Double.isNaN(fit.datum().noise())) {
      priors.add(Prior.MARK_NOISE);
    }
    screening.family().nuisances().forEach(nuisance -> priors.add(nuisance.prior()));
    fit.model().nuisances().keySet().forEach(nuisance -> priors.add(nuisance.prior()));
    priors.forEach(prior -> summary.put("priors", prior.name(), prior.value()));
  }

  /** Says how well each control point is predicted by all else. */
  public void control(GeoidProblem problem, List<ControlFit> fits) {
    new ControlReporter(problem, summary, monitor).report(fits);
  }

  /** Names the stations that are suspected, in a run that only compares the methods. */
  public void suspects(StationResiduals stations, Screening<?> screening) {
    new ScreeningReporter(summary, monitor)
        .suspects(stations.observed(), screening, screening.misfits());
  }

  /** Lists the methods' scores. */
  public void comparison(List<MethodScore> scores) {
    new MethodReporter(summary, monitor).comparison(scores);
  }

  /** Says what the fit of a profile found. */
  public void profile(ProfileFit fit) {
    StationResiduals stations = fit.stations();
    Screening<?> screening = fit.screening();
    ObservationReporter observations = new ObservationReporter(monitor);
    observations.hills(stations.field(), stations.observed().stations());
    RemovalReporter.inWords(stations).ifPresent(monitor::note);
    observations.places(stations.group().observed());
    observations.sigmas(stations.observed().stations());
    new ScreeningReporter(summary, monitor)
        .stations(stations.observed(), screening, screening.misfits(), true);
    new CovarianceReporter(summary, monitor).report(screening);
    stations.wrongSign(i -> !screening.isFlagged(i)).ifPresent(monitor::warn);
  }
}
