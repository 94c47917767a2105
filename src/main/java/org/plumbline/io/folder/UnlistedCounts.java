package org.plumbline.io.folder;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds the CSV layers of a folder without a {@link Manifest} against its summary. */
final class UnlistedCounts {
  private UnlistedCounts() {}

  /**
   * Whether a table has as many rows as the run had observations, where the summary says so.
   *
   * @param summary the text of {@code summary.json}
   */
  static boolean agree(String summary, String layer, Path table) throws IOException {
    String section = layer.equals("deflections") ? "stations" : layer;
    if (!section.matches("stations|control|gravity")) {
      return true;
    }
    Matcher count =
        Pattern.compile("\n  \"" + section + "\" : \\{\n    \"count\" : (\\d{1,9})")
            .matcher(summary);
    return rows(table) == (count.find() ? Integer.parseInt(count.group(1)) : 0);
  }

  /** Below the header. A line break inside quotes ends no row. */
  private static long rows(Path table) throws IOException {
    long rows = -1;
    boolean quoted = false;
    int last = '\n';
    try (InputStream in = new BufferedInputStream(Files.newInputStream(table))) {
      for (int next = in.read(); next >= 0; next = in.read()) {
        quoted ^= next == '"';
        rows += next == '\n' && !quoted ? 1 : 0;
        last = next;
      }
    }
    return last == '\n' ? rows : rows + 1;
  }
}
