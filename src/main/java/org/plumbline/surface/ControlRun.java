package org.plumbline.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.GeoidSolver.Settings;
import org.plumbline.surface.internal.collocation.HarmonicCollocation;
import org.plumbline.surface.internal.collocation.Resolution;
import org.plumbline.surface.internal.covariance.ExtrapolationLimit;
import org.plumbline.surface.internal.covariance.HarmonicCovariance;
import org.plumbline.surface.internal.covariance.HarmonicKernel;
import org.plumbline.surface.internal.covariance.UsualField;
import org.plumbline.surface.internal.datum.BiasAndTilt;
import org.plumbline.surface.internal.observation.Bias;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.screening.HarmonicScreen;
import org.plumbline.surface.internal.space.Site;

/** Fits control alone, with a trend and a covariance that are chosen from it. */
final class ControlRun {
  /**
   * Metres. What was removed holds everywhere, and the standard errors grow away from the marks.
   */
  private static final double REACH_OF_A_FIELD = 100_000;

  /** Metres, for a lone mark that has nothing else. */
  private static final double LEAST_REACH = 1000;

  /** With fewer marks the covariance is that of the prior. */
  private static final int FEW = 5;

  private final Settings settings;
  private final Remainder rest;
  private final RunReporter reporter;
  private final Monitor monitor;
  private final ObservationSet marks;
  private final Site centre;
  private final boolean hasField;
  private final HarmonicKernel usual;

  /** One choice of trend, with the covariance and the suspects that go with it. */
  private record Trial(
      HarmonicCovariance covariance, BitSet suspects, int patches, VerticalDatumFit datum) {}

  ControlRun(Settings settings, Remainder rest, RunReporter reporter) {
    this.settings = settings;
    this.rest = rest;
    this.reporter = reporter;
    monitor = reporter.monitor();
    double[] sorted = rest.control.stream().mapToDouble(ControlPoint::n).sorted().toArray();
    double median = sorted[sorted.length / 2];
    marks =
        ObservationSet.of(
            settings.ellipsoid(),
            IntStream.range(0, sorted.length)
                .mapToObj(
                    i ->
                        List.of(
                            new Observation(
                                rest.controlSites.get(i),
                                Functional.HEIGHT,
                                rest.control.get(i).n() - median,
                                rest.control.get(i).sigma())))
                .toList());
    centre = marks.region().centre();
    hasField = settings.reference() != null || settings.masses().model() != null;
    UsualField field =
        settings.reference() != null
            ? UsualField.BEYOND_GEOID
            : hasField ? UsualField.BEYOND_MODEL : UsualField.WHOLE;
    usual = field.kernel(marks.region());
  }

  FittedRest fit() {
    boolean tilted =
        settings.fitTilt() || new BiasAndTilt(marks.region(), true).determinedBy(rest.controlSites);
    Trial trial = trial(tilted);
    // A geoid always slopes, but what a reference leaves need not.
    if (tilted
        && hasField
        && !settings.fitTilt()
        && trial
            .datum
            .tilt(trial.suspects)
            .filter(tilt -> tilt.chiSquared() > TiltEstimate.LIKELY)
            .isEmpty()) {
      tilted = false;
      trial = trial(false);
    }
    VerticalDatumFit.Result fixed = trial.datum.fix(tilted, trial.suspects, false);
    FieldReporter field = new FieldReporter(reporter);
    reporter.summary().put("method", "patches", trial.patches);
    field.trend(fixed.adjustment(), tilted, settings.fitTilt());
    field.covariance(trial.covariance);
    if (rest.control.stream().anyMatch(p -> Double.isNaN(p.sigma()))) {
      reporter.controlNoise(trial.covariance.noise(Functional.Kind.MARK));
    }
    double reach =
        ExtrapolationLimit.choose(
            settings.maxDistance(), marks.region(), trial.covariance.kernel());
    if (Double.isNaN(settings.maxDistance())) {
      reach = Math.max(reach, hasField ? REACH_OF_A_FIELD : LEAST_REACH);
    }
    reporter.reach(reach, settings, List.of(), marks.region(), "marks");
    if (!hasField) {
      field.marksAlone(marks.region());
    } else if (marks.size() < FEW) {
      monitor.warn(
          Phrases.count(marks.size(), "mark")
              + " cannot tell how good the field is away from them: the standard errors take it to be right to some centimetres.");
    }
    return new FittedRest(fixed, List.of(), new BitSet(), marks.region(), o -> 0, reach, List.of());
  }

  private Trial trial(boolean tilted) {
    List<Bias> trend =
        tilted ? List.of(Bias.SHIFT, Bias.SLOPE_NORTH, Bias.SLOPE_EAST) : List.of(Bias.SHIFT);
    HarmonicScreen search =
        new HarmonicScreen(marks, usual, Double.POSITIVE_INFINITY, trend, centre, monitor);
    HarmonicCovariance fittedToAll = search.fitAll();
    var screen = search.search(fittedToAll);
    HarmonicCovariance covariance = settings.reject() ? screen.covariance() : fittedToAll;
    HarmonicCollocation model =
        new HarmonicCollocation(
            List.of(),
            rest.controlSites,
            covariance,
            List.of(),
            centre,
            Resolution.of(marks.size(), false),
            monitor);
    List<ControlPoint> weighted = new ArrayList<>();
    for (int i = 0; i < marks.size(); i++) {
      ControlPoint p = rest.control.get(i);
      double sigma =
          p.sigma() == 0 ? 0 : Math.sqrt(covariance.errorVariance(marks.bySite().get(i).get(0)));
      weighted.add(
          new ControlPoint(p.id(), p.lat(), p.lon(), p.n(), sigma, p.surface(), p.height()));
    }
    return new Trial(
        covariance,
        screen.flagged(),
        model.patchCount(),
        new VerticalDatumFit(model, marks.region(), settings, rest, weighted, monitor));
  }
}
