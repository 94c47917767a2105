package org.plumbline.io.kml;

import static org.plumbline.io.xml.XmlOutput.decimal;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.io.vector.Field;
import org.plumbline.io.vector.Rings;
import org.plumbline.io.xml.EarthLayer;
import org.plumbline.io.xml.XmlOutput;

/** Writes one layer: its styles, its schema and its placemarks. */
final class PlacemarkWriter {
  /** The opacity of areas, in hexadecimal. */
  private static final String FILL = "59";

  private static final String ABSOLUTE = "<altitudeMode>absolute</altitudeMode>";

  private final EarthLayer layer;
  private final KmlLegend legend;
  private final String id;
  private final List<Field> fields;

  /** The columns of whole numbers that KML's int of 32 bits cannot hold. */
  private final Set<Field> wide = new HashSet<>();

  PlacemarkWriter(EarthLayer layer, KmlLegend legend) {
    this.layer = layer;
    this.legend = legend;
    this.id = layer.features().getSchema().getTypeName();
    this.fields = layer.fields().stream().filter(field -> !layer.isName(field)).toList();
  }

  void styles(XmlOutput xml) throws IOException {
    for (int i = 0; i < legend.looks().size(); i++) {
      KmlLegend.Look look = legend.looks().get(i);
      String rgb = look.colour();
      String bgr = rgb.substring(5, 7) + rgb.substring(3, 5) + rgb.substring(1, 3);
      xml.raw("<Style id=\"").text(id + "-" + i).raw("\"><IconStyle>");
      xml.element("color", "ff" + bgr).element("scale", decimal(0.5 + look.size() / 16));
      xml.raw("</IconStyle><LineStyle>").element("color", "ff" + bgr);
      xml.element("width", decimal(look.size())).raw("</LineStyle><PolyStyle>");
      xml.element("color", FILL + bgr).raw("</PolyStyle></Style>\n");
    }
  }

  /** Starts the document. It is called after {@link #placemarks}, which sizes the whole numbers. */
  void head(XmlOutput xml) throws IOException {
    xml.raw("<Document>").element("name", id).raw("\n");
    xml.raw("<Schema name=\"").text(id).raw("\" id=\"").text(id).raw("\">\n");
    for (Field field : fields) {
      String type = field.type() == Boolean.class ? "bool" : "string";
      if (field.type() == Double.class || (field.type() == Long.class && !wide.contains(field))) {
        type = field.type() == Double.class ? "double" : "int";
      }
      xml.raw("<SimpleField name=\"").text(field.name()).raw("\" type=\"" + type + "\"/>\n");
    }
    xml.raw("</Schema>\n");
  }

  /** The rest of the document. */
  void placemarks(XmlOutput xml) throws IOException {
    try (SimpleFeatureIterator features = layer.features().features()) {
      while (features.hasNext()) {
        placemark(features.next(), xml);
      }
    }
    xml.raw("</Document>\n");
  }

  private void placemark(SimpleFeature feature, XmlOutput xml) throws IOException {
    xml.raw("<Placemark>");
    String name = layer.name(feature);
    if (name != null) {
      xml.element("name", name);
    }
    xml.element("styleUrl", "#" + id + "-" + legend.choice().applyAsInt(feature));
    xml.raw("<ExtendedData><SchemaData schemaUrl=\"#").text(id).raw("\">");
    for (Field field : fields) {
      Object value = field.value(feature);
      if (value instanceof Long number && number != number.intValue()) {
        wide.add(field);
      }
      if (value != null) {
        String text = value instanceof Boolean flag ? (flag ? "1" : "0") : Field.text(value);
        xml.raw("<SimpleData name=\"").text(field.name()).raw("\">").text(text);
        xml.raw("</SimpleData>");
      }
    }
    xml.raw("</SchemaData></ExtendedData>");
    if (feature.getDefaultGeometry() instanceof Geometry geometry && !geometry.isEmpty()) {
      geometry(feature, geometry, xml);
    }
    xml.raw("</Placemark>\n");
  }

  private void geometry(SimpleFeature feature, Geometry geometry, XmlOutput xml)
      throws IOException {
    if (geometry instanceof GeometryCollection) {
      xml.raw("<MultiGeometry>");
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        geometry(feature, geometry.getGeometryN(i), xml);
      }
      xml.raw("</MultiGeometry>");
    } else if (geometry instanceof Point) {
      double height = layer.height(feature, geometry.getCoordinate());
      xml.raw("<Point>" + (Double.isFinite(height) ? ABSOLUTE : ""));
      xml.element("coordinates", position(geometry.getCoordinate(), height)).raw("</Point>");
    } else {
      boolean raised =
          Arrays.stream(geometry.getCoordinates()).allMatch(v -> Double.isFinite(layer.height(v)));
      // Without tessellate, a long edge goes through the Earth.
      String mode = raised ? ABSOLUTE : "<tessellate>1</tessellate>";
      if (geometry instanceof Polygon polygon) {
        polygon(polygon, mode, raised, xml);
      } else {
        xml.raw("<LineString>" + mode);
        coordinates(geometry, raised, xml);
        xml.raw("</LineString>");
      }
    }
  }

  private void polygon(Polygon polygon, String mode, boolean raised, XmlOutput xml)
      throws IOException {
    xml.raw("<Polygon>" + mode);
    String boundary = "outerBoundaryIs";
    for (LinearRing ring : Rings.oriented(polygon, false)) {
      xml.raw("<" + boundary + "><LinearRing>");
      coordinates(ring, raised, xml);
      xml.raw("</LinearRing></" + boundary + ">");
      boundary = "innerBoundaryIs";
    }
    xml.raw("</Polygon>");
  }

  private void coordinates(Geometry line, boolean raised, XmlOutput xml) throws IOException {
    String gap = "<coordinates>";
    for (Coordinate vertex : line.getCoordinates()) {
      xml.raw(gap).raw(position(vertex, raised ? layer.height(vertex) : Double.NaN));
      gap = " ";
    }
    xml.raw(line.isEmpty() ? "" : "</coordinates>");
  }

  private static String position(Coordinate vertex, double height) {
    String flat = decimal(vertex.x) + "," + decimal(vertex.y);
    return Double.isFinite(height) ? flat + "," + decimal(height) : flat;
  }
}
