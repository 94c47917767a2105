package org.plumbline.buffer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.buffer.MapPolygons.JTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Ellipsoid;

/** Seeded buffers of every size and place, against distances from GeographicLib. */
class BufferPropertyTest {
  private static final int SCALE = Integer.getInteger("plumbline.scale", 1);
  private static final List<Ellipsoid> BODIES =
      List.of(
          Ellipsoid.WGS84,
          Ellipsoid.WGS84,
          new Ellipsoid(6371000, 0),
          new Ellipsoid(6378137, 1 / 50.0),
          new Ellipsoid(6378137, -1 / 100.0));

  private Random random = new Random(0);
  private Ellipsoid body = Ellipsoid.WGS84;
  private Geodesic geodesic = Geodesic.WGS84;
  private int onOutline;

  private void start(int seed) {
    random = new Random(seed * 7919L);
    random.nextInt();
    body = BODIES.get(random.nextInt(BODIES.size()));
    geodesic = body.geodesic();
  }

  @Test
  void rangeRings() {
    for (int seed = 0; seed < 100 * SCALE; seed++) {
      start(seed);
      Coordinate centre = place();
      double distance = distance(logUniform(0.01, 2e7));
      if (seed % 5 == 0 && Math.abs(centre.y) < 89.99) {
        double pole = geodesic.Inverse(centre.y, 0, seed % 2 == 0 ? 90 : -90, 0).s12;
        distance = pole + (random.nextInt(3) - 1) * logUniform(1e-6, 100);
      }
      check(seed, JTS.createPoint(centre), distance, point -> false);
    }
    assertTrue(onOutline > 2000, "points on outlines: " + onOutline);
  }

  @Test
  void linesAndSeveralPoints() {
    for (int seed = 0; seed < 60 * SCALE; seed++) {
      start(seed);
      double step = logUniform(1, 1e7);
      List<Coordinate> walk = new ArrayList<>(List.of(place()));
      double heading = 90 * random.nextInt(4);
      double wander = logUniform(0.01, 400);
      for (int i = random.nextInt(12); i >= 0; i--) {
        Coordinate last = walk.get(walk.size() - 1);
        walk.add(
            switch (random.nextInt(12)) {
              case 0 -> walk.get(random.nextInt(walk.size()));
              case 1 -> step > 1e6 ? place() : last;
              default -> toward(last, heading, step * logUniform(0.01, 1));
            });
        heading += wander * random.nextGaussian();
      }
      Coordinate[] points = walk.toArray(Coordinate[]::new);
      Geometry source =
          seed % 4 == 0 ? JTS.createMultiPointFromCoords(points) : JTS.createLineString(points);
      check(seed, source, distance(step * logUniform(0.01, 100)), point -> false);
    }
    assertTrue(onOutline > 1000, "points on outlines: " + onOutline);
  }

  @Test
  void polygonsWithHolesOutwardsAndInwards() {
    for (int seed = 0; seed < 24 * SCALE; seed++) {
      start(seed);
      Coordinate centre = place();
      double size = logUniform(10, 6e6);
      Coordinate[] shell = star(centre, 0.6 * size, size);
      Coordinate[] hole = star(centre, 0.1 * size, 0.3 * size);
      Geometry source =
          JTS.createPolygon(
              JTS.createLinearRing(shell), new LinearRing[] {JTS.createLinearRing(hole)});
      double distance =
          seed % 2 == 0 ? distance(size * logUniform(0.01, 5)) : -size * logUniform(0.01, 0.35);
      check(
          seed,
          source,
          distance,
          point -> isInStar(centre, shell, point) && !isInStar(centre, hole, point));
    }
    assertTrue(onOutline > 400, "points on outlines: " + onOutline);
  }

  @Test
  void raggedCoasts() {
    for (int seed = 0; seed < 6 * SCALE; seed++) {
      start(seed);
      Coordinate[] coast = new Coordinate[200];
      coast[0] = place();
      for (int i = 1; i < coast.length; i++) {
        coast[i] = toward(coast[i - 1], 70 + 80 * random.nextGaussian(), logUniform(5, 300));
      }
      check(seed, JTS.createLineString(coast), 30 * Math.pow(11, seed % 6), point -> false);
    }
    assertTrue(onOutline > 150, "points on outlines: " + onOutline);
  }

  private void check(int seed, Geometry source, double distance, Predicate<Coordinate> inside) {
    double width = Math.abs(distance);
    double asked = Math.max(1e-4, width * logUniform(1e-5, 1e-2));
    double tolerance = Math.min(asked, width / (source.getNumPoints() == 1 ? 1000 : 200));
    String what = "seed %d, %s, %s to %s: %.600s".formatted(seed, body, distance, asked, source);
    Geometry result = new Buffer(body, asked, Antimeridian.CUT).around(source, distance).geometry();
    assertNull(new IsValidOp(result).getValidationError(), what);
    TrueDistance truth = new TrueDistance(geodesic, source);
    var locator = new IndexedPointInAreaLocator(result);
    List<Coordinate> probes = new ArrayList<>();
    List<Coordinate[]> rings = MapPolygons.rings(result);
    for (int i = 0; i < 40 && !rings.isEmpty(); i++) {
      Coordinate[] ring = rings.get(random.nextInt(rings.size()));
      int k = i < 4 ? nearestToAPole(ring) : random.nextInt(ring.length - 1);
      Coordinate from = ring[k];
      Coordinate to = ring[k + 1];
      double t = random.nextDouble();
      Coordinate point = new Coordinate(from.x + t * (to.x - from.x), from.y + t * (to.y - from.y));
      assertTrue(Math.abs(point.x) <= 180, what);
      if (Math.abs(point.x) < 180 && Math.abs(point.y) < 90) {
        assertEquals(width, truth.to(point), tolerance, what + " at " + point);
        onOutline++;
      }
    }
    for (int i = 0; i < 40; i++) {
      GeodesicData foot = truth.pick(random.nextDouble(), Math.min(1, random.nextDouble(1.5)));
      double azimuth = i % 2 == 0 ? foot.azi2 + 90 + i * 90 : random.nextDouble(360);
      double off = (random.nextBoolean() ? 1 : -1) * logUniform(1.01 * tolerance, width);
      probes.add(toward(new Coordinate(foot.lon2, foot.lat2), azimuth, width + off));
    }
    probes.addAll(List.of(place(), place(), place(), place()));
    for (Coordinate probe : probes) {
      double beyond = truth.to(probe) - width;
      if (Math.abs(beyond) > tolerance) {
        boolean covered =
            distance > 0 ? beyond < 0 || inside.test(probe) : beyond > 0 && inside.test(probe);
        assertEquals(covered, locator.locate(probe) != Location.EXTERIOR, what + " at " + probe);
      }
    }
  }

  private int nearestToAPole(Coordinate[] ring) {
    int best = 0;
    for (int i = 0; i < ring.length - 1; i++) {
      best = Math.abs(ring[i].y) < 90 && Math.abs(ring[i].y) > Math.abs(ring[best].y) ? i : best;
    }
    return Math.floorMod(best + random.nextInt(-3, 3), ring.length - 1);
  }

  /** Often near a quarter or a half of the way round, where the parallels and circles fold. */
  private double distance(double usual) {
    double quarter = geodesic.Inverse(0, 0, 90, 0).s12;
    return switch (random.nextInt(10)) {
      case 0 -> quarter + (random.nextInt(3) - 1) * logUniform(1, 1e5);
      case 1 -> 2 * quarter - logUniform(100, 1e6);
      case 2 -> random.nextDouble(2 * quarter);
      default -> usual;
    };
  }

  /** Often on or near a pole or 180°. */
  private Coordinate place() {
    double[] lons = {180, -180, 0, 180 - logUniform(1e-12, 1), random.nextDouble(-180, 180)};
    double anywhere = Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
    double[] lats = {90, -90, 0, 90 - logUniform(1e-9, 10), anywhere, anywhere, anywhere};
    return new Coordinate(lons[random.nextInt(lons.length)], lats[random.nextInt(lats.length)]);
  }

  private Coordinate[] star(Coordinate centre, double least, double most) {
    int corners = random.nextInt(6, 14);
    Coordinate[] ring = new Coordinate[corners + 1];
    for (int i = 0; i < corners; i++) {
      ring[i] = toward(centre, 360.0 * i / corners, random.nextDouble(least, most));
    }
    ring[corners] = ring[0];
    return ring;
  }

  /** On the centre's side of the edge that lies in the point's direction. */
  private boolean isInStar(Coordinate centre, Coordinate[] ring, Coordinate point) {
    GeodesicData ray = geodesic.Inverse(centre.y, centre.x, point.y, point.x);
    int corners = ring.length - 1;
    int i = Math.floorMod((int) Math.floor(ray.azi1 / 360 * corners), corners);
    double edge = geodesic.Inverse(ring[i].y, ring[i].x, ring[i + 1].y, ring[i + 1].x).azi1;
    double sight = geodesic.Inverse(ring[i].y, ring[i].x, point.y, point.x).azi1;
    return ray.s12 < 7e6 && Math.sin(Math.toRadians(sight - edge)) > 0;
  }

  private Coordinate toward(Coordinate from, double azimuth, double length) {
    GeodesicData end = geodesic.Direct(from.y, from.x, azimuth, length);
    return new Coordinate(end.lon2, end.lat2);
  }

  private double logUniform(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
