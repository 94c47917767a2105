package org.plumbline.core.internal;

import java.util.Locale;
import org.plumbline.core.BadInputException;

/**
 * A bound on the size of a job. The system property {@code plumbline.limit.NAME} replaces it, so
 * that a server can lower it and a large machine can raise it.
 *
 * @param name the last part of the property
 * @param things what is counted, in the plural
 * @param standard the bound when the property is not set
 */
public record Limit(String name, String things, long standard) {
  /** The bound in force. */
  public long value() {
    String text = System.getProperty(property());
    try {
      return text == null ? standard : Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new BadInputException(property() + " must be a whole number, not '" + text + "'", e);
    }
  }

  /** Refuses a count above the bound. It is a double because a product of sizes can overflow. */
  public void check(double count) {
    long most = value();
    if (count > most) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%,.0f %s are more than the limit of %,d (system property %s)",
              count,
              things,
              most,
              property()));
    }
  }

  private String property() {
    return "plumbline.limit." + name;
  }
}
