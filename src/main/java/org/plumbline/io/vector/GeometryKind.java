package org.plumbline.io.vector;

import java.util.Arrays;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.layer.crs.ResolvedCrs;

/** The types of Simple Features, by their names in a GeoPackage and their codes in WKB. */
public enum GeometryKind {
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

  public static GeometryKind of(Class<?> type) {
    for (GeometryKind kind : values()) {
      if (kind.type.isAssignableFrom(type)) {
        return kind;
      }
    }
    return GEOMETRY;
  }

  /** The kind with this name in any case, and else the most general. */
  public static GeometryKind named(String name) {
    return Arrays.stream(values())
        .filter(k -> k.name().equalsIgnoreCase(name))
        .findAny()
        .orElse(GEOMETRY);
  }

  /** Whether a layer is written with Z: only if its CRS says what Z means. */
  public static boolean hasZ(SimpleFeatureType schema) {
    CoordinateReferenceSystem crs = schema.getCoordinateReferenceSystem();
    return crs != null && ResolvedCrs.verticalPart(crs) != null;
  }

  /** The narrowest kind that holds both, given that a single geometry can be made multiple. */
  public GeometryKind or(GeometryKind other) {
    return this == other ? this : multiple() == other.multiple() ? multiple() : GEOMETRY;
  }

  GeometryKind multiple() {
    return switch (this) {
      case POINT -> MULTIPOINT;
      case LINESTRING -> MULTILINESTRING;
      case POLYGON -> MULTIPOLYGON;
      default -> this;
    };
  }

  public int wkb() {
    return wkb;
  }

  Class<? extends Geometry> type() {
    return type;
  }
}
