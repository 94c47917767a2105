package org.plumbline.surface.internal.space;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Cartesian;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;

/**
 * A place on the ellipsoid with its Cartesian position and horizontal axes. Working in these needs
 * no projection, so nothing changes across 180° or at a pole.
 *
 * @param position metres from the centre
 * @param north unit vector
 * @param east unit vector
 * @param height metres above sea level, which only a harmonic field heeds; the position stays on
 *     the ellipsoid
 */
public record Site(
    double lat, double lon, Vector position, Vector north, Vector east, double height) {
  /** Metres: below the shore of the Dead Sea, and above any survey flight. */
  private static final double LOWEST = -500;

  private static final double HIGHEST = 20_000;

  /** Radians in an arcsecond. */
  public static final double ARCSECOND = Math.PI / 648_000;

  public static Site of(Ellipsoid ellipsoid, double lat, double lon) {
    double sinLat = Math.sin(Math.toRadians(lat));
    double cosLat = Math.cos(Math.toRadians(lat));
    double sinLon = Math.sin(Math.toRadians(lon));
    double cosLon = Math.cos(Math.toRadians(lon));
    Vector up = new Vector(cosLat * cosLon, cosLat * sinLon, sinLat);
    return new Site(
        lat,
        lon,
        Cartesian.foot(ellipsoid.a(), ellipsoid.e2(), up),
        new Vector(-sinLat * cosLon, -sinLat * sinLon, cosLat),
        new Vector(-sinLon, cosLon, 0),
        0);
  }

  /** This place at another height. */
  public Site at(double metres) {
    return new Site(lat, lon, position, north, east, metres);
  }

  /** The places at sea level below some sites. */
  public static List<Site> atSeaLevel(List<Site> sites) {
    return sites.stream().map(site -> site.at(0)).toList();
  }

  /** The site whose normal points along the vector. */
  public static Site under(Ellipsoid ellipsoid, Vector normal) {
    return of(
        ellipsoid,
        Math.toDegrees(Math.atan2(normal.z(), Math.hypot(normal.x(), normal.y()))),
        Math.toDegrees(Math.atan2(normal.y(), normal.x())));
  }

  public static void checkPlace(double lat, double lon) {
    if (!(Math.abs(lat) <= 90 && Double.isFinite(lon))) {
      throw new BadInputException("latitude " + lat + ", longitude " + lon + " is not a place");
    }
  }

  /** Refuses a height, other than NaN, at which nothing is observed. */
  public static void checkHeight(String what, double metres) {
    if (metres < LOWEST || metres > HIGHEST) {
      throw new BadInputException(
          Phrases.format(
              "%s has a height of %.0f m, outside %.0f to %.0f m; check the unit, and leave the cell empty for no value",
              what, metres, LOWEST, HIGHEST));
    }
  }

  /** Rows of x, y and z. */
  public static double[][] positions(List<Site> sites) {
    double[][] rows = DenseKernels.zeros(3, sites.size());
    for (int j = 0; j < sites.size(); j++) {
      Vector position = sites.get(j).position();
      rows[0][j] = position.x();
      rows[1][j] = position.y();
      rows[2][j] = position.z();
    }
    return rows;
  }

  /** Unit vectors to the north, the north-east and so on. */
  public List<Vector> compass() {
    return IntStream.range(0, 8)
        .mapToObj(
            k -> north.times(Math.cos(k * Math.PI / 4)).plus(east.times(Math.sin(k * Math.PI / 4))))
        .toList();
  }

  /** North for axis 0, east for axis 1. */
  public Vector axis(int axis) {
    return axis == 0 ? north : east;
  }

  public Vector up() {
    return east.cross(north);
  }

  /** The chord, in metres. */
  public double distance(Site other) {
    return position.distance(other.position);
  }
}
