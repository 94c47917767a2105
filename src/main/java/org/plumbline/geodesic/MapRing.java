package org.plumbline.geodesic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * A ring laid on the map as one closed curve, which may run over itself on the map's frame.
 *
 * @param inverted whether the ring's inside is the part of the map that the curve leaves out
 */
record MapRing(LinearRing curve, boolean inverted) {
  private static final GeometryFactory JTS = new GeometryFactory();

  /**
   * Joins the pieces of a ring by way of the map's top edge.
   *
   * @param share gives the ring's true area as a share of the globe, positive anticlockwise
   */
  static MapRing of(List<Coordinate[]> pieces, DoubleSupplier share) {
    CoordinateList points = new CoordinateList();
    for (int i = 0; i < pieces.size(); i++) {
      points.add(pieces.get(i), false);
      Coordinate end = points.getCoordinate(points.size() - 1);
      Coordinate next = pieces.get((i + 1) % pieces.size())[0];
      if (!end.equals2D(next)) {
        points.add(new Coordinate(end.x, 90), false);
        points.add(new Coordinate(next.x, 90), false);
      }
    }
    points.closeRing();
    Coordinate[] curve = points.toCoordinateArray();
    // The curve holds one side of the ring: its area is the ring's, or a whole globe away.
    double drawn = share(curve);
    boolean inverted = Math.abs(drawn) > 0.25 && Math.abs(drawn - share.getAsDouble()) > 0.5;
    return new MapRing(
        curve.length < 4 ? JTS.createLinearRing() : JTS.createLinearRing(curve), inverted);
  }

  /** Roughly the share of a sphere that a curve holds, positive anticlockwise. */
  private static double share(Coordinate[] curve) {
    double sum = 0;
    for (int i = 1; i < curve.length; i++) {
      double lat = (curve[i].y + curve[i - 1].y) / 2;
      sum -= (curve[i].x - curve[i - 1].x) * Math.sin(Math.toRadians(lat));
    }
    return sum / 720;
  }

  boolean meets180() {
    Envelope box = curve.getEnvelopeInternal();
    return box.getMinX() == -180 || box.getMaxX() == 180;
  }

  /** The polygon of a shell and its holes just as they are, or null if that is not valid. */
  static @Nullable Polygon plain(List<MapRing> rings) {
    if (rings.get(0).curve.isEmpty()) {
      return JTS.createPolygon();
    }
    LinearRing[] holes = rings.stream().skip(1).map(MapRing::curve).toArray(LinearRing[]::new);
    Polygon polygon = JTS.createPolygon(rings.get(0).curve, holes);
    return rings.stream().noneMatch(MapRing::inverted) && polygon.isValid() ? polygon : null;
  }

  /** The inside of a shell less those of its holes, valid however they lie. */
  static Geometry overlaid(List<MapRing> rings) {
    Geometry shell = rings.get(0).inside();
    List<Geometry> holes = rings.stream().skip(1).map(MapRing::inside).toList();
    return holes.isEmpty()
        ? shell
        : OverlayNGRobust.overlay(shell, OverlayNGRobust.union(holes, JTS), OverlayNG.DIFFERENCE);
  }

  /** The inside as valid polygons: the curve divides the map into faces, each wholly in or out. */
  private Geometry inside() {
    Polygon plain = JTS.createPolygon(curve);
    if (!inverted && plain.isValid()) {
      return plain;
    }
    Geometry frame = JTS.toGeometry(new Envelope(-180, 180, -90, 90)).getBoundary();
    Polygonizer faces = new Polygonizer();
    faces.add(OverlayNGRobust.union(inverted ? List.of(curve, frame) : List.of(curve), JTS));
    var locator = new IndexedPointInAreaLocator(plain);
    List<Geometry> kept = new ArrayList<>();
    // The polygonizer walks hash sets of objects, whose order changes from run to run.
    for (Polygon face : polygons(faces.getGeometry().norm())) {
      int place = locator.locate(face.getInteriorPoint().getCoordinate());
      if (place == (inverted ? Location.EXTERIOR : Location.INTERIOR)) {
        kept.add(face);
      }
    }
    return kept.isEmpty() ? JTS.createPolygon() : OverlayNGRobust.union(kept, JTS);
  }

  /** The polygons of any geometry that are not empty. */
  static List<Polygon> polygons(Geometry geometry) {
    List<?> found = PolygonExtracter.getPolygons(geometry);
    return found.stream().map(Polygon.class::cast).filter(part -> !part.isEmpty()).toList();
  }
}
