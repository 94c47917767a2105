package org.plumbline.geodesic;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Collects the vertices of drawn lines as points, without those that only a map's cuts need. */
final class Stationing {
  private final LineSolver solver;
  private final Spacing spacing;
  private final Antimeridian antimeridian;
  private final List<LinePoint> points = new ArrayList<>();
  private int part;
  private double start;

  Stationing(LineSolver solver, Spacing spacing, Antimeridian antimeridian) {
    this.solver = solver;
    this.spacing = spacing;
    this.antimeridian = antimeridian;
  }

  List<LinePoint> points() {
    return points;
  }

  void addPart(Coordinate[] vertices) {
    List<Segment> edges = new ArrayList<>();
    for (int i = 1; i < vertices.length; i++) {
      Segment edge = solver.inverse(vertices[i - 1], vertices[i]);
      if (edge.s12() > 0 || (edges.isEmpty() && i == vertices.length - 1)) {
        edges.add(edge);
      }
    }
    addPart(edges);
  }

  void addPart(List<Segment> edges) {
    part++;
    double x = edges.isEmpty() ? 0 : edges.get(0).lon1();
    for (int i = 0; i < edges.size(); i++) {
      Segment edge = edges.get(i);
      DrawnVertex first = DrawnVertex.of(edge.lon1(), edge.lat1());
      int turns = first.turnsTo(x);
      add(first.turned(turns), 0, edge.azi12());
      if (edge.s12() > 0) {
        Track track = solver.track(edge);
        for (double s : Densifier.stations(solver, edge, spacing)) {
          add(track.at(s).turned(turns), s, track.azimuth(s));
        }
        DrawnVertex last = DrawnVertex.of(edge.lon2(), edge.lat2());
        last = last.near(track.at(edge.s12()).x()).turned(turns);
        x = last.x();
        if (i == edges.size() - 1) {
          add(last, edge.s12(), edge.azi21() + 180);
        }
      }
      start += edge.s12();
      Densifier.VERTICES.check(points.size());
    }
  }

  private void add(DrawnVertex vertex, double s, double azimuth) {
    double lon = antimeridian == Antimeridian.CUT ? vertex.lon() : vertex.x();
    points.add(new LinePoint(part, vertex.lat(), lon, start + s, LineSolver.azimuth(azimuth)));
  }
}
