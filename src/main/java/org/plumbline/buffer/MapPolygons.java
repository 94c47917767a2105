package org.plumbline.buffer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Polygons on the map of longitude and latitude. */
final class MapPolygons {
  static final GeometryFactory JTS = new GeometryFactory();

  private MapPolygons() {}

  /** The edge of the map, anticlockwise, in steps that no reader takes the other way round. */
  static Coordinate[] frame() {
    double[] lons = {-180, -90, 0, 90, 180, 180, 180, 90, 0, -90, -180, -180, -180};
    double[] lats = {-90, -90, -90, -90, -90, 0, 90, 90, 90, 90, 90, 0, -90};
    Coordinate[] frame = new Coordinate[lons.length];
    for (int i = 0; i < frame.length; i++) {
      frame[i] = new Coordinate(lons[i], lats[i]);
    }
    return frame;
  }

  /** With shells anticlockwise, and parts and vertices in an order that is the same on each run. */
  static MultiPolygon tidy(Geometry polygons) {
    Geometry normal = JTS.createMultiPolygon(parts(polygons).toArray(Polygon[]::new)).norm();
    return (MultiPolygon) normal.reverse();
  }

  static List<Polygon> parts(Geometry geometry) {
    List<?> found = PolygonExtracter.getPolygons(geometry);
    return found.stream().map(Polygon.class::cast).filter(part -> !part.isEmpty()).toList();
  }

  /** The vertices of every shell and hole. */
  static List<Coordinate[]> rings(Geometry polygons) {
    List<Coordinate[]> rings = new ArrayList<>();
    for (Polygon polygon : parts(polygons)) {
      rings.add(polygon.getExteriorRing().getCoordinates());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        rings.add(polygon.getInteriorRingN(i).getCoordinates());
      }
    }
    return rings;
  }

  /**
   * Joins what 180° has cut, by moving the cut into the widest gap between the parts. Polygons that
   * leave no meridian free stay as they are.
   *
   * @param near a longitude; of the two ways to unroll, the one nearer to it is taken
   */
  static MultiPolygon unrolled(MultiPolygon polygons, double near) {
    Envelope all = polygons.getEnvelopeInternal();
    if (all.getWidth() < 360) {
      return polygons;
    }
    List<Polygon> parts = new ArrayList<>(parts(polygons));
    parts.sort(Comparator.comparingDouble(part -> part.getEnvelopeInternal().getMinX()));
    double reached = -180;
    double widest = 0;
    double cut = 0;
    for (Polygon part : parts) {
      Envelope box = part.getEnvelopeInternal();
      if (box.getMinX() - reached > widest) {
        widest = box.getMinX() - reached;
        cut = reached + widest / 2;
      }
      reached = Math.max(reached, box.getMaxX());
    }
    if (widest == 0) {
      return polygons;
    }
    List<Geometry> moved = new ArrayList<>();
    for (Polygon part : parts) {
      boolean west = part.getEnvelopeInternal().getMinX() < cut;
      double shift = (west ? 360 : 0) - (near < cut ? 360 : 0);
      Geometry shifted = AffineTransformation.translationInstance(shift, 0).transform(part);
      // Adding a turn rounds the longitudes.
      moved.add(shifted.isValid() ? shifted : GeometryFixer.fix(shifted));
    }
    return tidy(OverlayNGRobust.union(moved, JTS));
  }
}
