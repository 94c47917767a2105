package org.plumbline.surface.internal.space;

import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;

/**
 * The axes in which an azimuth and a zenith distance are counted, in degrees. Going from one
 * horizon to another through a direction in space is the exact form of Villarceau's first two
 * theorems.
 */
public record Horizon(Vector north, Vector east, Vector up) {
  /** The horizon of the ellipsoid's normal. */
  public static Horizon of(Site site) {
    return new Horizon(site.north(), site.east(), site.up());
  }

  /** The horizon of the plumb line. The deflection is in arcseconds, and NaN counts as none. */
  public static Horizon plumb(Ellipsoid ellipsoid, double lat, double lon, double xi, double eta) {
    double north = Double.isNaN(xi) ? 0 : xi / 3600;
    double east = Double.isNaN(eta) ? 0 : eta / 3600 / Math.cos(Math.toRadians(lat));
    return of(Site.of(ellipsoid, lat + north, lon + east));
  }

  /** A unit vector. */
  public Vector direction(double azimuth, double zenith) {
    double a = Math.toRadians(azimuth);
    double z = Math.toRadians(zenith);
    Vector level = north.times(Math.cos(a)).plus(east.times(Math.sin(a)));
    return level.times(Math.sin(z)).plus(up.times(Math.cos(z)));
  }

  /** From −180 to 180. */
  public double azimuth(Vector v) {
    return Math.toDegrees(Math.atan2(v.dot(east), v.dot(north)));
  }

  public double zenith(Vector v) {
    return Math.toDegrees(Math.atan2(Math.hypot(v.dot(east), v.dot(north)), v.dot(up)));
  }

  /** The first angle minus the second in arcseconds, the short way round. */
  public static double turn(double first, double second) {
    return Math.IEEEremainder(first - second, 360) * 3600;
  }
}
