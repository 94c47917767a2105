package org.plumbline.report.page;

import java.util.List;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.result.ResultHeights;
import org.plumbline.layer.text.Unit;
import org.plumbline.report.markup.Markup;
import org.plumbline.report.markup.NumberText;

/**
 * How a column is shown.
 *
 * @param label the name for a reader
 * @param unit empty for none, and for a column that is the user's
 * @param decimals negative to show a number as it is
 * @param meaning in a few words, or empty
 */
record ColumnLabel(String name, String label, String unit, int decimals, String meaning) {
  private static final int LONGEST_TEXT = 200;

  /** Lines of cells: a pattern of layer/column, unit, decimals, meaning, and perhaps a label. */
  private static final List<String[]> GLOSSARY =
      Markup.resource("columns.tsv").lines().map(line -> line.split("\t", -1)).toList();

  private static final List<Pattern> PATTERNS =
      GLOSSARY.stream().map(entry -> Pattern.compile(entry[0])).toList();

  /** The heading of a column of a layer. Only the project's own numbers have a unit. */
  static ColumnLabel of(SimpleFeatureType layer, String name) {
    Class<?> type = layer.getType(name).getBinding();
    for (int i = 0; i < GLOSSARY.size() && type == Double.class; i++) {
      var matcher = PATTERNS.get(i).matcher(layer.getTypeName() + "/" + name);
      if (matcher.matches()) {
        String[] entry = GLOSSARY.get(i);
        StringBuilder meaning = new StringBuilder();
        matcher.appendReplacement(meaning, entry[3]);
        boolean known =
            !entry[1].startsWith("m")
                || PageEllipsoid.of(layer.getCoordinateReferenceSystem()).metric();
        Unit heights = ResultHeights.unit(layer.getDescriptor(name));
        String unit = heights != null && heights.isFoot() ? heights.toString() : entry[1];
        return new ColumnLabel(
            name,
            entry.length > 4 ? entry[4] : name,
            known ? unit : "",
            Integer.parseInt(entry[2]),
            meaning.toString());
      }
    }
    return new ColumnLabel(name, name, "", -1, "");
  }

  /** The value as the page keeps it: a finite number, text of bounded length, or null. */
  @Nullable Object cell(@Nullable Object value) {
    if (value instanceof Double number) {
      if (!Double.isFinite(number)) {
        return null;
      }
      double scale = Math.pow(10, decimals);
      double rounded =
          decimals < 0 || Math.abs(number) > 1e20 ? number : Math.rint(number * scale) / scale;
      return rounded == 360 && decimals >= 0 && name.startsWith("azi") ? 0 : rounded;
    }
    if (value == null || value instanceof Integer) {
      return value;
    }
    String text = value instanceof byte[] bytes ? bytes.length + " bytes" : value.toString();
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }

  String format(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return decimals < 0 ? NumberText.digits(number, 15) : NumberText.fixed(number, decimals);
    }
    return cell == null ? NumberText.NONE : cell.toString();
  }

  String title() {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
  }
}
