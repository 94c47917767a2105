package org.plumbline.triangle;

import java.util.Locale;

/** One measure of a triangle: a {@link Family} at vertex I, or from vertex I to vertex J. */
public enum Element {
  LAT1(Family.LAT, 1, 1),
  LAT2(Family.LAT, 2, 2),
  LAT3(Family.LAT, 3, 3),
  LON1(Family.LON, 1, 1),
  LON2(Family.LON, 2, 2),
  LON3(Family.LON, 3, 3),
  DLON12(Family.DLON, 1, 2),
  DLON23(Family.DLON, 2, 3),
  DLON13(Family.DLON, 1, 3),
  S12(Family.S, 1, 2),
  S23(Family.S, 2, 3),
  S13(Family.S, 1, 3),
  AZI12(Family.AZI, 1, 2),
  AZI21(Family.AZI, 2, 1),
  AZI23(Family.AZI, 2, 3),
  AZI32(Family.AZI, 3, 2),
  AZI13(Family.AZI, 1, 3),
  AZI31(Family.AZI, 3, 1),
  ANGLE1(Family.ANGLE, 1, 1),
  ANGLE2(Family.ANGLE, 2, 2),
  ANGLE3(Family.ANGLE, 3, 3),
  FOOT12(Family.FOOT, 1, 2),
  FOOT21(Family.FOOT, 2, 1),
  FOOT23(Family.FOOT, 2, 3),
  FOOT32(Family.FOOT, 3, 2),
  FOOT13(Family.FOOT, 1, 3),
  FOOT31(Family.FOOT, 3, 1),
  PERP12(Family.PERP, 1, 2),
  PERP21(Family.PERP, 2, 1),
  PERP23(Family.PERP, 2, 3),
  PERP32(Family.PERP, 3, 2),
  PERP13(Family.PERP, 1, 3),
  PERP31(Family.PERP, 3, 1),
  MERID12(Family.MERID, 1, 2),
  MERID21(Family.MERID, 2, 1),
  MERID23(Family.MERID, 2, 3),
  MERID32(Family.MERID, 3, 2),
  MERID13(Family.MERID, 1, 3),
  MERID31(Family.MERID, 3, 1),
  PSI12(Family.PSI, 1, 2),
  PSI21(Family.PSI, 2, 1),
  PSI23(Family.PSI, 2, 3),
  PSI32(Family.PSI, 3, 2),
  PSI13(Family.PSI, 1, 3),
  PSI31(Family.PSI, 3, 1);

  /** What an element measures. */
  public enum Family {
    /** Latitude of I. */
    LAT,
    /** Longitude of I. */
    LON,
    /** Longitude of J minus that of I, within ±180°. */
    DLON,
    /** Length of the shortest line from I to J. */
    S,
    /** Azimuth at I towards J, clockwise from north. */
    AZI,
    /** Interior angle at I, from 0° to 180°. */
    ANGLE,
    /**
     * Latitude of the foot of the perpendicular from J onto the meridian of I. It runs on past ±90°
     * when the foot lies beyond the pole, which it does when J is over 90° of longitude from I.
     */
    FOOT,
    /** Length of that perpendicular, positive when J is to the east. */
    PERP,
    /** Meridian arc from I to that foot, positive northwards. */
    MERID,
    /** Angle at J between the side and the perpendicular, from 0° to 180°. */
    PSI;

    /** Whether this is a length; all else is an angle. */
    public boolean isLength() {
      return this == S || this == PERP || this == MERID;
    }

    /** Whether this belongs to the shape, wherever the triangle lies and however it is turned. */
    boolean isIntrinsic() {
      return this == S || this == ANGLE;
    }
  }

  private final Family family;
  final int from;
  final int to;

  Element(Family family, int i, int j) {
    this.family = family;
    this.from = i - 1;
    this.to = j - 1;
  }

  /** What this element measures. */
  public Family family() {
    return family;
  }

  /** The name in tables and messages, such as {@code azi12}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Element of(Family family, int from, int to) {
    for (Element element : values()) {
      if (element.family == family && element.from == from && element.to == to) {
        return element;
      }
    }
    throw new IllegalArgumentException("no " + family + " from " + from + " to " + to);
  }
}
