package org.plumbline.io.table;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.io.table.Sheet.Line;
import org.plumbline.layer.text.Notation.Mark;
import org.plumbline.layer.text.Numbers;

/** Infers a table's decimal mark from those of its numbers that can be read in only one way. */
final class DecimalMark {
  private DecimalMark() {}

  /**
   * Null if 1,234 stays ambiguous. Only a number such as 1,234.5 proves that digits are grouped.
   */
  static @Nullable Mark of(List<Line> rows, boolean semicolons) {
    List<String> numbers =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> Numbers.plain(cell, Mark.POINT) != null)
            .toList();
    List<String> clear = numbers.stream().filter(cell -> !Numbers.isAmbiguous(cell)).toList();
    boolean points = any(clear, "[^.]*\\.[^.,]*");
    boolean commas = any(clear, "[^,]*,[^.,]*");
    if (points) {
      return !commas && any(clear, ".*,.*") ? Mark.POINT : null;
    } else if (commas) {
      return any(clear, ".*\\..*") ? Mark.COMMA : Mark.LIKELY_COMMA;
    }
    return semicolons && !any(numbers, ".*\\..*") ? Mark.LIKELY_COMMA : null;
  }

  private static boolean any(List<String> cells, String pattern) {
    return cells.stream().anyMatch(Pattern.compile(pattern).asMatchPredicate());
  }
}
