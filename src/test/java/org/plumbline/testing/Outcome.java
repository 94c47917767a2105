package org.plumbline.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** What a program printed, and how it ended. */
public record Outcome(int exit, String out, String err) {
  public Outcome succeeded() {
    assertEquals(0, exit, err + out);
    return this;
  }

  /** Asserts exit 2 with no stack trace, and a message that holds each of the phrases. */
  public Outcome refused(String... phrases) {
    assertEquals(2, exit, err);
    assertFalse(err.contains("\tat "), err);
    return said(phrases);
  }

  public Outcome said(String... phrases) {
    for (String phrase : phrases) {
      assertTrue(err.contains(phrase), () -> "no '" + phrase + "' in:\n" + err);
    }
    return this;
  }

  public static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** Standard output as CSV rows, by column name. */
  public List<Map<String, String>> rows() {
    try (var parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(out))) {
      return parser.stream().map(CSVRecord::toMap).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
