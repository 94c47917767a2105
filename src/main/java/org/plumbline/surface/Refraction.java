package org.plumbline.surface;

import java.util.Locale;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.OptionNumber;

/**
 * Which sights of a levelling share a coefficient of refraction k.
 *
 * @param k the value that is held, or NaN if it is to be estimated
 */
public record Refraction(Scope scope, double k) {
  /** Gauss's value, for daytime sights high above the ground. */
  public static final double USUAL = 0.13;

  /** Beyond this a coefficient is a slip of the pen, even over ice or asphalt. */
  private static final double LARGEST = 20;

  /** Beyond this a coefficient is met only in rays that graze hot or frozen ground. */
  static final double UNUSUAL = 2;

  /** What has one coefficient. */
  public enum Scope {
    /** The sights between two stations, either way. */
    LINE,
    /** The sights from one station. */
    STATION,
    /** All sights. */
    COMMON
  }

  /** Refuses a value that is held for less than all sights. */
  public Refraction {
    if (!Double.isNaN(k) && scope != Scope.COMMON) {
      throw new BadInputException("only a common coefficient of refraction can be held");
    }
    plausible(k);
  }

  /** Reads {@code line}, {@code station}, {@code common} or a number. */
  public static Refraction parse(String text) {
    String word = text.strip().toUpperCase(Locale.ROOT);
    if (OptionNumber.matches(word)) {
      return new Refraction(Scope.COMMON, OptionNumber.parse(word));
    }
    try {
      return new Refraction(Scope.valueOf(word), Double.NaN);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "the refraction '" + text + "' is none of line, station, common and a number", e);
    }
  }

  /** Whether a coefficient is more likely a mistake, such as 13 for 0.13, than real. */
  public static boolean isUnusual(double k) {
    return Math.abs(k) > UNUSUAL;
  }

  /** Returns the coefficient, unless no air could have it. */
  public static double plausible(double k) {
    if (Math.abs(k) > LARGEST) {
      throw new BadInputException(k + " is no coefficient of refraction; the usual one is 0.13");
    }
    return k;
  }
}
