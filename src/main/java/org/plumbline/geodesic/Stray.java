package org.plumbline.geodesic;

import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.plumbline.core.internal.Sines;

/**
 * How far a chord strays from its geodesic. A chord is what a map draws between two vertices: the
 * curve on which latitude and longitude both change evenly with a parameter t from 0 to 1.
 */
final class Stray {
  /** Covers the terms that either method leaves out. */
  private static final double MARGIN = 1.01;

  /** In radians. A chord of greater span is measured, which takes a hundred times as long. */
  private static final double SHORT = 0.6;

  /** Samples this far from the middle give its offset exactly for any cubic acceleration. */
  private static final double NODE = Math.sqrt(1 / 24.0);

  private static final int SAMPLES = 10;

  private final Ellipsoid ellipsoid;
  private final GeodesicLine line;

  Stray(Ellipsoid ellipsoid, GeodesicLine line) {
    this.ellipsoid = ellipsoid;
    this.line = line;
  }

  /**
   * A tight upper bound for the chord between the points at distances s1 and s2 on the geodesic;
   * only an estimate where it is far above the tolerance.
   */
  double of(DrawnVertex from, double s1, DrawnVertex to, double s2, double tolerance) {
    double phi = Math.toRadians(from.lat());
    double dphi = Math.toRadians(to.lat() - from.lat());
    double dlam = Math.toRadians(to.x() - from.x());
    double early = sideways(phi + (0.5 - NODE) * dphi, dphi, dlam);
    double late = sideways(phi + (0.5 + NODE) * dphi, dphi, dlam);
    double offset = bow(Math.abs(early + late) / 2, Math.abs(late - early) * (0.5 / NODE));
    double span = Math.max(Math.abs(dphi), Math.abs(dlam)) * (1 + 4 * Math.abs(ellipsoid.f()));
    if (span > SHORT && offset < 4 * tolerance) {
      return MARGIN * measured(from, s1, to, s2);
    }
    // The curvature of the surface adds 5/48 of the square of the span, and higher terms less.
    return MARGIN * offset * (1 + Math.min(span, SHORT) * Math.min(span, SHORT) / 8);
  }

  /** The greatest |y| where y″ = g + d u and y(±½) = 0, or up to 0.4 % more. */
  private static double bow(double g, double d) {
    if (d <= g / 16) {
      // Nearly always. Each term at its own peak needs no root.
      return g * (1. / 8) + d * (1. / 124);
    }
    double u = d / (12 * g + Math.sqrt(144 * g * g + 12 * d * d));
    return (0.25 - u * u) * (g / 2 + d / 6 * u);
  }

  /** g, the part of the chord's covariant acceleration that is square to it. */
  private double sideways(double phi, double dphi, double dlam) {
    double e2 = ellipsoid.e2();
    double sin = Sines.sin(phi);
    double cos = Sines.cos(phi);
    double w2 = 1 - e2 * sin * sin;
    // The velocity over a / w³, so that one root and one division are left.
    double north = (1 - e2) * dphi;
    double east = w2 * cos * dlam;
    double speed2 = north * north + east * east;
    double bend = east * east + north * (2 * north + 3 * e2 * cos * cos * dphi);
    return speed2 == 0 ? 0 : ellipsoid.a() * dlam * sin * bend / Math.sqrt(speed2 * w2 * w2 * w2);
  }

  /** The greatest of sampled distances, each peak raised to the top of its parabola. */
  private double measured(DrawnVertex from, double s1, DrawnVertex to, double s2) {
    double[] distance = new double[SAMPLES + 1];
    for (int i = 1; i < SAMPLES; i++) {
      double t = (double) i / SAMPLES;
      Vector3D point =
          ellipsoid.position(
              from.lat() + t * (to.lat() - from.lat()), from.x() + t * (to.x() - from.x()));
      distance[i] = distance(point, s1, s1 + t * (s2 - s1), s2);
    }
    double most = 0;
    for (int i = 1; i < SAMPLES; i++) {
      double rise = distance[i] - distance[i - 1];
      double fall = distance[i] - distance[i + 1];
      if (rise >= 0 && fall > 0) {
        most = Math.max(most, distance[i] + (rise - fall) * (rise - fall) / (8 * (rise + fall)));
      }
    }
    return most;
  }

  /** Slides along the geodesic to the foot. Stopping early can only overstate the distance. */
  private double distance(Vector3D point, double s1, double guess, double s2) {
    double s = guess;
    double chord = 0;
    for (int i = 0; i < 12; i++) {
      GeodesicData foot = line.Position(s);
      Vector3D offset = point.subtract(ellipsoid.position(foot.lat2, foot.lon2));
      chord = offset.getNorm();
      double next = Math.max(s1, Math.min(s2, s + offset.dotProduct(heading(foot))));
      if (Math.abs(next - s) <= 0.02 * chord) {
        break;
      }
      s = next;
    }
    double diameter = 2 * Math.min(ellipsoid.meridianRadius(0), ellipsoid.meridianRadius(90));
    return diameter * Math.asin(Math.min(1, chord / diameter));
  }

  private static Vector3D heading(GeodesicData at) {
    double phi = Math.toRadians(at.lat2);
    double lam = Math.toRadians(at.lon2);
    double north = Math.cos(Math.toRadians(at.azi2));
    double east = Math.sin(Math.toRadians(at.azi2));
    double outwards = -north * Math.sin(phi);
    return new Vector3D(
        outwards * Math.cos(lam) - east * Math.sin(lam),
        outwards * Math.sin(lam) + east * Math.cos(lam),
        north * Math.cos(phi));
  }
}
