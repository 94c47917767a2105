package org.plumbline.surface;

import java.util.List;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.GeoidSolver.Settings;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.RepeatMerger;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.support.RunSummary;

/** The steps from observations to a geoid: remove what is known, fit the rest, and restore. */
final class GeoidRun {
  static final Limit STATIONS = new Limit("stations", "stations", 2_000_000);
  private static final Limit GRAVITY = new Limit("gravity", "gravity points", 5_000_000);
  private static final Limit CONTROL = new Limit("control", "control points", 100_000);
  private static final int FEWEST_PLACES = 3;

  private final Settings settings;
  private final List<Station> stations;
  private final Monitor monitor;
  private final RunSummary summary = new RunSummary();
  private final RunReporter reporter;

  GeoidRun(Settings settings, List<Station> stations, Monitor monitor) {
    STATIONS.check(stations.size());
    GRAVITY.check(settings.gravity().size());
    CONTROL.check(settings.control().size());
    this.settings = settings;
    this.stations = stations;
    this.monitor = monitor;
    reporter = new RunReporter(summary, monitor);
    requireEnough();
    requireConsistent();
  }

  private void requireEnough() {
    boolean gravity = !settings.gravity().isEmpty();
    int places = RepeatMerger.places(settings.ellipsoid(), stations, FEWEST_PLACES);
    boolean needed = settings.method() != Method.COLLOCATION || settings.compare();
    if (stations.isEmpty() && needed && (gravity || !settings.control().isEmpty())) {
      throw new BadInputException(
          "Villarceau's methods fit deflections, and there are no stations; collocation can do without");
    }
    if (places < FEWEST_PLACES
        && (needed || (!gravity && (places > 0 || settings.control().isEmpty())))) {
      throw new BadInputException(
          Phrases.format(
              "too few stations: a geoid needs them at %d different places or more, and there are %d",
              FEWEST_PLACES, places));
    }
    if (gravity && settings.gravity().size() + places < FEWEST_PLACES) {
      throw new BadInputException(
          "too few gravity points: a geoid needs " + FEWEST_PLACES + " or more");
    }
  }

  private void requireConsistent() {
    boolean gravity = !settings.gravity().isEmpty();
    if (settings.reference() != null && (gravity || !settings.masses().isEmpty())) {
      throw new BadInputException(
          "--reference cannot go with --terrain, --model or --gravity: a grid knows the field on one surface only, and holds an unknown share of the terrain. Give a global model with --model in its place");
    }
    if (gravity && settings.method() != Method.COLLOCATION) {
      throw new BadInputException(
          "the "
              + Methods.name(settings.method())
              + " method fits deflections alone; gravity takes collocation");
    }
    if (settings.fitTilt() && settings.control().isEmpty()) {
      if (stations.isEmpty()) {
        throw new BadInputException("a tilt needs stations or control: gravity has none to fit");
      }
      if (!gravity && settings.reference() == null && settings.masses().model() == null) {
        throw new BadInputException(
            "a tilt can be fitted only with control or a reference, a model or gravity: deflections alone cannot tell a bias from a sloping geoid");
      }
    }
  }

  List<MethodScore> comparison() {
    if (stations.isEmpty()) {
      throw new BadInputException(
          "the methods are compared on deflections, and there are no stations");
    }
    Survey observed = survey();
    SlopeRun run =
        new SlopeRun(settings, new Remainder(settings, stations, monitor), observed, reporter);
    reporter.blunders(observed, run.screen().misfits(), run.screen().flagged(), settings.reject());
    return run.compare();
  }

  private Survey survey() {
    Survey survey = new Survey(settings.ellipsoid(), stations);
    reporter.survey(survey);
    return survey;
  }

  Geoid solve() {
    Methods.checkSize(settings.method(), stations.size(), settings.control().size());
    Survey observed = stations.isEmpty() ? null : survey();
    Remainder rest = new Remainder(settings, stations, monitor);
    summary.put("method", "name", Methods.name(settings.method()));
    new RemovalReporter(settings, rest, summary, monitor).report();
    boolean harmonic =
        observed == null || (rest.known.usesHeights() && settings.method() == Method.COLLOCATION);
    List<MethodScore> comparison = List.of();
    FittedRest fit;
    if (observed != null && !harmonic) {
      SlopeRun run = new SlopeRun(settings, rest, observed, reporter);
      Methods.Fit model = run.model();
      comparison = settings.compare() ? run.compare() : comparison;
      fit = run.adjust(model, observed);
    } else if (observed == null && rest.gravity.isEmpty()) {
      reporter.noStations(
          "control point", rest.controlSites, settings, i -> rest.control.get(i).id());
      fit = new ControlRun(settings, rest, reporter).fit();
    } else {
      if (observed == null) {
        reporter.noStations(
            "gravity point",
            rest.gravity.stream().map(Observation::site).toList(),
            settings,
            i -> settings.gravity().get(i).id());
      } else if (settings.compare()) {
        comparison = new SlopeRun(settings, rest, observed, reporter).compare();
      }
      fit = new HarmonicRun(settings, rest, reporter).fit(observed);
    }
    reporter.level(settings, observed != null, harmonic);
    FittedSurface surface = new FittedSurface(settings, rest, fit, monitor);
    ObservationFits fits = ObservationFits.of(settings, rest, fit, surface, monitor);
    reporter.control(
        fits.control(),
        settings.reject(),
        observed != null ? "deflections" : rest.gravity.isEmpty() ? "its neighbours" : "gravity");
    return new Geoid(surface, settings.level(), fits, summary.toMap(), fit.overlaps(), comparison);
  }
}
