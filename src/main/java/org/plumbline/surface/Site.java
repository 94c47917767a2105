package org.plumbline.surface;

import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Ellipsoid;

/**
 * A place on the ellipsoid with its Cartesian position and horizontal axes. Working in these needs
 * no projection, so nothing changes across 180° or at a pole.
 *
 * @param position metres from the centre
 * @param north unit vector
 * @param east unit vector
 */
record Site(double lat, double lon, Vector position, Vector north, Vector east) {
  /** Radians in an arcsecond. */
  static final double ARCSECOND = Math.PI / 648_000;

  static Site of(Ellipsoid ellipsoid, double lat, double lon) {
    double sinLat = Math.sin(Math.toRadians(lat));
    double cosLat = Math.cos(Math.toRadians(lat));
    double sinLon = Math.sin(Math.toRadians(lon));
    double cosLon = Math.cos(Math.toRadians(lon));
    double nu = ellipsoid.primeVerticalRadius(lat);
    return new Site(
        lat,
        lon,
        new Vector(nu * cosLat * cosLon, nu * cosLat * sinLon, nu * (1 - ellipsoid.e2()) * sinLat),
        new Vector(-sinLat * cosLon, -sinLat * sinLon, cosLat),
        new Vector(-sinLon, cosLon, 0));
  }

  /** The site whose normal points along the vector. */
  static Site under(Ellipsoid ellipsoid, Vector normal) {
    return of(
        ellipsoid,
        Math.toDegrees(Math.atan2(normal.z(), Math.hypot(normal.x(), normal.y()))),
        Math.toDegrees(Math.atan2(normal.y(), normal.x())));
  }

  static void checkPlace(double lat, double lon) {
    if (!(Math.abs(lat) <= 90 && Double.isFinite(lon))) {
      throw new BadInputException("latitude " + lat + ", longitude " + lon + " is not a place");
    }
  }

  /** North for axis 0, east for axis 1. */
  Vector axis(int axis) {
    return axis == 0 ? north : east;
  }

  Vector up() {
    return east.cross(north);
  }

  /** The chord, in metres. */
  double distance(Site other) {
    return position.distance(other.position);
  }
}
