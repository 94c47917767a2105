package org.plumbline.triangle;

/**
 * A place on the ellipsoid.
 *
 * @param beta the reduced latitude
 * @param lon the longitude, in any turn
 */
record TriangleVertex(Angle beta, double lon) {
  /**
   * The distance from the axis. It is kept above zero, so that a pole is the limit along its
   * meridian and derivatives stay finite there.
   */
  double parallelRadius() {
    return Math.max(Math.abs(beta.cos()), 1e-9);
  }
}
