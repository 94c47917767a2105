package org.plumbline.io.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.text.Numbers;

/** The words of a text grid, between blanks or line ends, each with its line. */
final class TextCells implements Closeable {
  private static final int LONGEST = 400;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern NONE = Pattern.compile("(?i)[-+]?(nan|null|inf|infinity)");

  /** What DOS put at the end of a file. */
  private static final int END_MARK = 26;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final byte[] word = new byte[LONGEST];
  private int filled;
  private int next;
  private long consumed;
  private long line;
  private long wordLine;
  private long wordStart;
  private boolean endedInWord;

  /** A place in the file: the bytes before it, and its line. */
  record Place(long offset, long line) {
    static final Place START = new Place(0, 1);
  }

  TextCells(Path file, Place start) throws IOException {
    in = Files.newInputStream(file);
    consumed = in.skip(start.offset());
    line = start.line();
  }

  /** The value of a word, with a comma or Fortran's D allowed; NaN for words such as nan. */
  static double number(String word) {
    double quick = Numbers.quick(word);
    if (!Double.isNaN(quick) || NONE.matcher(word).matches()) {
      return quick;
    }
    String plain = word.replace(',', '.').replace('D', 'e').replace('d', 'e');
    if (!NUMBER.matcher(plain).matches()) {
      throw new BadInputException(Numbers.quote(word) + " is not a number");
    }
    return Double.parseDouble(plain);
  }

  /** Null at the end. */
  @Nullable String next() throws IOException {
    int c = read();
    while (c >= 0 && isBlank(c)) {
      c = read();
    }
    wordLine = line;
    wordStart = consumed + next - (c < 0 ? 0 : 1);
    int length = 0;
    for (; c >= 0 && !isBlank(c); c = read()) {
      if (length == LONGEST) {
        throw new BadInputException("line " + wordLine + " is not text with numbers");
      }
      word[length++] = (byte) c;
    }
    endedInWord = c < 0;
    return length == 0 ? null : new String(word, 0, length, ISO_8859_1);
  }

  /** Where the last word began. */
  Place place() {
    return new Place(wordStart, wordLine);
  }

  /** Whether nothing, not even a line end, follows the last word. */
  boolean endedInWord() {
    return endedInWord;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static boolean isBlank(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == END_MARK;
  }

  private int read() throws IOException {
    if (next == filled) {
      consumed += filled;
      filled = Math.max(0, in.read(buffer));
      next = 0;
      if (filled == 0) {
        return -1;
      }
    }
    int c = buffer[next++] & 255;
    line += c == '\n' ? 1 : 0;
    return c;
  }
}
