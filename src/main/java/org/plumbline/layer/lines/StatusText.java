package org.plumbline.layer.lines;

import java.util.Locale;

/** How a status reads in a table. */
final class StatusText {
  private StatusText() {}

  static String of(Enum<?> value) {
    // Nearly every row is this one, and a million of them can share a string.
    return value.name().equals("OK") ? "ok" : value.name().toLowerCase(Locale.ROOT);
  }
}
