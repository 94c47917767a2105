package org.plumbline.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.io.table.Sheet.Line;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Unit;

/**
 * The top of a table, told apart into titles, header and data.
 *
 * @param names the header with any row of units joined to it; empty if there is none
 * @param firstLine the number of the first line below the titles
 * @param lastLine the number of the last line that is not data
 */
record TableHead(List<String> names, long firstLine, long lastLine) {
  /** How much of the top of a file decides its layout. */
  static final int ROWS = 100;

  static final int CHARACTERS = 2_000_000;

  /** Only to tell a header from a title of as many words; the process matches the columns. */
  private static final Pattern FAMILIAR =
      Pattern.compile(
          "(?iu)(id|lat(itude)?|lon(g|gitude)?|easting|northing|xi|eta|ξ|η|φ|λ|phi|lambda|azi|s\\d"
              + "|angle|dlon|dist|height|sigma|from|to|zenith)(\\P{L}.*)?");

  static TableHead of(List<Line> head, boolean keepsEmptyCells) {
    List<Line> lines = head.stream().filter(line -> !line.comment()).toList();
    int first = firstData(lines);
    int width = first < lines.size() ? lines.get(first).width() : Integer.MAX_VALUE;
    // Of equal candidates the first wins, so that a row of text below the header is not lost.
    Line header =
        lines.subList(0, first).stream()
            .filter(line -> familiar(line) > 1 || filled(line) >= Math.min(width, 2))
            .max(Comparator.comparingLong(l -> 10_000 * familiar(l) + Math.min(filled(l), width)))
            .orElse(null);
    if (header == null || (familiar(header) == 0 && 2 * filled(header) <= width)) {
      long start = first < lines.size() ? lines.get(first).number() : Long.MAX_VALUE;
      Line comment = commentedHeader(head, start);
      return new TableHead(
          comment == null ? List.of() : names(comment, keepsEmptyCells), start, start - 1);
    }
    int index = lines.indexOf(header);
    List<String> names = names(header, keepsEmptyCells);
    long last = header.number();
    for (Line below : lines.subList(index + 1, first)) {
      if (!isRule(below) && !joinUnits(names, below, keepsEmptyCells)) {
        break;
      }
      last = below.number();
    }
    return new TableHead(names, header.number(), last);
  }

  /** How many of the cells are numbers or angles. */
  static long values(List<String> cells) {
    return cells.stream().limit(50).filter(Numbers::resembles).count();
  }

  /** Whether the line only underlines a header. */
  private static boolean isRule(Line line) {
    return line.cells().stream().allMatch(cell -> cell.matches("[-=_+ ]*"));
  }

  /** The first line with numbers that is no title such as "Survey of 12 May 2024". */
  private static int firstData(List<Line> lines) {
    for (int i = 0; i < lines.size(); i++) {
      if (isData(lines.get(i))) {
        boolean headerFollows =
            lines.subList(i + 1, Math.min(lines.size(), i + 20)).stream()
                    .anyMatch(l -> familiar(l) > 1 && !isData(l))
                && lines.subList(0, i).stream().noneMatch(l -> familiar(l) > 1);
        if (!headerFollows) {
          return withFaultyRows(lines, i);
        }
      }
    }
    // A table of sights may have one number in a row, beside two names.
    for (int i = 1; i < lines.size(); i++) {
      if (familiar(lines.get(i - 1)) > 1 && values(lines.get(i).cells()) > 0) {
        return i;
      }
    }
    return lines.size();
  }

  /** A row that is spoilt but for one number must be refused, and not be taken for a header. */
  private static int withFaultyRows(List<Line> lines, int sound) {
    int first = sound;
    while (first > 0
        && values(lines.get(first - 1).cells()) > 0
        && familiar(lines.get(first - 1)) == 0
        && lines.get(first - 1).cells().size() == lines.get(sound).cells().size()) {
      first--;
    }
    return first;
  }

  private static boolean isData(Line line) {
    long values = values(line.cells());
    return values > 1 && values > familiar(line);
  }

  private static @Nullable Line commentedHeader(List<Line> head, long before) {
    return head.stream()
        .filter(line -> line.comment() && line.number() < before && familiar(line) > 1)
        .reduce((earlier, later) -> later)
        .orElse(null);
  }

  /** Between blanks, a unit in brackets belongs to the word before it. */
  private static List<String> names(Line header, boolean keepsEmptyCells) {
    List<String> names = new ArrayList<>();
    for (String cell : header.cells().subList(0, header.width())) {
      if (!keepsEmptyCells && !names.isEmpty() && cell.matches("[(\\[].*")) {
        names.add(names.remove(names.size() - 1) + " " + cell);
      } else {
        names.add(cell);
      }
    }
    return names;
  }

  private static boolean joinUnits(List<String> names, Line line, boolean keepsEmptyCells) {
    List<String> units =
        line.cells().stream().map(c -> c.replaceAll("^[(\\[]|[)\\]]$", "")).toList();
    boolean aligned = keepsEmptyCells ? line.width() <= names.size() : line.width() == names.size();
    if (!aligned || 2 * units.stream().filter(u -> Unit.named(u) != null).count() <= filled(line)) {
      return false;
    }
    for (int i = 0; i < line.width(); i++) {
      if (!units.get(i).matches("-?")) {
        names.set(i, names.get(i) + " [" + units.get(i) + "]");
      }
    }
    return true;
  }

  private static long familiar(Line line) {
    return line.cells().stream().limit(50).filter(c -> FAMILIAR.matcher(c).matches()).count();
  }

  private static long filled(Line line) {
    return line.cells().stream().filter(cell -> !cell.isEmpty()).count();
  }
}
