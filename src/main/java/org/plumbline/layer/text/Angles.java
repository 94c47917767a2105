package org.plumbline.layer.text;

import static org.plumbline.layer.text.Numbers.quote;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.text.Notation.Mark;

/**
 * Reads angles: decimal in any unit, or in degrees, minutes and seconds however they are marked.
 */
public final class Angles {
  private static final String PART = "(\\d+(?:[.,]\\d+)?)";
  private static final String DEGREES = "[°º˚dD]";
  private static final String MINUTES = "['′’‘´m]";
  private static final String SECONDS = "(?:[\"″”“]|['′’´]{2})";

  /** Groups: hemisphere, sign, degrees, minutes, seconds, hemisphere. */
  private static final Pattern ANGLE =
      Pattern.compile(
          ("([NSEWnsew])? *([-+])? *#(?:(?: *D *|[-:]| +)#(?:(?: *M *|[-:]| +)#(?: *Z)?| *M)?| *D)?"
                  + " *([NSEWnsew])?")
              .replace("#", PART)
              .replace("M", MINUTES)
              .replace("Z", SECONDS)
              .replace("D", DEGREES));

  /** After d and m, a small s is the seconds' mark and not the south. */
  private static final Pattern LETTERED_SECONDS = Pattern.compile("(m *[\\d.,]+ *)s");

  private static final Pattern MARKED_SECONDS = Pattern.compile("(.*\\d) *" + SECONDS);

  private Angles() {}

  /** E1, s12 and S001 could be angles, but are far more often names. */
  static boolean resembles(String text) {
    return match(text) != null && !text.matches("\\p{Alpha} ?\\d+");
  }

  /** Degrees from the text of an option, decimal or sexagesimal. */
  public static double degrees(String text, Quantity quantity) {
    return degrees(text, quantity, Unit.ofAngle("degrees"), null);
  }

  /** Degrees from text, where a bare number is in the given unit. */
  public static double degrees(String text, Quantity quantity, Unit unit, @Nullable Mark mark) {
    if (Numbers.isPlain(text)) {
      return degrees(Numbers.parse(text, null), unit);
    }
    Matcher angle = match(text);
    if (angle == null) {
      return degrees(Numbers.parse(text, mark), unit);
    }
    double sign = sign(angle, quantity, text);
    double first = part(angle.group(3));
    if (angle.group(4) == null) {
      boolean marked = text.chars().anyMatch(c -> "°º˚dD".indexOf(c) >= 0);
      return sign * (marked && unit != Unit.PACKED ? first : degrees(first, unit));
    }
    double seconds = angle.group(5) == null ? 0 : part(angle.group(5));
    return sign * join(first, part(angle.group(4)), seconds, text);
  }

  /** Degrees from a number in the given unit. */
  public static double degrees(double value, Unit unit) {
    if (unit == Unit.SEXAGESIMAL && value != Math.rint(value)) {
      throw new BadInputException(
          Message.of(
              "%s is no angle in degrees, minutes and seconds; if packed, use {angles} dd.mmss",
              value));
    }
    if (unit != Unit.PACKED) {
      return unit.convert(value, Unit.DEGREE);
    }
    // In binary, 46.57 would come apart as 56′ 99.99…″.
    BigDecimal[] degrees = BigDecimal.valueOf(Math.abs(value)).divideAndRemainder(BigDecimal.ONE);
    BigDecimal[] minutes = degrees[1].movePointRight(2).divideAndRemainder(BigDecimal.ONE);
    double seconds = minutes[1].movePointRight(2).doubleValue();
    return Math.copySign(
        join(degrees[0].doubleValue(), minutes[0].doubleValue(), seconds, "" + value), value);
  }

  /** Arcseconds from text, which may carry the seconds' mark or be a whole sexagesimal angle. */
  public static double arcseconds(String text, Unit unit, @Nullable Mark mark) {
    Matcher angle = match(text);
    if (angle != null && angle.group(4) != null) {
      return 3600 * degrees(text, Quantity.ANGLE, Unit.DEGREE, mark);
    }
    Matcher marked = MARKED_SECONDS.matcher(text);
    return text.length() <= Numbers.LONGEST && marked.matches()
        ? Numbers.parse(marked.group(1), mark)
        : arcseconds(Numbers.parse(text, mark), unit);
  }

  public static double arcseconds(double value, Unit unit) {
    return unit == Unit.PACKED ? 3600 * degrees(value, unit) : unit.convert(value, Unit.ARCSECOND);
  }

  public static double join(double degrees, double minutes, double seconds, String text) {
    if (degrees >= 1000) {
      throw new BadInputException(quote(text) + " is not an angle; is it a date?");
    }
    if (minutes >= 60 || seconds >= 60) {
      throw new BadInputException(
          quote(text) + " has 60 or more " + (minutes >= 60 ? "minutes" : "seconds"));
    }
    if ((degrees % 1 != 0 && minutes + seconds > 0) || (minutes % 1 != 0 && seconds > 0)) {
      throw new BadInputException(quote(text) + " has decimals before its last part");
    }
    return (degrees * 3600 + minutes * 60 + seconds) / 3600;
  }

  /** −1 for S or W, 1 for N or E; refuses a letter that does not suit the quantity. */
  public static double hemisphere(String letter, Quantity quantity, String text) {
    String letters =
        switch (quantity) {
          case LATITUDE -> "NnSs";
          case LONGITUDE -> "EeWw";
          default -> "";
        };
    int index = letter.length() == 1 ? letters.indexOf(letter) : -1;
    if (index < 0) {
      throw new BadInputException(
          quote(text)
              + " has the hemisphere "
              + letter
              + (letters.isEmpty()
                  ? ", which this angle cannot have"
                  : ", not " + letters.charAt(0) + " or " + letters.charAt(2))
              + "; are the columns in the right order?");
    }
    return index < 2 ? 1 : -1;
  }

  private static double sign(Matcher angle, Quantity quantity, String text) {
    String before = angle.group(1);
    String after = angle.group(6);
    boolean minus = "-".equals(angle.group(2));
    if (before == null && after == null) {
      return minus ? -1 : 1;
    }
    if (angle.group(2) != null || (before != null && after != null)) {
      throw new BadInputException(quote(text) + " gives its sign twice");
    }
    return hemisphere(before == null ? after : before, quantity, text);
  }

  private static @Nullable Matcher match(String text) {
    if (text.length() > Numbers.LONGEST) {
      return null;
    }
    Matcher angle = ANGLE.matcher(LETTERED_SECONDS.matcher(Numbers.tidy(text)).replaceFirst("$1″"));
    return angle.matches() ? angle : null;
  }

  /** No part of an angle reaches a thousand, so a comma in it marks decimals. */
  private static double part(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }
}
