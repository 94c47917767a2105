package org.plumbline.geodesic;

import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;

/**
 * How closely the vertices of a drawn geodesic follow each other.
 *
 * @param length the step or the tolerance, in the unit of the ellipsoid's axes
 * @param even whether the length is a step
 */
public record Spacing(double length, boolean even) {
  /** Refuses a length that is not positive and finite. */
  public Spacing {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new BadInputException(
          "the " + (even ? "step" : "tolerance") + " must be above zero, not " + length);
    }
  }

  /** As few vertices as keep the drawn line within this distance of the geodesic. */
  public static Spacing tolerance(double length) {
    return new Spacing(length, false);
  }

  /** Each geodesic in equal parts, none longer than this. */
  public static Spacing step(double length) {
    return new Spacing(length, true);
  }

  /** Whichever is given, or else a tolerance of 10, and of a / 100,000 on a small body. */
  public static Spacing of(@Nullable Double tolerance, @Nullable Double step, Ellipsoid ellipsoid) {
    if (step == null) {
      return tolerance(tolerance == null ? Math.min(10, ellipsoid.a() / 1e5) : tolerance);
    }
    if (tolerance != null) {
      throw new BadInputException("give a tolerance or a step, not both");
    }
    return step(step);
  }
}
