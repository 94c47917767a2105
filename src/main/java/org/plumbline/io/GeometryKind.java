package org.plumbline.io;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** The types of Simple Features, by their names in a GeoPackage and their codes in WKB. */
enum GeometryKind {
  POINT(1, Point.class),
  LINESTRING(2, LineString.class),
  POLYGON(3, Polygon.class),
  MULTIPOINT(4, MultiPoint.class),
  MULTILINESTRING(5, MultiLineString.class),
  MULTIPOLYGON(6, MultiPolygon.class),
  GEOMETRYCOLLECTION(7, GeometryCollection.class),
  GEOMETRY(0, Geometry.class);

  private final int wkb;
  private final Class<? extends Geometry> type;

  GeometryKind(int wkb, Class<? extends Geometry> type) {
    this.wkb = wkb;
    this.type = type;
  }

  static GeometryKind of(Class<?> type) {
    for (GeometryKind kind : values()) {
      if (kind.type.isAssignableFrom(type)) {
        return kind;
      }
    }
    return GEOMETRY;
  }

  int wkb() {
    return wkb;
  }

  Class<? extends Geometry> type() {
    return type;
  }
}
