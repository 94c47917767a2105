package org.plumbline.geodesic;

import org.plumbline.core.BadInputException;

/**
 * An ellipsoid of revolution. Latitudes are geodetic, in degrees; lengths are in the unit of {@code
 * a}.
 *
 * @param a the equatorial semi-axis
 * @param f the flattening (a − b) / a: 0 for a sphere, negative for a prolate body
 */
public record Ellipsoid(double a, double f) {
  /** The ellipsoid of GPS. */
  public static final Ellipsoid WGS84 = new Ellipsoid(6378137, 1 / 298.257223563);

  /** The ellipsoid of ITRS, ETRS89 and NAD83. */
  public static final Ellipsoid GRS80 = new Ellipsoid(6378137, 1 / 298.257222101);

  /** Refuses semi-axes that are not positive and finite. */
  public Ellipsoid {
    if (!(a > 0 && f < 1 && Double.isFinite(a) && Double.isFinite(f))) {
      throw new BadInputException(
          "an ellipsoid's semi-axes must be positive, not " + a + " and " + a * (1 - f));
    }
  }

  /** The ellipsoid with equatorial semi-axis {@code a} and polar semi-axis {@code b}. */
  public static Ellipsoid ofAxes(double a, double b) {
    return new Ellipsoid(a, (a - b) / a);
  }

  /** The polar semi-axis. */
  public double b() {
    return a * (1 - f);
  }

  /** The square of the first eccentricity. */
  public double e2() {
    return f * (2 - f);
  }

  /** M, the radius of curvature in the meridian. */
  public double meridianRadius(double lat) {
    double nu = primeVerticalRadius(lat);
    return nu * nu * nu * (1 - e2()) / (a * a);
  }

  /** ν, the radius of curvature in the prime vertical. */
  public double primeVerticalRadius(double lat) {
    double sin = Math.sin(Math.toRadians(lat));
    return a / Math.sqrt(1 - e2() * sin * sin);
  }

  /** P = ν cos φ, the distance from the axis. */
  public double parallelRadius(double lat) {
    return primeVerticalRadius(lat) * Math.cos(Math.toRadians(lat));
  }
}
