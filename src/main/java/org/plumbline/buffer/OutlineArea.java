package org.plumbline.buffer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.plumbline.buffer.GroundMetric.Scale;

/** The area inside a true outline: that of the drawn polygons, plus the lens on each chord. */
final class OutlineArea {
  /** Gauss's two nodes lie this far from the middle of a unit interval. */
  private static final double NODE = Math.sqrt(1 / 12.0);

  /** In degrees, with room for a crossing that was rounded to the grid. */
  private static final double ON_CHORD = 2e-11;

  private OutlineArea() {}

  /** The polygons must have their shells anticlockwise, and their holes clockwise. */
  static double of(MultiPolygon polygons, List<MapChord> outline, GroundMetric metric) {
    double area = 0;
    for (Coordinate[] ring : MapPolygons.rings(polygons)) {
      for (int i = 1; i < ring.length; i++) {
        area += swept(ring[i - 1], ring[i], ring[0].x, metric);
      }
    }
    for (MapChord chord : outline) {
      area += chord.lens();
    }
    return area;
  }

  /** The area between a chord and a meridian, positive where the chord runs north in the east. */
  private static double swept(Coordinate from, Coordinate to, double lon, GroundMetric metric) {
    double dlat = to.y - from.y;
    int steps = (int) Math.ceil(2 * Math.abs(dlat));
    double sum = 0;
    for (int i = 0; i < 2 * steps; i++) {
      double t = ((i >> 1) + 0.5 + (i % 2 == 0 ? -NODE : NODE)) / steps;
      Scale scale = metric.scale(from.y + t * dlat);
      sum += (from.x - lon + t * (to.x - from.x)) * scale.east() * scale.north();
    }
    return steps == 0 ? 0 : sum * dlat / (2 * steps);
  }

  private static final class Corner {
    private final Coordinate place;
    private Corner next = this;
    private Corner previous = this;

    /** Whether a chord was found for the way to the next, since two chords can coincide. */
    private boolean taken;

    Corner(Coordinate place) {
      this.place = place;
    }
  }

  /** The chords, or their ends, that are part of the polygons' rings. */
  static List<MapChord> onOutline(MultiPolygon polygons, List<MapChord> chords) {
    Map<Coordinate, Corner> corners = new HashMap<>(2 * polygons.getNumPoints());
    for (Coordinate[] ring : MapPolygons.rings(polygons)) {
      Corner first = new Corner(ring[0]);
      Corner last = first;
      for (int i = 1; i < ring.length; i++) {
        Corner corner = i == ring.length - 1 ? first : new Corner(ring[i]);
        corners.put(corner.place, corner);
        last.next = corner;
        corner.previous = last;
        last = corner;
      }
    }
    List<MapChord> found = new ArrayList<>();
    Corner to = null;
    for (MapChord chord : chords) {
      Corner from = to != null && to.place.equals2D(chord.from()) ? to : corners.get(chord.from());
      boolean whole = from != null && from.next.place.equals2D(chord.to());
      to = from != null && whole ? from.next : corners.get(chord.to());
      if (from != null && !from.taken && (whole || isOn(chord, from.next.place))) {
        found.add(whole ? chord : chord.until(from.next.place));
        from.taken = true;
      }
      if (to != null && !to.previous.taken && isOn(chord, to.previous.place)) {
        found.add(chord.since(to.previous.place));
        to.previous.taken = true;
      }
    }
    return found;
  }

  private static boolean isOn(MapChord chord, Coordinate point) {
    return Distance.pointToSegment(point, chord.from(), chord.to()) < ON_CHORD;
  }
}
