package org.plumbline.layer.lines;

import java.util.List;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;
import org.plumbline.layer.table.Row;

/** What kind of geometry a layer holds, and whether it can mean what it seems to. */
final class Shapes {
  private Shapes() {}

  static void warnIfOverHalfTheGlobe(Row row, Geometry geometry) {
    if (coversMostOfTheMap(geometry)) {
      row.warn(
          "the polygon covers over half the globe as drawn, but a ring's inside is its smaller side; split it in two");
    }
  }

  /** On a flat map of equal areas. A shell that jumps across 180° was not meant for one. */
  private static boolean coversMostOfTheMap(Geometry polygons) {
    for (int i = 0; i < polygons.getNumGeometries(); i++) {
      if (polygons.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
        double share = 0;
        for (int k = 1; k < ring.length; k++) {
          double step = ring[k].x - ring[k - 1].x;
          double height = Math.sin(Math.toRadians((ring[k].y + ring[k - 1].y) / 2));
          share += Math.abs(step) > 180 && Math.abs(height) < 1 ? Double.NaN : step * height / 720;
        }
        if (Math.abs(share) > 0.5) {
          return true;
        }
      }
    }
    return false;
  }

  /** 2 for polygons, 1 for lines, else 0. A layer that declares no type has that of its first. */
  static int dimension(SimpleFeatureCollection features) {
    GeometryDescriptor descriptor = features.getSchema().getGeometryDescriptor();
    Class<?> type = descriptor == null ? Puntal.class : descriptor.getType().getBinding();
    List<Class<?>> kinds = List.of(Puntal.class, Lineal.class, Polygonal.class);
    for (Class<?> kind : kinds) {
      if (kind.isAssignableFrom(type)) {
        return kinds.indexOf(kind);
      }
    }
    try (SimpleFeatureIterator rest = features.features()) {
      while (rest.hasNext()) {
        if (rest.next().getDefaultGeometry() instanceof Geometry geometry && !geometry.isEmpty()) {
          return geometry.getDimension();
        }
      }
    }
    return 0;
  }
}
