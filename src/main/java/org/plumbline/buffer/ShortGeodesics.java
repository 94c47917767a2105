package org.plumbline.buffer;

import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;
import org.plumbline.buffer.SourceChain.Node;
import org.plumbline.core.internal.Arctangent;
import org.plumbline.core.internal.Sines;
import org.plumbline.core.internal.Vector;

/**
 * The direct and inverse problems, several times as fast as GeographicLib's on short lines, and by
 * GeographicLib on the others.
 *
 * <p>A geodesic bends only along the normal, so over a length s it leaves the circle of curvature
 * of its normal section by less than e² s³ / R² + s⁵ / R⁴, where R is the least radius of
 * curvature. A line is short while that is below the error allowed.
 */
final class ShortGeodesics {
  private static final int MASK =
      GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE | GeodesicMask.AZIMUTH;

  private final GroundMetric metric;
  private final double a;
  private final double e2;
  private final double longest;

  /** A place with an azimuth, in degrees. */
  record Heading(double lat, double lon, double azimuth) {}

  /** The azimuths are forwards at both ends. */
  record Edge(double azi1, double azi2, double length) {}

  /**
   * Sets the longest short line.
   *
   * @param error allowed in a position
   * @param lever the distance over which an error in an azimuth is carried
   */
  ShortGeodesics(GroundMetric metric, double error, double lever) {
    this.metric = metric;
    this.a = metric.ellipsoid().a();
    this.e2 = metric.ellipsoid().e2();
    double r = metric.radius();
    double bend = Math.max(Math.abs(e2), 1e-3) / (r * r);
    double limit = Math.min(Math.cbrt(error / bend), Math.sqrt(error / (bend * lever)));
    this.longest = Math.min(limit, r / 40);
  }

  Heading direct(double lat, double lon, double azimuth, double length) {
    if (length > longest) {
      GeodesicData end = metric.library().Direct(lat, lon, azimuth, length, MASK);
      return new Heading(end.lat2, end.lon2, end.azi2);
    }
    double sin = Sines.sin(Math.toRadians(lat));
    double cos = Sines.sin(Math.toRadians(90 - Math.abs(lat)));
    double east = Sines.sin(Math.toRadians(azimuth));
    double north = Sines.cos(Math.toRadians(azimuth));
    double nu = a / Math.sqrt(1 - e2 * sin * sin);
    double radius = nu / (1 + e2 / (1 - e2) * cos * cos * north * north);
    double ahead = Sines.sin(length / radius);
    double drop = ahead * ahead / (1 + Math.sqrt(1 - ahead * ahead));
    // With x through the start's meridian.
    Vector up = new Vector(cos, 0, sin);
    Vector along = new Vector(-north * sin, east, north * cos);
    Vector end =
        new Vector(nu * cos, 0, nu * (1 - e2) * sin)
            .plus(along.times(radius * ahead).minus(up.times(radius * drop)));
    Vector tangent = along.times(1 - drop).minus(up.times(ahead));
    double axial = Math.sqrt(end.x() * end.x() + end.y() * end.y());
    double phi = Arctangent.of(end.z(), (1 - e2) * axial);
    double lambda = Arctangent.of(end.y(), end.x());
    return new Heading(
        Math.toDegrees(phi),
        GroundMetric.wrap(lon + Math.toDegrees(lambda)),
        azimuth(tangent, phi, lambda));
  }

  Edge inverse(Node from, Node to) {
    Vector chord = to.position().minus(from.position());
    double length = chord.length();
    if (length > longest) {
      GeodesicData line =
          metric.library().Inverse(from.place().y, from.place().x, to.place().y, to.place().x);
      return new Edge(line.azi1, line.azi2, line.s12);
    }
    return new Edge(
        azimuth(chord, Math.toRadians(from.place().y), Math.toRadians(from.place().x)),
        azimuth(chord, Math.toRadians(to.place().y), Math.toRadians(to.place().x)),
        metric.longestArc(length));
  }

  private static double azimuth(Vector direction, double phi, double lambda) {
    double sin = Sines.sin(lambda);
    double cos = Sines.cos(lambda);
    double outwards = direction.x() * cos + direction.y() * sin;
    return Math.toDegrees(
        Arctangent.of(
            direction.y() * cos - direction.x() * sin,
            direction.z() * Sines.cos(phi) - outwards * Sines.sin(phi)));
  }
}
