package org.plumbline.io.support;

import java.util.regex.Pattern;

/** The value of a column of dates with times. It keeps its zone, or its lack of one. */
public record IsoDateTime(String text) {
  private static final Pattern TIME =
      Pattern.compile("T([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d{1,3})?(Z|[-+][01]\\d:[0-5]\\d)?");

  /** Whether the text is written as 2024-02-29T10:30:00, with any milliseconds and zone. */
  public static boolean fits(String text) {
    return text.length() > 10
        && IsoDate.fits(text.substring(0, 10))
        && TIME.matcher(text.substring(10)).matches();
  }

  @Override
  public String toString() {
    return text;
  }
}
