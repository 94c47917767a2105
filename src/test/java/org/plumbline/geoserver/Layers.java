package org.plumbline.geoserver;

import static java.lang.Double.parseDouble;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Inputs as GeoServer hands them over, and results in a form that can be compared. */
final class Layers {
  /** EPSG:4326 as WMS 1.1 and as WMS 1.3 mean it. */
  static final List<String> AXIS_ORDERS = List.of("CRS:84", "urn:ogc:def:crs:EPSG::4326");

  private Layers() {}

  /**
   * As GeoTools' CSVLatLonStrategy reads a table. A column has the narrowest of Integer, Double and
   * String that takes all its cells, even the empty ones. Numeric lat and lon become the point
   * location, labelled WGS 84 with the longitude first.
   */
  static SimpleFeatureCollection csv(String text) {
    List<List<String>> lines = text.lines().map(line -> List.of(line.split(",", -1))).toList();
    List<String> names = lines.get(0);
    List<List<String>> rows = lines.subList(1, lines.size());
    List<Class<?>> types = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      int column = i;
      types.add(narrowest(rows.stream().map(row -> row.get(column).strip()).toList()));
    }
    int lat = last(names, "(?i)lat(itude)?");
    int lon = last(names, "(?i)lon|lng|long(itude)?");
    boolean points =
        lat >= 0 && lon >= 0 && types.get(lat) != String.class && types.get(lon) != String.class;
    var type = new SimpleFeatureTypeBuilder();
    type.setName("table");
    for (int i = 0; i < names.size(); i++) {
      if (points && i == lat) {
        type.add("location", Point.class, DefaultGeographicCRS.WGS84);
      } else if (!points || i != lon) {
        type.add(names.get(i), types.get(i));
      }
    }
    var layer = new ListFeatureCollection(type.buildFeatureType());
    for (List<String> row : rows) {
      var feature = new SimpleFeatureBuilder(layer.getSchema());
      for (int i = 0; i < names.size(); i++) {
        if (points && i == lat) {
          var place = new Coordinate(parseDouble(row.get(lon)), parseDouble(row.get(lat)));
          feature.add(new GeometryFactory().createPoint(place));
        } else if (!points || i != lon) {
          feature.add(row.get(i).isBlank() ? null : row.get(i).strip());
        }
      }
      layer.add(feature.buildFeature("table-fid" + (layer.size() + 1)));
    }
    return layer;
  }

  /** The text that {@link #csv} reads as the same table. */
  static List<List<String>> cells(SimpleFeatureCollection table) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        table.getSchema().getAttributeDescriptors().stream()
            .map(d -> d.getLocalName())
            .flatMap(name -> name.equals("location") ? Stream.of("lat", "lon") : Stream.of(name))
            .toList());
    for (SimpleFeature row : rows(table)) {
      lines.add(
          row.getAttributes().stream()
              .flatMap(v -> v instanceof Point p ? Stream.of(p.getY(), p.getX()) : Stream.of(v))
              .map(value -> Objects.toString(value, ""))
              .collect(Collectors.toCollection(ArrayList::new)));
    }
    return lines;
  }

  /** A CSV table as a published layer of points in a CRS, if it has points. */
  static SimpleFeatureCollection points(
      SimpleFeatureCollection table, CoordinateReferenceSystem crs) {
    if (table.getSchema().indexOf("location") < 0) {
      return table;
    }
    var type = new SimpleFeatureTypeBuilder();
    type.init(table.getSchema());
    type.remove("location");
    type.add("the_geom", Point.class, crs);
    type.setDefaultGeometry("the_geom");
    var layer = new ListFeatureCollection(type.buildFeatureType());
    for (SimpleFeature row : DataUtilities.list(table)) {
      Point place = (Point) row.getDefaultGeometry();
      var point = new SimpleFeatureBuilder(layer.getSchema());
      row.getAttributes().stream().filter(value -> value != place).forEach(point::add);
      point.add(new GeometryFactory().createPoint(position(place.getY(), place.getX(), crs)));
      layer.add(point.buildFeature("table." + (layer.size() + 1)));
    }
    return layer;
  }

  static Coordinate position(double lat, double lon, CoordinateReferenceSystem crs) {
    return CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST
        ? new Coordinate(lat, lon)
        : new Coordinate(lon, lat);
  }

  static List<SimpleFeature> rows(Object layer) {
    return DataUtilities.list((SimpleFeatureCollection) layer);
  }

  /** The values alone. */
  static Object content(Object result) {
    if (result instanceof Map<?, ?> results) {
      Map<Object, Object> all = new TreeMap<>();
      results.forEach((name, value) -> all.put(name, content(value)));
      return all;
    } else if (result instanceof GridCoverage2D grid) {
      var image = grid.getRenderedImage().getData();
      return FloatBuffer.wrap(
          image.getPixels(0, 0, image.getWidth(), image.getHeight(), (float[]) null));
    }
    return result instanceof SimpleFeatureCollection
        ? rows(result).stream().map(SimpleFeature::getAttributes).toList()
        : result;
  }

  private static int last(List<String> names, String pattern) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).matches(pattern))
        .max()
        .orElse(-1);
  }

  private static Class<?> narrowest(List<String> cells) {
    try {
      cells.forEach(Double::parseDouble);
    } catch (NumberFormatException text) {
      return String.class;
    }
    try {
      cells.forEach(Integer::parseInt);
      return Integer.class;
    } catch (NumberFormatException fraction) {
      return Double.class;
    }
  }
}
