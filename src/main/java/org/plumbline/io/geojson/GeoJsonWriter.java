package org.plumbline.io.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.core.Monitor;
import org.plumbline.io.vector.Field;
import org.plumbline.io.vector.GeometryKind;
import org.plumbline.io.vector.Reprojection;
import org.plumbline.io.vector.Rings;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.crs.Transform;
import org.plumbline.layer.crs.VerticalCrs;
import org.plumbline.layer.crs.Wkt;

/** Writes GeoJSON by RFC 7946, one feature a line. */
public final class GeoJsonWriter {
  private final JsonGenerator json;
  private final boolean hasZ;

  private GeoJsonWriter(JsonGenerator json, boolean hasZ) {
    this.hasZ = hasZ;
    this.json = json;
  }

  /**
   * The standard knows only WGS 84, with ellipsoidal heights in metres. A layer that the user had
   * projected, that lies on a body of its own, or that has other heights keeps its coordinates and
   * gets the member "crs" of the format's first version.
   */
  public static void write(SimpleFeatureCollection layer, Path file, Monitor monitor)
      throws IOException {
    CoordinateReferenceSystem wgs84 = DefaultGeographicCRS.WGS84;
    ResolvedCrs crs =
        ResolvedCrs.of(
            Objects.requireNonNullElse(layer.getSchema().getCoordinateReferenceSystem(), wgs84));
    SimpleFeatureCollection features = layer;
    CoordinateReferenceSystem flat = crs.horizontal();
    if (flat != wgs84 && Crs.isLonLat(flat) && Transform.isKnown(flat, wgs84)) {
      features = Reprojection.of(layer, wgs84, false, monitor);
      crs = new ResolvedCrs(wgs84, crs.vertical());
    }
    boolean standard =
        crs.horizontal() == wgs84
            && (crs.vertical() == null || crs.vertical().equals(VerticalCrs.ellipsoidal(1)));
    JsonFactory factory =
        JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();
    try (JsonGenerator json = factory.createGenerator(Files.newOutputStream(file))) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeStringField("name", layer.getSchema().getTypeName());
      GeoJsonWriter writer = new GeoJsonWriter(json, crs.vertical() != null);
      if (!standard) {
        monitor.warn("GeoJSON in " + crs + " is outside RFC 7946, and not all programs read it");
        writer.crs(crs);
      }
      writer.features(features);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void crs(ResolvedCrs crs) throws IOException {
    json.writeObjectFieldStart("crs");
    json.writeStringField("type", "name");
    json.writeObjectFieldStart("properties");
    json.writeStringField("name", name(crs));
    json.writeEndObject();
    json.writeEndObject();
  }

  private static String name(ResolvedCrs crs) {
    VerticalCrs vertical = crs.vertical();
    if (crs.code() != null && vertical != null && vertical.code() != null) {
      // The parts' codes are older than any for the whole, and so more programs know them.
      return "urn:ogc:def:crs,crs:EPSG::" + crs.code() + ",crs:EPSG::" + vertical.code();
    }
    Integer code = crs.wholeCode();
    return code == null ? Wkt.of(crs.crs()) : "urn:ogc:def:crs:EPSG::" + code;
  }

  private void features(SimpleFeatureCollection features) throws IOException {
    List<Field> fields = Field.typed(features.getSchema());
    json.writeArrayFieldStart("features");
    try (SimpleFeatureIterator iterator = features.features()) {
      while (iterator.hasNext()) {
        SimpleFeature feature = iterator.next();
        json.writeStartObject();
        json.writeRaw('\n');
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        for (Field field : fields) {
          json.writeFieldName(field.name());
          value(field.plainValue(feature));
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        geometry((Geometry) feature.getDefaultGeometry());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void value(@Nullable Object value) throws IOException {
    // JSON has no infinity, and one string would make GDAL read the whole column as text.
    if (value instanceof Double number && number.isInfinite()) {
      json.writeNumber(Math.copySign(Double.MAX_VALUE, number));
    } else {
      json.writeObject(value instanceof byte[] ? Field.text(value) : value);
    }
  }

  private void geometry(@Nullable Geometry geometry) throws IOException {
    if (geometry == null || geometry.isEmpty()) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("type", geometry.getGeometryType());
    if (GeometryKind.of(geometry.getClass()) == GeometryKind.GEOMETRYCOLLECTION) {
      json.writeArrayFieldStart("geometries");
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        geometry(geometry.getGeometryN(i));
      }
      json.writeEndArray();
    } else {
      json.writeFieldName("coordinates");
      coordinates(geometry);
    }
    json.writeEndObject();
  }

  private void coordinates(Geometry geometry) throws IOException {
    if (geometry instanceof Point) {
      position(geometry.getCoordinate());
      return;
    }
    json.writeStartArray();
    if (geometry instanceof LineString) {
      for (Coordinate vertex : geometry.getCoordinates()) {
        position(vertex);
      }
    } else if (geometry instanceof Polygon polygon) {
      for (LineString ring : Rings.oriented(polygon, false)) {
        coordinates(ring);
      }
    } else {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        coordinates(geometry.getGeometryN(i));
      }
    }
    json.writeEndArray();
  }

  private void position(Coordinate vertex) throws IOException {
    int count = hasZ && Double.isFinite(vertex.getZ()) ? 3 : 2;
    json.writeArray(new double[] {vertex.x, vertex.y, vertex.getZ()}, 0, count);
  }
}
