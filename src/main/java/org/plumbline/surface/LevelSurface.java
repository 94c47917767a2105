package org.plumbline.surface;

/** The height and slope of a level surface above the ellipsoid. Safe for concurrent use. */
public interface LevelSurface {
  /** The surface at many places, given in degrees. This is much quicker than one call each. */
  SurfacePoint[] at(double[] lat, double[] lon);

  /** The surface at one place, given in degrees. */
  default SurfacePoint at(double lat, double lon) {
    return at(new double[] {lat}, new double[] {lon})[0];
  }
}
