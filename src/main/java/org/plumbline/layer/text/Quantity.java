package org.plumbline.layer.text;

/** What a column holds, which decides how its cells are read and which values are refused. */
public enum Quantity {
  /** Degrees from −90 to 90; N and S may give the sign. */
  LATITUDE,
  /** Degrees from −360 to 360, returned from −180 to 180; E and W may give the sign. */
  LONGITUDE,
  /** An azimuth or any other angle, in degrees. */
  ANGLE,
  /** A deflection or another small angle, in arcseconds. */
  ARCSECONDS,
  /** Metres, or the unit of a custom ellipsoid's axes. */
  LENGTH,
  /** A number that is taken as it stands. */
  NUMBER,
  /** A name or a remark. */
  TEXT;

  public boolean isCoordinate() {
    return this == LATITUDE || this == LONGITUDE;
  }

  public boolean inDegrees() {
    return isCoordinate() || this == ANGLE;
  }
}
