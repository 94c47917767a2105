package org.plumbline.surface;

import java.util.Arrays;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.OptionNumber;

/**
 * An area between two meridians and two parallels, in degrees. It runs eastwards from {@code west},
 * so it crosses 180° if that is the greater. Longitudes may be in ±180 or in 0..360.
 */
public record Box(double west, double south, double east, double north) {
  /** Refuses an empty box and one that is not on the globe. */
  public Box {
    if (!(south >= -90 && south < north && north <= 90)) {
      throw new BadInputException(
          "the box's south ("
              + south
              + ") must be below its north ("
              + north
              + "), both within ±90");
    }
    if (!(Math.abs(west) <= 360 && Math.abs(east) <= 360 && Math.abs(east - west) <= 360)
        || east == west
        || east == west - 360) {
      throw new BadInputException(
          "the box's west (" + west + ") and east (" + east + ") must differ, and be longitudes");
    }
  }

  /** Reads {@code W,S,E,N} in decimal degrees. */
  public static Box parse(String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != 4 || !Arrays.stream(parts).allMatch(OptionNumber::matches)) {
      throw new BadInputException("the box '" + text + "' is not four numbers W,S,E,N in degrees");
    }
    double[] v = Arrays.stream(parts).mapToDouble(OptionNumber::parse).toArray();
    return new Box(v[0], v[1], v[2], v[3]);
  }

  /** Degrees of longitude from west to east. */
  double width() {
    return east > west ? east - west : east - west + 360;
  }
}
