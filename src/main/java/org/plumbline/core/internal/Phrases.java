package org.plumbline.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Pieces of messages, the same in every locale. */
public final class Phrases {
  private static final int MOST_LISTED = 10;

  private Phrases() {}

  @SuppressWarnings("AnnotateFormatMethod")
  public // The annotation would be a dependency.
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** "1 station", "2 stations". */
  public static String count(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** The first few names, and how many more there are. */
  public static String list(List<String> names) {
    String first = String.join(", ", names.subList(0, Math.min(MOST_LISTED, names.size())));
    return names.size() <= MOST_LISTED
        ? first
        : first + " and " + (names.size() - MOST_LISTED) + " more";
  }

  /** "a", "a or b", "a, b or c". */
  public static String either(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
  }

  /** Metres or kilometres, to three digits. */
  public static String distance(double metres) {
    return metres < 1000 ? digits(metres, 3) + " m" : digits(metres / 1000, 3) + " km";
  }

  public static String digits(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }
}
