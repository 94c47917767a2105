package org.plumbline.report.markup;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for a reader, the same in every locale. */
public final class NumberText {
  public static final String NONE = "–";

  private NumberText() {}

  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : NONE;
  }

  /** At most this many significant digits, and no exponent. */
  public static String digits(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : NONE;
  }

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String count(long count, String noun) {
    return count(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A small length, such as an error, in the unit that suits it. */
  public static String length(double metres) {
    if (metres < 0.01) {
      return fixed(metres * 1000, 1) + " mm";
    }
    return metres < 1 ? fixed(metres * 100, 1) + " cm" : fixed(metres, 2) + " m";
  }

  public static String arcseconds(double value) {
    return Double.isNaN(value) ? NONE : fixed(value, 2) + "″";
  }

  public static String latitude(double degrees, int decimals) {
    return fixed(Math.abs(degrees), decimals) + (degrees < 0 ? "° S" : "° N");
  }

  public static String longitude(double degrees, int decimals) {
    double reduced = Math.IEEEremainder(degrees, 360);
    return fixed(Math.abs(reduced), decimals) + (reduced < 0 ? "° W" : "° E");
  }
}
