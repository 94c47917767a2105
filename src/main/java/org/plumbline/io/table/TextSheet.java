package org.plumbline.io.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.support.FallbackDecoder;
import org.plumbline.io.support.ReadLimits;
import org.plumbline.io.support.TextLines;

/** Delimited text as rows of cells. */
public final class TextSheet implements Sheet {
  /** A quoted cell that runs over more lines than this is taken for an unclosed quote. */
  private static final int MOST_LINES_IN_A_ROW = 1000;

  private final Path file;
  private final String name;
  private final @Nullable Charset encoding;
  private final FallbackDecoder decoder;
  private final char separator;

  public TextSheet(Path file, String name, @Nullable Charset encoding, Monitor monitor)
      throws IOException {
    this.file = file;
    this.name = name;
    this.encoding = encoding;
    this.decoder = new FallbackDecoder(name, monitor);
    this.separator = Separator.of(head());
  }

  char separator() {
    return separator;
  }

  @Override
  public String rowWord() {
    return "line";
  }

  @Override
  public boolean keepsEmptyCells() {
    return separator != CellSplitter.BLANKS;
  }

  @Override
  public boolean dropsTrailingCells() {
    return false;
  }

  @Override
  public Pass open() throws IOException {
    TextLines lines = new TextLines(file, encoding, decoder);
    return new Pass() {
      @Override
      public @Nullable Line next() throws IOException {
        Line line = read(lines);
        while (line != null && line.width() == 0) {
          line = read(lines);
        }
        return line;
      }

      @Override
      public double fraction() {
        return lines.fraction();
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }

  private @Nullable Line read(TextLines lines) throws IOException {
    long number = lines.number() + 1;
    try {
      String text = lines.next();
      if (text == null) {
        return null;
      }
      String comment = comment(text);
      if (comment != null) {
        return new Line(number, Separator.attempt(comment, separator), true, false);
      }
      List<String> cells = CellSplitter.split(text, separator);
      while (cells == null) {
        String more = lines.next();
        if (more == null || lines.number() - number > MOST_LINES_IN_A_ROW) {
          throw new BadInputException("a quote is not closed");
        }
        text += "\n" + more;
        ReadLimits.LINE.check(text.length());
        cells = more.contains("\"") ? CellSplitter.split(text, separator) : null;
      }
      return new Line(number, cells, false, lines.unterminated());
    } catch (BadInputException e) {
      throw e.at(name + ", line " + number);
    }
  }

  private List<String> head() throws IOException {
    List<String> head = new ArrayList<>();
    try (TextLines lines = new TextLines(file, encoding, decoder)) {
      try {
        long size = 0;
        for (String line = lines.next(); line != null; line = lines.next()) {
          if (!line.isBlank() && comment(line) == null) {
            head.add(line);
            size += line.length();
          }
          if (head.size() == TableHead.ROWS || size > TableHead.CHARACTERS) {
            break;
          }
        }
      } catch (BadInputException e) {
        throw e.at(name + ", line " + lines.number());
      }
    }
    return head;
  }

  /** What follows the mark if the line is a comment. */
  private static @Nullable String comment(String line) {
    String text = line.stripLeading();
    if (text.startsWith("#")) {
      // A first column headed # holds the rows' numbers.
      return text.length() > 1 && ",;\t".indexOf(text.charAt(1)) >= 0 ? null : text.substring(1);
    }
    // Three backticks fence a table that was pasted from Markdown.
    return text.startsWith("//") || text.startsWith("```") ? text.substring(2) : null;
  }
}
