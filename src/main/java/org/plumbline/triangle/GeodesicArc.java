package org.plumbline.triangle;

/**
 * A piece of a geodesic, in the terms of Karney, "Algorithms for geodesics" (2013). If the start
 * moves sideways by r and the line turns there by t, the end moves sideways by scale12 r + m12 t.
 *
 * @param beta2 the reduced latitude of the end
 * @param azi1 the azimuth at the start
 * @param azi2 the azimuth at the end, looking onwards
 * @param sigma the length on the auxiliary sphere
 * @param s12 the length
 * @param m12 the reduced length
 * @param scale12 the geodesic scale M12
 * @param scale21 the geodesic scale M21
 * @param dlon the longitude of the end less that of the start
 */
record GeodesicArc(
    Angle beta2,
    Angle azi1,
    Angle azi2,
    double sigma,
    double s12,
    double m12,
    double scale12,
    double scale21,
    double dlon) {

  /** The same piece from its other end, given the reduced latitude of its start. */
  GeodesicArc reversed(Angle beta1) {
    return new GeodesicArc(
        beta1, azi2.opposite(), azi1.opposite(), sigma, s12, m12, scale21, scale12, -dlon);
  }
}
