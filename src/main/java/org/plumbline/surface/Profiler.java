package org.plumbline.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.internal.collocation.Collocation;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.CovarianceFit;
import org.plumbline.surface.internal.covariance.ExtrapolationLimit;
import org.plumbline.surface.internal.datum.BiasAndTilt;
import org.plumbline.surface.internal.datum.MinimalConstraints;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.RepeatMerger;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.StationScreen;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.RunSummary;

/**
 * Profiles of the geoid: the integral of its slope along a line (Villarceau, eq. 29–35).
 *
 * <p>The slope between stations comes from collocation, held at zero where the line starts, so the
 * standard errors are those of N minus N at the start. Along a straight traverse the slope is then
 * a cubic spline through the observations, smoothed as far as their noise asks.
 *
 * <p>The pull of known masses is taken out at each station's height, and their share of the geoid
 * is put back at sea level.
 */
public final class Profiler {
  /** A covariance this many spacings long interpolates as a spline does. */
  private static final double STIFF = 20;

  private static final double MOST_STRETCH = 10;

  private final StationRemainder remainder;
  private final Survey used;
  private final StationScreen screen;
  private final Covariance covariance;
  private final Monitor monitor;

  /**
   * Learns the roughness of the field and the noise from the stations.
   *
   * @param reject whether suspected blunders are left out, and not only flagged
   */
  public Profiler(Ellipsoid ellipsoid, List<Station> stations, boolean reject, Monitor monitor) {
    this(ellipsoid, stations, reject, KnownMasses.NONE, monitor);
  }

  /** Learns them from what the masses leave of the stations' deflections. */
  public Profiler(
      Ellipsoid ellipsoid,
      List<Station> stations,
      boolean reject,
      KnownMasses masses,
      Monitor monitor) {
    GeoidRun.STATIONS.check(stations.size());
    if (RepeatMerger.places(ellipsoid, stations, 2) < 2) {
      throw new BadInputException("too few stations: a profile needs them at 2 places or more");
    }
    this.monitor = monitor;
    remainder = new StationRemainder(ellipsoid, stations, masses, monitor);
    remainder.removal().ifPresent(monitor::note);
    Survey rest = remainder.rest;
    Covariance fittedToAll = new CovarianceFit(rest, i -> true).fit(monitor);
    screen = StationScreen.of(rest, fittedToAll, monitor);
    covariance = reject ? screen.covariance() : fittedToAll;
    used = rest.subset(i -> !(reject && screen.flagged().get(i)));
    RunReporter findings = new RunReporter(new RunSummary(), monitor);
    findings.survey(rest);
    findings.stations(rest, screen, reject);
    findings.covariance(covariance, used);
    remainder.wrongSign(screen.flagged()).ifPresent(monitor::warn);
  }

  /**
   * The profile at each vertex of a course, and at each multiple of a step.
   *
   * @param step metres, or NaN for a round one that gives some hundreds of points
   */
  public List<ProfilePoint> along(Course course, double step) {
    double reach = ExtrapolationLimit.choose(Double.NaN, used, covariance);
    List<Course.Mark> marks = course.marks(step);
    List<Site> sites =
        marks.stream().map(m -> Site.of(used.ellipsoid(), m.lat(), m.lon())).toList();
    int[] near =
        IntStream.range(0, sites.size())
            .filter(i -> used.tree().any(sites.get(i).position(), reach))
            .toArray();
    String far = "more than " + Phrases.distance(reach) + " from every station";
    if (near.length == 0 || (near[0] > 0 && !course.isEndless())) {
      throw new BadInputException(
          (near.length == 0 ? "the whole line is " : "the line starts ")
              + far
              + "; check its coordinates and their order");
    }
    int last = course.isEndless() ? near[near.length - 1] : marks.size() - 1;
    List<Site> within = IntStream.of(near).mapToObj(sites::get).toList();
    List<SurfacePoint> known = at(within, remainder.onGeoid(within, monitor));
    List<ProfilePoint> points = new ArrayList<>();
    int next = 0;
    for (int i = near[0]; i <= last; i++) {
      Course.Mark mark = marks.get(i);
      boolean reached = next < near.length && near[next] == i;
      points.add(
          new ProfilePoint(
              mark.lat(),
              mark.lon(),
              mark.dist() - marks.get(near[0]).dist(),
              reached ? known.get(next++) : Components.UNKNOWN));
    }
    if (near.length < points.size()) {
      monitor.warn(
          Phrases.format(
              "No value at %,d of the %,d points, being %s.",
              points.size() - near.length, points.size(), far));
    }
    return points;
  }

  /** The surface at some sites, counted from the first, with the masses' share at each put back. */
  List<SurfacePoint> at(List<Site> sites, List<Observables> share) {
    SurfacePoint[] errors = collocate(covariance, sites);
    SurfacePoint[] values = collocate(stiffened(), sites);
    List<SurfacePoint> points = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      SurfacePoint p = values[i];
      boolean atStart = sites.get(i).distance(sites.get(0)) < 1e-6;
      Observables known = share.get(i);
      points.add(
          new SurfacePoint(
              atStart ? 0 : p.n() + (known.zeta() - share.get(0).zeta()),
              atStart ? 0 : errors[i].sigma(),
              p.xi() + known.xi(),
              p.eta() + known.eta()));
    }
    return points;
  }

  private SurfacePoint[] collocate(Covariance model, List<Site> sites) {
    Site start = sites.get(0);
    return MinimalConstraints.adjust(
            new Collocation(used, List.of(start), model, Patches.WHOLE, monitor),
            used.region(),
            new BiasAndTilt(used.region(), false),
            new ControlPoint("start", start.lat(), start.lon(), 0, 0),
            monitor)
        .at(sites, monitor);
  }

  /**
   * The covariance with its long waves drawn out and their roughness, slope² / length³, kept. The
   * fitted one pulls the slope towards zero at the ends of a line, and a sum keeps that error.
   */
  private Covariance stiffened() {
    Covariance c = covariance;
    double factor = Math.max(1, Math.min(MOST_STRETCH, STIFF * used.spacing(0.5) / c.longLength()));
    return new Covariance(
        c.longSlope() * Math.pow(factor, 1.5),
        c.longLength() * factor,
        c.shortSlope(),
        c.shortLength(),
        c.noise());
  }

  StationRemainder remainder() {
    return remainder;
  }

  StationScreen screen() {
    return screen;
  }
}
