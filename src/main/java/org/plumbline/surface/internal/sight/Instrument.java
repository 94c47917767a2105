package org.plumbline.surface.internal.sight;

import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.Landmark;
import org.plumbline.surface.internal.space.Horizon;
import org.plumbline.surface.internal.space.Site;

/**
 * An instrument over a mark, and the geometry of its sights in space. Instrument and target stand
 * on their plumb lines, and a ray is a circle with k times the curvature of the normal section.
 * Angles are in degrees, and nothing is expanded in a series.
 */
public final class Instrument {
  /** Nearer a pole, η = (Λ − λ) cos φ no longer describes a tilt of the plumb line. */
  private static final double LAST_LATITUDE = 89.9;

  private final Ellipsoid ellipsoid;
  private final double lat;
  private final Horizon plumb;
  private final Vector origin;

  public Instrument(Ellipsoid ellipsoid, Landmark mark, double hi) {
    if (Math.abs(mark.lat()) > LAST_LATITUDE) {
      throw new BadInputException("a sight cannot start within 0.1° of a pole");
    }
    this.ellipsoid = ellipsoid;
    lat = mark.lat();
    plumb = plumb(mark);
    origin = above(mark, hi);
  }

  public Horizon plumb() {
    return plumb;
  }

  private Horizon plumb(Landmark mark) {
    return Horizon.plumb(ellipsoid, mark.lat(), mark.lon(), mark.xi(), mark.eta());
  }

  /** The straight line to a target {@code ht} above a mark. */
  public Vector lineTo(Landmark mark, double ht) {
    return above(mark, ht).minus(origin);
  }

  private Vector above(Landmark mark, double height) {
    Site site = Site.of(ellipsoid, mark.lat(), mark.lon());
    return site.position().plus(site.up().times(mark.h())).plus(plumb(mark).up().times(height));
  }

  /** The length of the line with this zenith distance that reaches as far out as another. */
  public double lengthOver(Vector line, double zenith) {
    return line.cross(plumb.up()).length() / Math.sin(Math.toRadians(zenith));
  }

  /** What refraction takes off the zenith distance of a ray of this length. */
  public double bend(double k, double length, double azimuth) {
    return Math.toDegrees(k * length / (2 * ellipsoid.normalSectionRadius(lat, azimuth)));
  }

  /** The chord of a ray that is bent so. */
  public static double chord(double length, double bend) {
    double angle = Math.toRadians(bend);
    return angle == 0 ? length : length * Math.sin(angle) / angle;
  }

  /** The mark under a target that this straight line ends at. {@code far} gives its deflection. */
  public Landmark markAt(double azimuth, double zenith, double chord, Landmark far, double ht) {
    Vector target = origin.plus(plumb.direction(azimuth, zenith).times(chord));
    return geodetic(target.minus(plumb(geodetic(target, far)).up().times(ht)), far);
  }

  /** Each round gains a factor of e², from a start that is exact on the ellipsoid. */
  private Landmark geodetic(Vector point, Landmark far) {
    double radius = Math.hypot(point.x(), point.y());
    double phi = Math.atan2(point.z(), radius * (1 - ellipsoid.e2()));
    double step = 1;
    for (int round = 0; round < 50 && Math.abs(step) > 1e-15; round++) {
      double nu = ellipsoid.primeVerticalRadius(Math.toDegrees(phi));
      step = Math.atan2(point.z() + ellipsoid.e2() * nu * Math.sin(phi), radius) - phi;
      phi += step;
    }
    Site foot =
        Site.of(ellipsoid, Math.toDegrees(phi), Math.toDegrees(Math.atan2(point.y(), point.x())));
    return new Landmark(
        foot.lat(), foot.lon(), point.minus(foot.position()).dot(foot.up()), far.xi(), far.eta());
  }
}
