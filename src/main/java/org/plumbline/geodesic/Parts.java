package org.plumbline.geodesic;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.core.BadInputException;

/** Takes a geometry apart into its lines, or into its polygons. */
final class Parts {
  private Parts() {}

  /** For each part that is not empty, the line's vertices, or the shell's and then the holes'. */
  static List<List<Coordinate[]>> of(Geometry geometry) {
    List<List<Coordinate[]>> parts = new ArrayList<>();
    collect(geometry, geometry.getDimension(), parts);
    return parts;
  }

  private static void collect(Geometry geometry, int dimension, List<List<Coordinate[]>> parts) {
    if (geometry.isEmpty()) {
      return;
    }
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        collect(geometry.getGeometryN(i), dimension, parts);
      }
    } else if (geometry instanceof Polygon polygon) {
      List<Coordinate[]> rings = new ArrayList<>();
      rings.add(polygon.getExteriorRing().getCoordinates());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        rings.add(polygon.getInteriorRingN(i).getCoordinates());
      }
      parts.add(rings);
    } else if (geometry instanceof LineString && dimension == 1) {
      parts.add(List.<Coordinate[]>of(geometry.getCoordinates()));
    } else {
      throw new BadInputException(
          "a geometry must be all lines or all polygons, but here is a "
              + geometry.getGeometryType());
    }
  }
}
