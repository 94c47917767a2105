package org.plumbline.layer.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.text.Angles;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Quantity;

/**
 * A latitude or a longitude whose hemisphere is given apart from its value.
 *
 * @param column of N and S, or of E and W; if null, the heading says south or west for all rows
 * @param part whether the column is named as one of the parts of a split angle
 */
record HemisphereSource(
    ColumnSource value, Quantity quantity, @Nullable Header column, boolean part)
    implements ColumnSource {
  private static final Pattern WORD = Pattern.compile("n(orth)?|s(outh)?|e(ast)?|w(est)?");

  /** After m and a number, a small s marks the seconds. */
  private static final Pattern LETTERED =
      Pattern.compile("(?!.*m *[\\d.,]+ *s$)(?i)([nsew].*|.*[nsew])");

  @Override
  public List<Header> headers() {
    if (column == null || !part) {
      return value.headers();
    }
    return Stream.concat(value.headers().stream(), Stream.of(column)).toList();
  }

  @Override
  public String label() {
    return value.label()
        + (column == null ? " with its sign reversed" : " and " + Numbers.quote(column.text()));
  }

  @Override
  public double number(Row row) {
    double angle = value.number(row);
    boolean lettered =
        value.headers().stream().anyMatch(h -> LETTERED.matcher(text(row, h)).matches());
    if (column == null) {
      return lettered ? angle : 0 - angle;
    }
    String word = text(row, column).toLowerCase(Locale.ROOT);
    if (Double.isNaN(angle)) {
      return angle;
    }
    if (CellSource.isEmpty(row.cell(column.index()))) {
      if (lettered) {
        return angle;
      }
      throw new BadInputException(
          "the hemisphere in "
              + Numbers.quote(column.text())
              + " is empty; fill it in, or rename that column if it holds none");
    }
    // A column called NS or lat_h may hold numbers that are no concern of the angle's.
    if (!part && !word.matches("\\p{L}+")) {
      return angle;
    }
    String letter = WORD.matcher(word).matches() ? word.substring(0, 1) : word;
    double sign =
        Angles.hemisphere(
            letter.toUpperCase(Locale.ROOT), quantity, angle + " " + text(row, column));
    if (sign * angle < 0 && (lettered || angle < 0)) {
      throw new BadInputException(
          "the sign of "
              + angle
              + " contradicts the hemisphere "
              + Numbers.quote(text(row, column)));
    }
    return sign * Math.abs(angle);
  }

  private static String text(Row row, Header header) {
    return String.valueOf(row.cell(header.index())).strip();
  }
}
