package org.plumbline.layer.crs.projection;

import static java.lang.Math.atan;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.tan;
import static org.apache.commons.math3.util.FastMath.asinh;
import static org.apache.commons.math3.util.FastMath.atanh;

/** The isometric latitude, on an ellipsoid of eccentricity e. Angles are in radians. */
final class Latitudes {
  /** Each step gains a factor of e², so the Earth needs seven. */
  private static final int MOST_STEPS = 100;

  private Latitudes() {}

  static double isometric(double phi, double e) {
    return asinh(tan(phi)) - e * atanh(e * sin(phi));
  }

  static double fromIsometric(double psi, double e) {
    double phi = atan(sinh(psi));
    for (int i = 0; i < MOST_STEPS; i++) {
      double last = phi;
      phi = atan(sinh(psi + e * atanh(e * sin(phi))));
      if (!(Math.abs(phi - last) > 1e-14)) {
        break;
      }
    }
    return phi;
  }
}
