package org.plumbline.triangle;

import java.util.List;

/**
 * A station found by {@link Resection}. Angles are in degrees, and lengths in the unit of the
 * ellipsoid's axes. What is not known is NaN.
 *
 * @param status if it is {@link Status#DEPENDENT} or {@link Status#IMPOSSIBLE}, there is no station
 * @param sights to the three known points, in their order; none without a station
 * @param condition how far the station moves for an error in a direction, over that error times the
 *     mean length of the sights; about 1 amid the known points
 * @param danger the distance from the circle through the known points
 * @param sigmaNorth the standard error northwards, if a sigma is given or an angle is spare
 * @param sigmaEast likewise
 * @param sigma0 the standard deviation of unit weight, if an angle is spare
 * @param remarks the reasons for distrust, or why there is no station
 */
public record Fix(
    Status status,
    double lat,
    double lon,
    List<Ray> sights,
    double condition,
    double danger,
    double sigmaNorth,
    double sigmaEast,
    double sigma0,
    List<Remark> remarks) {

  /** The shortest line from the station to a known point. */
  public record Ray(double azimuth, double length) {}

  /** Copies the lists. */
  public Fix {
    sights = List.copyOf(sights);
    remarks = List.copyOf(remarks);
  }

  static Fix none(Status status, List<Remark> remarks) {
    double none = Double.NaN;
    return new Fix(status, none, none, List.of(), none, none, none, none, none, remarks);
  }
}
