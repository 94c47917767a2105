package org.plumbline.layer.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading, taken apart.
 *
 * @param index of the attribute
 * @param text as the file has it
 * @param stem the letters and digits before any unit or remark
 * @param remark what stands in brackets or after the name, if anything
 * @param word the whole heading as one lower-case word, in which the m of lat_m is no unit
 */
public record Header(int index, String text, String stem, String remark, String word) {
  private static final Pattern BRACKETS = Pattern.compile("([^(\\[]+)[(\\[]([^)\\]]*)[)\\]].*");
  private static final Pattern SUFFIX =
      Pattern.compile("(.+?)(?:[ _/]+(?:in )?([^ _/]+)|([°″\"]))");

  /** A foot in several words, of which {@link #SUFFIX} would take the last alone. */
  private static final Pattern FEET =
      Pattern.compile(
          "(?i)(.+?)[ _/]+(?:in )?((?:(?:us|survey|int|intl|international)[ _-])+(?:ft|feet|foot)|(?:ft|foot)[ _-]us)");

  private static final Pattern COMPASS =
      Pattern.compile("(.*?)[ _+]*(N|S|E|W|(?i:north|south|east|west))");

  private Header(int index, String text, String stem, String remark) {
    this(index, text, stem, remark, stem(text).toLowerCase(Locale.ROOT));
  }

  public static Header of(int index, String text) {
    String tidy = Numbers.tidy(text.substring(0, Math.min(text.length(), Numbers.LONGEST)));
    Matcher brackets = BRACKETS.matcher(tidy);
    if (brackets.matches()) {
      return new Header(index, text, stem(brackets.group(1)), brackets.group(2).strip());
    }
    Matcher feet = FEET.matcher(tidy);
    if (feet.matches() && Unit.named(feet.group(2)) != null) {
      return new Header(index, text, stem(feet.group(1)), feet.group(2));
    }
    Matcher suffix = SUFFIX.matcher(tidy);
    if (suffix.matches()) {
      String last = suffix.group(2) == null ? suffix.group(3) : suffix.group(2);
      if (Unit.named(last) != null) {
        return new Header(index, text, stem(suffix.group(1)), last);
      }
    }
    return new Header(index, text, stem(tidy), "");
  }

  /** The letters and digits of a name, with ϕ and subscripts made plain. */
  public static String stem(String name) {
    StringBuilder stem = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == 'ϕ' || (c >= '₀' && c <= '₉')) {
        stem.append(c == 'ϕ' ? 'φ' : (char) (c - '₀' + '0'));
      } else if (Character.isLetterOrDigit(c)) {
        stem.append(c);
      }
    }
    return stem.toString();
  }

  public @Nullable Unit unit() {
    Matcher compass = compass();
    return compass == null ? Unit.named(remark) : Unit.named(compass.group(1));
  }

  /** The N, S, E or W of a remark such as °W or "degrees north", if any. */
  public @Nullable String hemisphere() {
    Matcher compass = compass();
    return compass == null ? null : compass.group(2).substring(0, 1).toUpperCase(Locale.ROOT);
  }

  private @Nullable Matcher compass() {
    Matcher compass = COMPASS.matcher(remark);
    boolean found =
        Unit.named(remark) == null
            && compass.matches()
            && (compass.group(1).isEmpty() || Unit.named(compass.group(1)) != null);
    return found ? compass : null;
  }

  /** The heading as one word for a command line, which may leave out its unit. */
  public String name() {
    return text.matches("\\w+") ? text : stem;
  }

  /** The same column with its unit, to be matched as if it had another name. */
  public Header as(String name) {
    return new Header(index, text, stem(name), remark, stem(name).toLowerCase(Locale.ROOT));
  }
}
