package org.plumbline.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Where drawn polygons really end. A cut along 180° or the edge of the map at a pole has the inside
 * on both its sides, and a polygon must not shrink from it.
 */
final class Shoreline {
  private Shoreline() {}

  static List<Coordinate[]> of(Geometry drawn) {
    List<Coordinate[]> lines = new ArrayList<>();
    // Along 180°, one side alone is inside between the first of these and the second, and so on.
    TreeSet<Double> changes = new TreeSet<>();
    for (Coordinate[] ring : MapPolygons.rings(drawn)) {
      List<Coordinate> line = new ArrayList<>(List.of(ring[0]));
      for (int i = 1; i < ring.length; i++) {
        Coordinate from = ring[i - 1];
        Coordinate to = ring[i];
        boolean seam = Math.abs(from.x) == 180 && to.x == from.x;
        if (seam) {
          toggle(changes, from.y);
          toggle(changes, to.y);
        }
        if (seam || (Math.abs(from.y) == 90 && to.y == from.y)) {
          finish(line, lines);
        } else if (Math.abs(to.y - from.y) > 90 && to.x == from.x) {
          line.add(new Coordinate(to.x, (from.y + to.y) / 2));
        }
        line.add(to);
      }
      finish(line, lines);
    }
    List<Double> lats = List.copyOf(changes);
    for (int i = 1; i < lats.size(); i += 2) {
      double south = lats.get(i - 1);
      double north = lats.get(i);
      lines.add(
          new Coordinate[] {
            new Coordinate(180, south),
            new Coordinate(180, (south + north) / 2),
            new Coordinate(180, north)
          });
    }
    return lines;
  }

  private static void toggle(Set<Double> changes, double lat) {
    // Adding zero makes −0 and 0 one key.
    if (!changes.remove(lat + 0.0)) {
      changes.add(lat + 0.0);
    }
  }

  private static void finish(List<Coordinate> line, List<Coordinate[]> lines) {
    if (line.size() > 1) {
      lines.add(line.toArray(Coordinate[]::new));
    }
    line.clear();
  }
}
