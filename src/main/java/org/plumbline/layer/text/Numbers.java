package org.plumbline.layer.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.text.Notation.Mark;

/** Reads numbers as people and spreadsheets write them, and refuses those that read two ways. */
public final class Numbers {
  /** No number or angle is this long, and the patterns need not face longer text. */
  static final int LONGEST = 100;

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eEdD][-+]?\\d+)?");
  private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("([-+]?[1-9]\\d{0,2}([.,'’ ])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");

  private Numbers() {}

  /** The finite number that the text spells. */
  public static double parse(String text, @Nullable Mark mark) {
    String plain = (mark == null || !mark.isComma()) && isPlain(text) ? text : plain(text, mark);
    if (plain == null) {
      throw new BadInputException(
          isAmbiguous(text)
              ? Message.of(
                  "%s may hold decimals or thousands; choose with {decimal} point or comma",
                  quote(text))
              : Message.text(quote(text) + " is not a number"));
    }
    double value = NumberInput.parseDouble(plain, true);
    if (!Double.isFinite(value)) {
      throw new BadInputException(quote(text) + " is too large");
    }
    return value;
  }

  /**
   * The value of a plain number of at most 15 digits, or else NaN. Digits and power of ten are then
   * both exact, so one division rounds correctly (Clinger, 1990).
   */
  public static double quick(String text) {
    boolean minus = text.startsWith("-");
    long digits = 0;
    int count = 0;
    double scale = 0;
    for (int i = minus ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && ++count <= 15) {
        digits = 10 * digits + (c - '0');
        scale *= 10;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    double size = count == 0 ? Double.NaN : digits / Math.max(scale, 1);
    return minus ? -size : size;
  }

  /** Whether the text is a number or an angle in any notation, right or wrong. */
  public static boolean resembles(String text) {
    return plain(text, Mark.POINT) != null || Angles.resembles(text);
  }

  /** Whether a lone comma or point in the text could mark either decimals or thousands. */
  public static boolean isAmbiguous(String text) {
    return EITHER_WAY.matcher(tidy(text)).matches();
  }

  /** Whether the text is digits with at most a leading minus and one point. */
  public static boolean isPlain(String text) {
    int digits = 0;
    int points = 0;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != '.' || ++points > 1) {
        return false;
      }
    }
    return digits > 0;
  }

  /** The same digits as Java would write them, or null unless the text is just one number. */
  public static @Nullable String plain(String text, @Nullable Mark mark) {
    if (text.length() > LONGEST) {
      return null;
    }
    String tidy = tidy(text);
    if (EITHER_WAY.matcher(tidy).matches()) {
      if (tidy.contains(".")) {
        return mark == Mark.LIKELY_COMMA ? null : mark == Mark.COMMA ? tidy.replace(".", "") : tidy;
      }
      return mark == null ? null : tidy.replace(",", mark.isComma() ? "." : "");
    }
    if (DECIMAL.matcher(tidy).matches()) {
      return tidy.replace(',', '.').replace('d', 'e').replace('D', 'e');
    }
    Matcher grouped = GROUPED.matcher(tidy);
    if (!grouped.matches()) {
      return null;
    }
    String whole = grouped.group(1).replace(grouped.group(2), "");
    return grouped.group(3) == null ? whole : whole + "." + grouped.group(3);
  }

  /** With the typographer's minus signs, blanks and full-width forms made ASCII, and trimmed. */
  public static String tidy(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c == '−' || (c >= '‐' && c <= '—')) {
        chars[i] = '-';
      } else if (c >= '！' && c <= '～') {
        chars[i] = (char) (c - '！' + '!');
      } else if (c > '~' && isBlank(c)) {
        chars[i] = ' ';
      }
    }
    return new String(chars).strip();
  }

  /** Whether the character shows as nothing, the no-break and zero-width spaces included. */
  public static boolean isBlank(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
  }

  /** The text in quotes, cut short if it would flood a message. */
  public static String quote(String text) {
    return "'" + (text.length() > 60 ? text.substring(0, 60) + "…" : text) + "'";
  }
}
