package org.plumbline.io.support;

import org.plumbline.layer.text.Numbers;

/** Keeps a spreadsheet from running text as a formula, by the apostrophe that marks text there. */
public final class FormulaGuard {
  private static final String STARTS = "=+-@\t\r";

  private FormulaGuard() {}

  public static String guard(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** Undoes {@link #guard}, so that our own output reads back as it was. */
  public static String unguard(String text) {
    return text.startsWith("'") && needsGuard(text.substring(1)) ? text.substring(1) : text;
  }

  private static boolean needsGuard(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) == '\'') {
      at++;
    }
    if (at == text.length() || STARTS.indexOf(text.charAt(at)) < 0) {
      return false;
    }
    boolean number = Numbers.isPlain(text) || text.matches("[-+](\\d*\\.?\\d+([eE][-+]?\\d+)?)?");
    return !number;
  }
}
