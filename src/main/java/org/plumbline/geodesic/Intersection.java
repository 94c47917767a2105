package org.plumbline.geodesic;

import org.jspecify.annotations.Nullable;

/**
 * How two segments meet, exact at any length. Ends that come within 2·10⁻¹¹ of the semi-axis (0.13
 * mm on the Earth) count as touching.
 *
 * @param crossing the common point; where the segments have none, the nearest one of their
 *     prolongations; null if they lie on one geodesic, or one has no length, and they do not touch
 */
public record Intersection(Status status, @Nullable Crossing crossing) {
  /**
   * A point of both geodesics.
   *
   * @param along1 its distance from the start of the first segment, negative behind it
   * @param along2 likewise for the second
   */
  public record Crossing(double lat, double lon, double along1, double along2) {}

  /** The ways in which two segments can lie. */
  public enum Status {
    /** They have one point in common. */
    OK,
    /** They have more than one; the crossing is the earliest on the first segment. */
    SEVERAL,
    /** They do not meet. */
    NO_CROSSING,
    /** They do not meet, and run parallel: within 1° all along one of them, and 1″ somewhere. */
    PARALLEL,
    /** They share a stretch of one geodesic. */
    COINCIDENT,
    /** They lie apart on one geodesic. */
    COLLINEAR,
    /** One has more than one shortest line between its ends, so there is no single answer. */
    NOT_UNIQUE
  }

  /** Intersects two segments, each of which may run once round the globe at most. */
  public static Intersection of(Geodesics geodesics, Segment first, Segment second) {
    geodesics.checkOneCircuit(first);
    geodesics.checkOneCircuit(second);
    return new Intersector(geodesics, first, second).solve(0.5);
  }

  /** Intersects two rays, each of which reaches almost half way round the globe. */
  public static Intersection ofRays(
      Geodesics geodesics,
      double lat1,
      double lon1,
      double azi1,
      double lat2,
      double lon2,
      double azi2) {
    double reach = geodesics.reach();
    Segment first = geodesics.direct(lat1, lon1, azi1, reach);
    return new Intersector(geodesics, first, geodesics.direct(lat2, lon2, azi2, reach)).solve(0);
  }

  /** Whether the crossing lies on both segments. */
  public boolean meets() {
    return status == Status.OK || status == Status.SEVERAL;
  }
}
