package org.plumbline.geoserver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.geotools.api.data.Query;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.geometry.Position;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.function.EnvFunction;
import org.geotools.filter.function.RenderingTransformation;
import org.geotools.geometry.Position2D;
import org.geotools.geometry.jts.JTS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The transformations in styles/, taken through the steps that GeoTools' renderer takes. */
class StylesIT {
  private static final FilterFactory FILTERS = CommonFactoryFinder.getFilterFactory();

  @AfterEach
  void forgetTheTile() {
    EnvFunction.clearLocalValues();
  }

  @ParameterizedTest
  @FieldSource("org.plumbline.geoserver.Layers#AXIS_ORDERS")
  void theGeoidIsDrawnOnTilesThatHoldNoStation(String code) throws Exception {
    CoordinateReferenceSystem crs = CRS.decode(code);
    var stations =
        Layers.points((SimpleFeatureCollection) Request.of("Geoid").inputs().get("stations"), crs);
    Element style = style("geoid");
    double[] n = new double[2];
    for (int i = 0; i < 2; i++) {
      double lat = 46.47 + 0.1 * i;
      var tile =
          (GridCoverage2D) render(style, stations, box(lat - 0.005, 7.99, lat + 0.005, 8.01, crs));
      assertEquals(9, tile.getRenderedImage().getWidth());
      assertEquals(5, tile.getRenderedImage().getHeight());
      Coordinate middle = Layers.position(lat, 8, crs);
      n[i] = tile.evaluate((Position) new Position2D(crs, middle.x, middle.y), (double[]) null)[0];
    }
    assertEquals(0.2 + 0.02 * (0.7 * 0.7 - 0.3 * 0.3), n[1] - n[0], 0.002);
  }

  @ParameterizedTest
  @FieldSource("org.plumbline.geoserver.Layers#AXIS_ORDERS")
  void aGeodesicIsDrawnOnATileThatItsChordMisses(String code) throws Exception {
    CoordinateReferenceSystem crs = CRS.decode(code);
    var type = new SimpleFeatureTypeBuilder();
    type.setName("routes");
    type.add("the_geom", LineString.class, crs);
    var routes = new ListFeatureCollection(type.buildFeatureType());
    Coordinate[] ends = {Layers.position(51.5, -0.1, crs), Layers.position(40.7, -74, crs)};
    routes.add(
        SimpleFeatureBuilder.build(
            routes.getSchema(), List.of(new GeometryFactory().createLineString(ends)), null));
    Element style = style("lines");
    var lines = (SimpleFeatureCollection) render(style, routes, box(53, -31, 54, -29, crs));
    // By GeodSolve, the line crosses 30° W at 53.59419° N.
    Geometry near = JTS.toGeometry(new Envelope(-30.001, -29.999, 53.593, 53.595));
    assertTrue(near.intersects((Geometry) DataUtilities.first(lines).getDefaultGeometry()));
    NodeList columns = style.getElementsByTagNameNS("*", "PropertyName");
    for (int i = 0; i < columns.getLength(); i++) {
      String column = columns.item(i).getTextContent();
      assertNotNull(lines.getSchema().getDescriptor(column), column);
    }
  }

  @Test
  void aRangeRingIsDrawnOnATileThatItsCentreMisses() throws Exception {
    CoordinateReferenceSystem crs = CRS.decode("EPSG:4326", true);
    var type = new SimpleFeatureTypeBuilder();
    type.setName("ports");
    type.add("the_geom", Geometry.class, crs);
    var ports = new ListFeatureCollection(type.buildFeatureType());
    Geometry port = new GeometryFactory().createPoint(Layers.position(0, 10, crs));
    ports.add(SimpleFeatureBuilder.build(ports.getSchema(), List.of(port), null));
    var rings = (SimpleFeatureCollection) render(style("buffer"), ports, box(0, 10.5, 1, 11, crs));
    Geometry ring = (Geometry) DataUtilities.first(rings).getDefaultGeometry();
    // The style's 100 km along the equator.
    assertEquals(10 + Math.toDegrees(1e5 / 6378137), ring.getEnvelopeInternal().getMaxX(), 1e-4);
  }

  private static Object render(
      Element style, SimpleFeatureCollection layer, ReferencedEnvelope tile) throws Exception {
    EnvFunction.setLocalValue("wms_bbox", tile);
    EnvFunction.setLocalValue("wms_width", 9);
    EnvFunction.setLocalValue("wms_height", 5);
    Element call =
        Request.children(
                style, "NamedLayer", "UserStyle", "FeatureTypeStyle", "Transformation", "Function")
            .get(0);
    var transformation = (RenderingTransformation) expression(call);
    var source = DataUtilities.source(layer);
    Query onTile =
        new Query(
            layer.getSchema().getTypeName(),
            FILTERS.bbox(FILTERS.property("the_geom"), tile),
            "the_geom");
    assertEquals(0, source.getFeatures(onTile).size());
    return transformation.evaluate(source.getFeatures(transformation.invertQuery(onTile, null)));
  }

  private static Expression expression(Element element) {
    return element.getLocalName().equals("Literal")
        ? FILTERS.literal(element.getTextContent())
        : FILTERS.function(
            element.getAttribute("name"),
            Request.children(element, ".*").stream()
                .map(StylesIT::expression)
                .toArray(Expression[]::new));
  }

  private static Element style(String name) throws Exception {
    File file = new File("styles/" + name + "-transformation.sld");
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(file)
        .getDocumentElement();
  }

  private static ReferencedEnvelope box(
      double south, double west, double north, double east, CoordinateReferenceSystem crs) {
    return new ReferencedEnvelope(
        new Envelope(Layers.position(south, west, crs), Layers.position(north, east, crs)), crs);
  }
}
