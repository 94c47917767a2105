package org.plumbline.geodesic;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.PolygonArea;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Segment.Status;

/**
 * The direct and inverse problems on one ellipsoid. GeographicLib solves them; this class checks
 * the data, and says whether the line found is the only shortest one. Threads may share it.
 */
public final class Geodesics extends LineSolver {
  private final Geodesic library;

  /** The solver for an ellipsoid. */
  public Geodesics(Ellipsoid ellipsoid) {
    super(ellipsoid);
    this.library = ellipsoid.geodesic();
  }

  /** A shortest line between two points. */
  @Override
  public Segment inverse(double lat1, double lon1, double lat2, double lon2) {
    checkPoint(lat1, lon1);
    checkPoint(lat2, lon2);
    GeodesicData line = library.Inverse(lat1, lon1, lat2, lon2);
    return new Segment(
        lat1, lon1, lat2, lon2, azimuth(line.azi1), azimuth(line.azi2 + 180), line.s12, of(line));
  }

  /** The line of length {@code s12} that leaves a point in the azimuth {@code azi12}. */
  @Override
  public Segment direct(double lat1, double lon1, double azi12, double s12) {
    checkPoint(lat1, lon1);
    checkCourse(azi12, s12);
    GeodesicData line = library.Direct(lat1, lon1, azi12, s12);
    Status status = s12 == 0 ? Status.ZERO_LENGTH : Status.OK;
    // On an oblate body a geodesic stays the shortest for 180° of the auxiliary sphere.
    if (line.a12 > (ellipsoid().f() < 0 ? 90 : 179.999)) {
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

  void checkOneCircuit(Segment segment) {
    if (segment.s12() > 2 * Math.PI * Math.max(ellipsoid().a(), ellipsoid().b())) {
      throw new BadInputException(
          "a length of " + segment.s12() + " runs more than once round the globe");
    }
  }

  @Override
  Track track(Segment segment) {
    return new GeodesicTrack(this, segment);
  }

  @Override
  double signedArea(Coordinate[] ring) {
    PolygonArea polygon = new PolygonArea(library, false);
    for (int i = 0; i < ring.length - 1; i++) {
      // GeographicLib is half a globe out on an edge from longitude 360 over a pole to 180.
      polygon.AddPoint(ring[i].y, DrawnVertex.of(ring[i].x, 0).lon());
    }
    return polygon.Compute(false, true).area;
  }

  @Override
  double globeArea() {
    return library.EllipsoidArea();
  }

  Geodesic library() {
    return library;
  }

  /** The whole geodesic that a segment lies on, measured from its point 1. */
  GeodesicLine line(Segment segment) {
    return library.Line(segment.lat1(), segment.lon1(), segment.azi12());
  }
}
