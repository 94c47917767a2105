package org.plumbline.buffer;

import static org.plumbline.buffer.MapPolygons.JTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** The short way to the circle round one point, which is symmetrical and does not cross itself. */
final class RangeRing {
  private RangeRing() {}

  /** The circle's chords, cut at 180°. Its eastern half is solved, and mirrored. */
  static List<MapChord> chords(Coordinate centre, CurveSampler sampler) {
    List<MapChord> half = new ArrayList<>();
    sampler.arc(
        new Coordinate(0, centre.y),
        180,
        180,
        sampler.reach(centre.y, 0, 180),
        sampler.reach(centre.y, 0, 0),
        half);
    double lon = GroundMetric.wrap(centre.x);
    int count = half.size();
    List<MapChord> chords = new ArrayList<>(2 * count);
    Coordinate start = moved(half.get(0).from(), lon, 1);
    Coordinate from = start;
    for (int i = 0; i < 2 * count; i++) {
      MapChord model = half.get(i < count ? i : 2 * count - 1 - i);
      Coordinate to = i < count ? moved(model.to(), lon, 1) : moved(model.from(), lon, -1);
      chords.add(new MapChord(from, i == 2 * count - 1 ? start : to, model.lens()));
      from = to;
    }
    return MapChord.cut(chords);
  }

  private static Coordinate moved(Coordinate point, double lon, int side) {
    return new Coordinate(GroundMetric.wrap(lon + side * Math.abs(point.x)), point.y);
  }

  /**
   * The inside of a circle that holds one pole at most; null if it grazes the edge of the map, so
   * that the general way is needed.
   */
  static @Nullable MultiPolygon inside(List<MapChord> chords) {
    List<Coordinate[]> strands = MapChord.strands(chords);
    Coordinate[] first = strands.get(0);
    Coordinate[] last = strands.get(strands.size() - 1);
    if (strands.size() > 1 && last[last.length - 1].equals2D(first[0])) {
      Coordinate[] joined = Arrays.copyOf(last, last.length + first.length - 1);
      System.arraycopy(first, 1, joined, last.length, first.length - 1);
      strands.set(0, joined);
      strands.remove(strands.size() - 1);
    }
    List<Polygon> parts = new ArrayList<>();
    for (Coordinate[] strand : strands) {
      Coordinate start = strand[0];
      Coordinate end = strand[strand.length - 1];
      boolean polar = start.x != end.x;
      if (strands.size() > (polar ? 1 : 2) || strand.length < 4 || grazes(strand)) {
        return null;
      }
      List<Coordinate> ring = new ArrayList<>(Arrays.asList(strand));
      if (polar) {
        for (int i = 2; i >= -2; i--) {
          ring.add(new Coordinate(end.x * i / 2, end.x / 2));
        }
      }
      if (!start.equals2D(end)) {
        ring.add(start.copy());
      }
      Coordinate[] shell = ring.toArray(Coordinate[]::new);
      if (!Orientation.isCCW(shell)) {
        return null;
      }
      shell[shell.length - 1] = start.copy();
      parts.add(JTS.createPolygon(shell));
    }
    return JTS.createMultiPolygon(parts.toArray(Polygon[]::new));
  }

  private static boolean grazes(Coordinate[] strand) {
    for (int i = 0; i < strand.length; i++) {
      boolean inner = i > 0 && i < strand.length - 1;
      if (Math.abs(strand[i].y) > 90 - 1e-9 || (inner && Math.abs(strand[i].x) == 180)) {
        return true;
      }
    }
    return false;
  }
}
