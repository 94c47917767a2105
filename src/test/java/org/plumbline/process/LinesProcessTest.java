package org.plumbline.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

class LinesProcessTest {
  private static final double DEGREE = Math.toRadians(6378137);

  @Test
  void measuresALayerWhoseLatitudeComesFirst() throws Exception {
    var layer =
        layer("urn:ogc:def:crs:EPSG::4326", null, "MULTILINESTRING ((0 170, 0 -170), (0 0, 0 1))");
    var features = run("Lines", Map.of("features", layer, "antimeridian", "unroll"));
    assertEquals("empty", features.get(0).getAttribute("status"));
    assertNull(features.get(0).getAttribute("length"));
    assertEquals(21 * DEGREE, (Double) features.get(1).getAttribute("length"), 1e-6);
    assertEquals(
        "MULTILINESTRING ((170 0, 190 0), (0 0, 1 0))",
        features.get(1).getDefaultGeometry().toString());
  }

  @Test
  void refusesALayerOfMixedTypes() throws Exception {
    var layer = layer("CRS:84", "LINESTRING (0 0, 1 1)", "POLYGON ((0 0, 1 1, 1 0, 0 0))");
    var e = assertThrows(ProcessException.class, () -> run("Lines", Map.of("features", layer)));
    assertTrue(e.getMessage().contains("a Polygon among lines"), e.getMessage());
  }

  @Test
  void nearestSearchesALayerInAnotherCrs() throws Exception {
    var points = layer("CRS:84", "POINT (3 -1)");
    var lines =
        layer("EPSG:3857", "LINESTRING (0 900000, 900000 900000)", "LINESTRING (0 0, 900000 0)");
    SimpleFeature found = run("Nearest", Map.of("features", points, "lines", lines)).get(0);
    assertEquals("2", found.getAttribute("line"));
    assertEquals(3 * DEGREE, (Double) found.getAttribute("along"), 1e-6);
    assertEquals(110574.389, (Double) found.getAttribute("dist"), 1e-3);
  }

  @Test
  void asARenderingTransformationItReadsBeyondTheTile() throws Exception {
    FilterFactory filters = CommonFactoryFinder.getFilterFactory();
    var function =
        filters.function(
            "plumbline:Lines", filters.function("parameter", filters.literal("features")));
    Filter tile = filters.bbox("geom", -45, 52, -20, 56, "CRS:84");
    Query query =
        ((RenderingTransformation) function).invertQuery(new Query("given", tile, "length"), null);
    assertEquals(Filter.INCLUDE, query.getFilter());
    assertTrue(query.retrieveAllProperties());
    var layer = layer("CRS:84", "LINESTRING (-0.1 51.5, -74 40.7)");
    assertEquals(0, layer.subCollection(tile).size());
    Geometry drawn =
        (Geometry)
            DataUtilities.first((SimpleFeatureCollection) function.evaluate(layer))
                .getDefaultGeometry();
    assertTrue(
        drawn.intersects(
            new WKTReader().read("POLYGON ((-45 52, -20 52, -20 56, -45 56, -45 52))")));
  }

  private static List<SimpleFeature> run(String process, Map<String, Object> inputs) {
    var outputs =
        Processors.createProcess(new NameImpl("plumbline", process)).execute(inputs, null);
    return DataUtilities.list((SimpleFeatureCollection) outputs.get("result"));
  }

  private static SimpleFeatureCollection layer(String crs, String... geometries) throws Exception {
    var builder = new SimpleFeatureTypeBuilder();
    builder.setName("given");
    builder.add("geom", Geometry.class, CRS.decode(crs));
    var layer = new ListFeatureCollection(builder.buildFeatureType());
    for (String wkt : geometries) {
      Object[] cells = {wkt == null ? null : new WKTReader().read(wkt)};
      layer.add(SimpleFeatureBuilder.build(layer.getSchema(), cells, null));
    }
    return layer;
  }
}
