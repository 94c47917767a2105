package org.plumbline.geoserver;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Inputs as GeoServer hands them over, and results in a form that can be compared. */
final class Layers {
  /** EPSG:4326 as WMS 1.1 and as WMS 1.3 mean it. */
  static final List<String> AXIS_ORDERS = List.of("CRS:84", "urn:ogc:def:crs:EPSG::4326");

  private Layers() {}

  /** No geometry; a column is of doubles if all its cells are numbers. */
  static SimpleFeatureCollection csv(String text) {
    List<String[]> lines = text.lines().map(line -> line.split(",", -1)).toList();
    List<String[]> rows = lines.subList(1, lines.size());
    var type = new SimpleFeatureTypeBuilder();
    type.setName("table");
    for (int i = 0; i < lines.get(0).length; i++) {
      int column = i;
      boolean numbers = rows.stream().allMatch(row -> row[column].matches("-?[\\d.]+"));
      type.add(lines.get(0)[i], numbers ? Double.class : String.class);
    }
    var layer = new ListFeatureCollection(type.buildFeatureType());
    for (String[] row : rows) {
      layer.add(
          SimpleFeatureBuilder.build(
              layer.getSchema(), List.of((Object[]) row), "" + (layer.size() + 1)));
    }
    return layer;
  }

  /** Puts points in place of the columns lat and lon, if the table has them. */
  static SimpleFeatureCollection points(
      SimpleFeatureCollection table, CoordinateReferenceSystem crs) {
    if (table.getSchema().indexOf("lon") < 0) {
      return table;
    }
    var type = new SimpleFeatureTypeBuilder();
    type.init(table.getSchema());
    type.remove("lat");
    type.remove("lon");
    type.add("the_geom", Point.class, crs);
    var layer = new ListFeatureCollection(type.buildFeatureType());
    for (SimpleFeature row : DataUtilities.list(table)) {
      double lat = (Double) row.getAttribute("lat");
      double lon = (Double) row.getAttribute("lon");
      SimpleFeature point = SimpleFeatureBuilder.retype(row, layer.getSchema());
      point.setDefaultGeometry(new GeometryFactory().createPoint(position(lat, lon, crs)));
      layer.add(point);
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
}
