package org.plumbline.figure;

import static org.plumbline.figure.Accuracy.radians;
import static org.plumbline.figure.Arc.cos;
import static org.plumbline.figure.Arc.sin;

import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;

/**
 * A geodesic with its latitude and azimuth observed at both ends, in degrees. P sin α is the same
 * at both, P being the distance from the axis, which gives the flattening with no length measured
 * (Euler, §24).
 *
 * @param azi21 the azimuth at 2 back towards 1
 */
public record Clairaut(double lat1, double azi12, double lat2, double azi21, Accuracy accuracy)
    implements Line {
  private static final double ROUND_OFF = 1e-12;

  /** Refuses angles that belong to no geodesic, or that are the same on every ellipsoid. */
  public Clairaut {
    String blindness = blindness(lat1, azi12, lat2, azi21);
    if (blindness != null) {
      throw new BadInputException(blindness + " says nothing of the flattening");
    }
    if (sin(azi12) * sin(azi21) > 0) {
      throw new BadInputException(
          "both azimuths point east, or both west; azi21 is the one at 2 back towards 1, so add 180° to an onward azimuth, and declare azimuths in gon");
    }
  }

  /** The flattening from this line alone, by Euler's exact formula; NaN if no ellipsoid fits. */
  public Estimate flattening() {
    double first = square(sin(azi12) * cos(lat1));
    double second = square(sin(azi21) * cos(lat2));
    double e2 = (first - second) / (first * square(sin(lat2)) - second * square(sin(lat1)));
    double f = 1 - Math.sqrt(1 - e2);
    return f < 1 && Double.isFinite(f)
        ? new Estimate(f, sigmaOfFlattening(new Ellipsoid(1, f)))
        : new Estimate(Double.NaN, Double.NaN);
  }

  /** The logarithm of the ratio of the two values of P sin α. */
  @Override
  public double misclosure(Ellipsoid ellipsoid) {
    return Math.copySign(1, sin(2 * azi21)) * Math.log(sine21(ellipsoid) / sin(azi21));
  }

  @Override
  public double sigma(Ellipsoid ellipsoid) {
    return exposure(ellipsoid).sigma();
  }

  Exposure exposure(Ellipsoid ellipsoid) {
    double lat = Math.copySign(radians(accuracy.lat()), sin(2 * azi21));
    return new Exposure(
        -lat * narrowing(ellipsoid, lat1),
        0,
        lat * narrowing(ellipsoid, lat2),
        0,
        radians(accuracy.azi()) * Math.hypot(cos(azi12) / sin(azi12), cos(azi21) / sin(azi21)));
  }

  /** The misclosure from a change of the flattening and from errors of so many arcseconds. */
  double misclosureFrom(double flattening, double arcseconds, Ellipsoid ellipsoid) {
    Accuracy errors = new Accuracy(0, arcseconds, 0, arcseconds);
    return flattening * Math.abs(widening(ellipsoid, lat1) - widening(ellipsoid, lat2))
        + new Clairaut(lat1, azi12, lat2, azi21, errors).sigma(ellipsoid);
  }

  /** To {@code azi21}, in arcseconds; NaN if the line turns back short of {@code lat2}. */
  @Override
  public double correction(Ellipsoid ellipsoid) {
    double change = Math.asin(sine21(ellipsoid)) - Math.asin(sin(azi21));
    return Accuracy.arcseconds(cos(azi21) < 0 ? -change : change);
  }

  /** What kind of line this is, if its angles are the same on every ellipsoid. */
  static @Nullable String blindness(double lat1, double azi12, double lat2, double azi21) {
    boolean oblique =
        Math.abs(sin(azi12) * cos(lat1)) > ROUND_OFF
            && Math.abs(sin(azi21) * cos(lat2)) > ROUND_OFF;
    if (!oblique) {
      return "a line along the meridian";
    }
    return Math.abs(Math.abs(lat1) - Math.abs(lat2)) < ROUND_OFF
        ? "a line whose ends are equally far from the equator"
        : null;
  }

  /** The error that the line leaves in the flattening, if this is the true ellipsoid. */
  double sigmaOfFlattening(Ellipsoid ellipsoid) {
    return sigma(ellipsoid) / Math.abs(widening(ellipsoid, lat1) - widening(ellipsoid, lat2));
  }

  private double sine21(Ellipsoid ellipsoid) {
    return -sin(azi12) * ellipsoid.parallelRadius(lat1) / ellipsoid.parallelRadius(lat2);
  }

  /** −∂ ln P / ∂φ. */
  private static double narrowing(Ellipsoid ellipsoid, double lat) {
    return ellipsoid.meridianRadius(lat) * sin(lat) / ellipsoid.parallelRadius(lat);
  }

  /** ∂ ln P / ∂f. */
  private static double widening(Ellipsoid ellipsoid, double lat) {
    double sin2 = square(sin(lat));
    return (1 - ellipsoid.f()) * sin2 / (1 - ellipsoid.e2() * sin2);
  }

  private static double square(double x) {
    return x * x;
  }
}
