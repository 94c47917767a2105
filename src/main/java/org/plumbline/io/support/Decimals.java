package org.plumbline.io.support;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;

/** Prints doubles with the fewest digits that read back to the same value. */
public final class Decimals {
  private static final int BILLION = 1_000_000_000;

  private Decimals() {}

  /** Appends {@link #shortest}, sooner for a value of few decimals, as most input is. */
  public static void append(StringBuilder text, double value) {
    double billionths = Math.rint(value * 1e9);
    double size = Math.abs(value);
    if (billionths / 1e9 != value || size >= 1e6 || size < 1e-3) {
      text.append(shortest(value));
      return;
    }
    long digits = (long) Math.abs(billionths);
    int fraction = (int) (digits % BILLION);
    text.append(value < 0 ? "-" : "").append((int) (digits / BILLION));
    if (fraction > 0) {
      // The added digit holds the leading zeros, and gives its place to the point.
      int point = text.length();
      text.append(BILLION + fraction).setCharAt(point, '.');
      while (text.charAt(text.length() - 1) == '0') {
        text.setLength(text.length() - 1);
      }
    }
  }

  /** Without an exponent from 1e-7 to 1e21, which holds every length and area on Earth. */
  public static String shortest(double value) {
    String text = NumberOutput.toString(value + 0.0, true);
    double size = Math.abs(value);
    if (size >= 1e7 && size < 1e21) {
      return withoutExponent(text);
    } else if (size < 1e-3 && size >= 1e-7) {
      return new BigDecimal(text).stripTrailingZeros().toPlainString();
    }
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }

  /** By hand, because half of all distances in metres come this way. */
  private static String withoutExponent(String text) {
    int point = text.indexOf('.');
    int mark = text.lastIndexOf('E');
    int end = point + 1 + Integer.parseInt(text, mark + 1, text.length(), 10);
    StringBuilder plain = new StringBuilder(24).append(text, 0, point);
    plain.append(text, point + 1, Math.min(end, mark));
    return (end < mark
            ? plain.append('.').append(text, end, mark)
            : plain.append("0".repeat(end - mark)))
        .toString();
  }
}
