package org.plumbline.surface;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.surface.GeoidSolver.Settings;
import org.plumbline.surface.internal.collocation.Collocation;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.CovarianceFit;
import org.plumbline.surface.internal.covariance.ExtrapolationLimit;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.SignCheck;
import org.plumbline.surface.internal.screening.StationScreen;
import org.plumbline.surface.internal.space.Site;

/** Fits stations as the slopes of one surface, by any method. */
final class SlopeRun {
  private final Settings settings;
  private final Remainder rest;
  private final RunReporter reporter;
  private final Monitor monitor;
  private final Survey all;
  private final Survey used;
  private final StationScreen screen;
  private final Covariance covariance;
  private @Nullable Methods methods;

  /** Finds the covariance and the blunders. */
  SlopeRun(Settings settings, Remainder rest, Survey observed, RunReporter reporter) {
    this.settings = settings;
    this.rest = rest;
    this.reporter = reporter;
    monitor = reporter.monitor();
    all = observed.withStations(rest.stations);
    Covariance fittedToAll = new CovarianceFit(all, i -> true).fit(monitor);
    screen = StationScreen.of(all, fittedToAll, monitor);
    BitSet rejected = settings.reject() ? screen.flagged() : new BitSet();
    covariance = rejected.isEmpty() ? fittedToAll : screen.covariance();
    used = all.subset(i -> !rejected.get(i));
  }

  StationScreen screen() {
    return screen;
  }

  private Methods methods() {
    if (methods == null) {
      methods = new Methods(all, used, screen, settings, monitor);
    }
    return methods;
  }

  /** Cross-validates every method on the same folds. */
  List<MethodScore> compare() {
    List<MethodScore> scores = methods().compare();
    reporter.comparison(scores);
    return scores;
  }

  /** The model of the stations alone. */
  Methods.Fit model() {
    List<Site> marks = rest.marks(settings.ellipsoid());
    boolean collocates = settings.method() == Method.COLLOCATION;
    Methods.Fit fit = collocates ? collocate(marks) : methods().fit(marks, reporter.summary());
    reporter.stations(all, fit.misfits(), screen.flagged(), settings.reject(), collocates);
    reporter.covariance(covariance, used);
    if (rest.known.hasTerrain() && rest.known.stationsOnGround()) {
      monitor.note(
          "This method fits what the terrain leaves as one surface, whatever the stations' heights. The standard errors omit that, and can be under half the true ones; collocation allows for it.");
    }
    return fit;
  }

  private Methods.Fit collocate(List<Site> marks) {
    Collocation collocation = new Collocation(used, marks, covariance, Patches.WHOLE, monitor);
    reporter.summary().put("method", "patches", collocation.patchCount());
    return new Methods.Fit(collocation, screen.misfits(), List.of());
  }

  /** Checks the signs, and ties the model to its datum. */
  FittedRest adjust(Methods.Fit fit, Survey observed) {
    double reach = ExtrapolationLimit.choose(settings.maxDistance(), used, covariance);
    reporter.reach(reach, settings, rest.controlSites, used.region(), "stations");
    boolean whole = settings.reference() == null && settings.masses().isEmpty();
    new SignCheck(observed, screen.flagged(), settings.control(), settings.fitTilt())
        .suspicion(
            whole ? null : rest.expectation(settings),
            whole ? screen.covariance() : null,
            rest.controlSites,
            reach)
        .ifPresent(monitor::warn);
    VerticalDatumFit datum =
        new VerticalDatumFit(fit.model(), used.region(), settings, rest, rest.control, monitor);
    VerticalDatumFit.Result fixed = datum.fix(settings.fitTilt(), new BitSet(), false);
    if (!settings.fitTilt()) {
      datum.tilt(fixed.flagged()).ifPresent(tilt -> reporter.unfittedTilt("Control", tilt));
    }
    reporter.controlNoise(fixed.noise());
    Adjustment adjustment = fixed.adjustment();
    if (settings.fitTilt()) {
      reporter.fittedTilt(TiltEstimate.ofTrend(adjustment));
    }
    return new FittedRest(
        fixed,
        fit.misfits(),
        screen.flagged(),
        used.region(),
        o -> adjustment.bias(o.site(), o.functional().axis()),
        reach,
        fit.overlaps());
  }
}
