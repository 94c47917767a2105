package org.plumbline.layer.fieldwork;

import net.sf.geographiclib.GeodesicData;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.Sight;

/**
 * A sight as it was booked, with its two ends, and by how much its redundant parts disagree. The
 * geometry is that of a sphere, since the tolerances are wide: they must allow for rough
 * coordinates, any ordinary air and the deflections of high mountains.
 *
 * @param sight with its zenith distance in either face
 * @param k the coefficient of refraction
 * @param s12 metres between the ends by their coordinates; NaN if one has none
 * @param azi12 the azimuth by those coordinates, in degrees
 */
record BookedSight(
    Ellipsoid ellipsoid, Mark from, Mark to, Sight sight, double k, double s12, double azi12) {
  /** Metres, and the share of the distance, by which rough coordinates may be out. */
  private static final double ROUGH_METRES = 50;

  private static final double ROUGH_SHARE = 0.01;

  /** Metres by which heights may be out. */
  private static final double ROUGH_HEIGHT = 1;

  /** How far the refraction along a sight may be from the one assumed. */
  private static final double ROUGH_K = 0.5;

  /** Arcseconds: the error of a known deflection, its change along a sight, and all of it. */
  private static final double KNOWN = 20;

  private static final double CHANGE = 60;
  private static final double WHOLE = 120;

  /** Of the radius: 500 km on the Earth, a little more than was ever sighted. */
  private static final double LONGEST = 0.08;

  /** A value that should be nought, and how large it may be. NaN if a part is missing. */
  record Discrepancy(double value, double tolerance) {
    /** Above 1 for a contradiction; 0 where there is nothing to compare. */
    double ratio() {
      return Double.isNaN(value + tolerance) ? 0 : Math.abs(value) / tolerance;
    }
  }

  static BookedSight of(Ellipsoid ellipsoid, Mark from, Mark to, Sight sight, double k) {
    if (!from.landmark().isPlaced() || !to.landmark().isPlaced()) {
      return new BookedSight(ellipsoid, from, to, sight, k, Double.NaN, Double.NaN);
    }
    GeodesicData line = ellipsoid.geodesic().Inverse(from.lat(), from.lon(), to.lat(), to.lon());
    return new BookedSight(ellipsoid, from, to, sight, k, line.s12, line.azi1);
  }

  BookedSight between(Mark newFrom, Mark newTo) {
    return of(ellipsoid, newFrom, newTo, sight, k);
  }

  BookedSight with(Sight other) {
    return new BookedSight(ellipsoid, from, to, other, k, s12, azi12);
  }

  /** Degrees, in face left. */
  double zenith() {
    return SightColumns.faceLeft(sight.zenith());
  }

  /** The length of the sight by its coordinates, in metres. */
  Discrepancy length() {
    return new Discrepancy(s12, LONGEST * ellipsoid.a());
  }

  /** The distance minus what the coordinates make it, in metres. */
  Discrepancy distance() {
    double slope = Math.hypot(s12, climb() + sight.ht() - sight.hi());
    double excess = or(sight.distance() - slope, level() - s12);
    // A sight of unknown slope can only be too short.
    return new Discrepancy(or(excess, Math.min(0, sight.distance() - s12)), rough());
  }

  /** The azimuth minus what the coordinates make it, in degrees. */
  Discrepancy azimuth() {
    double tan = Math.tan(Math.toRadians(from.lat()));
    double laplace = or(from.eta(), 0) * tan / 3600;
    double unknown = Double.isNaN(from.eta()) ? Math.abs(WHOLE * tan / 3600) : 0;
    return new Discrepancy(
        Math.IEEEremainder(sight.azimuth() - laplace - azi12, 360),
        Math.toDegrees(rough() / s12) + unknown);
  }

  /** The zenith distance minus what the heights make it, in degrees. */
  Discrepancy zenithAgainstHeights() {
    boolean ellipsoidal = !Double.isNaN(to.landmark().h() - from.landmark().h());
    double tilt = ellipsoidal ? along(from) : 0;
    double doubt = Double.isNaN(tilt) ? WHOLE : ellipsoidal ? KNOWN : CHANGE;
    double sin = Math.sin(Math.toRadians(zenith()));
    double perMetre = or(1 / (sight.distance() * sin), sin * sin / s12);
    return new Discrepancy(
        Math.toDegrees(elevation(climb()) - elevation(rise(or(tilt, 0)))),
        Math.toDegrees(riseTolerance(doubt) * Math.abs(perMetre)));
  }

  /** Radians, of a straight sight on a flat Earth between marks so many metres apart in height. */
  private double elevation(double rise) {
    double up = rise + sight.ht() - sight.hi();
    return or(Math.asin(Math.max(-1, Math.min(1, up / sight.distance()))), Math.atan2(up, s12));
  }

  /** The rise of this sight plus that of one in the opposite direction, in metres. */
  Discrepancy reciprocal(BookedSight back) {
    return new Discrepancy(
        rise(0) + back.rise(0), riseTolerance(CHANGE) + back.riseTolerance(CHANGE));
  }

  /** This distance minus another of the same line, both from mark to mark, in metres. */
  Discrepancy repeat(BookedSight other) {
    return new Discrepancy(markToMark() - other.markToMark(), 0.2 + 5e-5 * sight.distance());
  }

  /** The change of N along the sight beyond what the deflections give, in metres. */
  Discrepancy geoid(double metres) {
    double run = or(s12, sight.distance());
    double tilt = or((along(from) + along(to)) / 2, or(along(from), along(to)));
    return new Discrepancy(
        to.geoidHeight() - from.geoidHeight() + run * radians(or(tilt, 0)),
        metres + run * radians(Double.isNaN(along(from) + along(to)) ? WHOLE : CHANGE));
  }

  /** Metres from mark up to mark by their heights, above the ellipsoid if both are known. */
  private double climb() {
    return or(to.landmark().h() - from.landmark().h(), to.hOrtho() - from.hOrtho());
  }

  /** Metres from mark up to mark by the sight, whose zenith distance gains so many arcseconds. */
  private double rise(double tilt) {
    double radius = ellipsoid.a();
    double r = radius + or(from.landmark().h(), or(from.hOrtho(), 0)) + sight.hi();
    double d = sight.distance();
    double z = Math.toRadians(zenith()) + radians(tilt) + k * or(d, s12) / (2 * radius);
    double far =
        Double.isNaN(d)
            ? r * Math.sin(z) / Math.sin(z - s12 / radius)
            : Math.sqrt(r * r + d * d + 2 * r * d * Math.cos(z));
    return far - r + sight.hi() - sight.ht();
  }

  private double riseTolerance(double arcseconds) {
    double sin = Math.sin(Math.toRadians(zenith()));
    double length = or(sight.distance(), s12 / sin);
    double angle = radians(arcseconds) + ROUGH_K * length / (2 * ellipsoid.a());
    return Double.isNaN(sight.distance())
        ? ROUGH_HEIGHT + (angle * length + rough() * Math.sqrt(1 - sin * sin)) / sin
        : ROUGH_HEIGHT + angle * length;
  }

  /** The horizontal part of the distance. */
  double level() {
    return sight.distance() * Math.sin(Math.toRadians(zenith()));
  }

  private double markToMark() {
    double up = sight.distance() * Math.cos(Math.toRadians(zenith()));
    return Math.hypot(level(), up + sight.hi() - sight.ht());
  }

  private double rough() {
    return ROUGH_METRES + ROUGH_SHARE * s12;
  }

  /** The deflection at a mark in the direction of the sight, in arcseconds. */
  private double along(Mark mark) {
    double azimuth = Math.toRadians(or(azi12, sight.azimuth()));
    return mark.xi() * Math.cos(azimuth) + mark.eta() * Math.sin(azimuth);
  }

  private static double radians(double arcseconds) {
    return Math.toRadians(arcseconds / 3600);
  }

  private static double or(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }
}
