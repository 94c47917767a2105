package org.plumbline.surface.internal.villarceau;

import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.Coordinates;
import org.plumbline.surface.internal.space.Site;

/**
 * Plane coordinates about an origin, in metres there: x eastwards and y northwards.
 *
 * @param coordinates null for the tangent plane
 */
record LocalProjection(Ellipsoid ellipsoid, Site origin, @Nullable Coordinates coordinates) {
  /** The chart of a disc. Longitude fails near a pole, so there the tangent plane stands in. */
  static LocalProjection around(
      Ellipsoid ellipsoid, Site origin, double radius, Coordinates coordinates) {
    double toPole = ellipsoid.a() * Math.toRadians(90 - Math.abs(origin.lat()));
    return new LocalProjection(ellipsoid, origin, toPole > 2 * radius ? coordinates : null);
  }

  /** A site's coordinates, and their growth with each metre northwards and eastwards. */
  record Spot(double x, double y, double xNorth, double xEast, double yNorth, double yEast) {
    double dx(int axis) {
      return axis == 0 ? xNorth : xEast;
    }

    double dy(int axis) {
      return axis == 0 ? yNorth : yEast;
    }
  }

  Spot at(Site site) {
    if (coordinates == null) {
      Vector d = site.position().minus(origin.position());
      return new Spot(
          d.dot(origin.east()),
          d.dot(origin.north()),
          site.north().dot(origin.east()),
          site.east().dot(origin.east()),
          site.north().dot(origin.north()),
          site.east().dot(origin.north()));
    }
    double s = Math.toRadians(Math.IEEEremainder(site.lon() - origin.lon(), 360));
    double t = Math.toRadians(site.lat() - origin.lat());
    double m0 = ellipsoid.meridianRadius(origin.lat());
    double m = ellipsoid.meridianRadius(site.lat());
    if (coordinates == Coordinates.ANGULAR) {
      double p0 = parallelRadius(origin);
      return new Spot(p0 * s, m0 * t, 0, p0 / Math.max(parallelRadius(site), 1), m0 / m, 0);
    }
    // Simpson's rule gives the meridian arc; eq. 61 is how the parallel's arc changes northwards.
    double arc = t * (m0 + 4 * ellipsoid.meridianRadius((site.lat() + origin.lat()) / 2) + m) / 6;
    return new Spot(parallelRadius(site) * s, arc, -s * site.up().z(), 1, 1, 0);
  }

  private static double parallelRadius(Site site) {
    Vector p = site.position();
    return Math.sqrt(p.x() * p.x() + p.y() * p.y());
  }
}
