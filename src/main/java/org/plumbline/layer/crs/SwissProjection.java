package org.plumbline.layer.crs;

import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static java.lang.Math.tan;
import static org.apache.commons.math3.util.FastMath.atanh;

import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.HotineObliqueMercator;
import org.geotools.referencing.operation.projection.ObliqueMercator;
import org.jspecify.annotations.Nullable;
import org.plumbline.geodesic.Ellipsoid;
import si.uom.SI;

/**
 * The oblique Mercator projection at an azimuth of 90°, as the Swiss and Hungarian grids use it:
 * Gauss' conformal sphere, turned so that the centre lies on its equator. GeoTools' general
 * formulas are singular at that azimuth, and come out 4 cm wrong, or 7 km on the centre's meridian.
 */
final class SwissProjection {
  /** Each gains a factor of e². */
  private static final int ITERATIONS = 8;

  private final boolean northFirst;
  private final double lon0;
  private final double east0;
  private final double north0;
  private final double e;

  /** The sphere: its radius, its ratio of longitudes, the centre's latitude on it, its offset. */
  private final double radius;

  private final double alpha;
  private final double b0;
  private final double offset;

  private SwissProjection(CoordinateReferenceSystem crs, ParameterValueGroup values) {
    Ellipsoid ellipsoid = Crs.ellipsoid(Crs.lonLat(crs).getDatum());
    double lat0 = values.parameter("latitude_of_center").doubleValue();
    double phi0 = Math.toRadians(lat0);
    double e2 = ellipsoid.e2();
    northFirst = Crs.isNorthFirst(crs);
    lon0 = values.parameter("longitude_of_center").doubleValue();
    east0 = values.parameter("false_easting").doubleValue();
    north0 = values.parameter("false_northing").doubleValue();
    e = Math.sqrt(e2);
    radius =
        values.parameter("scale_factor").doubleValue()
            * Math.sqrt(ellipsoid.meridianRadius(lat0) * ellipsoid.primeVerticalRadius(lat0));
    alpha = Math.sqrt(1 + e2 / (1 - e2) * Math.pow(cos(phi0), 4));
    b0 = asin(sin(phi0) / alpha);
    offset = atanh(sin(b0)) - alpha * isometric(phi0);
  }

  /** The projection of the CRS, or null if that is another. */
  static @Nullable SwissProjection of(CoordinateReferenceSystem crs) {
    if (!(CRS.getMapProjection(crs) instanceof ObliqueMercator projection)
        || projection instanceof HotineObliqueMercator
        || !projection.getParameterDescriptors().getName().getCode().equals("Oblique_Mercator")
        || !SI.METRE.equals(crs.getCoordinateSystem().getAxis(0).getUnit())) {
      return null;
    }
    ParameterValueGroup values = projection.getParameterValues();
    boolean right =
        Math.abs(values.parameter("azimuth").doubleValue() - 90) < 1e-9
            && Math.abs(values.parameter("rectified_grid_angle").doubleValue() - 90) < 1e-9;
    return right ? new SwissProjection(crs, values) : null;
  }

  void project(double[] xy) {
    double b = atan(sinh(alpha * isometric(Math.toRadians(xy[1])) + offset));
    double l = alpha * Math.toRadians(Math.IEEEremainder(xy[0] - lon0, 360));
    xy[northFirst ? 1 : 0] = east0 + radius * atan2(sin(l), sin(b0) * tan(b) + cos(b0) * cos(l));
    xy[northFirst ? 0 : 1] = north0 + radius * atanh(cos(b0) * sin(b) - sin(b0) * cos(b) * cos(l));
  }

  void unproject(double[] xy) {
    double l = (xy[northFirst ? 1 : 0] - east0) / radius;
    double b = atan(sinh((xy[northFirst ? 0 : 1] - north0) / radius));
    double psi = (atanh(cos(b0) * sin(b) + sin(b0) * cos(b) * cos(l)) - offset) / alpha;
    double phi = 0;
    for (int i = 0; i < ITERATIONS; i++) {
      phi = atan(sinh(psi + e * atanh(e * sin(phi))));
    }
    xy[0] = lon0 + Math.toDegrees(atan2(sin(l), cos(b0) * cos(l) - sin(b0) * tan(b)) / alpha);
    xy[1] = Math.toDegrees(phi);
  }

  private double isometric(double phi) {
    return atanh(sin(phi)) - e * atanh(e * sin(phi));
  }
}
