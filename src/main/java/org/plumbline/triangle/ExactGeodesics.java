package org.plumbline.triangle;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/** GeographicLib's geodesics, on which every solution is finished and checked. */
final class ExactGeodesics extends GeodesicModel {
  private static final int WANTED =
      GeodesicMask.STANDARD | GeodesicMask.REDUCEDLENGTH | GeodesicMask.GEODESICSCALE;

  private final Geodesic geodesic;

  ExactGeodesics(double f) {
    super(f);
    geodesic = new Geodesic(1, f);
  }

  @Override
  GeodesicArc direct(Angle beta1, Angle azi1, double s12) {
    return of(geodesic.Direct(degrees(beta1), 0, toDegrees(azi1.radians()), s12, WANTED));
  }

  @Override
  GeodesicArc arc(Angle beta1, Angle azi1, double sigma) {
    return of(
        geodesic.ArcDirect(degrees(beta1), 0, toDegrees(azi1.radians()), toDegrees(sigma), WANTED));
  }

  @Override
  GeodesicArc inverse(Angle beta1, Angle beta2, double dlon) {
    return of(geodesic.Inverse(degrees(beta1), 0, degrees(beta2), toDegrees(dlon), WANTED));
  }

  /** Half of the shortest line to the place's mirror image in the meridian. */
  @Override
  GeodesicArc perpendicular(Angle beta, double dlon) {
    GeodesicArc across = inverse(beta, beta, -2 * dlon);
    Angle azimuth = across.s12() > 0 ? across.azi1() : new Angle(eastwards(dlon), 0);
    return arc(beta, azimuth, across.sigma() / 2);
  }

  private double degrees(Angle beta) {
    return toDegrees(latitude(beta));
  }

  private GeodesicArc of(GeodesicData line) {
    return new GeodesicArc(
        reduced(toRadians(line.lat2)),
        Angle.of(toRadians(line.azi1)),
        Angle.of(toRadians(line.azi2)),
        toRadians(line.a12),
        line.s12,
        line.m12,
        line.M12,
        line.M21,
        toRadians(line.lon2));
  }
}
