package org.plumbline.layer.crs.projection;

import static org.apache.commons.math3.util.FastMath.atanh;

import org.plumbline.geodesic.Ellipsoid;

/** Maps of the world that keep areas, by way of the authalic latitude. */
final class EqualAreaMaps {
  /** Of θ, θ³, θ⁷ and θ⁹ in the northing of Šavrič, Patterson and Jenny's Equal Earth. */
  private static final double[] A = {1.340264, -0.081106, 0.000893, 0.003796};

  private EqualAreaMaps() {}

  static Formulas cylindrical(Ellipsoid ellipsoid, double trueLat) {
    double parallel = ellipsoid.primeVerticalRadius(trueLat) * Math.cos(Math.toRadians(trueLat));
    return new NewtonInverse(
        (lambda, phi) -> new double[] {parallel * lambda, zone(ellipsoid, phi) / parallel}, 0);
  }

  static Formulas equalEarth(Ellipsoid ellipsoid) {
    double hemisphere = zone(ellipsoid, Math.PI / 2);
    double radius = Math.sqrt(hemisphere);
    double m = Math.sqrt(3) / 2;
    return new NewtonInverse(
        (lambda, phi) -> {
          double theta = Math.asin(m * zone(ellipsoid, phi) / hemisphere);
          double t2 = theta * theta;
          double t6 = t2 * t2 * t2;
          double slope = A[0] + 3 * A[1] * t2 + t6 * (7 * A[2] + 9 * A[3] * t2);
          return new double[] {
            radius * lambda * Math.cos(theta) / (m * slope),
            radius * theta * (A[0] + A[1] * t2 + t6 * (A[2] + A[3] * t2))
          };
        },
        0);
  }

  /** The area between the equator and a parallel, for each radian of longitude. */
  private static double zone(Ellipsoid ellipsoid, double phi) {
    double e = Math.sqrt(ellipsoid.e2());
    double sin = Math.sin(phi);
    double sum = e == 0 ? 2 * sin : sin / (1 - e * e * sin * sin) + atanh(e * sin) / e;
    return ellipsoid.b() * ellipsoid.b() * sum / 2;
  }
}
