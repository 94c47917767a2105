package org.plumbline.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The values of {@code summary.json} by their paths, such as {@code /grid/rows}.
 *
 * @param values numbers and text, in the file's order and without the nulls
 */
record SummaryValues(Map<String, Object> values) {
  static SummaryValues parse(String text) throws IOException {
    Map<String, Object> values = new LinkedHashMap<>();
    try (JsonParser json = new JsonFactory().createParser(text)) {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
          values.put(
              json.getParsingContext().pathAsPointer().toString(),
              token.isNumeric() ? json.getNumberValue() : json.getText());
        }
      }
    }
    return new SummaryValues(values);
  }

  /** NaN if there is none. */
  double number(String path) {
    return values.get(path) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** 0 if there is none. */
  long count(String path) {
    return (long) number(path);
  }

  /** Empty if there is none. */
  String text(String path) {
    return values.getOrDefault(path, "").toString();
  }

  boolean has(String path) {
    return values.containsKey(path);
  }

  /** Without terrain, control on the quasigeoid makes the one surface a quasigeoid. */
  boolean quasigeoidOnly() {
    return has("/quasigeoid/min_zeta_m") && !has("/inputs/terrain");
  }

  boolean is(String path) {
    return text(path).equals("true");
  }
}
