package org.plumbline.layer.crs.projection;

import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.tan;
import static org.apache.commons.math3.util.FastMath.atanh;

import org.plumbline.geodesic.Ellipsoid;

/**
 * The oblique Mercator projection at an azimuth of 90°, as the Swiss and Hungarian grids use it:
 * Gauss' conformal sphere, turned so that the centre lies on its equator. GeoTools' general
 * formulas are singular at that azimuth, and come out 4 cm wrong, or 7 km on the centre's meridian.
 */
final class SwissProjection implements Formulas {
  private final double e;

  /** The sphere: its radius, its ratio of longitudes, the centre's latitude on it, its offset. */
  private final double radius;

  private final double alpha;
  private final double b0;
  private final double offset;

  SwissProjection(Ellipsoid ellipsoid, double lat0) {
    double phi0 = Math.toRadians(lat0);
    double e2 = ellipsoid.e2();
    e = Math.sqrt(e2);
    radius = Math.sqrt(ellipsoid.meridianRadius(lat0) * ellipsoid.primeVerticalRadius(lat0));
    alpha = Math.sqrt(1 + e2 / (1 - e2) * Math.pow(cos(phi0), 4));
    b0 = asin(sin(phi0) / alpha);
    offset = atanh(sin(b0)) - alpha * Latitudes.isometric(phi0, e);
  }

  @Override
  public void project(double[] xy) {
    double b = atan(sinh(alpha * Latitudes.isometric(Math.toRadians(xy[1]), e) + offset));
    double l = alpha * Math.toRadians(xy[0]);
    xy[0] = radius * atan2(sin(l), sin(b0) * tan(b) + cos(b0) * cos(l));
    xy[1] = radius * atanh(cos(b0) * sin(b) - sin(b0) * cos(b) * cos(l));
  }

  @Override
  public void unproject(double[] xy) {
    double l = xy[0] / radius;
    double b = atan(sinh(xy[1] / radius));
    double psi = (atanh(cos(b0) * sin(b) + sin(b0) * cos(b) * cos(l)) - offset) / alpha;
    xy[0] = Math.toDegrees(atan2(sin(l), cos(b0) * cos(l) - sin(b0) * tan(b)) / alpha);
    xy[1] = Math.toDegrees(Latitudes.fromIsometric(psi, e));
  }
}
