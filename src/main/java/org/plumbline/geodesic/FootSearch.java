package org.plumbline.geodesic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds where a geodesic comes nearest to a point.
 *
 * <p>The distance falls while the point lies ahead and rises once it lies behind, so each minimum
 * is bracketed and then solved for. A sphere has one in a circuit. On an ellipsoid, a point a
 * quarter of the way round is almost equally far from the whole line, and the flattening adds more.
 */
final class FootSearch {
  private final Geodesics geodesics;
  private final GeodesicLine line;
  private final double lat;
  private final double lon;

  /**
   * The point as seen from the place at distance s along the line.
   *
   * @param ahead the cosine of the angle from the line's heading to the point
   * @param right its sine
   * @param azi the azimuth at the point, towards this place
   */
  record Sight(
      double s, double lat, double lon, double dist, double ahead, double right, double azi) {}

  FootSearch(Geodesics geodesics, GeodesicLine line, double lat, double lon) {
    this.geodesics = geodesics;
    this.line = line;
    this.lat = lat;
    this.lon = lon;
  }

  /** The nearest place from s1 to s2. */
  Sight between(double s1, double s2) {
    // Only minima compete: near a distant foot, the distances themselves differ by round-off.
    List<Sight> minima = new ArrayList<>();
    int parts = (int) Math.ceil((s2 - s1) / (0.4 * geodesics.ellipsoid().a()));
    Sight from = sight(s1);
    if (from.ahead <= 0) {
      minima.add(from);
    }
    for (int i = 1; i <= parts; i++) {
      Sight to = sight(i == parts ? s2 : s1 + (s2 - s1) * i / parts);
      search(from, to, minima);
      from = to;
    }
    if (from.ahead > 0) {
      minima.add(from);
    }
    return Collections.min(minima, Comparator.comparingDouble(Sight::dist));
  }

  private void search(Sight from, Sight to, List<Sight> minima) {
    double a = geodesics.ellipsoid().a();
    double arc = (to.s - from.s) / a;
    // The flattening bends the slope by less than this, so a steeper one hides no pair of zeros.
    double bend = 4 * Math.abs(geodesics.ellipsoid().f()) * arc * arc;
    if (arc > 1e-3 && Math.min(Math.abs(from.ahead), Math.abs(to.ahead)) < bend) {
      Sight middle = sight((from.s + to.s) / 2);
      search(from, middle, minima);
      search(middle, to, minima);
    } else if (from.ahead > 0 && to.ahead <= 0) {
      BrentSolver solver = new BrentSolver(1e-15, 1e-16 * a, 0);
      minima.add(sight(solver.solve(1000, this::lead, from.s, to.s)));
    }
  }

  /** How far ahead the point lies. Unlike the slope, this is smooth for a point on the line. */
  private double lead(double s) {
    Sight sight = sight(s);
    return sight.dist * sight.ahead;
  }

  private Sight sight(double s) {
    GeodesicData place = line.Position(s);
    GeodesicData link = geodesics.library().Inverse(place.lat2, place.lon2, lat, lon);
    double angle = Math.toRadians(link.azi1 - place.azi2);
    return new Sight(
        s, place.lat2, place.lon2, link.s12, Math.cos(angle), Math.sin(angle), link.azi2 + 180);
  }
}
