package org.plumbline.geodesic;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Segment.Status;

/**
 * The direct and inverse problems on one ellipsoid. GeographicLib solves them; this class checks
 * the data, and says whether the line found is the only shortest one. Threads may share it.
 */
public final class Geodesics {
  /** In radians, or as a share of the semi-axis. */
  static final double ROUND_OFF = 1e-13;

  private final Ellipsoid ellipsoid;
  private final Geodesic library;

  /** The solver for an ellipsoid. */
  public Geodesics(Ellipsoid ellipsoid) {
    this.ellipsoid = ellipsoid;
    this.library = ellipsoid.geodesic();
  }

  /** A shortest line between two points. */
  public Segment inverse(double lat1, double lon1, double lat2, double lon2) {
    checkPoint(lat1, lon1);
    checkPoint(lat2, lon2);
    GeodesicData line = library.Inverse(lat1, lon1, lat2, lon2);
    return new Segment(
        lat1, lon1, lat2, lon2, azimuth(line.azi1), azimuth(line.azi2 + 180), line.s12, of(line));
  }

  Segment inverse(Coordinate from, Coordinate to) {
    return inverse(from.y, from.x, to.y, to.x);
  }

  /** The line of length {@code s12} that leaves a point in the azimuth {@code azi12}. */
  public Segment direct(double lat1, double lon1, double azi12, double s12) {
    checkPoint(lat1, lon1);
    if (!Double.isFinite(azi12)) {
      throw new BadInputException("an azimuth must be a number, not " + azi12);
    }
    if (!(s12 >= 0 && Double.isFinite(s12))) {
      throw new BadInputException("a length must be zero or more, not " + s12);
    }
    GeodesicData line = library.Direct(lat1, lon1, azi12, s12);
    Status status = s12 == 0 ? Status.ZERO_LENGTH : Status.OK;
    // On an oblate body a geodesic stays the shortest for 180° of the auxiliary sphere.
    if (line.a12 > (ellipsoid.f() < 0 ? 90 : 179.999)) {
      GeodesicData shortest = library.Inverse(lat1, lon1, line.lat2, line.lon2);
      status = s12 - shortest.s12 > roundOff() ? Status.NOT_SHORTEST : of(shortest);
    }
    return new Segment(
        lat1, lon1, line.lat2, line.lon2, azimuth(azi12), azimuth(line.azi2 + 180), s12, status);
  }

  /** The cases of several solutions, from Karney, "Algorithms for geodesics". */
  private static Status of(GeodesicData line) {
    if (line.s12 == 0) {
      return Status.ZERO_LENGTH;
    }
    boolean opposite = line.lat1 == -line.lat2;
    if (Math.abs(line.lat1) == 90 || Math.abs(line.lat2) == 90) {
      return opposite ? Status.NOT_UNIQUE : Status.OK;
    }
    boolean northOrSouth = opposite && line.a12 > 179 && Math.abs(line.azi1 - line.azi2) > 1e-6;
    boolean eastOrWest =
        line.a12 > 90
            && Math.abs(Math.abs(line.lon2 - line.lon1) % 360 - 180) < 1e-13
            && Math.abs(Math.abs(line.azi1) - 90) < 90 - 1e-6;
    return northOrSouth || eastOrWest ? Status.NOT_UNIQUE : Status.OK;
  }

  static void checkPoint(double lat, double lon) {
    if (!(Math.abs(lat) <= 90)) {
      throw new BadInputException("a latitude must lie between -90 and 90, not " + lat);
    }
    if (!(Math.abs(lon) <= 1e6)) {
      throw new BadInputException(lon + " is not a longitude");
    }
  }

  /** The same direction in [0, 360). */
  static double azimuth(double degrees) {
    double turned = degrees - 360 * Math.floor(degrees / 360);
    return turned < 360 && turned > 0 ? turned : 0;
  }

  void checkOneCircuit(Segment segment) {
    if (segment.s12() > 2 * Math.PI * Math.max(ellipsoid.a(), ellipsoid.b())) {
      throw new BadInputException(
          "a length of " + segment.s12() + " runs more than once round the globe");
    }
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

  Geodesic library() {
    return library;
  }

  /** The whole geodesic that a segment lies on, measured from its point 1. */
  GeodesicLine line(Segment segment) {
    return library.Line(segment.lat1(), segment.lon1(), segment.azi12());
  }
}
