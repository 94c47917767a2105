package org.plumbline.io.support;

import java.time.YearMonth;
import java.util.regex.Pattern;

/** The value of a column of dates. It stays as its file wrote it, even if no calendar has it. */
public record IsoDate(String text) {
  private static final Pattern FORM = Pattern.compile("[1-9]\\d{3}-(0[1-9]|1[0-2])-\\d\\d");

  /** Whether the text is a true date, written as 2024-02-29. */
  public static boolean fits(String text) {
    return text.length() == 10
        && FORM.matcher(text).matches()
        && YearMonth.parse(text.substring(0, 7)).isValidDay(Integer.parseInt(text.substring(8)));
  }

  @Override
  public String toString() {
    return text;
  }
}
