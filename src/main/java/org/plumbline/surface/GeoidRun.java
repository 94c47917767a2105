package org.plumbline.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Phrases;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.GeoidSolver.Anchor;
import org.plumbline.surface.GeoidSolver.Settings;
import org.plumbline.surface.internal.collocation.Collocation;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.CovarianceFit;
import org.plumbline.surface.internal.covariance.ExtrapolationLimit;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.datum.ControlTie;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.observation.ReferenceGeoid;
import org.plumbline.surface.internal.observation.RepeatMerger;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.LeaveOneOut.Misfit;
import org.plumbline.surface.internal.screening.SignCheck;
import org.plumbline.surface.internal.screening.StationScreen;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.RunSummary;

/** The steps from stations to a geoid, in order. They are the same for every method. */
final class GeoidRun {
  static final Limit STATIONS = new Limit("stations", "stations", 2_000_000);
  private static final Limit CONTROL = new Limit("control", "control points", 100_000);
  private static final int FEWEST_PLACES = 3;

  private final Settings settings;
  private final Monitor monitor;
  private final RunSummary summary = new RunSummary();
  private final RunReporter findings;
  private final ReferenceGeoid reference;
  private final Survey observed;
  private final List<Site> controlSites;

  GeoidRun(Settings settings, List<Station> stations, Monitor monitor) {
    STATIONS.check(stations.size());
    CONTROL.check(settings.control().size());
    requireEnough(settings.ellipsoid(), stations);
    if (settings.fitTilt() && settings.control().isEmpty() && settings.reference() == null) {
      throw new BadInputException(
          "a tilt can be fitted only with control or a reference: deflections alone cannot tell a"
              + " bias from a sloping geoid");
    }
    this.settings = settings;
    this.monitor = monitor;
    findings = new RunReporter(summary, monitor);
    reference = new ReferenceGeoid(settings.reference());
    observed = new Survey(settings.ellipsoid(), stations);
    controlSites = settings.control().stream().map(this::site).toList();
  }

  private static void requireEnough(Ellipsoid ellipsoid, List<Station> stations) {
    int places = RepeatMerger.places(ellipsoid, stations, FEWEST_PLACES);
    if (places < FEWEST_PLACES) {
      throw new BadInputException(
          Phrases.format(
              "too few stations: a geoid needs them at %d different places or more, and there are %d",
              FEWEST_PLACES, places));
    }
  }

  /** The stations less the reference, their blunders, and those that are to be fitted. */
  private record Screened(
      Survey all, StationScreen screen, BitSet rejected, Covariance covariance, Survey used) {}

  private Screened screen() {
    findings.survey(observed);
    Survey residual = reference.removeFrom(observed);
    Covariance fittedToAll = new CovarianceFit(residual, i -> true).fit(monitor);
    StationScreen screen = StationScreen.of(residual, fittedToAll, monitor);
    BitSet rejected = settings.reject() ? screen.flagged() : new BitSet();
    Covariance covariance = rejected.isEmpty() ? fittedToAll : screen.covariance();
    return new Screened(
        residual, screen, rejected, covariance, residual.subset(i -> !rejected.get(i)));
  }

  private Methods methods(Screened stations) {
    return new Methods(stations.all, stations.used, stations.screen, settings, monitor);
  }

  List<MethodScore> comparison() {
    Screened stations = screen();
    findings.blunders(
        observed, stations.screen.misfits(), stations.screen.flagged(), settings.reject());
    List<MethodScore> scores = methods(stations).compare();
    findings.comparison(scores);
    return scores;
  }

  Geoid solve() {
    Methods.checkSize(settings.method(), observed.size(), controlSites.size());
    ControlPoint anchor = anchor();
    List<ControlPoint> control = settings.control().stream().map(reference::removeFrom).toList();
    Screened stations = screen();
    StationScreen screen = stations.screen;
    Covariance covariance = stations.covariance;
    Survey used = stations.used;

    List<Site> heights = new ArrayList<>(controlSites);
    if (anchor != null) {
      heights.add(site(anchor));
    }
    summary.put("method", "name", Methods.name(settings.method()));
    boolean collocates = settings.method() == Method.COLLOCATION;
    Methods methods = collocates && !settings.compare() ? null : methods(stations);
    Methods.Fit fit =
        methods == null || collocates
            ? collocate(stations, heights)
            : methods.fit(heights, summary);
    findings.stations(observed, fit.misfits(), screen.flagged(), settings.reject(), collocates);
    findings.covariance(covariance, used);
    List<MethodScore> comparison = List.of();
    if (methods != null && settings.compare()) {
      comparison = methods.compare();
      findings.comparison(comparison);
    }
    double reach = ExtrapolationLimit.choose(settings.maxDistance(), used, covariance);
    findings.reach(
        reach, Double.isNaN(settings.maxDistance()), settings.control(), controlSites, used);
    new SignCheck(
            observed.subset(i -> !screen.flagged().get(i)),
            screen.covariance(),
            settings.reference(),
            settings.control(),
            settings.fitTilt())
        .suspicion(controlSites, reach)
        .ifPresent(monitor::warn);

    VerticalDatumFit datum = new VerticalDatumFit(fit.model(), used, settings, findings, monitor);
    VerticalDatumFit.Result fixed = datum.fix(control, anchor, heights);
    findings.level(settings, fixed.adjustment());

    List<Site> observations = new ArrayList<>(used.sites());
    IntStream.range(0, control.size())
        .filter(i -> !(settings.reject() && fixed.flagged().get(i)))
        .forEach(i -> observations.add(controlSites.get(i)));
    FittedSurface surface =
        new FittedSurface(settings.ellipsoid(), fixed.adjustment(), reference, observations, reach);
    List<StationFit> stationFits =
        stationFits(surface, fixed.adjustment(), fit.misfits(), stations);
    List<ControlFit> controlFits = controlFits(surface, fixed);
    findings.control(controlFits, settings.reject());
    return new Geoid(
        surface,
        settings.level(),
        stationFits,
        controlFits,
        summary.toMap(),
        used.spacing(0.5),
        fit.overlaps(),
        comparison);
  }

  private Methods.Fit collocate(Screened stations, List<Site> heights) {
    Collocation collocation =
        new Collocation(stations.used, heights, stations.covariance, Patches.WHOLE, monitor);

    summary.put("method", "patches", collocation.patchCount());
    return new Methods.Fit(collocation, stations.screen.misfits(), List.of());
  }

  /** The anchor as a point to be held, less the reference. */
  private @Nullable ControlPoint anchor() {
    Anchor anchor = settings.anchor();
    if (anchor == null) {
      return null;
    }
    int[] named =
        IntStream.range(0, observed.size())
            .filter(i -> observed.station(i).id().equals(anchor.id()))
            .toArray();
    if (named.length == 0) {
      throw new BadInputException("the anchor '" + anchor.id() + "' is not the id of any station");
    }
    Site site = observed.site(named[0]);
    if (IntStream.of(named).anyMatch(i -> observed.site(i).distance(site) > 1)) {
      throw new BadInputException(
          "the anchor '" + anchor.id() + "' is the id of stations at different places");
    }
    return reference.removeFrom(
        new ControlPoint(anchor.id(), site.lat(), site.lon(), anchor.n(), 0));
  }

  private List<StationFit> stationFits(
      FittedSurface surface, Adjustment adjustment, List<Misfit> misfits, Screened stations) {
    SurfacePoint[] points = surface.everywhere(observed.sites(), monitor);
    List<StationFit> fits = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      Station station = observed.station(i);
      Misfit misfit = misfits.get(i);
      fits.add(
          new StationFit(
              station,
              points[i],
              station.xi() - adjustment.bias(observed.site(i), 0) - points[i].xi(),
              station.eta() - adjustment.bias(observed.site(i), 1) - points[i].eta(),
              misfit.xi(),
              misfit.eta(),
              misfit.distance(),
              stations.screen.flagged().get(i),
              !stations.rejected.get(i)));
    }
    return fits;
  }

  private List<ControlFit> controlFits(FittedSurface surface, VerticalDatumFit.Result fixed) {
    SurfacePoint[] points = surface.everywhere(controlSites, monitor);
    List<ControlFit> fits = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      ControlTie.Check check = fixed.checks().get(i);
      boolean flagged = fixed.flagged().get(i);
      fits.add(
          new ControlFit(
              settings.control().get(i),
              points[i],
              check.residual(),
              check.z(),
              flagged,
              !(flagged && settings.reject())));
    }
    return fits;
  }

  private Site site(ControlPoint point) {
    return Site.of(settings.ellipsoid(), point.lat(), point.lon());
  }
}
