package org.plumbline.io.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.text.Numbers;

/**
 * Splits a line into trimmed cells, by RFC 4180 or at runs of blanks. A quote counts only at the
 * start of a cell, so that 46°57'08" needs none.
 */
final class CellSplitter {
  /** The separator that stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  private CellSplitter() {}

  /** The cells, or null if a quoted cell goes on in the next line. */
  static @Nullable List<String> split(String line, char separator) {
    List<String> cells = new ArrayList<>();
    int at = skipBlanks(line, 0, separator);
    while (at < line.length() || separator != BLANKS) {
      int end;
      if (at < line.length() && line.charAt(at) == '"') {
        end = closingQuote(line, at);
        if (end < 0) {
          return null;
        }
        cells.add(trim(line, at + 1, end).replace("\"\"", "\""));
        end = afterQuote(line, end + 1, separator);
      } else {
        end = endOfCell(line, at, separator);
        cells.add(trim(line, at, end));
      }
      if (end == line.length()) {
        break;
      }
      at = skipBlanks(line, end + 1, separator);
    }
    return cells;
  }

  static String trim(String text, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && Numbers.isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && Numbers.isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static int endOfCell(String line, int from, char separator) {
    if (separator != BLANKS) {
      int end = line.indexOf(separator, from);
      return end < 0 ? line.length() : end;
    }
    int end = from;
    while (end < line.length() && !Numbers.isBlank(line.charAt(end))) {
      end++;
    }
    return end;
  }

  private static int closingQuote(String line, int opening) {
    int at = line.indexOf('"', opening + 1);
    while (at >= 0 && line.startsWith("\"\"", at)) {
      at = line.indexOf('"', at + 2);
    }
    return at;
  }

  private static int afterQuote(String line, int from, char separator) {
    int end = endOfCell(line, from, separator);
    if (!trim(line, from, end).isEmpty()) {
      throw new BadInputException(
          "text follows a closing quote; is a quote unclosed, or not doubled inside quotes?");
    }
    return end;
  }

  private static int skipBlanks(String line, int from, char separator) {
    int at = from;
    while (at < line.length()
        && Numbers.isBlank(line.charAt(at))
        && (separator == BLANKS || line.charAt(at) != separator)) {
      at++;
    }
    return at;
  }
}
