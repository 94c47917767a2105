package org.plumbline.geodesic;

/**
 * A geodesic from point 1 to point 2, as {@link Geodesics} solves it. Angles are in degrees, with
 * azimuths clockwise from north in [0, 360). At a pole, an azimuth is the limit along the meridian
 * of the point's longitude.
 *
 * @param azi12 the azimuth at 1 towards 2
 * @param azi21 the azimuth at 2 back towards 1
 * @param s12 the length
 */
public record Segment(
    double lat1,
    double lon1,
    double lat2,
    double lon2,
    double azi12,
    double azi21,
    double s12,
    Status status) {

  /** How the segment stands to the shortest line between its ends. */
  public enum Status {
    /** It is the one shortest line. */
    OK,
    /** Another line between the same ends is as short. */
    NOT_UNIQUE,
    /** It runs so far round that another line is shorter. */
    NOT_SHORTEST,
    /** The ends coincide, so the azimuths mean nothing. */
    ZERO_LENGTH
  }
}
