package org.plumbline.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.GeoidSolver.Anchor;
import org.plumbline.surface.GeoidSolver.Settings;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.KnownField;
import org.plumbline.surface.internal.observation.KnownField.Parts;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.screening.GravityAudit;
import org.plumbline.surface.internal.screening.SignCheck;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/** The observations of a run, each at its height and less the known field there. */
final class Remainder {
  /** So many sites tell the mean height around one. */
  private static final int NEIGHBOURS = 37;

  /** Without a terrain the hills are part of the field, but for those too small to be resolved. */
  private static final int CLOSEST = 5;

  /** mGal. */
  private static final double NEGLIGIBLE = 0.02;

  private static final double MGAL_PER_ARCSECOND = 4.75;

  final KnownField known;

  /** As observed, then less the known field. */
  final List<Station> observed;

  final List<Station> stations;
  final List<Site> stationSites;
  final List<Parts> atStations;

  /** Anomalies or disturbances, then the same less the known field. */
  final double[] reduced;

  final List<Observation> gravity = new ArrayList<>();

  /** What the model alone leaves of each. */
  final double[] gravityLessModel;

  final List<ControlPoint> control = new ArrayList<>();
  final List<Site> controlSites;
  final List<Parts> atControl;
  final @Nullable ControlPoint anchor;

  Remainder(Settings settings, List<Station> observed, Monitor monitor) {
    this.observed = observed;
    known =
        new KnownField(
            settings.ellipsoid(),
            settings.reference(),
            settings.masses(),
            !settings.gravity().isEmpty());
    stationSites = observed.stream().map(known::site).toList();
    anchor = anchor(settings.anchor(), monitor);
    controlSites = settings.control().stream().map(known::site).toList();
    atControl = known.atControl(settings.control(), monitor);
    for (int i = 0; i < atControl.size(); i++) {
      control.add(less(settings.control().get(i), atControl.get(i)));
    }
    atStations = known.atStations(observed, monitor);
    stations = KnownField.less(observed, atStations);
    reduced = new double[settings.gravity().size()];
    gravityLessModel = new double[reduced.length];
    if (reduced.length > 0) {
      reduceGravity(settings.gravity(), monitor);
    }
  }

  private void reduceGravity(List<GravityPoint> points, Monitor monitor) {
    List<Site> sites = points.stream().map(p -> known.site(p.lat(), p.lon(), p.height())).toList();
    for (int i = 0; i < reduced.length; i++) {
      GravityPoint p = points.get(i);
      reduced[i] =
          p.kind() != GravityPoint.Kind.OBSERVED
              ? p.value()
              : p.value()
                  + NormalField.atmosphericCorrection(p.height())
                  - NormalField.MGAL * known.normal().gravity(p.lat(), p.height());
    }
    SiteTree tree = new SiteTree(sites);
    double[] relief = sites.parallelStream().mapToDouble(site -> relief(site, tree)).toArray();
    GravityAudit audit = new GravityAudit(points, sites, tree, reduced, known);
    audit.report(monitor);
    List<Parts> field = known.parts(sites, i -> !audit.isAirborne(), monitor);
    for (int i = 0; i < reduced.length; i++) {
      boolean disturbance = points.get(i).kind() == GravityPoint.Kind.DISTURBANCE;
      ToDoubleFunction<Observables> value =
          disturbance ? Observables::disturbance : Observables::anomaly;
      gravityLessModel[i] = reduced[i] - value.applyAsDouble(field.get(i).model());
      gravity.add(
          new Observation(
              sites.get(i),
              disturbance ? Functional.DISTURBANCE : Functional.ANOMALY,
              reduced[i] - value.applyAsDouble(field.get(i).all()),
              points.get(i).sigma(),
              audit.isAirborne() ? 0 : relief[i]));
    }
  }

  /** Kilometres above the mean of the sites around. */
  private double relief(Site site, SiteTree tree) {
    return (site.height()
            - Arrays.stream(
                    tree.nearest(site.position(), known.hasTerrain() ? NEIGHBOURS : CLOSEST))
                .mapToDouble(i -> tree.site(i).height())
                .average()
                .orElseThrow())
        / 1000;
  }

  /** Those of the control, then that of the anchor. */
  List<Site> marks(Ellipsoid ellipsoid) {
    List<Site> sites = new ArrayList<>(controlSites);
    if (anchor != null) {
      sites.add(Site.of(ellipsoid, anchor.lat(), anchor.lon()));
    }
    return sites;
  }

  /** The stations, then the gravity points. */
  List<List<Observation>> bySite() {
    List<List<Observation>> all = new ArrayList<>();
    for (int i = 0; i < stations.size(); i++) {
      all.add(Observation.of(stations.get(i), stationSites.get(i)));
    }
    gravity.forEach(observation -> all.add(List.of(observation)));
    return all.parallelStream().map(this::allowingForEdge).toList();
  }

  private List<Observation> allowingForEdge(List<Observation> site) {
    double error = known.edgeError(site.get(0).site());
    return error < NEGLIGIBLE
        ? site
        : site.stream()
            .map(
                o ->
                    o.withMoreError(
                        o.kind() == Functional.Kind.GRAVITY ? error : error / MGAL_PER_ARCSECOND))
            .toList();
  }

  /** What the known field says that each station should show. */
  SignCheck.Expectation expectation(Settings settings) {
    boolean model = settings.masses().model() != null;
    String source =
        settings.reference() != null ? "the reference" : model ? "the model" : "the terrain's pull";
    return new SignCheck.Expectation(
        source,
        settings.reference() != null || model,
        i -> new double[] {atStations.get(i).all().xi(), atStations.get(i).all().eta()});
  }

  /** The anchor as a point to be held. */
  private @Nullable ControlPoint anchor(@Nullable Anchor asked, Monitor monitor) {
    if (asked == null) {
      return null;
    }
    int[] named =
        IntStream.range(0, observed.size())
            .filter(i -> observed.get(i).id().equals(asked.id()))
            .toArray();
    if (named.length == 0) {
      throw new BadInputException("the anchor '" + asked.id() + "' is not the id of any station");
    }
    Site site = stationSites.get(named[0]);
    if (IntStream.of(named).anyMatch(i -> stationSites.get(i).distance(site) > 1)) {
      throw new BadInputException(
          "the anchor '" + asked.id() + "' is the id of stations at different places");
    }
    ControlPoint point = new ControlPoint(asked.id(), site.lat(), site.lon(), asked.n(), 0);
    return less(point, known.atControl(List.of(point), monitor).get(0));
  }

  private static ControlPoint less(ControlPoint p, Parts field) {
    return new ControlPoint(
        p.id(), p.lat(), p.lon(), p.n() - field.all().zeta(), p.sigma(), p.surface(), p.height());
  }
}
