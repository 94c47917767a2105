package org.plumbline.io.gpx;

import static org.plumbline.io.xml.XmlOutput.decimal;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.plumbline.core.Monitor;
import org.plumbline.io.support.IsoDateTime;
import org.plumbline.io.vector.Field;
import org.plumbline.io.xml.EarthLayer;
import org.plumbline.io.xml.XmlOutput;
import org.plumbline.layer.feature.Schema;

/** Writes GPX 1.1: points as waypoints, and anything else as tracks, with a segment to a part. */
public final class GpxWriter {
  /** The columns that have elements of their own, in the order of the schema. */
  private static final List<String> OF_POINTS = List.of("cmt", "desc", "src", "sym", "type");

  private static final List<String> OF_TRACKS = List.of("cmt", "desc", "src", "type");

  private final EarthLayer layer;
  private final XmlOutput xml;
  private final Map<String, Field> byName = new LinkedHashMap<>();
  private final Map<Field, String> tags = new LinkedHashMap<>();

  private GpxWriter(EarthLayer layer, XmlOutput xml, Monitor monitor) {
    this.layer = layer;
    this.xml = xml;
    for (Field field : layer.fields()) {
      byName.put(field.name(), field);
      String tag = Schema.unused(tag(field.name()), tags.values());
      if (!tag.equals(field.name())) {
        monitor.note("in GPX, '" + field.name() + "' is called '" + tag + "'");
      }
      tags.put(field, tag);
    }
  }

  /** Latin, Greek and Cyrillic letters are in the names of every edition of XML. */
  private static String tag(String column) {
    String tag =
        Normalizer.normalize(column, Normalizer.Form.NFC)
            .replaceAll("[^\\w.\\-À-ÖØ-öø-ÿΑ-ΡΣ-Ωα-ωА-я\u4e00-\u9fa5]+", "_")
            .replaceFirst("(?<=.)_$", "");
    return tag.matches("[^\\d.\\-].*") ? tag : "_" + tag;
  }

  public static void write(SimpleFeatureCollection features, Path file, Monitor monitor)
      throws IOException {
    EarthLayer layer = new EarthLayer(features, "GPX", monitor);
    Class<?> type = features.getSchema().getGeometryDescriptor().getType().getBinding();
    if (Polygonal.class.isAssignableFrom(type)) {
      monitor.warn("GPX has no areas, so each polygon is written as a track round its rings");
    }
    long placeless = 0;
    try (Writer out = Files.newBufferedWriter(file);
        SimpleFeatureIterator rest = layer.features().features()) {
      XmlOutput xml = new XmlOutput(out, monitor);
      GpxWriter writer = new GpxWriter(layer, xml, monitor);
      xml.raw(XmlOutput.DECLARATION + "<gpx version=\"1.1\" creator=\"Plumbline\"");
      xml.raw(
          " xmlns=\"http://www.topografix.com/GPX/1/1\" xmlns:ogr=\"http://osgeo.org/gdal\">\n");
      while (rest.hasNext()) {
        SimpleFeature feature = rest.next();
        if (feature.getDefaultGeometry() instanceof Geometry geometry && !geometry.isEmpty()) {
          writer.feature(feature, geometry);
        } else {
          placeless++;
        }
      }
      xml.raw("</gpx>\n");
    }
    if (placeless > 0) {
      monitor.warn("GPX cannot hold a row without geometry; left out: " + placeless);
    }
  }

  private void feature(SimpleFeature feature, Geometry geometry) throws IOException {
    if (geometry.getDimension() == 0) {
      for (Coordinate point : geometry.getCoordinates()) {
        open("wpt", point, layer.height(feature, point));
        columns(feature, true);
        xml.raw("</wpt>\n");
      }
      return;
    }
    xml.raw("<trk>");
    columns(feature, false);
    for (Object line : LinearComponentExtracter.getLines(geometry)) {
      xml.raw("<trkseg>\n");
      for (Coordinate vertex : ((Geometry) line).getCoordinates()) {
        open("trkpt", vertex, layer.height(vertex));
        xml.raw("</trkpt>\n");
      }
      xml.raw("</trkseg>");
    }
    xml.raw("</trk>\n");
  }

  /** A longitude must be below 180, and −180 would send the end of a cut line across the map. */
  private void open(String tag, Coordinate point, double height) throws IOException {
    double lon = Math.abs(point.x) <= 180 ? point.x : Math.IEEEremainder(point.x, 360);
    xml.raw("<" + tag + " lat=\"" + decimal(point.y));
    xml.raw("\" lon=\"" + decimal(Math.min(lon, Math.nextDown(180.0))) + "\">");
    if (Double.isFinite(height)) {
      xml.element("ele", decimal(height));
    }
  }

  private void columns(SimpleFeature feature, boolean point) throws IOException {
    Field time = byName.get("time");
    boolean timed = point && time != null && time.type() == IsoDateTime.class;
    if (timed) {
      column("time", feature, "time");
    }
    String name = layer.name(feature);
    if (name != null) {
      xml.element("name", name);
    }
    List<String> own = point ? OF_POINTS : OF_TRACKS;
    for (String tag : own) {
      column(tag, feature, tag);
    }
    xml.raw("<extensions>");
    for (Map.Entry<Field, String> tag : tags.entrySet()) {
      Field field = tag.getKey();
      if (!layer.isName(field) && !own.contains(field.name()) && !(timed && field.equals(time))) {
        column("ogr:" + tag.getValue(), feature, field.name());
      }
    }
    xml.raw("</extensions>");
  }

  private void column(String tag, SimpleFeature feature, String column) throws IOException {
    Field field = byName.get(column);
    Object value = field == null ? null : field.value(feature);
    if (value != null) {
      // GDAL would clamp a whole number to 32 bits.
      boolean wide = value instanceof Long number && number != number.intValue();
      xml.element(tag, Field.text(value) + (wide && tag.startsWith("ogr:") ? ".0" : ""));
    }
  }
}
