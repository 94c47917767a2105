package org.plumbline.surface;

/**
 * A level surface at one place. Every value is NaN where the surface is not known.
 *
 * @param n height above the ellipsoid, metres
 * @param sigma standard error of {@code n}, metres; NaN if the surface does not tell
 * @param xi deflection in the meridian, arcseconds
 * @param eta deflection in the prime vertical, arcseconds
 */
public record SurfacePoint(double n, double sigma, double xi, double eta) {

  /** Whether the surface has a value here. */
  public boolean known() {
    return !Double.isNaN(n);
  }
}
