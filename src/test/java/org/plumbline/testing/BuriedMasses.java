package org.plumbline.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.plumbline.core.internal.Cartesian;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Disturbance;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.Position;
import org.plumbline.surface.internal.space.Site;

/**
 * Point masses at random depths below a rolling ground, whose field is known in closed form at any
 * height. Its places lie within a square about a centre.
 */
public final class BuriedMasses {
  private static final Ellipsoid EARTH = Ellipsoid.GRS80;

  private final double lat;
  private final double lon;
  private final double half;
  private final List<Vector> places = new ArrayList<>();
  private final List<Double> gms = new ArrayList<>();

  /** The square reaches {@code half} metres from the centre each way. */
  public BuriedMasses(double lat, double lon, double half, long seed) {
    this.lat = lat;
    this.lon = lon;
    this.half = half;
    Random random = new Random(seed);
    for (double depth = half / 10; depth < 3 * half; depth *= 2.5) {
      double spread = 1 + 2 * depth / half;
      for (int i = 0; i < Math.pow(2 * spread * half / depth, 2); i++) {
        Position p =
            place(spread * (2 * random.nextDouble() - 1), spread * (2 * random.nextDouble() - 1));
        places.add(
            cartesian(new Position(p.lat(), p.lon(), -depth * (0.8 + 0.4 * random.nextDouble()))));
        // 8 mGal right above it.
        gms.add(8e-5 * depth * depth * random.nextGaussian());
      }
    }
  }

  /** The point on the ground at x eastwards and y northwards, each from −1 to 1 in the square. */
  public Position place(double x, double y) {
    var there =
        EARTH
            .geodesic()
            .Direct(lat, lon, Math.toDegrees(Math.atan2(x, y)), half * Math.hypot(x, y));
    return new Position(there.lat2, there.lon2, 900 + 800 * Math.sin(9 * x) * Math.cos(7 * y));
  }

  /** Places that are uniform in the square. */
  public List<Position> places(int count, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> place(2 * random.nextDouble() - 1, 2 * random.nextDouble() - 1))
        .limit(count)
        .toList();
  }

  private static Vector cartesian(Position p) {
    Vector up = Cartesian.normal(p.lat(), p.lon());
    return Cartesian.foot(EARTH.a(), EARTH.e2(), up).plus(up.times(p.height()));
  }

  /** What is observed at a point, free of noise. */
  public Observables at(Position p) {
    Vector here = cartesian(p);
    double potential = 0;
    Vector pull = Vector.ZERO;
    for (int k = 0; k < places.size(); k++) {
      Vector towards = places.get(k).minus(here);
      double r = towards.length();
      potential += gms.get(k) / r;
      pull = pull.plus(towards.times(gms.get(k) / (r * r * r)));
    }
    Site site = Site.of(EARTH, p.lat(), p.lon());
    return NormalField.GRS80.observe(
        p,
        new Disturbance(
            potential, pull.dot(site.north()), pull.dot(site.east()), pull.dot(site.up())));
  }

  /** The geoid height below a point. */
  public double n(Position p) {
    return at(new Position(p.lat(), p.lon(), 0)).zeta();
  }
}
