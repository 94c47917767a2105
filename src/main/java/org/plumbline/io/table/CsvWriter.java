package org.plumbline.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.plumbline.io.support.Decimals;
import org.plumbline.io.support.FormulaGuard;
import org.plumbline.io.vector.Field;
import org.plumbline.layer.feature.StreamedFeatures;

/** Writes the attributes of features as CSV by RFC 4180, in UTF-8. */
public final class CsvWriter {
  private static final int CHUNK = 1 << 16;

  private CsvWriter() {}

  public static void write(SimpleFeatureCollection features, OutputStream out) throws IOException {
    SimpleFeatureCollection rows = StreamedFeatures.attributesOf(features);
    List<Field> fields = Field.untyped(rows.getSchema());
    StringBuilder text = new StringBuilder(2 * CHUNK);
    for (int i = 0; i < fields.size(); i++) {
      appendText(text.append(i > 0 ? "," : ""), fields.get(i).name());
    }
    text.append('\n');
    try (SimpleFeatureIterator iterator = rows.features()) {
      while (iterator.hasNext()) {
        appendRow(text, fields, iterator.next());
        if (text.length() > CHUNK) {
          out.write(text.toString().getBytes(UTF_8));
          text.setLength(0);
        }
      }
    }
    out.write(text.toString().getBytes(UTF_8));
    out.flush();
  }

  private static void appendRow(StringBuilder text, List<Field> fields, SimpleFeature row) {
    for (int i = 0; i < fields.size(); i++) {
      if (i > 0) {
        text.append(',');
      }
      Object value = fields.get(i).value(row);
      if (value instanceof Double number) {
        Decimals.append(text, number);
      } else if (value != null) {
        appendText(text, Field.text(value));
      }
    }
    text.append('\n');
  }

  private static void appendText(StringBuilder text, String value) {
    String guarded = FormulaGuard.guard(value);
    // A semicolon splits cells in half the world's spreadsheets, and # would start a comment.
    boolean quoted = guarded.startsWith("#") || guarded.startsWith("//");
    for (int i = 0; i < guarded.length() && !quoted; i++) {
      char c = guarded.charAt(i);
      quoted = c == ',' || c == ';' || c == '"' || c < ' ';
    }
    if (quoted) {
      text.append('"').append(guarded.replace("\"", "\"\"")).append('"');
    } else {
      text.append(guarded);
    }
  }
}
