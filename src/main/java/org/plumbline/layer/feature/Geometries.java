package org.plumbline.layer.feature;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Keeps a layer to one type of geometry. */
public final class Geometries {
  private Geometries() {}

  /** The geometry as the type, wrapped if that is the multiple of its own; null if it is empty. */
  public static @Nullable Geometry as(Class<? extends Geometry> type, @Nullable Geometry geometry) {
    if (geometry == null || geometry.isEmpty()) {
      return null;
    }
    return type.cast(type.isInstance(geometry) ? geometry : multiple(geometry));
  }

  /** A point, line or polygon as a collection of one; anything else as it is. */
  public static Geometry multiple(Geometry geometry) {
    if (geometry instanceof Point point) {
      return geometry.getFactory().createMultiPoint(new Point[] {point});
    } else if (geometry instanceof LineString line) {
      return geometry.getFactory().createMultiLineString(new LineString[] {line});
    } else if (geometry instanceof Polygon polygon) {
      return geometry.getFactory().createMultiPolygon(new Polygon[] {polygon});
    }
    return geometry;
  }
}
