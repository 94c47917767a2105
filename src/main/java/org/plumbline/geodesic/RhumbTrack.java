package org.plumbline.geodesic;

/** The points of a rhumb line. */
final class RhumbTrack implements Track {
  private final Rhumbs rhumbs;
  private final Segment segment;
  private final double sinAzimuth;
  private final double cosAzimuth;

  RhumbTrack(Rhumbs rhumbs, Segment segment) {
    this.rhumbs = rhumbs;
    this.segment = segment;
    this.sinAzimuth = Rhumbs.sin(segment.azi12());
    this.cosAzimuth = Rhumbs.cos(segment.azi12());
  }

  @Override
  public DrawnVertex at(double s) {
    double lon = Math.abs(segment.lat1()) == 90 ? segment.lon2() : segment.lon1();
    return rhumbs.advance(segment.lat1(), lon, s * cosAzimuth, s * sinAzimuth);
  }

  @Override
  public double azimuth(double s) {
    return segment.azi12();
  }

  /**
   * The greater of the strays from the map's chord and from the geodesic between the same ends, so
   * that a parallel is still one on a globe, or when reprojected.
   */
  @Override
  public double stray(DrawnVertex from, double s1, DrawnVertex to, double s2, double tolerance) {
    Ellipsoid body = rhumbs.ellipsoid();
    double high = Math.max(Math.abs(from.lat()), Math.abs(to.lat()));
    double low = from.lat() * to.lat() < 0 ? 0 : Math.min(Math.abs(from.lat()), Math.abs(to.lat()));
    double sin = Rhumbs.sin(high);
    double cos = Rhumbs.cos(high);
    double w2 = 1 - body.e2() * sin * sin;
    // The longitude is linear in ψ, and the chord's in φ. This bounds d²ψ/dφ².
    double bend =
        (1 - body.e2()) / (w2 * cos) * (sin / cos + 2 * Math.abs(body.e2()) * sin * cos / w2);
    double dphi = Math.toRadians(to.lat() - from.lat());
    double onMap = body.parallelRadius(low) * bend * dphi * dphi;
    double onGround = sin / cos * Math.sqrt(w2) / body.a() * (s2 - s1) * (s2 - s1);
    double stray = 1.01 * Math.abs(sinAzimuth) * Math.max(onMap, onGround) / 8;
    // Towards a pole the bound grows so fast that it would suggest a needlessly short chord.
    return stray < 16 * tolerance ? stray : 16 * tolerance;
  }

  @Override
  public boolean isMeridian() {
    return sinAzimuth == 0;
  }

  /** A rhumb line ends at a pole, and never passes one. */
  @Override
  public Pole pole(int index) {
    return new Pole(Double.POSITIVE_INFINITY, Math.copySign(90, cosAzimuth));
  }
}
