package org.plumbline.geodesic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.plumbline.core.internal.Limit;

/**
 * Places the vertices of one segment. The segment is first divided where a map breaks it, at the
 * poles and at 180°, and each piece is then filled in.
 */
final class Densifier {
  static final Limit VERTICES = new Limit("drawnVertices", "vertices in one drawing", 2_000_000);

  private final LineSolver solver;
  private final Segment segment;
  private final Spacing spacing;
  private final Track track;
  private final List<DrawnVertex> vertices = new ArrayList<>();

  /** Is told the distance of each vertex between the ends, when they are spaced by a tolerance. */
  private final DoubleConsumer inner;

  /** A chord to the point at distance s, and the length that it suggests for the next. */
  private record Chord(DrawnVertex to, double s, double next) {}

  private Densifier(LineSolver solver, Segment segment, Spacing spacing, DoubleConsumer inner) {
    double longest = solver.reach();
    VERTICES.check(
        segment.s12() / (spacing.even() ? Math.min(spacing.length(), longest) : longest));
    this.solver = solver;
    this.segment = segment;
    this.spacing = spacing;
    this.track = solver.track(segment);
    this.inner = inner;
  }

  /** The vertices from end to end. A pole has one on each meridian that meets it. */
  static List<DrawnVertex> densify(
      LineSolver solver, Segment segment, Spacing spacing, Antimeridian antimeridian) {
    return new Densifier(solver, segment, spacing, s -> {}).follow(antimeridian);
  }

  /** The distances of the vertices between the ends, with no cut at 180°. */
  static double[] stations(LineSolver solver, Segment segment, Spacing spacing) {
    DoubleStream.Builder distances = DoubleStream.builder();
    Densifier densifier = new Densifier(solver, segment, spacing, distances);
    if (spacing.even()) {
      densifier.steps(0, segment.s12(), distances);
    } else {
      densifier.follow(Antimeridian.UNROLL);
    }
    return distances.build().toArray();
  }

  private List<DrawnVertex> follow(Antimeridian antimeridian) {
    if (track.isMeridian()) {
      followMeridian();
    } else {
      followOblique(antimeridian);
    }
    return vertices;
  }

  private void followMeridian() {
    double slack = solver.roundOff();
    double s1 = 0;
    double lat1 = segment.lat1();
    for (int i = 0; s1 < segment.s12(); i++) {
      Track.Pole pole = track.pole(i);
      boolean last = pole.s() >= segment.s12() - slack;
      if (last || pole.s() > s1 + slack) {
        double s2 = last ? segment.s12() : pole.s();
        double lat2 = last ? segment.lat2() : pole.lat();
        addMeridian(s1, lat1, s2, lat2);
        if (!last) {
          inner.accept(s2);
        }
        s1 = s2;
        lat1 = lat2;
      }
    }
  }

  /** A piece without a pole inside. The longitude given for a pole says nothing of its meridian. */
  private void addMeridian(double s1, double lat1, double s2, double lat2) {
    double middle = track.at((s1 + s2) / 2).x();
    DrawnVertex from = onMeridian(middle, lat1, segment.lon1(), segment.lon2());
    vertices.add(from);
    if (spacing.even()) {
      int first = vertices.size();
      fillEvenly(s1, s2);
      vertices
          .subList(first, vertices.size())
          .replaceAll(vertex -> new DrawnVertex(from.lon(), vertex.lat(), from.turns()));
    }
    vertices.add(onMeridian(middle, lat2, segment.lon2(), segment.lon1()));
  }

  /** Prefers a given longitude, which is free of round-off, if it names the same meridian. */
  private static DrawnVertex onMeridian(double x, double lat, double... given) {
    for (double lon : given) {
      DrawnVertex vertex = DrawnVertex.of(lon, lat).near(x);
      if (Math.abs(vertex.x() - x) < 1e-11) {
        return vertex;
      }
    }
    return DrawnVertex.of(x, lat);
  }

  private void followOblique(Antimeridian antimeridian) {
    DrawnVertex start = DrawnVertex.of(segment.lon1(), segment.lat1());
    DrawnVertex end =
        DrawnVertex.of(segment.lon2(), segment.lat2()).near(track.at(segment.s12()).x());
    VERTICES.check(Math.abs(end.x() - start.x()) / 180);
    vertices.add(start);
    double s1 = 0;
    if (antimeridian == Antimeridian.CUT) {
      // Longitude changes in one sense only, so each copy of 180° is crossed once.
      int sense = end.x() > start.x() ? 1 : -1;
      double seam = sense * (360 * Math.floor((sense * start.x() + 180) / 360) + 180);
      for (; sense * (end.x() - seam) > 0; seam += sense * 360) {
        double s2 = crossing(seam, s1, end);
        fillTo(s1, DrawnVertex.of(seam, track.at(s2).lat()), s2);
        s1 = s2;
      }
    }
    fillTo(s1, end, segment.s12());
  }

  private double crossing(double seam, double s1, DrawnVertex end) {
    // The ends as given decide whether there is a crossing, so they must bracket it too.
    double x1 = last().x();
    return new BrentSolver(1e-15, solver.roundOff() / 1000, 0)
        .solve(
            1000,
            s -> (s == s1 ? x1 : s == segment.s12() ? end.x() : track.at(s).x()) - seam,
            s1,
            segment.s12());
  }

  private void fillTo(double s1, DrawnVertex end, double s2) {
    if (spacing.even()) {
      fillEvenly(s1, s2);
    } else {
      fillSparsely(s1, end, s2);
    }
    vertices.add(end);
  }

  private void fillEvenly(double s1, double s2) {
    steps(s1, s2, s -> vertices.add(track.at(s)));
  }

  private void steps(double s1, double s2, DoubleConsumer each) {
    double step = segment.s12() / Math.ceil(segment.s12() / spacing.length() * (1 - 1e-14));
    for (long i = (long) (s1 / step + 1e-6) + 1; i < s2 / step - 1e-6; i++) {
      each.accept(i * step);
    }
  }

  /** Takes the longest chord that keeps the tolerance, again and again, which needs the fewest. */
  private void fillSparsely(double s1, DrawnVertex end, double s2) {
    Chord chord = longestChord(s1, solver.reach(), end, s2);
    while (chord.s < s2) {
      vertices.add(chord.to);
      inner.accept(chord.s);
      if (vertices.size() % 4096 == 0) {
        VERTICES.check(vertices.size());
      }
      chord = longestChord(chord.s, chord.next, end, s2);
    }
  }

  /**
   * The stray grows as the square of the length, so one chord nearly always predicts the next.
   * Where it does not, the search falls back on halving.
   */
  private Chord longestChord(double s1, double guess, DrawnVertex end, double s2) {
    // Each chord must itself be a shortest line, or a reader would join its ends the other way.
    double most = Math.min(solver.reach(), s2 - s1);
    double length = 1.03 * guess < most ? guess : most;
    double good = 0;
    double bad = Double.POSITIVE_INFINITY;
    Chord best = null;
    while (true) {
      double s = length == s2 - s1 ? s2 : s1 + length;
      DrawnVertex to = s == s2 ? end : track.at(s);
      // No chord strays much farther than it is long, whatever round-off makes of a pole.
      double off = Math.min(track.stray(last(), s1, to, s, spacing.length()), 2 * length);
      double share = off / spacing.length();
      double next = length * Math.sqrt(0.97 * spacing.length() / off);
      if (share <= 1) {
        best = new Chord(to, s, next);
        good = length;
      } else {
        bad = length;
      }
      if (best != null && ((share > 0.92 && share <= 1) || good == most || bad < 1.0001 * good)) {
        return best;
      }
      double middle = (good + bad) / 2;
      boolean wild = good > 0 && Math.abs(next - middle) > 0.4 * (bad - good);
      length = Math.min(most, wild ? middle : next);
    }
  }

  private DrawnVertex last() {
    return vertices.get(vertices.size() - 1);
  }
}
