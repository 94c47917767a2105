package org.plumbline.surface;

import org.plumbline.core.BadInputException;
import org.plumbline.surface.internal.space.Site;

/**
 * A geoid height known at a place, usually from GNSS and levelling.
 *
 * @param id the name that messages use
 * @param lat geodetic latitude, degrees
 * @param lon geodetic longitude, degrees east
 * @param n N = h − H in metres, or ζ if the point is on the quasigeoid
 * @param sigma standard error of {@code n} in metres, or NaN to have it estimated
 * @param height of the mark in metres above sea level, or NaN for that of the terrain. Only ζ
 *     depends on it
 */
public record ControlPoint(
    String id,
    double lat,
    double lon,
    double n,
    double sigma,
    HeightSurface surface,
    double height) {
  /** Refuses a place that is not on the ellipsoid, a missing height and a negative sigma. */
  public ControlPoint {
    Site.checkPlace(lat, lon);
    if (!Double.isFinite(n)) {
      throw new BadInputException("control point " + id + " has no geoid height");
    }
    Site.checkHeight("control point " + id, height);
    if (sigma < 0) {
      throw new BadInputException("control point " + id + " has a negative sigma");
    }
  }

  /** A point on the geoid. */
  public ControlPoint(String id, double lat, double lon, double n, double sigma) {
    this(id, lat, lon, n, sigma, HeightSurface.GEOID, Double.NaN);
  }
}
