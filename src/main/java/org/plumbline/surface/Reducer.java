package org.plumbline.surface;

import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.geodesic.Geodesics;
import org.plumbline.geodesic.Segment;
import org.plumbline.surface.internal.sight.Instrument;
import org.plumbline.surface.internal.space.Horizon;
import org.plumbline.surface.internal.space.Site;

/**
 * Reduces sights to the ellipsoid: each is laid out in space, its end is dropped onto the
 * ellipsoid, and the geodesic to that foot is the result. The target's coordinates only fill in
 * what was not observed, so they may be rough. Threads may share it.
 */
public final class Reducer {
  /** Metres taken for a sight of unknown length. Its azimuth hardly depends on it. */
  private static final double ANY_LENGTH = 1000;

  /** The azimuth taken for a baseline in an unknown one: it has the mean curvature. */
  private static final double ANY_AZIMUTH = 45;

  private final Ellipsoid ellipsoid;
  private final Geodesics geodesics;

  /** For coordinates, heights and deflections that refer to this ellipsoid. */
  public Reducer(Ellipsoid ellipsoid) {
    this.ellipsoid = ellipsoid;
    geodesics = new Geodesics(ellipsoid);
  }

  /**
   * Reduces what it can. An angle needs the deflection at the station. A distance needs the height
   * there, and either the target's or a zenith distance that can be reduced.
   *
   * @param k the coefficient of refraction
   */
  public Reduction reduce(Landmark from, Landmark to, Sight sight, double k) {
    Landmark station = from.withHeight(or(from.h(), or(to.h(), 0)));
    Instrument instrument = new Instrument(ellipsoid, station, sight.hi());
    Vector line = instrument.lineTo(to.withHeight(or(to.h(), station.h())), sight.ht());
    if (line.cross(instrument.plumb().up()).length() < 1e-2
        && Double.isNaN(sight.azimuth() + sight.distance())) {
      throw new BadInputException("the station and the target are at one place");
    }
    boolean heights = !Double.isNaN(from.h() + to.h());
    double direction = or(sight.azimuth(), instrument.plumb().azimuth(line));
    double azimuth = or(direction, ANY_AZIMUTH);
    double length =
        or(
            sight.distance(),
            heights
                ? line.length()
                : lengthFromPlace(instrument, to.withHeight(station.h()), sight, k));
    double bend = k == 0 ? 0 : instrument.bend(k, length, azimuth);
    double chord = Instrument.chord(or(length, ANY_LENGTH), or(bend, 0));
    double seen = sight.zenith() + bend;
    double zenith =
        heights && !Double.isNaN(length)
            ? zenithReaching(instrument, station, to, sight, azimuth, chord)
            : or(seen, or(sight.zenith(), 90));

    Landmark end = instrument.markAt(azimuth, zenith, chord, to, sight.ht());
    Segment geodesic = geodesics.inverse(from.lat(), from.lon(), end.lat(), end.lon());
    Horizon normal = Horizon.of(Site.of(ellipsoid, from.lat(), from.lon()));
    double section = normal.azimuth(instrument.plumb().direction(azimuth, zenith));
    boolean oriented = from.hasDeflection() && !Double.isNaN(sight.azimuth());
    double reducedZenith =
        from.hasDeflection()
            ? normal.zenith(instrument.plumb().direction(direction, seen))
            : Double.NaN;
    boolean sloped = heights || !Double.isNaN(from.h() + reducedZenith);
    boolean located = to.isPlaced() || !Double.isNaN(direction + length);
    return new Reduction(
        oriented ? geodesic.azi12() : Double.NaN,
        reducedZenith,
        sloped && !Double.isNaN(sight.distance()) ? geodesic.s12() : Double.NaN,
        oriented ? Horizon.turn(section, azimuth) : Double.NaN,
        oriented ? Horizon.turn(geodesic.azi12(), section) : Double.NaN,
        new Landmark(
            located ? or(to.lat(), end.lat()) : Double.NaN,
            located ? or(to.lon(), end.lon()) : Double.NaN,
            or(to.h(), sloped && !Double.isNaN(length) ? end.h() : Double.NaN),
            to.xi(),
            to.eta()));
  }

  /** The length of a ray that ends over the target, whose height is only a first guess. */
  private static double lengthFromPlace(Instrument instrument, Landmark to, Sight sight, double k) {
    double height = to.h();
    double length = 0;
    for (int round = 0; round < 4; round++) {
      Vector line = instrument.lineTo(to.withHeight(height), sight.ht());
      double azimuth = instrument.plumb().azimuth(line);
      double zenith = or(sight.zenith(), 90) + instrument.bend(k, length, azimuth);
      length = instrument.lengthOver(line, zenith);
      height = instrument.markAt(azimuth, zenith, length, to, sight.ht()).h();
    }
    return length;
  }

  /** The zenith distance under which a chord ends at the target's height, by Newton's method. */
  private static double zenithReaching(
      Instrument instrument,
      Landmark from,
      Landmark to,
      Sight sight,
      double azimuth,
      double chord) {
    double rise = to.h() + sight.ht() - from.h() - sight.hi();
    if (!(Math.abs(rise) < 0.999 * chord)) {
      throw new BadInputException(
          Phrases.format(
              "a sight of %.3f m cannot span a difference in height of %.3f m", chord, rise));
    }
    double zenith = Math.acos(rise / chord);
    for (int round = 0; round < 5; round++) {
      Landmark end = instrument.markAt(azimuth, Math.toDegrees(zenith), chord, to, sight.ht());
      zenith += (end.h() - to.h()) / (chord * Math.sin(zenith));
    }
    return Math.toDegrees(zenith);
  }

  private static double or(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }
}
