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
  Arc direct(Angle beta1, Angle azi1, double s12) {
    return of(geodesic.Direct(degrees(beta1), 0, toDegrees(azi1.radians()), s12, WANTED));
  }

  @Override
  Arc arc(Angle beta1, Angle azi1, double sigma) {
    return of(
        geodesic.ArcDirect(degrees(beta1), 0, toDegrees(azi1.radians()), toDegrees(sigma), WANTED));
  }

  @Override
  Arc inverse(Angle beta1, Angle beta2, double dlon) {
    return of(geodesic.Inverse(degrees(beta1), 0, degrees(beta2), toDegrees(dlon), WANTED));
  }

  private double degrees(Angle beta) {
    return toDegrees(latitude(beta));
  }

  private Arc of(GeodesicData line) {
    return new Arc(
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
