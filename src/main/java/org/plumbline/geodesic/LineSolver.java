package org.plumbline.geodesic;

import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;

/** The direct and inverse problems for one kind of line on one ellipsoid. Threads may share it. */
public abstract sealed class LineSolver permits Geodesics, Rhumbs {
  /** In radians, or as a share of the semi-axis. */
  static final double ROUND_OFF = 1e-13;

  private final Ellipsoid ellipsoid;

  LineSolver(Ellipsoid ellipsoid) {
    this.ellipsoid = ellipsoid;
  }

  /** A shortest line of this kind between two points. */
  public abstract Segment inverse(double lat1, double lon1, double lat2, double lon2);

  /** The line of length {@code s12} that leaves a point in the azimuth {@code azi12}. */
  public abstract Segment direct(double lat1, double lon1, double azi12, double s12);

  /** The points of a segment that this solver gave. */
  abstract Track track(Segment segment);

  /** The area of the smaller side of a closed ring, positive if it runs anticlockwise round it. */
  abstract double signedArea(Coordinate[] ring);

  abstract double globeArea();

  Segment inverse(Coordinate from, Coordinate to) {
    return inverse(from.y, from.x, to.y, to.x);
  }

  static void checkPoint(double lat, double lon) {
    if (!(Math.abs(lat) <= 90)) {
      throw new BadInputException("a latitude must lie between -90 and 90, not " + lat);
    }
    if (!(Math.abs(lon) <= 1e6)) {
      throw new BadInputException(lon + " is not a longitude");
    }
  }

  static void checkCourse(double azi12, double s12) {
    if (!Double.isFinite(azi12)) {
      throw new BadInputException("an azimuth must be a number, not " + azi12);
    }
    if (!(s12 >= 0 && Double.isFinite(s12))) {
      throw new BadInputException("a length must be zero or more, not " + s12);
    }
  }

  /** The same direction in [0, 360). */
  static double azimuth(double degrees) {
    double turned = degrees - 360 * Math.floor(degrees / 360);
    return turned < 360 && turned > 0 ? turned : 0;
  }

  /** A length up to which every geodesic is the one shortest line, with a little to spare. */
  double reach() {
    double a = ellipsoid.a();
    return 0.999 * Math.PI * Math.min(ellipsoid.b(), a * a / ellipsoid.b());
  }

  /** Lengths below this (0.6 µm on the Earth) are round-off. */
  double roundOff() {
    return ROUND_OFF * ellipsoid.a();
  }

  Ellipsoid ellipsoid() {
    return ellipsoid;
  }
}
