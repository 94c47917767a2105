package org.plumbline.triangle;

import static org.plumbline.triangle.Element.ANGLE1;
import static org.plumbline.triangle.Element.ANGLE2;
import static org.plumbline.triangle.Element.ANGLE3;
import static org.plumbline.triangle.Element.S12;
import static org.plumbline.triangle.Element.S13;
import static org.plumbline.triangle.Element.S23;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.internal.Phrases;
import org.plumbline.triangle.Element.Family;

/** Why no triangle has the given elements, where one of the plain inequalities tells. */
final class Contradiction {
  private static final String NONE = "no triangle of shortest lines has these elements";

  private Contradiction() {}

  /** An element that is not given is NaN here, and fails every comparison. */
  static Remark of(Problem problem) {
    double perimeter = sum(problem, S12, S13, S23);
    for (Element side : List.of(S12, S13, S23)) {
      double length = sum(problem, side);
      double lat1 = sum(problem, Element.of(Family.LAT, side.from, side.from));
      double lat2 = sum(problem, Element.of(Family.LAT, side.to, side.to));
      double meridian =
          Double.isNaN(lat1 + lat2)
              ? Double.NaN
              : Math.abs(problem.ellipsoid.meridianArc(lat2) - problem.ellipsoid.meridianArc(lat1));
      double longest = 2 * problem.ellipsoid.meridianArc(90);
      if (length > longest) {
        return by(side.label() + " is longer than from pole to pole", length - longest, "");
      } else if (2 * length > perimeter) {
        return by(side.label() + " exceeds the other two together", 2 * length - perimeter, "");
      } else if (length < meridian) {
        String cause = " is shorter than the meridian between its latitudes";
        return by(side.label() + cause, meridian - length, "");
      }
    }
    double angles = sum(problem, ANGLE1, ANGLE2, ANGLE3);
    return angles <= 180
        ? by(
            "the angles fall short of 180°, and only a side would let them be adjusted",
            3600 * (180 - angles),
            "\"")
        : Remark.warning(NONE);
  }

  private static Remark by(String cause, double size, String unit) {
    return Remark.warning(NONE + ": " + cause, "by " + Phrases.digits(size, 3) + unit, size);
  }

  private static double sum(Problem problem, Element... elements) {
    return Stream.of(elements).mapToDouble(e -> problem.given(e).orElse(Double.NaN)).sum();
  }
}
