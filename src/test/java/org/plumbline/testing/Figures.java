package org.plumbline.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;

/**
 * Holds a figure of accuracy, taken against an outside truth, near its recorded value. When a
 * better method moves a figure, record the new one.
 */
public final class Figures {
  /**
   * The data are one fixed draw, so only a change of method moves a figure. A fifth is a little
   * more than the 14 % by which the rms of 25 independent errors scatters: less would fail an
   * equally good method, and more would pass a fault.
   */
  private static final double MARGIN = 1.2;

  private Figures() {}

  /** For an error, which may shrink. */
  public static void assertNoWorse(double recorded, double found, String what) {
    assertWithin(0, recorded * MARGIN, found, what);
  }

  /** For a figure that shows a fault either way, such as the true over the stated error. */
  public static void assertAbout(double recorded, double found, String what) {
    assertWithin(recorded / MARGIN, recorded * MARGIN, found, what);
  }

  /** For an error whose bound has a reason of its own. */
  public static void assertAtMost(double bound, double found, String what) {
    assertWithin(0, bound, found, what);
  }

  /** Prints the figure too, for the tables of accuracy in the docs. */
  private static void assertWithin(double low, double high, double found, String what) {
    String line = String.format(Locale.ROOT, "%s: %.4g (%.4g to %.4g)", what, found, low, high);
    System.out.println(line);
    assertTrue(found >= low && found <= high, line);
  }
}
