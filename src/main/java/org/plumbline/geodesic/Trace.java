package org.plumbline.geodesic;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** A drawn line whose longitude runs on without a jump, and the ways to lay it on a map. */
final class Trace {
  private final List<DrawnVertex> vertices = new ArrayList<>();

  /** Adds vertices that start where the trace ends, or on the same pole. */
  void append(List<DrawnVertex> more) {
    int turns = vertices.isEmpty() || more.isEmpty() ? 0 : more.get(0).turnsTo(last().x());
    for (DrawnVertex vertex : more) {
      DrawnVertex next = vertex.turned(turns);
      if (vertices.isEmpty() || next.lat() != last().lat() || next.x() != last().x()) {
        vertices.add(next);
      }
    }
  }

  /** Ends a ring. One that starts on a pole comes back to it on another meridian. */
  void close() {
    append(List.of(vertices.get(0)));
  }

  int size() {
    return vertices.size();
  }

  /**
   * The line in one piece. If a ring that touches a pole ends a turn away from its start, it takes
   * the other way along that pole, and so closes.
   */
  Coordinate[] unrolled(boolean ring) {
    int excess = ring ? vertices.get(0).turnsTo(last().x()) : 0;
    Coordinate[] points = new Coordinate[vertices.size()];
    int sheet = 0;
    for (int i = 0; i < points.length; i++) {
      if (i > 0 && vertices.get(i).onPole() && vertices.get(i - 1).onPole()) {
        sheet = excess;
      }
      points[i] = vertices.get(i).onSheet(sheet);
    }
    return points;
  }

  /**
   * The pieces that lie within ±180°. A line that only touches 180°, or runs along it, is not cut.
   *
   * @param alongPoles whether to keep the stretches on the top and bottom edge of the map, which
   *     have no length on the ground
   */
  List<Coordinate[]> cut(boolean alongPoles) {
    List<Coordinate[]> pieces = new ArrayList<>();
    List<Coordinate> piece = new ArrayList<>();
    int sheet = firstSheet();
    DrawnVertex from = vertices.get(0);
    piece.add(from.onSheet(sheet));
    for (DrawnVertex to : vertices.subList(1, vertices.size())) {
      if (!alongPoles && from.onPole() && to.lat() == from.lat()) {
        finish(piece, pieces);
        sheet = to.turns();
      }
      Coordinate next = to.onSheet(sheet);
      while (Math.abs(next.x) > 180) {
        // An oblique line has a vertex on 180° already; a stretch along a pole has none.
        Coordinate inside = piece.get(piece.size() - 1);
        double edge = Math.copySign(180, next.x);
        double lat = inside.y + (next.y - inside.y) * (edge - inside.x) / (next.x - inside.x);
        if (inside.x != edge) {
          piece.add(new Coordinate(edge, lat));
        }
        finish(piece, pieces);
        piece.add(new Coordinate(-edge, lat));
        sheet += edge > 0 ? 1 : -1;
        next = to.onSheet(sheet);
      }
      piece.add(next);
      from = to;
    }
    finish(piece, pieces);
    return pieces;
  }

  /** A line that starts on 180° belongs to the side that it leaves for. */
  private int firstSheet() {
    DrawnVertex first = vertices.get(0);
    for (DrawnVertex vertex : vertices) {
      if (vertex.x() != first.x()) {
        boolean leaves = Math.abs(first.lon()) == 180 && (vertex.x() - first.x()) * first.lon() > 0;
        return first.turns() + (leaves ? (int) Math.signum(first.lon()) : 0);
      }
    }
    return first.turns();
  }

  private static void finish(List<Coordinate> piece, List<Coordinate[]> pieces) {
    if (piece.size() > 1) {
      pieces.add(piece.toArray(Coordinate[]::new));
    }
    piece.clear();
  }

  private DrawnVertex last() {
    return vertices.get(vertices.size() - 1);
  }
}
