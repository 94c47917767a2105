package org.plumbline.core.internal;

/** A number inside the text of an option: decimal, with any sign and exponent. */
public final class OptionNumber {
  /** The pattern, which captures no group. Pasted text may have the minus sign U+2212. */
  public static final String PATTERN = "[-+−]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+−]?\\d+)?";

  private OptionNumber() {}

  /** Whether the text is one number, with or without blanks around it. */
  public static boolean matches(String text) {
    return text.strip().matches(PATTERN);
  }

  /** The value of a text that {@link #matches}. */
  public static double parse(String text) {
    return Double.parseDouble(text.strip().replace('−', '-'));
  }
}
