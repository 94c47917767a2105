package org.plumbline.geodesic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.geodesic.Globe.EARTH;
import static org.plumbline.geodesic.Globe.SCALE;

import java.util.Random;
import net.sf.geographiclib.Geodesic;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.geodesic.Intersection.Status;

class IntersectionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 0, 10 0, 5 -5, 5 5               | OK          | 0  | 5
          170 0, -170 0, 179 -5, 179 5       | OK          | 0  | 179
          0 0, 10 0, 5 0, 5 5                | OK          | 0  | 5
          0 0, 10 0, 10 0, 20 0              | OK          | 0  | 10
          0 0, 10 0, 10 0, 20 30             | OK          | 0  | 10
          0 0, 10 0, 3 0, 3 0                | OK          | 0  | 3
          0 80, 180 80, 90 70, -90 70        | OK          | 90 |
          0 0, 1e-8 0, 5e-9 -1e-9, 5e-9 1e-9 | OK          | 0  | 5e-9
          0 0, 10 0, 5 1, 5 5                | NO_CROSSING | 0  | 5
          0 0, 10 0, 15 -5, 15 5             | NO_CROSSING | 0  | 15
          0 10, 0 20, 10 10, 10 20           | NO_CROSSING | 90 |
          0 0, 10 0, 3 1, 3 1                | NO_CROSSING |    |
          0 0, 10 0, 0 1, 10 1               | PARALLEL    |    |
          0 -20, 0 20, 60 -20, 60 20         | NO_CROSSING |    |
          0 0, 0 10, 1 0, 1 10               | PARALLEL    | 90 |
          8 47, 8.01 47, 8 47.001, 8.01 47.001 | PARALLEL  |    |
          0 0, 10 0, 5 0, 20 0               | COINCIDENT  |    |
          8 47, 30 60, 30 60, 8 47           | COINCIDENT  |    |
          5 0, 5 50, 5 30, 5 20              | COINCIDENT  |    |
          0 0, 10 0, 150 0, 160 0            | COLLINEAR   |    |
          0 0, 180 0, 5 -5, 5 5              | NOT_UNIQUE  |    |
          """)
  void tellsTheCasesApart(String points, Status status, Double lat, Double lon) {
    Coordinate[] p = Globe.wkt("LINESTRING (" + points + ")").getCoordinates();
    var found = Intersection.of(EARTH, EARTH.inverse(p[0], p[1]), EARTH.inverse(p[2], p[3]));
    assertEquals(status, found.status());
    if (lat != null) {
      assertEquals(lat, found.crossing().lat(), 1e-12);
    }
    if (lon != null) {
      assertEquals(lon, found.crossing().lon(), 1e-12);
    }
  }

  @Test
  void findsAgainTheCrossingThatTwoSegmentsWereLaidThrough() {
    Random random = new Random(8);
    for (int n = 0; n < 600 * SCALE; n++) {
      Coordinate point = Globe.awkward(random);
      double azi = random.nextDouble(360);
      double angle = Math.pow(10, random.nextDouble(-3, 1.95));
      double[] back = new double[2];
      Segment[] segments = new Segment[2];
      for (int i = 0; i < 2; i++) {
        double length =
            n % 2 == 0 ? random.nextDouble(1e7, 1.99e7) : Math.pow(10, random.nextDouble(2, 7));
        double heading = azi + i * angle + 180 * random.nextInt(2);
        back[i] = random.nextDouble(length);
        var from = Geodesic.WGS84.Direct(point.y, point.x, heading, -back[i]);
        var to = Geodesic.WGS84.Direct(point.y, point.x, heading, length - back[i]);
        segments[i] = EARTH.inverse(from.lat2, from.lon2, to.lat2, to.lon2);
      }
      Intersection found = Intersection.of(EARTH, segments[0], segments[1]);
      String label = segments[0] + " " + segments[1];
      assertEquals(Status.OK, found.status(), label);
      double slack = 1e-6 / Math.sin(Math.toRadians(angle));
      assertEquals(back[0], found.crossing().along1(), slack, label);
      assertEquals(back[1], found.crossing().along2(), slack, label);
    }
  }

  @Test
  void agreesWithVectorAlgebraOnASphere() {
    Random random = new Random(9);
    Geodesics sphere = new Geodesics(new Ellipsoid(1, 0));
    for (int n = 0; n < 400 * SCALE; n++) {
      Coordinate[] p = new Coordinate[4];
      Vector3D[] v = new Vector3D[4];
      for (int i = 0; i < 4; i++) {
        p[i] = Globe.anywhere(random);
        v[i] = new Vector3D(Math.toRadians(p[i].x), Math.toRadians(p[i].y));
      }
      Vector3D axis = v[0].crossProduct(v[1]).crossProduct(v[2].crossProduct(v[3])).normalize();
      Vector3D point = axis.dotProduct(v[0].add(v[1])) > 0 ? axis : axis.negate();
      var found = Intersection.of(sphere, sphere.inverse(p[0], p[1]), sphere.inverse(p[2], p[3]));
      assertEquals(between(v[0], point, v[1]) && between(v[2], point, v[3]), found.meets());
      var crossing =
          new Vector3D(
              Math.toRadians(found.crossing().lon()), Math.toRadians(found.crossing().lat()));
      assertEquals(0, crossing.crossProduct(axis).getNorm(), 1e-11);
    }
  }

  @Test
  void raysMeetOnlyAheadOfBoth() {
    double azi1 = Geodesic.WGS84.Inverse(51.5, 0, 64, -22).azi1;
    double azi2 = Geodesic.WGS84.Inverse(40.7, -74, 64, -22).azi1;
    Intersection ahead = Intersection.ofRays(EARTH, 51.5, 0, azi1, 40.7, -74, azi2);
    Intersection behind = Intersection.ofRays(EARTH, 51.5, 0, azi1, 40.7, -74, azi2 + 180);
    assertTrue(ahead.meets());
    assertFalse(behind.meets());
    for (Intersection found : new Intersection[] {ahead, behind}) {
      assertEquals(64, found.crossing().lat(), 1e-12);
      assertEquals(-22, found.crossing().lon(), 1e-12);
    }
    assertEquals(-ahead.crossing().along2(), behind.crossing().along2(), 1e-6);
  }

  @Test
  void longSegmentsCanCrossTwice() {
    Intersection found =
        Intersection.of(EARTH, EARTH.direct(0, 0, 90, 3e7), EARTH.direct(-5, 10, 0, 3e7));
    assertEquals(Status.SEVERAL, found.status());
    assertEquals(10, found.crossing().lon(), 1e-12);
  }

  private static boolean between(Vector3D from, Vector3D point, Vector3D to) {
    return Vector3D.angle(from, point) + Vector3D.angle(point, to)
        < Vector3D.angle(from, to) + 1e-10;
  }
}
