package org.plumbline.gravity.internal.gfc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.plumbline.core.BadInputException;

/** Lines, words and Fortran's numbers, straight from bytes: a model has millions of lines. */
public final class GfcScanner {
  /** Also the longest line. */
  private static final int BUFFER = 1 << 16;

  private static final double[] POWERS_OF_TEN = new double[309];

  static {
    Arrays.setAll(POWERS_OF_TEN, k -> Double.parseDouble("1e" + k));
  }

  private final InputStream in;
  private final byte[] bytes = new byte[BUFFER + 1];
  private int filled;
  private boolean exhausted;
  private long line;
  private int start;
  private int at;

  /** Where the line's terminator is. It always holds a blank, which ends any word. */
  private int end = -1;

  public GfcScanner(InputStream in) {
    this.in = in;
  }

  /** Moves to the next line, if there is one. Lines end with LF, CR LF or CR. */
  public boolean nextLine() throws IOException {
    boolean afterReturn = end >= 0 && bytes[end] == '\r';
    start = Math.min(end + 1, filled);
    if (afterReturn && (start < filled || refill()) && bytes[start] == '\n') {
      start++;
    }
    end = terminator(start);
    while (end == filled && !exhausted) {
      refill();
      end = terminator(start);
    }
    at = start;
    if (start == filled) {
      return false;
    }
    line++;
    return true;
  }

  private int terminator(int from) {
    byte[] text = bytes;
    for (int i = from; i < filled; i++) {
      if (text[i] <= '\r' && (text[i] == '\n' || text[i] == '\r')) {
        return i;
      }
    }
    return filled;
  }

  private boolean refill() throws IOException {
    if (filled - start == BUFFER) {
      throw new BadInputException(
          "line " + (line + 1) + " is longer than " + BUFFER + " bytes: this is no .gfc file");
    }
    System.arraycopy(bytes, start, bytes, 0, filled - start);
    filled -= start;
    start = 0;
    int count = in.read(bytes, filled, BUFFER - filled);
    exhausted = count < 0;
    filled += Math.max(0, count);
    bytes[filled] = '\n';
    return !exhausted;
  }

  /** The number of the line, from 1. */
  public long line() {
    return line;
  }

  /** Whether the input ends within this line. */
  boolean unterminated() {
    return end == filled;
  }

  /** Goes back to the start of the line. */
  void rewind() {
    at = start;
  }

  /** Goes to the end of the line. */
  void skipRest() {
    at = end;
  }

  /** Whether the line has another word. */
  boolean more() {
    while (at < end && blank(bytes[at])) {
      at++;
    }
    return at < end;
  }

  /** Takes the next word if it is this one. */
  boolean take(byte[] word) {
    if (!more() || end - at < word.length || !blank(bytes[at + word.length])) {
      return false;
    }
    for (int i = 0; i < word.length; i++) {
      if (bytes[at + i] != word[i]) {
        return false;
      }
    }
    at += word.length;
    return true;
  }

  /** The next word; empty at the end of the line. */
  String word() {
    int from = more() ? at : end;
    while (at < end && !blank(bytes[at])) {
      at++;
    }
    return new String(bytes, from, at - from, StandardCharsets.UTF_8).replace("\uFEFF", "");
  }

  /** Takes the next word if it is a whole number of up to nine digits. Else −1. */
  int whole() {
    more();
    int value = 0;
    int i = at;
    for (; digit(bytes[i]) && i < at + 9; i++) {
      value = 10 * value + bytes[i] - '0';
    }
    if (i == at || !blank(bytes[i])) {
      return -1;
    }
    at = i;
    return value;
  }

  /**
   * Takes the next word if it is a number, which is right to two units in the last place. Else NaN.
   */
  double number() {
    more();
    byte[] text = bytes;
    int i = at;
    boolean negative = text[i] == '-';
    i += negative || text[i] == '+' ? 1 : 0;
    int first = i;
    long digits = 0;
    int scale = 0;
    for (; digit(text[i]); i++) {
      if (digits < Long.MAX_VALUE / 100) {
        digits = 10 * digits + text[i] - '0';
      } else {
        scale++;
      }
    }
    if (text[i] == '.') {
      first++;
      for (i++; digit(text[i]); i++) {
        if (digits < Long.MAX_VALUE / 100) {
          digits = 10 * digits + text[i] - '0';
          scale--;
        }
      }
    }
    return i == first ? Double.NaN : withExponent(i, negative ? -digits : digits, scale);
  }

  /** Fortran writes D for E, and drops the letter from an exponent of three digits. */
  private double withExponent(int from, long digits, int scale) {
    byte[] text = bytes;
    int i = from;
    int exponent = 0;
    if (!blank(text[i])) {
      boolean letter = (text[i] | 0x21) == 'e';
      i += letter ? 1 : 0;
      boolean negative = text[i] == '-';
      i += negative || text[i] == '+' ? 1 : 0;
      int first = i;
      for (; digit(text[i]) && i < first + 4; i++) {
        exponent = 10 * exponent + text[i] - '0';
      }
      if (!blank(text[i]) || (letter ? i == first : i != first + 3)) {
        return Double.NaN;
      }
      exponent = negative ? -exponent : exponent;
    }
    int power = scale + exponent;
    if (power > 289) {
      return Double.NaN;
    }
    at = i;
    if (power < -308) {
      return digits / 1e308 / POWERS_OF_TEN[Math.min(308, -308 - power)];
    }
    return power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
  }

  /** A fault of this line. */
  BadInputException fault(String cause) {
    String hint = unterminated() ? "; the file seems cut short" : "";
    return new BadInputException("line " + line + ": " + cause + hint);
  }

  /** The fault that the next word is not what it should be. */
  BadInputException expected(String what) {
    String word = word();
    String shown = word.substring(0, Math.min(30, word.length())).replaceAll("\\p{Cntrl}", "?");
    return fault(word.isEmpty() ? what + " is missing" : "'" + shown + "' is not " + what);
  }

  private static boolean digit(byte b) {
    return b >= '0' && b <= '9';
  }

  private static boolean blank(byte b) {
    return b == ' ' || (b >= '\t' && b <= '\r');
  }
}
