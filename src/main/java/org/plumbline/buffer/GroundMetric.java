package org.plumbline.buffer;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.internal.Sines;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.geodesic.Geodesics;

/** Lengths on one ellipsoid: exact ones, and quick bounds on them from chords through space. */
final class GroundMetric {
  private final Ellipsoid ellipsoid;
  private final Geodesic library;
  private final Geodesics geodesics;
  private final double leastRadius;
  private final double greatestRadius;
  private final double halfMeridian;

  GroundMetric(Ellipsoid ellipsoid) {
    this.ellipsoid = ellipsoid;
    this.library = ellipsoid.geodesic();
    this.geodesics = new Geodesics(ellipsoid);
    this.leastRadius = Math.min(ellipsoid.meridianRadius(0), ellipsoid.meridianRadius(90));
    this.greatestRadius = Math.max(ellipsoid.meridianRadius(0), ellipsoid.meridianRadius(90));
    this.halfMeridian = 2 * ellipsoid.meridianArc(90);
  }

  Ellipsoid ellipsoid() {
    return ellipsoid;
  }

  Geodesic library() {
    return library;
  }

  Geodesics geodesics() {
    return geodesics;
  }

  /** The least radius of curvature. */
  double radius() {
    return leastRadius;
  }

  /** No two points are farther apart. */
  double halfMeridian() {
    return halfMeridian;
  }

  double distance(Coordinate from, Coordinate to) {
    return library.Inverse(from.y, from.x, to.y, to.x, GeodesicMask.DISTANCE).s12;
  }

  /** Points whose chord is no longer than this are surely within the distance. */
  double chordWithin(double distance) {
    return 2 * leastRadius * Math.sin(Math.min(distance / (2 * leastRadius), Math.PI / 2.5));
  }

  /** Points whose chord is longer than this are surely beyond the distance. */
  double chordBeyond(double distance) {
    return 2 * greatestRadius * Math.sin(Math.min(distance / (2 * greatestRadius), Math.PI / 2));
  }

  /** No shortest line over this chord is longer. */
  double longestArc(double chord) {
    return chord > 1.9 * leastRadius
        ? halfMeridian
        : 2 * leastRadius * Math.asin(chord / (2 * leastRadius));
  }

  Vector position(Coordinate place) {
    double sin = Sines.sin(Math.toRadians(place.y));
    double nu = ellipsoid.a() / Math.sqrt(1 - ellipsoid.e2() * sin * sin);
    double axial = nu * Sines.cos(Math.toRadians(place.y));
    double lon = Math.toRadians(place.x);
    return new Vector(
        axial * Sines.cos(lon), axial * Sines.sin(lon), nu * (1 - ellipsoid.e2()) * sin);
  }

  /** The outward normal at a position, not of unit length. */
  Vector up(Vector position) {
    return new Vector(position.x(), position.y(), position.z() / (1 - ellipsoid.e2()));
  }

  /** The lengths of a degree towards the east and the north, and the sine of the latitude. */
  record Scale(double east, double north, double sin) {}

  Scale scale(double lat) {
    double sin = Sines.sin(Math.toRadians(lat));
    double inverse = 1 / (1 - ellipsoid.e2() * sin * sin);
    double nu = Math.toRadians(ellipsoid.a()) * Math.sqrt(inverse);
    return new Scale(nu * Sines.cos(Math.toRadians(lat)), nu * (1 - ellipsoid.e2()) * inverse, sin);
  }

  /** The same longitude or direction in [−180, 180]. */
  static double wrap(double degrees) {
    return Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.rint(degrees / 360);
  }
}
