package org.plumbline.layer.table;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Quantity;

/**
 * Finds measurements that may have lost their decimals on the way. GeoServer's GeoJSON reader types
 * a property by the first feature, so that after 0 it reads 2.7 as 2.
 */
public final class WholeNumbers {
  private static final Set<Class<?>> INTEGERS =
      Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);

  private WholeNumbers() {}

  /** Marks a table whose reader may have cut numbers to fit their column's type. */
  public static void suspect(SimpleFeatureType schema) {
    schema.getUserData().put(WholeNumbers.class, true);
  }

  /** Warns of those of the columns that a marked table has as integers. */
  static void warn(Table table, List<Column> columns) {
    SimpleFeatureType schema = table.schema();
    if (!schema.getUserData().containsKey(WholeNumbers.class)) {
      return;
    }
    List<String> cut =
        columns.stream()
            .filter(column -> column.quantity() != Quantity.TEXT)
            .map(column -> table.source(column.name()))
            .flatMap(source -> Stream.ofNullable(source).flatMap(s -> s.fractional().stream()))
            .filter(header -> INTEGERS.contains(schema.getType(header.index()).getBinding()))
            .map(header -> Numbers.quote(header.text()))
            .distinct()
            .toList();
    if (!cut.isEmpty()) {
      table
          .monitor()
          .warn(
              "%s: %s arrived as integers, so any decimals are lost. GeoJSON is typed by its first feature: write 0.0 there, not 0."
                  .formatted(table.name(), String.join(", ", cut)));
    }
  }
}
