package org.plumbline.geodesic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.plumbline.core.BadInputException;

/**
 * Draws geodesics as geometry that is right on a flat map of longitude (x) and latitude (y).
 *
 * <p>Given vertices are joined by shortest lines, and an edge gets the same vertices in either
 * direction, so neighbours still fit. The inside of a ring is the smaller of its two sides. Every
 * polygon is valid in JTS, with its shell anticlockwise; one without an inside is empty. Heights
 * are dropped. Threads may share a drawing.
 */
public final class Drawing {
  private static final GeometryFactory JTS = new GeometryFactory();

  /** An invalid polygon of fewer vertices is drawn more finely before it is repaired. */
  private static final int FEW_VERTICES = 500;

  private final LineSolver solver;
  private final Spacing spacing;
  private final Antimeridian antimeridian;

  /** Refuses a tolerance that is lost in round-off. */
  public Drawing(Ellipsoid ellipsoid, Spacing spacing, Antimeridian antimeridian) {
    this(new Geodesics(ellipsoid), spacing, antimeridian);
  }

  /** The same with the solver's kind of line, such as {@link Rhumbs}, between the vertices. */
  public Drawing(LineSolver solver, Spacing spacing, Antimeridian antimeridian) {
    this.solver = solver;
    this.spacing = spacing;
    this.antimeridian = antimeridian;
    if (!spacing.even() && spacing.length() < finest()) {
      throw new BadInputException(
          "the tolerance must be at least " + (float) finest() + ", not " + spacing.length());
    }
  }

  /** A solved segment, which need not be a shortest line. */
  public MultiLineString line(Segment segment) {
    Trace trace = new Trace();
    if (segment.s12() > 0) {
      trace.append(Densifier.densify(solver, segment, spacing, antimeridian));
    }
    return lines(lay(trace, new Coordinate(segment.lon1(), segment.lat1())));
  }

  /** The line through one or more vertices. With no length, it is its first point twice. */
  public MultiLineString line(Coordinate... vertices) {
    return lines(lay(trace(vertices), vertices[0]));
  }

  /** The polygon with these corners, in either direction. The first need not be repeated. */
  public MultiPolygon polygon(Coordinate... vertices) {
    CoordinateList ring = new CoordinateList(vertices);
    ring.closeRing();
    return polygons(fill(List.<Coordinate[]>of(ring.toCoordinateArray())));
  }

  /** Lines as a MultiLineString, or polygons as a MultiPolygon. */
  public Geometry draw(Geometry geometry) {
    List<Coordinate[]> lines = new ArrayList<>();
    List<Geometry> areas = new ArrayList<>();
    int count = 0;
    for (List<Coordinate[]> part : Parts.of(geometry)) {
      if (geometry.getDimension() == 2) {
        Geometry area = fill(part);
        areas.addAll(MapRing.polygons(area));
        count += area.getNumPoints();
      } else {
        Trace trace = trace(part.get(0));
        lines.addAll(lay(trace, part.get(0)[0]));
        count += trace.size();
      }
      Densifier.VERTICES.check(count);
    }
    if (geometry.getDimension() != 2) {
      return lines(lines);
    }
    // Parts that were cut at 180° before, or that overlap, must be merged to be valid.
    MultiPolygon all = polygons(JTS.buildGeometry(areas));
    return areas.size() < 2 || all.isValid() ? all : polygons(OverlayNGRobust.union(areas, JTS));
  }

  /** The vertices of a segment as points, but for those that only the cut at 180° adds. */
  public List<LinePoint> points(Segment segment) {
    Stationing stations = new Stationing(solver, spacing, antimeridian);
    stations.addPart(List.of(segment));
    return stations.points();
  }

  /** The same along lines, or round the rings of polygons, in their own order and direction. */
  public List<LinePoint> points(Geometry geometry) {
    Stationing stations = new Stationing(solver, spacing, antimeridian);
    Parts.of(geometry).forEach(part -> part.forEach(stations::addPart));
    return stations.points();
  }

  private Trace trace(Coordinate[] vertices) {
    Trace trace = new Trace();
    for (int i = 1; i < vertices.length; i++) {
      trace.append(edge(vertices[i - 1], vertices[i]));
      Densifier.VERTICES.check(trace.size());
    }
    return trace;
  }

  /** Always works from the lesser end, unless the direction decides which line it is. */
  private List<DrawnVertex> edge(Coordinate from, Coordinate to) {
    boolean backwards = from.compareTo(to) > 0;
    Segment segment = backwards ? solver.inverse(to, from) : solver.inverse(from, to);
    if (backwards && segment.status() == Segment.Status.NOT_UNIQUE) {
      return Densifier.densify(solver, solver.inverse(from, to), spacing, antimeridian);
    } else if (segment.s12() == 0) {
      return List.of();
    }
    List<DrawnVertex> vertices = Densifier.densify(solver, segment, spacing, antimeridian);
    if (backwards) {
      Collections.reverse(vertices);
      int turns = vertices.get(0).turnsTo(from.x);
      vertices.replaceAll(vertex -> vertex.turned(turns));
    }
    return vertices;
  }

  private List<Coordinate[]> lay(Trace trace, Coordinate start) {
    boolean cut = antimeridian == Antimeridian.CUT;
    if (trace.size() < 2) {
      Coordinate point =
          new Coordinate(cut ? DrawnVertex.of(start.x, start.y).lon() : start.x, start.y);
      return List.<Coordinate[]>of(new Coordinate[] {point, point.copy()});
    }
    return cut ? trace.cut(false) : List.<Coordinate[]>of(trace.unrolled(false));
  }

  /** One polygon from its shell and holes. */
  private Geometry fill(List<Coordinate[]> given) {
    List<MapRing> rings = new ArrayList<>();
    int count = 0;
    for (Coordinate[] vertices : given) {
      Trace trace = trace(vertices);
      count += trace.size();
      Densifier.VERTICES.check(count);
      List<Coordinate[]> pieces = pieces(trace, rings);
      MapRing ring = MapRing.of(pieces, () -> solver.signedArea(vertices) / solver.globeArea());
      if (antimeridian == Antimeridian.UNROLL && (ring.inverted() || isOpen(pieces))) {
        // A ring round a pole fills the map's width, so unrolling has nothing to offer.
        return new Drawing(solver, spacing, Antimeridian.CUT).fill(given);
      }
      rings.add(ring);
    }
    Polygon plain = MapRing.plain(rings);
    if (plain != null) {
      return plain;
    }
    // Chords can cross in a sliver where the geodesics do not. A cut ring overlaps itself anyway.
    double finer = spacing.length() / 16;
    if (!spacing.even() && finer >= finest() && count < FEW_VERTICES && !rings.get(0).meets180()) {
      return new Drawing(solver, Spacing.tolerance(finer), antimeridian).fill(given);
    }
    return MapRing.overlaid(rings);
  }

  /** A ring on the map. An unrolled hole moves by whole turns to where its shell is. */
  private List<Coordinate[]> pieces(Trace trace, List<MapRing> earlier) {
    if (trace.size() < 2) {
      return List.of();
    }
    trace.close();
    if (antimeridian == Antimeridian.CUT) {
      return trace.cut(true);
    }
    Coordinate[] ring = trace.unrolled(true);
    if (!earlier.isEmpty() && !earlier.get(0).curve().isEmpty()) {
      double middle = earlier.get(0).curve().getEnvelopeInternal().centre().x;
      double shift = 360 * Math.rint((middle - ring[0].x) / 360);
      for (Coordinate point : ring) {
        point.x += shift;
      }
    }
    return List.<Coordinate[]>of(ring);
  }

  private static boolean isOpen(List<Coordinate[]> pieces) {
    return pieces.stream().anyMatch(piece -> !piece[0].equals2D(piece[piece.length - 1]));
  }

  private double finest() {
    return 100 * solver.roundOff();
  }

  private static MultiLineString lines(List<Coordinate[]> pieces) {
    return JTS.createMultiLineString(
        pieces.stream().map(JTS::createLineString).toArray(LineString[]::new));
  }

  private static MultiPolygon polygons(Geometry geometry) {
    return JTS.createMultiPolygon(
        MapRing.polygons(geometry).stream().map(Drawing::oriented).toArray(Polygon[]::new));
  }

  private static Polygon oriented(Polygon polygon) {
    LinearRing[] holes = new LinearRing[polygon.getNumInteriorRing()];
    for (int i = 0; i < holes.length; i++) {
      holes[i] = oriented(polygon.getInteriorRingN(i), false);
    }
    return JTS.createPolygon(oriented(polygon.getExteriorRing(), true), holes);
  }

  private static LinearRing oriented(LinearRing ring, boolean anticlockwise) {
    return Orientation.isCCW(ring.getCoordinateSequence()) == anticlockwise ? ring : ring.reverse();
  }
}
