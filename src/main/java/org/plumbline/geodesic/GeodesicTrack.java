package org.plumbline.geodesic;

import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;
import org.jspecify.annotations.Nullable;

/** The points of a geodesic. */
final class GeodesicTrack implements Track {
  private static final int POSITION =
      GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE | GeodesicMask.LONG_UNROLL;

  private final Segment segment;
  private final GeodesicLine line;
  private final Stray stray;
  private @Nullable Waypoints waypoints;
  private int asked;

  GeodesicTrack(Geodesics geodesics, Segment segment) {
    this.segment = segment;
    this.line = geodesics.line(segment);
    this.stray = new Stray(geodesics.ellipsoid(), line);
  }

  /** Most edges of a layer need too few points to repay the fit of the faster way. */
  @Override
  public DrawnVertex at(double s) {
    if (++asked == Waypoints.TERMS && Math.abs(line.Flattening()) <= Waypoints.FLATTEST) {
      waypoints = new Waypoints(line);
    }
    if (waypoints != null) {
      return waypoints.at(s);
    }
    var point = line.Position(s, POSITION);
    return DrawnVertex.of(point.lon2, point.lat2);
  }

  @Override
  public double azimuth(double s) {
    return line.Position(s, GeodesicMask.AZIMUTH).azi2;
  }

  @Override
  public double stray(DrawnVertex from, double s1, DrawnVertex to, double s2, double tolerance) {
    return stray.of(from, s1, to, s2, tolerance);
  }

  @Override
  public boolean isMeridian() {
    return Math.abs(Math.sin(Math.toRadians(line.EquatorialAzimuth()))) < LineSolver.ROUND_OFF
        || Math.abs(segment.lat2()) == 90;
  }

  /** The poles lie at odd multiples of 90° on the auxiliary sphere, counted from the equator. */
  @Override
  public Pole pole(int index) {
    double first = 180 * Math.floor((line.EquatorialArc() + 90) / 180) + 90 - line.EquatorialArc();
    var pole = line.ArcPosition(first + 180.0 * index);
    return new Pole(pole.s12, Math.copySign(90, pole.lat2));
  }
}
