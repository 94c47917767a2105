package org.plumbline.geoserver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.store.ReprojectingFeatureCollection;
import org.geotools.process.ProcessException;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;

/** What GeoServer's encoders of GML, GeoJSON, CSV, shapefiles and GeoTIFF ask of a result. */
class EncodingIT {
  private static final String XML_NAME = "[A-Za-z_][\\w.-]*";

  @ParameterizedTest
  @MethodSource("org.plumbline.geoserver.ProcessesIT#processes")
  void everyResultCanBeEncoded(String process) throws Exception {
    for (Object result : Request.of(process).with("ellipsoid", null).run().values()) {
      if (result instanceof SimpleFeatureCollection layer) {
        checkType(layer.getSchema());
        checkFeatures(layer);
      } else if (result instanceof GridCoverage2D grid) {
        GridCoverage2D copy = Request.throughGeoTiff(grid);
        assertEquals(Layers.content(grid), Layers.content(copy));
        assertTrue(grid.getEnvelope2D().boundsEquals2D(copy.getEnvelope2D(), 1e-9));
        assertEquals("EPSG:4326", CRS.toSRS(copy.getCoordinateReferenceSystem()));
        assertEquals(-32768, copy.getSampleDimension(0).getNoDataValues()[0]);
      }
    }
  }

  @Test
  void aResultTooLargeToKeepIsCheckedFirstAndComputedAgain() throws Exception {
    String rows = "lat1,lon1,lat2,lon2" + "\n0,0,0,10".repeat(60);
    Request dense = Request.of("Lines").with("tolerance", null).with("step", 100);
    var lines =
        (SimpleFeatureCollection) dense.with("features", Layers.csv(rows)).run().get("result");
    assertEquals(60, lines.size());
    assertEquals(new Envelope(0, 10, 0, 0), new Envelope(lines.getBounds()));
    List<SimpleFeature> again = Layers.rows(lines);
    assertEquals("lines.60", again.get(59).getID());
    assertEquals(11_133, ((Geometry) again.get(59).getDefaultGeometry()).getNumPoints());
    var e =
        assertThrows(
            ProcessException.class, dense.with("features", Layers.csv(rows + "\n95,0,0,0"))::run);
    assertTrue(e.getMessage().startsWith("table, feature 61"), e.getMessage());
  }

  private static void checkType(SimpleFeatureType type) {
    assertNotNull(type.getName().getNamespaceURI());
    assertTrue(type.getTypeName().matches(XML_NAME), type.getTypeName());
    for (var attribute : type.getAttributeDescriptors()) {
      String name = attribute.getLocalName();
      assertTrue(name.matches(XML_NAME) && name.length() <= 10, name);
      Set<Class<?>> allowed =
          attribute.equals(type.getGeometryDescriptor())
              ? Set.of(Point.class, LineString.class, MultiLineString.class, MultiPolygon.class)
              : Set.of(Double.class, Integer.class, String.class);
      assertTrue(allowed.contains(attribute.getType().getBinding()), attribute::toString);
    }
    if (type.getGeometryDescriptor() != null) {
      assertEquals("[EPSG:4326]", type.getCoordinateReferenceSystem().getIdentifiers().toString());
    }
  }

  private static void checkFeatures(SimpleFeatureCollection layer) throws Exception {
    List<SimpleFeature> rows = Layers.rows(layer);
    assertEquals(rows.size(), layer.size());
    assertEquals(rows.isEmpty(), layer.isEmpty());
    assertEquals(rows.size(), rows.stream().map(SimpleFeature::getID).distinct().count());
    assertEquals(rows, Layers.rows(layer), "the second pass");
    Envelope bounds = new Envelope();
    for (SimpleFeature row : rows) {
      assertTrue(row.getID().matches(XML_NAME), row.getID());
      assertEquals(layer.getSchema(), row.getFeatureType());
      row.validate();
      assertFalse(
          row.getAttributes().stream().anyMatch(v -> v instanceof Double d && !Double.isFinite(d)),
          "JSON has no such number");
      if (row.getDefaultGeometry() instanceof Geometry geometry) {
        bounds.expandToInclude(geometry.getEnvelopeInternal());
      }
    }
    assertEquals(bounds, new Envelope(layer.getBounds()));
    if (!bounds.isNull()) {
      var swapped = new ReprojectingFeatureCollection(layer, CRS.decode(Layers.AXIS_ORDERS.get(1)));
      assertEquals(bounds.getMinY(), swapped.getBounds().getMinX(), 1e-9);
    }
  }
}
