package org.plumbline.geodesic;

import java.util.Locale;
import net.sf.geographiclib.Geodesic;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Cartesian;
import org.plumbline.core.internal.Vector;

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

  /** Up to this flattening GeographicLib's series are exact to round-off. */
  private static final double ACCURATE_FLATTENING = 1 / 50.0;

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

  /**
   * Reads a name ({@code WGS84}, {@code bessel}, {@code Clarke 1866}, {@code sphere}, {@code Mars};
   * case, spaces and punctuation do not matter), or {@code a=…,b=…}, {@code a=…,rf=…}, {@code
   * a=…,f=…}, or {@code R=…} for a sphere.
   */
  public static Ellipsoid parse(String text) {
    return EllipsoidText.parse(text);
  }

  /** GeographicLib's solver of the direct and inverse problems. Keep it for use in a loop. */
  public Geodesic geodesic() {
    return new Geodesic(a, f);
  }

  /** Warns if the flattening is past the range in which geodesics are exact to round-off. */
  public void warnIfInaccurate(Monitor monitor) {
    if (Math.abs(f) > ACCURATE_FLATTENING) {
      monitor.warn(
          String.format(
              Locale.ROOT,
              "the flattening %.4g is beyond ±1/50, up to which geodesics are exact to round-off;"
                  + " on a body of the Earth's size, errors can reach 20 µm at 1/20, 2 mm at 1/10"
                  + " and 0.4 m at 1/5",
              f));
    }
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

  /** The radius of the normal section in an azimuth, by Euler's theorem on curvature. */
  public double normalSectionRadius(double lat, double azi) {
    double sin = Math.sin(Math.toRadians(azi));
    return 1 / ((1 - sin * sin) / meridianRadius(lat) + sin * sin / primeVerticalRadius(lat));
  }

  /** The distance from the centre (Euler, §3–6). */
  public double centralRadius(double lat) {
    return Math.hypot(parallelRadius(lat), axialHeight(lat));
  }

  /** The angle of the vertical in degrees: geodetic minus geocentric latitude (Euler, §3–6). */
  public double angleOfVertical(double lat) {
    return lat - Math.toDegrees(Math.atan2(axialHeight(lat), parallelRadius(lat)));
  }

  /** The length of the meridian from the equator, negative to the south (Euler, §15–17). */
  public double meridianArc(double lat) {
    return Math.copySign(geodesic().Inverse(0, 0, lat, 0).s12, lat);
  }

  /**
   * The length of a degree of the meridian at the curvature of this latitude, as Euler takes it.
   * For an arc between two latitudes, subtract their {@link #meridianArc}s.
   */
  public double meridianDegree(double lat) {
    return Math.toRadians(meridianRadius(lat));
  }

  /** The length of a degree of the parallel. */
  public double parallelDegree(double lat) {
    return Math.toRadians(parallelRadius(lat));
  }

  /** The place in space, with z along the axis and x towards longitude 0. */
  Vector3D position(double lat, double lon) {
    Vector foot = Cartesian.foot(a, e2(), Cartesian.normal(lat, lon));
    return new Vector3D(foot.x(), foot.y(), foot.z());
  }

  /** The distance from the plane of the equator. */
  private double axialHeight(double lat) {
    return primeVerticalRadius(lat) * (1 - e2()) * Math.sin(Math.toRadians(lat));
  }
}
