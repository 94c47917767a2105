package org.plumbline.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Limit;
import org.plumbline.core.Monitor;
import org.plumbline.surface.GeoidSolver.Anchor;
import org.plumbline.surface.GeoidSolver.Settings;
import org.plumbline.surface.LeaveOneOut.Misfit;

/** The steps from stations to a geoid, in order. They are the same for every method. */
final class GeoidRun {
  static final Limit STATIONS = new Limit("stations", "stations", 2_000_000);
  private static final Limit CONTROL = new Limit("control", "control points", 100_000);
  private static final int FEWEST_PLACES = 3;

  private final Settings settings;
  private final Monitor monitor;
  private final Summary summary = new Summary();
  private final Findings findings;
  private final Reference reference;
  private final Survey observed;
  private final List<Site> controlSites;

  GeoidRun(Settings settings, List<Station> stations, Monitor monitor) {
    STATIONS.check(stations.size());
    CONTROL.check(settings.control().size());
    requireEnough(stations);
    if (settings.fitTilt() && settings.control().isEmpty() && settings.reference() == null) {
      throw new BadInputException(
          "a tilt can be fitted only with control or a reference: deflections alone cannot tell a"
              + " bias from a sloping geoid");
    }
    this.settings = settings;
    this.monitor = monitor;
    findings = new Findings(summary, monitor);
    reference = new Reference(settings.reference());
    observed = new Survey(settings.ellipsoid(), stations);
    controlSites = settings.control().stream().map(this::site).toList();
  }

  private static void requireEnough(List<Station> stations) {
    long places =
        stations.stream()
            .map(s -> List.of(s.lat(), s.lon()))
            .distinct()
            .limit(FEWEST_PLACES)
            .count();
    if (places < FEWEST_PLACES) {
      throw new BadInputException(
          Words.format(
              "too few stations: a geoid needs them at %d different places or more, and there are %d",
              FEWEST_PLACES, places));
    }
  }

  Geoid solve() {
    ControlPoint anchor = anchor();
    Survey residual = reference.removeFrom(observed);
    List<ControlPoint> control = settings.control().stream().map(reference::removeFrom).toList();

    Covariance fittedToAll = new CovarianceFit(residual, i -> true).fit(monitor);
    StationScreen screen = StationScreen.of(residual, fittedToAll, monitor);
    BitSet rejected = settings.reject() ? screen.flagged() : new BitSet();
    Covariance covariance = rejected.isEmpty() ? fittedToAll : screen.covariance();
    Survey used = residual.subset(i -> !rejected.get(i));
    findings.stations(observed, screen, settings.reject());
    findings.covariance(covariance, used);

    List<Site> heights = new ArrayList<>(controlSites);
    if (anchor != null) {
      heights.add(site(anchor));
    }
    SurfaceModel model = model(used, heights, covariance);
    double reach = Reach.choose(settings.maxDistance(), used, covariance);
    findings.reach(
        reach, Double.isNaN(settings.maxDistance()), settings.control(), controlSites, used);
    new SignCheck(observed.subset(i -> !screen.flagged().get(i)), settings, screen.covariance())
        .suspicion(controlSites, reach)
        .ifPresent(monitor::warn);

    Datum datum = new Datum(model, used, settings, findings, monitor);
    Datum.Result fixed = datum.fix(control, anchor, heights);
    findings.level(settings, fixed.adjustment());

    List<Site> observations = new ArrayList<>(used.sites());
    IntStream.range(0, control.size())
        .filter(i -> !(settings.reject() && fixed.flagged().get(i)))
        .forEach(i -> observations.add(controlSites.get(i)));
    FittedSurface surface =
        new FittedSurface(settings.ellipsoid(), fixed.adjustment(), reference, observations, reach);
    List<StationFit> stationFits = stationFits(surface, fixed.adjustment(), screen, rejected);
    List<ControlFit> controlFits = controlFits(surface, fixed);
    findings.control(controlFits, settings.reject());
    return new Geoid(
        surface, settings.level(), stationFits, controlFits, summary.toMap(), used.spacing(0.5));
  }

  private SurfaceModel model(Survey used, List<Site> heights, Covariance covariance) {
    Collocation collocation = new Collocation(used, heights, covariance, Patches.WHOLE, monitor);
    summary.put("method", "name", "collocation");
    summary.put("method", "patches", collocation.patchCount());
    return collocation;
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
      FittedSurface surface, Adjustment adjustment, StationScreen screen, BitSet rejected) {
    SurfacePoint[] points = surface.everywhere(observed.sites(), monitor);
    List<StationFit> fits = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      Station station = observed.station(i);
      Misfit misfit = screen.misfits().get(i);
      fits.add(
          new StationFit(
              station,
              points[i],
              station.xi() - adjustment.bias(observed.site(i), 0) - points[i].xi(),
              station.eta() - adjustment.bias(observed.site(i), 1) - points[i].eta(),
              misfit.xi(),
              misfit.eta(),
              misfit.distance(),
              screen.flagged().get(i),
              !rejected.get(i)));
    }
    return fits;
  }

  private List<ControlFit> controlFits(FittedSurface surface, Datum.Result fixed) {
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
