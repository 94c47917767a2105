package org.plumbline.gravity;

import java.util.function.IntToDoubleFunction;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Phrases;
import org.plumbline.geodesic.Ellipsoid;

/**
 * The field of a rotating ellipsoid that is one of its own level surfaces (Somigliana and
 * Pizzetti). It is computed in ellipsoidal coordinates, so it is exact to round-off at any height;
 * below the ellipsoid the outer field is continued. Latitudes are geodetic, in degrees, and heights
 * are metres above the ellipsoid.
 *
 * @param ellipsoid in metres, with a flattening of at most ±1/10
 * @param gm the mass, with the atmosphere's, times the constant of gravitation, m³/s²
 * @param omega the rate of rotation, rad/s
 */
public record NormalField(Ellipsoid ellipsoid, double gm, double omega) {
  /** The field to which gravity anomalies are referred by convention. */
  public static final NormalField GRS80 =
      new NormalField(Ellipsoid.GRS80, 3.986005e14, 7.292115e-5);

  /** The field to which EGM96 and EGM2008 are referred. */
  public static final NormalField WGS84 =
      new NormalField(Ellipsoid.WGS84, 3.986004418e14, 7.292115e-5);

  /** Milligals in 1 m/s². */
  public static final double MGAL = 1e5;

  private static final double ARCSECONDS = Math.toDegrees(3600);

  /** Refuses what no planet is like. */
  public NormalField {
    if (!(gm > 0 && Double.isFinite(gm) && Double.isFinite(omega))) {
      throw new BadInputException(
          "a normal field needs a positive GM and a rate of rotation, not " + gm + " and " + omega);
    }
    if (Math.abs(ellipsoid.f()) > 0.1) {
      throw new BadInputException(
          "a normal field needs a flattening of at most ±1/10, not " + ellipsoid.f());
    }
  }

  /**
   * The Earth's normal field on an ellipsoid. Any but GRS 80 gets the rotation and the surface
   * potential of WGS 84, so that T/γ is still the height of sea level above it.
   *
   * @throws BadInputException if the ellipsoid is not of the Earth's size and shape
   */
  public static NormalField of(Ellipsoid ellipsoid) {
    for (NormalField known : new NormalField[] {WGS84, GRS80}) {
      // The two flattenings differ by 1.6e-11.
      if (Math.abs(ellipsoid.a() - known.ellipsoid.a()) < 1e-4
          && Math.abs(ellipsoid.f() - known.ellipsoid.f()) < 5e-12) {
        return known;
      }
    }
    if (Math.abs(ellipsoid.a() / WGS84.ellipsoid.a() - 1) > 0.01
        || Math.abs(ellipsoid.f()) > 0.01) {
      throw new BadInputException(
          Phrases.format(
              "normal gravity is known for the Earth only, and the ellipsoid with the semi-axes"
                  + " %.0f and %.0f is not the Earth's in metres",
              ellipsoid.a(), ellipsoid.b()));
    }
    double gm = (WGS84.potential() - spin(ellipsoid, WGS84.omega)) / perMass(ellipsoid);
    return new NormalField(ellipsoid, gm, WGS84.omega);
  }

  /** "GRS 80", "WGS 84", or else the constants, for messages. */
  public String name() {
    if (equals(GRS80) || equals(WGS84)) {
      return equals(GRS80) ? "GRS 80" : "WGS 84";
    }
    return Phrases.format(
        "the level ellipsoid with a = %.3f m, b = %.3f m and GM = %.9e m³/s²",
        ellipsoid.a(), ellipsoid.b(), gm);
  }

  /** U₀, the potential on the ellipsoid, m²/s². */
  public double potential() {
    return gm * perMass(ellipsoid) + spin(ellipsoid, omega);
  }

  /** γ, the magnitude of normal gravity, m/s². */
  public double gravity(double lat, double height) {
    return vector(lat, height).length();
  }

  /**
   * The curvature of the normal plumb line: the ξ, in arcseconds, that an astronomer would observe
   * at this height if nothing disturbed the field. About 0.17″ · sin 2φ for each kilometre.
   */
  public double curvature(double lat, double height) {
    return vector(lat, height).tilt();
  }

  /**
   * Jₙ of the attraction GM/r · (1 − Σ Jₙ (a/r)ⁿ Pₙ). It is 0 for odd degrees and −1 for degree 0.
   */
  public double zonal(int degree) {
    if (degree < 0) {
      throw new BadInputException("a degree cannot be negative, as " + degree + " is");
    }
    if (degree % 2 == 1 || degree == 0) {
      return degree == 0 ? -1 : 0;
    }
    int k = degree / 2;
    double e2 = ellipsoid.e2();
    double m = omega * omega * ellipsoid.a() * ellipsoid.a() * ellipsoid.b() / gm;
    double j2 = e2 / 3 - 2 * m * (1 - e2) / (45 * secondKind(e2 / (1 - e2)));
    return 3 * Math.pow(-e2, k - 1) * ((1 - k) * e2 + 5 * k * j2) / ((2. * k + 1) * (2. * k + 3));
  }

  /** What is observed at a point where this field is so disturbed. */
  public Observables observe(Position point, Disturbance disturbance) {
    Pull normal = vector(point.lat(), point.height());
    double gamma = normal.length();
    return new Observables(
        disturbance.potential() / gamma,
        -disturbance.north() / gamma * ARCSECONDS + normal.tilt(),
        -disturbance.east() / gamma * ARCSECONDS,
        -disturbance.up() * MGAL,
        (-disturbance.up() - 2 * disturbance.potential() / normal.radius()) * MGAL);
  }

  /**
   * What to add to observed gravity, in mGal, because GM includes the air overhead, which does not
   * pull. This is the formula of WGS 84, which follows the table of GRS 80 to 0.015 mGal.
   *
   * @param height metres above sea level
   */
  public static double atmosphericCorrection(double height) {
    return 0.87 * Math.exp(-0.116 * Math.pow(Math.max(0, height) / 1000, 1.047));
  }

  /** Normal gravity in the axes of the ellipsoid's normal, at a distance from the centre. */
  private record Pull(double north, double up, double radius) {
    double length() {
      return Math.sqrt(north * north + up * up);
    }

    double tilt() {
      return Math.atan2(-north, -up) * ARCSECONDS;
    }
  }

  /**
   * The point lies on the confocal ellipsoid with the polar semi-axis u and the equatorial one v,
   * at the reduced latitude β.
   */
  private Pull vector(double lat, double height) {
    double a = ellipsoid.a();
    if (!(Math.abs(lat) <= 90 && height > -a / 10 && height < 100 * a)) {
      throw new BadInputException(
          "there is no normal gravity at latitude " + lat + " and a height of " + height + " m");
    }
    double b = ellipsoid.b();
    double e2 = ellipsoid.e2();
    double sin = Math.sin(Math.toRadians(lat));
    double cos = Math.cos(Math.toRadians(lat));
    double nu = a / Math.sqrt(1 - e2 * sin * sin);
    double p = (nu + height) * cos;
    double z = (nu * (1 - e2) + height) * sin;
    double focal2 = a * a * e2;
    double half = (p * p + z * z - focal2) / 2;
    double u2 = half + Math.sqrt(half * half + focal2 * z * z);
    double u = Math.sqrt(u2);
    double v = Math.sqrt(u2 + focal2);
    double sinBeta = z / u;
    double cosBeta = p / v;
    double spin = omega * omega;
    double bulge = spin * a * a * b * b * b / (u2 * secondKind(focal2 / (b * b)));
    double alongU =
        spin * u * cosBeta * cosBeta
            - (gm + bulge * secondKindSlope(focal2 / u2) * (sinBeta * sinBeta / 2 - 1. / 6))
                / (v * v);
    double alongBeta = (bulge * secondKind(focal2 / u2) / (u * v) - spin * v) * sinBeta * cosBeta;
    double metric = (u2 + focal2 * sinBeta * sinBeta) / (v * v);
    double outward = (alongU * u * cosBeta / v - alongBeta * sinBeta) / metric;
    double axial = (alongU * sinBeta + alongBeta * u * cosBeta / v) / metric;
    return new Pull(
        axial * cos - outward * sin, outward * cos + axial * sin, Math.sqrt(p * p + z * z));
  }

  private static double spin(Ellipsoid ellipsoid, double omega) {
    return omega * omega * ellipsoid.a() * ellipsoid.a() / 3;
  }

  /** arctan(E/b)/E, with E the focal distance. */
  private static double perMass(Ellipsoid ellipsoid) {
    return series(ellipsoid.e2() / (1 - ellipsoid.e2()), k -> 1 / (2. * k + 1)) / ellipsoid.b();
  }

  /** Legendre's function q of Heiskanen and Moritz, over (E/u)³, at x = (E/u)². */
  private static double secondKind(double x) {
    return series(x, k -> 2. * (k + 1) / ((2 * k + 3) * (2 * k + 5)));
  }

  /** Their q′, over x. */
  private static double secondKindSlope(double x) {
    return series(x, k -> 6. / ((2 * k + 3) * (2 * k + 5)));
  }

  /** Σ cₖ (−x)ᵏ. The closed forms cancel on a nearly round body, and fail on a prolate one. */
  private static double series(double x, IntToDoubleFunction coefficient) {
    double sum = 0;
    double power = 1;
    for (int k = 0; Math.abs(power) > 1e-17; k++) {
      sum += coefficient.applyAsDouble(k) * power;
      power *= -x;
    }
    return sum;
  }
}
