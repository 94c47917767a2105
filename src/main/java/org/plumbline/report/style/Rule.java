package org.plumbline.report.style;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;

/**
 * How some features of a layer are drawn.
 *
 * @param conditions all must hold; with none, the rule takes what no other does
 * @param size pixels: the diameter of a mark, or the width of a line or an outline
 * @param label the column to write beside the feature
 * @param alert whether these are features that a reader must not miss
 */
public record Rule(
    String title,
    List<Condition> conditions,
    Shape shape,
    String colour,
    double size,
    @Nullable String label,
    boolean alert) {
  /** The outline of marks, and the colour of labels. */
  static final String INK = "#1b2430";

  static final double FILL_OPACITY = 0.35;

  /** What a rule draws. */
  public enum Shape {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    LINE,
    ARROW,
    AREA
  }

  /** With its spellings in SQL and in OGC filters. */
  enum Test {
    IS("=", "PropertyIsEqualTo"),
    IS_NOT("<>", "PropertyIsNotEqualTo"),
    BELOW("<", "PropertyIsLessThan"),
    FROM(">=", "PropertyIsGreaterThanOrEqualTo");

    final String sql;
    final String ogc;

    Test(String sql, String ogc) {
      this.sql = sql;
      this.ogc = ogc;
    }

    Condition of(String column, Object value) {
      return new Condition(column, this, value);
    }
  }

  /** False for an empty cell. The value is a number or a word. */
  record Condition(String column, Test test, Object value) {
    boolean holds(SimpleFeature feature) {
      Object cell = feature.getAttribute(column);
      if (cell == null) {
        return false;
      }
      int order =
          cell instanceof Number number && value instanceof Number limit
              ? Double.compare(number.doubleValue(), limit.doubleValue())
              : cell.toString().compareTo(value.toString());
      return switch (test) {
        case IS -> order == 0;
        case IS_NOT -> order != 0;
        case BELOW -> order < 0;
        case FROM -> order >= 0;
      };
    }
  }

  static Rule of(String title, Shape shape, String colour, double size, Condition... conditions) {
    return new Rule(title, List.of(conditions), shape, colour, size, null, false);
  }

  Rule labelled(String column) {
    return new Rule(title, conditions, shape, colour, size, column, alert);
  }

  Rule alerting() {
    return new Rule(title, conditions, shape, colour, size, label, true);
  }

  boolean holds(SimpleFeature feature) {
    for (Condition condition : conditions) {
      if (!condition.holds(feature)) {
        return false;
      }
    }
    return true;
  }
}
