package org.plumbline.figure;

import static org.plumbline.figure.Arc.cos;
import static org.plumbline.figure.Arc.sin;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.geodesic.Geodesics;
import org.plumbline.geodesic.Segment;

/**
 * Euler's problem V (§33–39): in which azimuth a line of a given length from a given place best
 * reveals the flattening by the angles at its ends. Angles are in degrees.
 */
public final class Plan {
  /** Degrees by which the search keeps off the meridian, whose azimuths say nothing. */
  private static final double OFF_MERIDIAN = 1e-3;

  /** In radians: 0.6 m on the Earth. Below it, round-off hides the flattening. */
  private static final double SHORTEST = 1e-7;

  private final Ellipsoid ellipsoid;
  private final Geodesics geodesics;
  private final double lat;
  private final double lon;
  private final double s12;
  private final Accuracy accuracy;

  /**
   * Euler's own answer, for faultless latitudes: the line that on a sphere would end at right
   * angles to the meridian (§33). All NaN if the line is too long for that.
   *
   * @param signal as {@link #signal} gives it for that latitude
   */
  public record Telling(double azi12, double lat2, double signal) {}

  /** The problem for a place, a length, and errors of each latitude and each azimuth. */
  public Plan(Ellipsoid ellipsoid, double lat, double lon, double s12, Accuracy accuracy) {
    this.ellipsoid = ellipsoid;
    this.geodesics = new Geodesics(ellipsoid);
    this.lat = lat;
    this.lon = lon;
    this.s12 = s12;
    this.accuracy = accuracy;
    if (!(Math.abs(lat) < 90)) {
      throw new BadInputException("a pole has no meridian to count an azimuth from");
    }
    double arc = s12 / degree(ellipsoid, lat);
    if (!(Math.toRadians(arc) > SHORTEST && arc <= 90)) {
      throw new BadInputException(
          "the line must span between 0.02\" and 90°, but a length of %s spans %s°"
              .formatted(s12, (float) arc));
    }
    if (accuracy.lat() == 0 && accuracy.azi() == 0) {
      throw new BadInputException("latitudes and azimuths cannot both be free of error");
    }
  }

  /** The length of a degree on the sphere that has the ellipsoid's curvature at a latitude. */
  public static double degree(Ellipsoid ellipsoid, double lat) {
    return Math.toRadians(
        Math.sqrt(ellipsoid.meridianRadius(lat) * ellipsoid.primeVerticalRadius(lat)));
  }

  /** The azimuth below 180° with the least {@link #sigmaOfFlattening}; 360° less it is as good. */
  public double bestAzimuth() {
    // There is a minimum on either side of due east.
    double rough =
        IntStream.range(0, 90)
            .mapToObj(i -> 2.0 * i + 1)
            .min(Comparator.comparingDouble(this::sigmaOfFlattening))
            .orElseThrow();
    return new BrentOptimizer(1e-10, 1e-8)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(this::sigmaOfFlattening),
            GoalType.MINIMIZE,
            new SearchInterval(
                Math.max(OFF_MERIDIAN, rough - 2), Math.min(180 - OFF_MERIDIAN, rough + 2), rough))
        .getPoint();
  }

  /** The line in an azimuth. */
  public Segment line(double azi12) {
    return geodesics.direct(lat, lon, azi12, s12);
  }

  /** The standard error of the flattening from the line in an azimuth; infinite if it is blind. */
  public double sigmaOfFlattening(double azi12) {
    Segment line = line(azi12);
    return Clairaut.blindness(lat, azi12, line.lat2(), line.azi21()) != null
        ? Double.POSITIVE_INFINITY
        : new Clairaut(lat, azi12, line.lat2(), line.azi21(), accuracy)
            .sigmaOfFlattening(ellipsoid);
  }

  /**
   * Arcseconds by which a line reaches a latitude in another azimuth than it would on a sphere
   * (§25); NaN if on either it does not get there.
   */
  public double signal(double azi12, double lat2) {
    double onSphere = Math.abs(sin(azi12)) * cos(lat) / cos(lat2);
    return signal(Math.asin(onSphere), azi12, lat2);
  }

  /** The line with the largest signal. */
  public Telling telling() {
    double arc = s12 / degree(ellipsoid, lat);
    double azi12 = Math.toDegrees(Math.acos(sin(lat) * sin(arc) / (cos(lat) * cos(arc))));
    double lat2 = Math.toDegrees(Math.asin(sin(lat) / cos(arc)));
    return new Telling(azi12, lat2, signal(Math.PI / 2, azi12, lat2));
  }

  private double signal(double onSphere, double azi12, double lat2) {
    double ratio = ellipsoid.parallelRadius(lat) / ellipsoid.parallelRadius(lat2);
    return Accuracy.arcseconds(Math.abs(onSphere - Math.asin(Math.abs(sin(azi12)) * ratio)));
  }
}
