package org.plumbline.core.internal;

/** Earth-centred coordinates: z along the axis, x towards longitude 0. */
public final class Cartesian {
  private Cartesian() {}

  /** The unit normal at a geodetic latitude and longitude, in degrees. */
  public static Vector normal(double lat, double lon) {
    double cosLat = Math.cos(Math.toRadians(lat));
    return new Vector(
        cosLat * Math.cos(Math.toRadians(lon)),
        cosLat * Math.sin(Math.toRadians(lon)),
        Math.sin(Math.toRadians(lat)));
  }

  /** The point that has this unit normal, on the ellipsoid of semi-axis a and eccentricity √e2. */
  public static Vector foot(double a, double e2, Vector normal) {
    double nu = a / Math.sqrt(1 - e2 * normal.z() * normal.z());
    return new Vector(nu * normal.x(), nu * normal.y(), nu * (1 - e2) * normal.z());
  }
}
