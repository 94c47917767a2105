package org.plumbline.surface;

/**
 * One end of a sight. Whatever is not known is NaN.
 *
 * @param lat geodetic latitude, degrees
 * @param lon geodetic longitude, degrees east
 * @param h metres above the ellipsoid, H + N
 * @param xi arcseconds
 * @param eta arcseconds
 */
public record Landmark(double lat, double lon, double h, double xi, double eta) {
  /** Whether it has a latitude and a longitude. */
  public boolean isPlaced() {
    return !Double.isNaN(lat + lon);
  }

  /** Whether both components of its deflection are known. */
  public boolean hasDeflection() {
    return !Double.isNaN(xi + eta);
  }

  Landmark withHeight(double height) {
    return new Landmark(lat, lon, height, xi, eta);
  }
}
