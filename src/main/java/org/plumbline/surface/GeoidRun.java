package org.plumbline.surface;

import java.util.List;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.fit.FieldFit;
import org.plumbline.surface.internal.fit.FieldFitter;
import org.plumbline.surface.internal.fit.GeoidProblem;
import org.plumbline.surface.internal.fit.ObservationFits;
import org.plumbline.surface.internal.fit.Removal;
import org.plumbline.surface.internal.fit.RestoredSurface;
import org.plumbline.surface.internal.fit.VillarceauMethods;
import org.plumbline.surface.internal.report.FitReporter;
import org.plumbline.surface.internal.support.RunSummary;

/** The one way from a problem to a geoid: remove, fit, restore, and report each step. */
final class GeoidRun {
  private final GeoidProblem problem;
  private final Monitor monitor;
  private final FitReporter report;

  GeoidRun(GeoidProblem problem, Monitor monitor) {
    this.problem = problem;
    this.monitor = monitor;
    report = new FitReporter(new RunSummary(), monitor);
  }

  Geoid solve() {
    VillarceauMethods.checkSize(
        problem.method(), problem.stations().size(), problem.control().size());
    report.observations(problem);
    Removal removal = Removal.of(problem, monitor);
    report.removal(problem, removal);
    FieldFitter fitter = new FieldFitter(problem, removal, monitor);
    FieldFit fit = fitter.fit();
    report.fit(fit);
    RestoredSurface surface = new RestoredSurface(fit, monitor);
    ObservationFits fits = ObservationFits.of(fit, surface, monitor);
    report.control(problem, fits.control());
    List<MethodScore> comparison = problem.compares() ? compare(fitter) : List.of();
    return new Geoid(fit, surface, fits, report.summary().toMap(), comparison);
  }

  /** The scores of the methods, with no geoid. */
  List<MethodScore> comparison() {
    if (problem.stations().isEmpty()) {
      throw new BadInputException(
          "the methods are compared on deflections, and there are no stations");
    }
    report.observations(problem);
    Removal removal = Removal.of(problem, monitor);
    FieldFitter fitter = new FieldFitter(problem, removal, monitor);
    report.suspects(removal.stations().orElseThrow(), fitter.screening());
    return compare(fitter);
  }

  private List<MethodScore> compare(FieldFitter fitter) {
    List<MethodScore> scores = fitter.compare();
    report.comparison(scores);
    return scores;
  }
}
