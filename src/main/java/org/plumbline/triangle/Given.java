package org.plumbline.triangle;

import java.util.OptionalDouble;
import org.plumbline.core.BadInputException;

/**
 * A known element.
 *
 * @param value in degrees, or in the unit of the ellipsoid's axes
 * @param sigma its standard deviation, in the same unit
 */
public record Given(Element element, double value, OptionalDouble sigma) {
  /** Refuses a value outside the range of its element, and a sigma that is not positive. */
  public Given {
    String range =
        switch (element.family()) {
          case LAT -> Math.abs(value) <= 90 ? "" : "between -90 and 90";
          case FOOT -> Math.abs(value) <= 180 ? "" : "between -180 and 180";
          case LON, DLON, AZI -> Math.abs(value) <= 360 ? "" : "between -360 and 360";
          case ANGLE, PSI -> value >= 0 && value <= 180 ? "" : "between 0 and 180";
          case S -> value > 0 && Double.isFinite(value) ? "" : "positive";
          case PERP, MERID -> Double.isFinite(value) ? "" : "finite";
        };
    if (!range.isEmpty()) {
      throw new BadInputException(element.label() + " must be " + range + ", not " + value);
    }
    if (!(sigma.orElse(1) > 0 && Double.isFinite(sigma.orElse(1)))) {
      throw new BadInputException("the sigma of " + element.label() + " must be positive");
    }
  }

  /** An element whose standard deviation is not known. */
  public Given(Element element, double value) {
    this(element, value, OptionalDouble.empty());
  }
}
