package org.plumbline.io.table;

import java.util.List;
import java.util.Objects;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.text.Numbers;

/** Finds what separates the cells of a text: the character that lays bare the most numbers. */
final class Separator {
  /** A tie goes to the earlier, because the comma may be a decimal mark. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

  private Separator() {}

  /** The separator of these first lines of a file. */
  static char of(List<String> lines) {
    if (!lines.isEmpty() && lines.get(0).matches("(?i)sep=.")) {
      return lines.get(0).charAt(4);
    }
    char best = CellSplitter.BLANKS;
    long most = 0;
    for (char candidate : CANDIDATES) {
      long values = values(lines, candidate);
      if (values > most) {
        best = candidate;
        most = values;
      }
    }
    if (most == 0 && values(lines, CellSplitter.BLANKS) == 0) {
      return commonest(lines);
    }
    boolean blanks =
        switch (best) {
          case ',' -> values(lines, CellSplitter.BLANKS) >= most && commasMarkDecimals(lines);
          case '\t' -> tabsAlign(lines);
          default -> values(lines, CellSplitter.BLANKS) > most && isRare(lines, best);
        };
    return blanks ? CellSplitter.BLANKS : best;
  }

  /** The cells, or none if the line cannot be split this way. */
  static List<String> attempt(String line, char separator) {
    try {
      return Objects.requireNonNullElse(CellSplitter.split(line, separator), List.of());
    } catch (BadInputException wrongSeparator) {
      return List.of();
    }
  }

  private static long values(List<String> lines, char separator) {
    return lines.stream()
        .map(line -> attempt(line, separator))
        .filter(cells -> cells.size() > 1)
        .mapToLong(TableHead::values)
        .sum();
  }

  /** With no numbers to go by, as in a file that holds only its header. */
  private static char commonest(List<String> lines) {
    for (char candidate : CANDIDATES) {
      if (!isRare(lines, candidate)) {
        return candidate;
      }
    }
    return CellSplitter.BLANKS;
  }

  private static boolean isRare(List<String> lines, char separator) {
    return 2 * lines.stream().filter(line -> line.indexOf(separator) >= 0).count() <= lines.size();
  }

  /** Whether most lines that hold several numbers between blanks have no comma but in a number. */
  private static boolean commasMarkDecimals(List<String> lines) {
    long balance = 0;
    for (String line : lines) {
      List<String> words = attempt(line, CellSplitter.BLANKS);
      if (TableHead.values(words) > 1 || TableHead.values(attempt(line, ',')) > 1) {
        boolean decimal =
            words.stream()
                .allMatch(w -> !w.contains(",") || (!w.endsWith(",") && Numbers.resembles(w)));
        balance += decimal ? 1 : -1;
      }
    }
    return balance > 0;
  }

  /**
   * Whether tabs only line the columns up: their count varies, while that of the words does not.
   */
  private static boolean tabsAlign(List<String> lines) {
    List<String> rows =
        lines.stream().filter(l -> TableHead.values(attempt(l, CellSplitter.BLANKS)) > 1).toList();
    int first = rows.isEmpty() ? 0 : lines.indexOf(rows.get(0));
    List<String> table = lines.subList(Math.max(0, first - 1), lines.size());
    return table.stream().map(line -> attempt(line, CellSplitter.BLANKS).size()).distinct().count()
            == 1
        && table.stream().map(line -> attempt(line, '\t').size()).distinct().count() > 1;
  }
}
