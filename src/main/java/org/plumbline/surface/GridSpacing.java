package org.plumbline.surface;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.OptionNumber;
import org.plumbline.core.internal.Phrases;

/** The steps between the nodes of a grid, in degrees. */
public record GridSpacing(double lonStep, double latStep) {
  private static final Pattern STEP =
      Pattern.compile("\\s*(" + OptionNumber.PATTERN + ")\\s*([d°m'′s\"″]?)\\s*");

  /** Refuses a step that is not positive, or more than a right angle. */
  public GridSpacing {
    if (!(lonStep > 0 && latStep > 0 && lonStep <= 90 && latStep <= 90)) {
      throw new BadInputException("the spacing must be above 0 and at most 90 degrees");
    }
  }

  /**
   * Reads one step, or {@code LON/LAT}. A step is in degrees, or ends in {@code m} for minutes of
   * arc or {@code s} for seconds.
   */
  public static GridSpacing parse(String text) {
    String[] steps = text.split("/", 2);
    return new GridSpacing(degrees(steps[0], text), degrees(steps[steps.length - 1], text));
  }

  private static double degrees(String step, String text) {
    Matcher match = STEP.matcher(step);
    if (!match.matches() || OptionNumber.parse(match.group(1)) < 0) {
      throw new BadInputException(
          "the spacing '" + text + "' is not a positive angle such as 30s, 1m (minute) or 0.01");
    }
    double value = OptionNumber.parse(match.group(1));
    return switch (match.group(2)) {
      case "m", "'", "′" -> value / 60;
      case "s", "\"", "″" -> value / 3600;
      default -> value;
    };
  }

  /** As {@link #parse} reads it. */
  @Override
  public String toString() {
    return lonStep == latStep ? text(latStep) : text(lonStep) + "/" + text(latStep);
  }

  private static String text(double step) {
    double minutes = step * 60;
    return Math.abs(minutes - Math.rint(minutes)) < 1e-9 * minutes
        ? Math.round(minutes) + "m"
        : Phrases.digits(step * 3600, 10) + "s";
  }
}
