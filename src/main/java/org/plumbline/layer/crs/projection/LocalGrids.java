package org.plumbline.layer.crs.projection;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.tan;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import org.apache.commons.math3.complex.Complex;
import org.plumbline.geodesic.Ellipsoid;

/** Projections of a small country, an island or a town, as the EPSG dataset defines them. */
final class LocalGrids {
  private LocalGrids() {}

  /** Madagascar: a transverse Mercator of Gauss' sphere, with a cubic term that turns its axis. */
  static Formulas laborde(Ellipsoid ellipsoid, double lat0, double azimuth) {
    double phi0 = toRadians(lat0);
    double e2 = ellipsoid.e2();
    double e = Math.sqrt(e2);
    double radius = Math.sqrt(ellipsoid.meridianRadius(lat0) * ellipsoid.primeVerticalRadius(lat0));
    double ratio = Math.sqrt(1 + e2 / (1 - e2) * Math.pow(cos(phi0), 4));
    double centre = Math.asin(sin(phi0) / ratio);
    double offset = Latitudes.isometric(centre, 0) - ratio * Latitudes.isometric(phi0, e);
    double twice = toRadians(2 * azimuth);
    Complex turn = new Complex(1 - cos(twice), sin(twice)).divide(12);
    return new NewtonInverse(
        (lambda, phi) -> {
          double b = Math.atan(Math.sinh(offset + ratio * Latitudes.isometric(phi, e)));
          double l = ratio * lambda;
          Complex plain =
              new Complex(
                  Math.atan2(tan(b), cos(l)) - centre,
                  Latitudes.isometric(Math.asin(cos(b) * sin(l)), 0));
          Complex z = plain.add(turn.multiply(plain).multiply(plain).multiply(plain));
          return new double[] {radius * z.getImaginary(), radius * z.getReal()};
        },
        lat0);
  }

  /** A plane at the height of a Colombian town, in metres. */
  static Formulas colombiaUrban(Ellipsoid ellipsoid, double lat0, double height) {
    double phi0 = toRadians(lat0);
    double meridian = ellipsoid.meridianRadius(lat0);
    double normal = ellipsoid.primeVerticalRadius(lat0);
    return new NewtonInverse(
        (lambda, phi) -> {
          double east = ellipsoid.primeVerticalRadius(toDegrees(phi)) * cos(phi) * lambda;
          double north = meridian * (phi - phi0) + east * east * tan(phi0) / (2 * normal);
          double midway = ellipsoid.meridianRadius(toDegrees(phi + phi0) / 2);
          return new double[] {east * (1 + height / normal), north * (1 + height / midway)};
        },
        lat0);
  }

  /** GeoTools' way back is a series of its own, which strays from the way there in a wide zone. */
  static Formulas cassini(Ellipsoid ellipsoid, double lat0) {
    KruegerSeries meridian = new KruegerSeries(ellipsoid, lat0);
    return new NewtonInverse(
        (lambda, phi) -> {
          double normal = ellipsoid.primeVerticalRadius(toDegrees(phi));
          double a = lambda * cos(phi);
          double a2 = a * a;
          double t = tan(phi) * tan(phi);
          double c = ellipsoid.e2() / (1 - ellipsoid.e2()) * cos(phi) * cos(phi);
          return new double[] {
            normal * a * (1 - t * a2 * (1 / 6. + (8 - t + 8 * c) * a2 / 120)),
            arc(meridian, phi) + normal * tan(phi) * a2 * (0.5 + (5 - t + 6 * c) * a2 / 24)
          };
        },
        lat0);
  }

  static Formulas guam(Ellipsoid ellipsoid, double lat0) {
    KruegerSeries meridian = new KruegerSeries(ellipsoid, lat0);
    return new NewtonInverse(
        (lambda, phi) -> {
          double normal = ellipsoid.primeVerticalRadius(toDegrees(phi));
          double east = normal * cos(phi) * lambda;
          return new double[] {east, arc(meridian, phi) + east * east * tan(phi) / (2 * normal)};
        },
        lat0);
  }

  /** The tangent plane of a site, with its second axis at an azimuth. */
  static Formulas orthographic(Ellipsoid ellipsoid, double lat0, double azimuth) {
    double phi0 = toRadians(lat0);
    double alpha = toRadians(azimuth);
    double axial = ellipsoid.primeVerticalRadius(lat0) * sin(phi0);
    return new NewtonInverse(
        (lambda, phi) -> {
          double normal = ellipsoid.primeVerticalRadius(toDegrees(phi));
          double east = normal * cos(phi) * sin(lambda);
          double north =
              normal * (sin(phi) * cos(phi0) - cos(phi) * sin(phi0) * cos(lambda))
                  + ellipsoid.e2() * (axial - normal * sin(phi)) * cos(phi0);
          return new double[] {
            east * cos(alpha) - north * sin(alpha), east * sin(alpha) + north * cos(alpha)
          };
        },
        lat0);
  }

  private static double arc(KruegerSeries meridian, double phi) {
    double[] xy = {0, toDegrees(phi)};
    meridian.project(xy);
    return xy[1];
  }
}
