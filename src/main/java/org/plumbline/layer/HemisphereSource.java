package org.plumbline.layer;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/**
 * A latitude or a longitude whose hemisphere is given apart from its value.
 *
 * @param column of N and S, or of E and W; if null, the heading says south or west for all rows
 */
record HemisphereSource(Source value, Quantity quantity, @Nullable Header column)
    implements Source {
  private static final Pattern WORD = Pattern.compile("n(orth)?|s(outh)?|e(ast)?|w(est)?");

  /** After m and a number, a small s marks the seconds. */
  private static final Pattern LETTERED =
      Pattern.compile("(?!.*m *[\\d.,]+ *s$)(?i)([nsew].*|.*[nsew])");

  @Override
  public List<Header> headers() {
    return value.headers();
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
    // A column called NS or lat_h may hold numbers, which are no concern of the angle's.
    if (Double.isNaN(angle)
        || CellSource.isEmpty(row.cell(column.index()))
        || !word.matches("\\p{L}+")) {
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
