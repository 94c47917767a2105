package org.plumbline.layer.geoid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.ColumnSource;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Quantity;

/** The unit that the heading of a column of gravity names. */
final class GravityUnit {
  /** Milligals in each, by its name in lower case without blanks or punctuation. */
  private static final Map<String, Double> SIZES =
      Map.of(
          "mgal",
          1.0,
          "milligal",
          1.0,
          "ugal",
          1e-3,
          "microgal",
          1e-3,
          "gal",
          1e3,
          "ms2",
          1e5,
          "ums2",
          0.1,
          "gu",
          0.1,
          "nms2",
          1e-4,
          "105ms2",
          1.0);

  private GravityUnit() {}

  /** A column whose heading may end in a unit, as {@code anomaly_mgal} does. */
  static Column column(String name, String... aliases) {
    List<String> all = new ArrayList<>(List.of(aliases));
    for (String stem : Stream.concat(Stream.of(name), Stream.of(aliases)).toList()) {
      Stream.of("mgal", "ugal", "µgal", "μgal", "ms2").forEach(unit -> all.add(stem + "_" + unit));
    }
    return new Column(name, Quantity.NUMBER, all);
  }

  /** Milligals in the unit of a column; {@code usual} if it names none or is absent. */
  static double of(Table table, Column column, double usual) {
    ColumnSource source = table.source(column.name());
    if (source == null) {
      return usual;
    }
    Header header = source.headers().get(0);
    if (header.remark().isEmpty()) {
      String word = plain(header.word());
      return Stream.of("mgal", "ugal", "ms2")
          .filter(word::endsWith)
          .findFirst()
          .map(SIZES::get)
          .orElse(usual);
    }
    Double size = SIZES.get(plain(header.remark()).replaceFirst("gals$", "gal"));
    if (size == null) {
      throw new BadInputException(
          "%s: column %s names no unit of gravity; use mGal, µGal, Gal, m/s², µm/s² or nm/s²"
              .formatted(table.name(), Numbers.quote(header.text())));
    }
    return size;
  }

  private static String plain(String text) {
    return Header.stem(text.replace('²', '2').replace('⁵', '5').replace('µ', 'u').replace('μ', 'u'))
        .toLowerCase(Locale.ROOT);
  }
}
