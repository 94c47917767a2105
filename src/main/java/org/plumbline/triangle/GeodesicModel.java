package org.plumbline.triangle;

import org.plumbline.core.internal.Arctangent;

/** The geodesic problems on an ellipsoid with a = 1. β is the reduced latitude throughout. */
abstract class GeodesicModel {
  final double f;
  private final double e2;

  GeodesicModel(double f) {
    this.f = f;
    this.e2 = f * (2 - f);
  }

  /** The line of a given length. */
  abstract GeodesicArc direct(Angle beta1, Angle azi1, double s12);

  /** The line of a given length on the auxiliary sphere, which may be negative. */
  abstract GeodesicArc arc(Angle beta1, Angle azi1, double sigma);

  /** The shortest line between two places. */
  abstract GeodesicArc inverse(Angle beta1, Angle beta2, double dlon);

  /** The shortest line from a place to the meridian that lies dlon west of it, or its far half. */
  abstract GeodesicArc perpendicular(Angle beta, double dlon);

  /** 1 if that perpendicular sets out eastwards, else −1. */
  static double eastwards(double dlon) {
    return Math.copySign(1, dlon * (Math.abs(dlon) - Math.PI / 2));
  }

  /** w = ds/dσ = √(1 − e² cos² β), from sin² β. */
  final double stretch(double sinBetaSquared) {
    return Math.sqrt(1 - e2 + e2 * sinBetaSquared);
  }

  final double stretch(Angle beta) {
    return stretch(beta.sin() * beta.sin());
  }

  final double meridianRadius(Angle beta) {
    double w = stretch(beta);
    return w * w * w / (1 - f);
  }

  final double latitude(Angle beta) {
    return Arctangent.of(beta.sin(), (1 - f) * beta.cos());
  }

  final Angle reduced(double latitude) {
    return Angle.towards((1 - f) * Math.sin(latitude), Math.cos(latitude));
  }
}
