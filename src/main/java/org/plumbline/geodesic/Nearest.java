package org.plumbline.geodesic;

/**
 * The point of a segment that is nearest to a given point, exact at any distance.
 *
 * @param lat the latitude of that nearest point, the foot
 * @param lon its longitude
 * @param dist the length of the shortest line from the given point to the foot
 * @param along the distance of the foot from point 1 of the segment
 * @param side where the given point lies for someone at the foot who faces along the segment
 */
public record Nearest(double lat, double lon, double dist, double along, Side side, Status status) {
  /** A side of a directed line. */
  public enum Side {
    LEFT,
    RIGHT,
    /** On the line or on its prolongation. */
    ON
  }

  /** Where the foot lies. */
  public enum Status {
    /** Between the ends. */
    OK,
    /** At point 1. */
    AT_START,
    /** At point 2. */
    AT_END,
    /** On one of several shortest lines between the ends; another would give another answer. */
    NOT_UNIQUE
  }

  /** Finds the foot. The segment may run once round the globe at most. */
  public static Nearest of(Geodesics geodesics, Segment segment, double lat, double lon) {
    Geodesics.checkPoint(lat, lon);
    geodesics.checkOneCircuit(segment);
    FootSearch.Sight foot =
        new FootSearch(geodesics, geodesics.line(segment), lat, lon).between(0, segment.s12());
    double roundOff = geodesics.roundOff();
    Side side = foot.dist() * foot.right() > 0 ? Side.RIGHT : Side.LEFT;
    if (segment.s12() == 0 || Math.abs(foot.dist() * foot.right()) < roundOff) {
      side = Side.ON;
    }
    Status status = Status.OK;
    if (segment.status() == Segment.Status.NOT_UNIQUE) {
      status = Status.NOT_UNIQUE;
    } else if (foot.s() == 0 || foot.s() == segment.s12()) {
      status = foot.s() == 0 ? Status.AT_START : Status.AT_END;
    }
    if (foot.s() == 0) {
      return new Nearest(
          segment.lat1(), DrawnVertex.of(segment.lon1(), 0).lon(), foot.dist(), 0, side, status);
    } else if (foot.s() == segment.s12()) {
      return new Nearest(
          segment.lat2(),
          DrawnVertex.of(segment.lon2(), 0).lon(),
          foot.dist(),
          foot.s(),
          side,
          status);
    }
    return new Nearest(foot.lat(), foot.lon(), foot.dist(), foot.s(), side, status);
  }
}
