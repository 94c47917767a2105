package org.plumbline.buffer;

import static org.plumbline.buffer.GroundMetric.wrap;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.buffer.GroundMetric.Scale;
import org.plumbline.buffer.ShortGeodesics.Edge;
import org.plumbline.buffer.ShortGeodesics.Heading;
import org.plumbline.buffer.SourceChain.Node;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Sines;
import org.plumbline.core.internal.Vector;

/**
 * Draws the two curves of which every outline is made: the circle round a vertex, and the parallel
 * to an edge. Each vertex drawn is the end of a geodesic of the buffer's distance. Stretches that
 * lie well inside the circle of some other vertex are left out, before they are drawn finely.
 */
final class CurveSampler {
  static final Limit VERTICES = new Limit("bufferVertices", "vertices in one buffer", 10_000_000);

  /** In degrees. Three points tell the shape of an arc this short. */
  private static final double WIDEST_ARC = 45;

  /** A stretch that needs more chords than this is halved, so that they can differ in length. */
  private static final int MOST_EQUAL_PARTS = 16;

  /** The greatest value of t (1 − t) (1 − 2t) / 2, the odd part of a cubic. */
  private static final double ODD_PEAK = 0.0482;

  private final GroundMetric metric;
  private final double distance;
  private final double tolerance;
  private final @Nullable ChainTree others;
  private final ShortGeodesics geodesics;

  /**
   * The distance within which a stretch is covered, and the chords that are surely within and
   * beyond it.
   */
  private final double inner;

  private final double within;
  private final double beyond;
  private long drawn;

  /** What covered the last stretch that was left out often covers the next. */
  private @Nullable Node lastCover;

  /** A point of a curve, and the azimuth there that leads away from the source. */
  record Sample(Coordinate place, double outwards, Scale scale) {}

  /** With no tree, nothing is left out. */
  CurveSampler(GroundMetric metric, double distance, double tolerance, @Nullable ChainTree others) {
    this.metric = metric;
    this.distance = distance;
    this.tolerance = tolerance;
    this.others = others;
    this.inner = distance - 3 * tolerance;
    this.within = metric.chordWithin(inner);
    this.beyond = metric.chordBeyond(inner);
    this.geodesics =
        new ShortGeodesics(metric, Math.min(tolerance / 1000, distance / 1e8), distance);
  }

  Edge edge(Node from, Node to) {
    return geodesics.inverse(from, to);
  }

  /** The point at the buffer's distance in an azimuth. */
  Sample reach(double lat, double lon, double azimuth) {
    Heading end = geodesics.direct(lat, lon, azimuth, distance);
    return new Sample(new Coordinate(end.lon(), end.lat()), end.azimuth(), metric.scale(end.lat()));
  }

  /** Adds the arc that starts in an azimuth and turns so many degrees anticlockwise. */
  void arc(
      Coordinate centre, double azimuth, double turn, Sample from, Sample to, List<MapChord> out) {
    divide(
        t -> reach(centre.y, centre.x, azimuth - t * turn),
        new Stretch(0, from, 1, to),
        (int) Math.ceil(Math.abs(turn) / WIDEST_ARC),
        out);
  }

  /** Adds the parallel on the right of an edge. */
  void parallel(Coordinate start, Edge edge, Sample from, Sample to, List<MapChord> out) {
    draw(
        t -> {
          Heading foot = geodesics.direct(start.y, start.x, edge.azi1(), t * edge.length());
          return reach(foot.lat(), foot.lon(), foot.azimuth() + 90);
        },
        new Stretch(0, from, 1, to),
        out);
  }

  private record Stretch(double t1, Sample from, double t2, Sample to) {}

  private void divide(DoubleFunction<Sample> curve, Stretch whole, int parts, List<MapChord> out) {
    double t1 = whole.t1;
    Sample from = whole.from;
    for (int i = 1; i < parts; i++) {
      double t2 = whole.t1 + (whole.t2 - whole.t1) * i / parts;
      Sample to = curve.apply(t2);
      draw(curve, new Stretch(t1, from, t2, to), out);
      t1 = t2;
      from = to;
    }
    draw(curve, new Stretch(t1, from, whole.t2, whole.to), out);
  }

  private void draw(DoubleFunction<Sample> curve, Stretch stretch, List<MapChord> out) {
    double t = (stretch.t1 + stretch.t2) / 2;
    Sample middle = curve.apply(t);
    Coordinate from = stretch.from.place;
    Coordinate to = stretch.to.place;
    if (isCovered(from, middle.place, to)) {
      return;
    }
    Scale scale = middle.scale;
    double east = wrap(to.x - from.x) * scale.east();
    double north = (to.y - from.y) * scale.north();
    double length = Math.sqrt(east * east + north * north);
    double midEast = wrap(middle.place.x - from.x) * scale.east();
    double midNorth = (middle.place.y - from.y) * scale.north();
    double right = midEast * north - midNorth * east;
    double ahead = midEast * east + midNorth * north;
    // At a cusp the middle of the curve is not beside the chord at all.
    double sag =
        ahead > 0 && ahead < length * length
            ? Math.abs(right) / length
            : Math.sqrt(midEast * midEast + midNorth * midNorth);
    double share = stray(stretch, scale, length, sag) / tolerance;
    if (share <= 1 || stretch.t2 - stretch.t1 < 1e-14) {
      out.add(new MapChord(from, to, right * (2. / 3)));
      if (++drawn % 4096 == 0) {
        VERTICES.check((double) drawn);
      }
      return;
    }
    int parts = (int) Math.ceil(Math.sqrt(1.08 * share));
    if (parts > 2 && parts <= MOST_EQUAL_PARTS) {
      divide(curve, stretch, parts, out);
    } else {
      draw(curve, new Stretch(stretch.t1, stretch.from, t, middle), out);
      draw(curve, new Stretch(t, middle, stretch.t2, stretch.to), out);
    }
  }

  /**
   * How far the curve strays from the map's chord or from the geodesic between the same ends. The
   * second keeps a ring round a pole round when it is reprojected.
   */
  private static double stray(Stretch stretch, Scale middle, double length, double sag) {
    double dlon = wrap(stretch.to.place.x - stretch.from.place.x);
    double dlat = stretch.to.place.y - stretch.from.place.y;
    double early = outwards(stretch.from, dlon, dlat);
    double late = outwards(stretch.to, dlon, dlat);
    double onMap = Math.max(sag, Math.abs(late - early) / 8) + ODD_PEAK * Math.abs(late + early);
    double turn = wrap(stretch.to.outwards - stretch.from.outwards - dlon * middle.sin());
    return Math.max(onMap, length * Math.toRadians(Math.abs(turn)) / 8);
  }

  /** The rate at which the chord moves away from the source at one of its ends. */
  private static double outwards(Sample end, double dlon, double dlat) {
    double azimuth = Math.toRadians(end.outwards);
    return dlon * end.scale.east() * Sines.sin(azimuth)
        + dlat * end.scale.north() * Sines.cos(azimuth);
  }

  /** Whether one vertex covers the stretch so deeply that no error of drawing could bare it. */
  private boolean isCovered(Coordinate from, Coordinate middle, Coordinate to) {
    if (others == null) {
      return false;
    }
    Vector centre = metric.position(middle);
    if (lastCover != null
        && lastCover.position().distance(centre) < beyond
        && covers(lastCover, from, middle, centre, to)) {
      return true;
    }
    Node vertex = others.nearestVertex(centre, beyond);
    lastCover = vertex != null && covers(vertex, from, middle, centre, to) ? vertex : null;
    return lastCover != null;
  }

  private boolean covers(
      Node vertex, Coordinate from, Coordinate middle, Vector centre, Coordinate to) {
    Vector source = vertex.position();
    double chord =
        peak(
            source.distance(metric.position(from)),
            source.distance(centre),
            source.distance(metric.position(to)));
    if (chord > beyond) {
      return false;
    }
    return chord < within
        || peak(
                metric.distance(vertex.place(), from),
                metric.distance(vertex.place(), middle),
                metric.distance(vertex.place(), to))
            < inner;
  }

  /** The most that a distance can be between three samples, even if it peaks in a corner. */
  private static double peak(double first, double middle, double last) {
    return Math.max(middle, Math.max(first, last)) + Math.max(0, middle - (first + last) / 2);
  }
}
