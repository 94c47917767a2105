package org.plumbline.buffer;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * A piece of an outline as a map draws it: straight in longitude and latitude, the short way round,
 * with the covered ground on its left.
 *
 * @param lens the area between it and the true curve, positive if that lies to the right
 */
record MapChord(Coordinate from, Coordinate to, double lens) {
  MapChord reversed() {
    return new MapChord(to, from, -lens);
  }

  /** The part up to a point on the chord. */
  MapChord until(Coordinate point) {
    return new MapChord(from, point, lensOfEnd(from.distance(point) / from.distance(to)));
  }

  /** The part from a point on the chord. */
  MapChord since(Coordinate point) {
    return new MapChord(point, to, lensOfEnd(to.distance(point) / from.distance(to)));
  }

  /** The true curve is as good as a parabola. */
  private double lensOfEnd(double share) {
    return share > 0 ? lens * share * share * (3 - 2 * share) : 0;
  }

  boolean crosses180() {
    return Math.abs(to.x - from.x) > 180;
  }

  /** The chords with those divided that cross 180°, and without any of no length. */
  static List<MapChord> cut(List<MapChord> chords) {
    List<MapChord> parts = new ArrayList<>(chords.size() + 2);
    for (MapChord chord : chords) {
      if (chord.crosses180()) {
        Coordinate from = chord.from;
        double edge = Math.copySign(180, from.x);
        double share = from.x == edge ? 0 : (edge - from.x) / (edge - from.x + (chord.to.x + edge));
        double lat = share == 1 ? chord.to.y : from.y + share * (chord.to.y - from.y);
        double lens = chord.lensOfEnd(share);
        parts.add(new MapChord(from, new Coordinate(edge, lat), lens));
        parts.add(new MapChord(new Coordinate(-edge, lat), chord.to, chord.lens - lens));
      } else {
        parts.add(chord);
      }
    }
    parts.removeIf(chord -> chord.from.equals2D(chord.to));
    return parts;
  }

  /** The runs of chords that follow on from each other. */
  static List<Coordinate[]> strands(List<MapChord> chords) {
    List<Coordinate[]> strands = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= chords.size(); i++) {
      if (i == chords.size() || !chords.get(i).from.equals2D(chords.get(i - 1).to)) {
        Coordinate[] strand = new Coordinate[i - first + 1];
        strand[0] = chords.get(first).from;
        for (int k = first; k < i; k++) {
          strand[k - first + 1] = chords.get(k).to;
        }
        strands.add(strand);
        first = i;
      }
    }
    return strands;
  }
}
