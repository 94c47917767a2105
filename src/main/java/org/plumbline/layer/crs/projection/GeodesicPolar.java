package org.plumbline.layer.crs.projection;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.plumbline.geodesic.Ellipsoid;

/** The azimuthal equidistant projection: the length and azimuth of the geodesic from the centre. */
final class GeodesicPolar implements Formulas {
  private final Geodesic geodesic;
  private final double lat0;

  GeodesicPolar(Ellipsoid ellipsoid, double lat0) {
    this.geodesic = new Geodesic(ellipsoid.a(), ellipsoid.f());
    this.lat0 = lat0;
  }

  @Override
  public void project(double[] xy) {
    GeodesicData line = geodesic.Inverse(lat0, 0, xy[1], xy[0]);
    xy[0] = line.s12 * Math.sin(Math.toRadians(line.azi1));
    xy[1] = line.s12 * Math.cos(Math.toRadians(line.azi1));
  }

  @Override
  public void unproject(double[] xy) {
    double azimuth = Math.toDegrees(Math.atan2(xy[0], xy[1]));
    GeodesicData line = geodesic.Direct(lat0, 0, azimuth, Math.hypot(xy[0], xy[1]));
    xy[0] = line.a12 > 180 ? Double.NaN : line.lon2;
    xy[1] = line.lat2;
  }
}
