package org.plumbline.layer.crs;

import javax.measure.Unit;
import javax.measure.quantity.Length;
import org.plumbline.core.BadInputException;
import si.uom.SI;

/** The units of a CRS' axes, which are known by their length in metres. */
final class LengthUnits {
  static final double FOOT = 0.3048;
  static final double US_FOOT = 1200 / 3937.;

  private LengthUnits() {}

  static double metres(Unit<?> unit) {
    return exact(unit.asType(Length.class).getConverterTo(SI.METRE).convert(1.0));
  }

  /** Undoes the rounding of a foot that was written as a decimal. */
  static double exact(double metres) {
    if (!(metres > 0)) {
      throw new BadInputException("the unit of length is not positive");
    }
    return alike(metres, US_FOOT) ? US_FOOT : alike(metres, FOOT) ? FOOT : metres;
  }

  /** The closest two feet in use differ by 6e-8 of their length. */
  static boolean alike(double one, double other) {
    return Math.abs(one / other - 1) < 2e-9;
  }

  static Unit<Length> unit(double metres) {
    return metres == 1 ? SI.METRE : SI.METRE.multiply(metres);
  }

  static String name(double metres) {
    if (metres == 1) {
      return "metre";
    }
    return metres == US_FOOT ? "US survey foot" : metres == FOOT ? "foot" : metres + " m";
  }
}
