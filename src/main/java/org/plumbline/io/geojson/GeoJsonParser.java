package org.plumbline.io.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.io.support.ReadLimits;

/**
 * Pulls the features out of GeoJSON one at a time: from a collection, or from one or more features
 * or geometries at the top level. Members may come in any order.
 */
final class GeoJsonParser implements Closeable {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final JsonParser json;
  private boolean inCollection;
  private @Nullable String crs;
  private final long mostVertices = ReadLimits.VERTICES.value();
  private long vertices;

  /** What one object holds. Which members count depends on its type. */
  static final class Feature {
    final Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    @Nullable Geometry geometry;
    private String type = "";
    private @Nullable Object id;
    private @Nullable Object coordinates;
    private final List<Geometry> members = new ArrayList<>();
  }

  GeoJsonParser(InputStream in) throws IOException {
    this.json = FACTORY.createParser(in);
  }

  /** The name in the member "crs" of the format's first version, once that has been passed. */
  @Nullable String crs() {
    return crs;
  }

  @Nullable Feature next() throws IOException {
    try {
      return read();
    } catch (JsonProcessingException e) {
      String cause =
          e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for \\w+ starting) at.*", "");
      Message fault =
          cause.contains("UTF-8")
              ? Message.of("the text is not UTF-8; name {its encoding}")
              : Message.text("the JSON is cut short or damaged: " + cause);
      throw new BadInputException(Message.of("%s: %s", line(), fault), e);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(line() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    json.close();
  }

  private String line() {
    return "line " + json.currentLocation().getLineNr();
  }

  private @Nullable Feature read() throws IOException {
    for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
      vertices = 0;
      if (inCollection && token == JsonToken.END_ARRAY) {
        inCollection = false;
        members(new Feature(), true);
        continue;
      }
      expect(JsonToken.START_OBJECT);
      boolean top = !inCollection;
      Feature feature = members(new Feature(), top);
      if (!top || !inCollection) {
        return finish(feature);
      }
    }
    return null;
  }

  /** Reads to the end of the object, or at the top level to the start of its features. */
  private Feature members(Feature object, boolean top) throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      if (json.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      if (top && name.equals("features")) {
        expect(JsonToken.START_ARRAY);
        inCollection = true;
        break;
      }
      member(object, name);
    }
    return object;
  }

  private void member(Feature object, String name) throws IOException {
    switch (name) {
      case "type" -> object.type = String.valueOf(value());
      case "id" -> object.id = value();
      case "properties" -> properties(object.properties);
      case "coordinates" -> object.coordinates = coordinates();
      case "geometry" -> object.geometry = geometry();
      case "geometries" -> {
        expect(JsonToken.START_ARRAY);
        while (json.nextToken() != JsonToken.END_ARRAY) {
          object.members.add(geometry());
        }
      }
      case "crs" -> {
        expect(JsonToken.START_OBJECT);
        Map<String, @Nullable Object> about = members(new Feature(), false).properties;
        crs = String.valueOf(about.getOrDefault("name", about.getOrDefault("code", about)));
      }
      default -> json.skipChildren();
    }
  }

  private static Feature finish(Feature object) {
    if (!object.type.equalsIgnoreCase("Feature")) {
      object.geometry = GeoJsonGeometry.of(object.type, object.coordinates, object.members);
    }
    if (object.id != null) {
      object.properties.putIfAbsent(
          object.properties.containsKey("id") ? "feature_id" : "id", object.id);
    }
    return object;
  }

  private Geometry geometry() throws IOException {
    expect(JsonToken.START_OBJECT);
    Feature object = members(new Feature(), false);
    return GeoJsonGeometry.of(object.type, object.coordinates, object.members);
  }

  private void properties(Map<String, @Nullable Object> properties) throws IOException {
    // PHP writes an empty object as an empty array.
    if (json.isExpectedStartArrayToken() && json.nextToken() == JsonToken.END_ARRAY) {
      return;
    }
    expect(JsonToken.START_OBJECT);
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      if (properties.containsKey(name)) {
        throw new BadInputException("the property '" + name + "' is given twice");
      }
      json.nextToken();
      properties.put(name, value());
      ReadLimits.COLUMNS.check(properties.size());
    }
  }

  /** A nested value stays JSON, as text. */
  private @Nullable Object value() throws IOException {
    return switch (json.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_NUMBER_INT ->
          json.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? json.getText()
              : (Object) json.getLongValue();
      case START_OBJECT, START_ARRAY -> {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = FACTORY.createGenerator(text)) {
          copy.copyCurrentStructure(json);
        }
        yield text.toString();
      }
      default -> json.getText();
    };
  }

  /** A position, or a list of what this returns. */
  private Object coordinates() throws IOException {
    expect(JsonToken.START_ARRAY);
    if (json.nextToken().isNumeric()) {
      Coordinate position = new Coordinate(json.getDoubleValue(), Double.NaN);
      for (int i = 1; json.nextToken() != JsonToken.END_ARRAY || i < 2; i++) {
        if (!json.currentToken().isNumeric()) {
          throw new BadInputException("a position must be two or three numbers");
        } else if (i <= Coordinate.Z) {
          position.setOrdinate(i, json.getDoubleValue());
        }
      }
      if (++vertices > mostVertices) {
        ReadLimits.VERTICES.check((double) vertices);
      }
      return position;
    }
    List<Object> parts = new ArrayList<>();
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      parts.add(coordinates());
    }
    return parts;
  }

  private void expect(JsonToken token) throws IOException {
    if (json.currentToken() != token) {
      throw new BadInputException(
          "this is not GeoJSON: "
              + token.asString()
              + " should stand where "
              + json.getText()
              + " does");
    }
  }
}
