package org.plumbline.figure;

import static org.plumbline.figure.Accuracy.radians;

import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;

/**
 * A measured length of geodesic between two observed latitudes (Euler, §7–14 and §19–23). Its
 * direction is given by a difference of longitude or by an azimuth. The misclosure is a length.
 */
public final class Arc implements Line {
  /** The cosine of an azimuth within about a degree of east or west. */
  private static final double ALONG_THE_PARALLEL = 0.02;

  private static final int OUTPUTS =
      GeodesicMask.STANDARD | GeodesicMask.GEODESICSCALE | GeodesicMask.REDUCEDLENGTH;

  final double lat1;
  final double lat2;
  final double dlon12;
  final double azi12;
  private final double s12;
  private final Accuracy accuracy;

  /** One of {@code dlon12} and {@code azi12} is NaN. */
  private Arc(
      double lat1, double lat2, double dlon12, double azi12, double s12, Accuracy accuracy) {
    this.lat1 = lat1;
    this.lat2 = lat2;
    this.dlon12 = dlon12;
    this.azi12 = azi12;
    this.s12 = s12;
    this.accuracy = accuracy;
    if (!(Math.abs(lat1) <= 90 && Math.abs(lat2) <= 90)) {
      throw new BadInputException("the arc reaches beyond a pole");
    }
    if (!(s12 > 0 && Double.isFinite(s12))) {
      throw new BadInputException("the length of an arc must be positive, not " + s12);
    }
  }

  /** The arc between two places; {@code dlon12} is 0 on a meridian. Angles are in degrees. */
  public static Arc between(
      double lat1, double lat2, double dlon12, double s12, Accuracy accuracy) {
    Arc arc = new Arc(lat1, lat2, dlon12, Double.NaN, s12, accuracy);
    if (!(arc.sphericalAngle() > 0)) {
      throw new BadInputException(
          "the ends of the arc coincide; an oblique arc needs longitudes or an azimuth");
    }
    return arc;
  }

  /** The arc that leaves {@code lat1} in the azimuth {@code azi12} and ends at {@code lat2}. */
  public static Arc towards(double lat1, double azi12, double lat2, double s12, Accuracy accuracy) {
    Arc arc = new Arc(lat1, lat2, Double.NaN, azi12, s12, accuracy);
    double sin2 = sin(azi12) * cos(lat1) / cos(lat2);
    if (!(1 - sin2 * sin2 > ALONG_THE_PARALLEL * ALONG_THE_PARALLEL)) {
      throw new BadInputException(
          "in this azimuth the arc misses lat2 or ends along the parallel, where a latitude does not fix a length; give its longitudes");
    }
    return arc;
  }

  /** The measured length. */
  public double s12() {
    return s12;
  }

  @Override
  public double misclosure(Ellipsoid ellipsoid) {
    GeodesicData line = line(ellipsoid, GeodesicMask.STANDARD);
    return Double.isNaN(azi12)
        ? line.s12 - s12
        // How much further the line must run to lat2, to first order.
        : Math.toRadians(lat2 - line.lat2) * ellipsoid.meridianRadius(lat2) / cos(line.azi2);
  }

  @Override
  public double correction(Ellipsoid ellipsoid) {
    return misclosure(ellipsoid);
  }

  @Override
  public double sigma(Ellipsoid ellipsoid) {
    return exposure(ellipsoid).sigma();
  }

  /** By the reduced length m12 and the scale M12; see Karney, "Algorithms for geodesics", §3. */
  Exposure exposure(Ellipsoid ellipsoid) {
    GeodesicData line = line(ellipsoid, OUTPUTS);
    double north1 = ellipsoid.meridianRadius(lat1) * radians(accuracy.lat());
    double north2 = ellipsoid.meridianRadius(lat2) * radians(accuracy.lat());
    if (Double.isNaN(azi12)) {
      double east = ellipsoid.parallelRadius(lat1) * sin(line.azi1) * radians(accuracy.lon());
      return new Exposure(
          -north1 * cos(line.azi1), -east, north2 * cos(line.azi2), east, accuracy.length());
    }
    double tan2 = sin(line.azi2) / cos(line.azi2);
    return new Exposure(
        -north1 * (cos(azi12) + line.M12 * sin(azi12) * tan2),
        0,
        north2 / cos(line.azi2),
        0,
        Accuracy.combined(accuracy.length(), line.m12 * tan2 * radians(accuracy.azi())));
  }

  /** An arc of the same sort with other angles, and its length times a factor. */
  Arc with(double from, double to, double dlon, double azimuth, double factor) {
    return Double.isNaN(azi12)
        ? between(from, to, dlon, factor * s12, accuracy)
        : towards(from, azimuth, to, factor * s12, accuracy);
  }

  /** The radius of the sphere that fits, taking the first place where the line reaches lat2. */
  double sphericalRadius() {
    return s12 / sphericalAngle();
  }

  private double sphericalAngle() {
    if (Double.isNaN(azi12)) {
      return new Ellipsoid(1, 0).geodesic().Inverse(lat1, 0, lat2, dlon12).s12;
    }
    // sin φ2 = sin φ1 cos σ + cos φ1 cos α sin σ = top · cos(σ − vertex)
    double top = Math.hypot(sin(lat1), cos(lat1) * cos(azi12));
    double vertex = Math.atan2(cos(lat1) * cos(azi12), sin(lat1));
    double half = Math.acos(sin(lat2) / top);
    return Math.min(ahead(vertex - half), ahead(vertex + half));
  }

  /** The angle within one turn, where the start itself counts as a whole turn. */
  private static double ahead(double angle) {
    return angle - 2 * Math.PI * Math.floor((angle - 1e-9) / (2 * Math.PI));
  }

  private GeodesicData line(Ellipsoid ellipsoid, int outputs) {
    return Double.isNaN(azi12)
        ? ellipsoid.geodesic().Inverse(lat1, 0, lat2, dlon12, outputs)
        : ellipsoid.geodesic().Direct(lat1, 0, azi12, s12, outputs);
  }

  static double sin(double degrees) {
    return Math.sin(Math.toRadians(degrees));
  }

  static double cos(double degrees) {
    return Math.cos(Math.toRadians(degrees));
  }
}
