package org.plumbline.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Phrases;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.internal.check.Significance;
import org.plumbline.surface.internal.fit.ProfileFit;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.TrapezoidLevelling;
import org.plumbline.surface.internal.space.Site;

/**
 * Astronomical levelling from station to station.
 *
 * @param stops one for each station, in order
 * @param misclosure of the plain sum in metres, if the last station is at the place of the first
 */
public record Traverse(List<Stop> stops, @Nullable Misclosure misclosure) {
  /** The expected misclosure costs the square of this. */
  private static final Limit CLOSED =
      new Limit("traverse", "stations of a closed traverse", 20_000);

  /** Metres within which the end is the start. */
  private static final double SAME = 1;

  /**
   * A station of the traverse.
   *
   * @param point the best estimate, which closes on itself
   * @param sum N minus N at the start by the trapezoid rule, with nothing adjusted; metres, or NaN
   *     from the first leg that lacks a component it needs
   * @param flagged whether the station is a suspected blunder
   */
  public record Stop(ProfilePoint point, double sum, boolean flagged) {}

  /**
   * Levels through the stations in their order.
   *
   * @param reject whether suspected blunders are left out of the best estimate
   */
  public static Traverse level(
      Ellipsoid ellipsoid, List<Station> stations, boolean reject, Monitor monitor) {
    return level(ellipsoid, stations, reject, KnownMasses.NONE, monitor);
  }

  /**
   * Levels through the stations beside known masses. The sums take what those leave of the
   * deflections, and gain the masses' own rise of the geoid, which is exact between the stations
   * too.
   */
  public static Traverse level(
      Ellipsoid ellipsoid,
      List<Station> stations,
      boolean reject,
      KnownMasses masses,
      Monitor monitor) {
    // A row that is copied to close a loop is no second observation, and says nothing of the noise.
    Map<List<Double>, Integer> seen = new HashMap<>();
    List<Station> distinct = new ArrayList<>();
    int[] path = new int[stations.size()];
    for (int k = 0; k < path.length; k++) {
      Station s = stations.get(k);
      path[k] = seen.computeIfAbsent(List.of(s.lat(), s.lon(), s.xi(), s.eta()), v -> seen.size());
      if (path[k] == distinct.size()) {
        distinct.add(s);
      }
    }
    ProfileFit fit = new Profiler(ellipsoid, distinct, reject, masses, monitor).fit();
    Survey rest = fit.stations().residual();
    List<Site> sites = Arrays.stream(path).mapToObj(rest::site).toList();
    int last = path.length - 1;
    boolean closed = sites.get(0).distance(sites.get(last)) < SAME;
    if (closed) {
      CLOSED.check(path.length);
    }
    TrapezoidLevelling plain = new TrapezoidLevelling(rest, ellipsoid.geodesic(), path);
    List<Observables> share = fit.knownBelow(sites);
    List<SurfacePoint> surface = fit.at(sites, share);
    List<Stop> stops = new ArrayList<>();
    for (int k = 0; k < path.length; k++) {
      Site site = sites.get(k);
      ProfilePoint point =
          new ProfilePoint(site.lat(), site.lon(), plain.distance(k), surface.get(k));
      double sum = plain.sum(k) + (share.get(k).zeta() - share.get(0).zeta());
      stops.add(new Stop(point, sum, fit.screening().isFlagged(path[k])));
      if (k > 0 && Double.isNaN(plain.sum(k)) && !Double.isNaN(plain.sum(k - 1))) {
        monitor.warn(
            Phrases.format(
                "The leg from %s to %s needs a component that was not observed. From there on, n"
                    + " leans on the other stations or on none, as sigma shows, and there is no plain sum.",
                stations.get(k - 1).id(), stations.get(k).id()));
      }
    }
    Misclosure misclosure = null;
    if (closed && !Double.isNaN(plain.sum(last)) && distinct.size() > 2) {
      double expected = plain.expectedMisclosure(fit.screening().cleanCovariance());
      misclosure =
          Significance.judge(
              stops.get(last).sum(), expected, Significance.limit(1, Significance.KNOWN));
      report(misclosure, plain.distance(last), monitor);
    }
    return new Traverse(List.copyOf(stops), misclosure);
  }

  private static void report(Misclosure misclosure, double length, Monitor monitor) {
    String figures =
        Phrases.format(
            "The traverse is closed: its misclosure is %+.4f m over %s, where %.4f m is expected",
            misclosure.value(), Phrases.distance(length), misclosure.expected());
    if (misclosure.flagged()) {
      monitor.warn(figures + ". That is too large for chance: check the stations.");
    } else {
      monitor.note(figures + ".");
    }
  }
}
