package org.plumbline.io.geojson;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.core.BadInputException;
import org.plumbline.io.vector.GeometryKind;
import org.plumbline.io.vector.Rings;

/** Makes a geometry from GeoJSON's type and its nested lists of positions. */
final class GeoJsonGeometry {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private GeoJsonGeometry() {}

  static Geometry of(String type, @Nullable Object coordinates, List<Geometry> members) {
    return switch (GeometryKind.named(type)) {
      case POINT ->
          List.of().equals(coordinates)
              ? FACTORY.createPoint()
              : FACTORY.createPoint(position(coordinates));
      case MULTIPOINT -> FACTORY.createMultiPointFromCoords(positions(coordinates));
      case LINESTRING -> line(coordinates);
      case MULTILINESTRING ->
          FACTORY.createMultiLineString(
              each(coordinates, GeoJsonGeometry::line).toArray(LineString[]::new));
      case POLYGON -> polygon(coordinates);
      case MULTIPOLYGON ->
          FACTORY.createMultiPolygon(
              each(coordinates, GeoJsonGeometry::polygon).toArray(Polygon[]::new));
      case GEOMETRYCOLLECTION -> FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
      case GEOMETRY ->
          throw new BadInputException(
              "this is not GeoJSON: '" + type + "' is no type of feature or geometry");
    };
  }

  private static Polygon polygon(@Nullable Object rings) {
    List<LinearRing> all = each(rings, ring -> FACTORY.createLinearRing(positions(ring))).toList();
    return all.isEmpty() ? FACTORY.createPolygon() : Rings.polygon(all);
  }

  private static LineString line(@Nullable Object positions) {
    return FACTORY.createLineString(positions(positions));
  }

  private static Coordinate[] positions(@Nullable Object list) {
    return each(list, GeoJsonGeometry::position).toArray(Coordinate[]::new);
  }

  private static Coordinate position(@Nullable Object value) {
    if (value instanceof Coordinate position) {
      return position;
    }
    throw misfit();
  }

  private static <T> Stream<T> each(@Nullable Object value, Function<Object, T> part) {
    if (value instanceof List<?> list) {
      return list.stream().map(part);
    }
    throw misfit();
  }

  private static BadInputException misfit() {
    return new BadInputException("the coordinates do not fit the type of the geometry");
  }
}
