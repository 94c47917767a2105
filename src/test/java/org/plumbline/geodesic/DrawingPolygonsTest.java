package org.plumbline.geodesic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.geodesic.Antimeridian.CUT;
import static org.plumbline.geodesic.Ellipsoid.WGS84;
import static org.plumbline.geodesic.Globe.EARTH;
import static org.plumbline.geodesic.Globe.SCALE;
import static org.plumbline.geodesic.Globe.wkt;

import java.util.Arrays;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.PolygonArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

class DrawingPolygonsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 1 | ((-51 -48, -132 -46, 130 -44, 53 -46, -51 -48))
          2 | 1 | ((179 -1, -179 -1, -179 1, 179 1, 179 -1))
          1 | 1 | ((-180 60, -180 60.1, -179.9 60.1, -179.9 60, -180 60))
          1 | 1 | ((170 0, -180 5, 170 10, 170 0))
          1 | 1 | ((-170 68, -170 90, -141 90, -141 68, -170 68))
          2 | 1 | ((170 50, 170 72, -130 72, -130 50, 170 50), (175 58, -175 58, -175 64, 175 64, 175 58))
          2 | 1 | ((170 50, 170 72, -130 72, -130 50, 170 50), (-160 58, -150 58, -150 64, -160 58))
          1 | 1 | ((0 60, 120 60, -120 60, 0 60), (10 85, 130 85, -110 85, 10 85))
          1 | 1 | ((-180 -70, -60 -70, 60 -70, 180 -70, 180 -90, -180 -90, -180 -70))
          1 | 1 | ((-60 70, 120 70, 30 50, -60 70))
          2 | 1 | ((0 -90, 45 -60, 150 -60, -150 -60, -45 -60, 0 -90))
          2 | 1 | ((170 0, 0 90, -170 0, 0 -90, 170 0))
          1 | 1 | ((0 50, 0.01 50, 0.02 50, 0 50))
          """)
  void fillsAwkwardPolygons(int cutParts, int unrolledParts, String rings) {
    Geometry given = wkt("POLYGON " + rings);
    Measure measure = Measure.of(EARTH, given);
    for (Antimeridian antimeridian : Antimeridian.values()) {
      for (Geometry polygon : new Geometry[] {given, given.reverse()}) {
        Geometry drawn = new Drawing(WGS84, Spacing.tolerance(10), antimeridian).draw(polygon);
        assertCovers(drawn, measure.area(), 10 * measure.length(), antimeridian, rings);
        if (measure.status() == Measure.Status.OK) {
          assertEquals(antimeridian == CUT ? cutParts : unrolledParts, drawn.getNumGeometries());
        }
      }
    }
  }

  @Test
  void awkwardTrianglesAreValidAndCoverTheirArea() {
    Random random = new Random(3);
    for (int n = 0; n < 600 * SCALE; n++) {
      check(random, Globe.awkward(random), Globe.awkward(random), Globe.awkward(random));
    }
  }

  @Test
  void starsOfAnySizeAreValidAndCoverTheirArea() {
    Random random = new Random(4);
    for (int n = 0; n < 150 * SCALE; n++) {
      Coordinate centre = Globe.awkward(random);
      double size = Math.pow(10, random.nextDouble(2, 7));
      Coordinate[] star = new Coordinate[random.nextInt(5, 30)];
      for (int i = 0; i < star.length; i++) {
        double azi = 360 * (i + random.nextDouble(0.9)) / star.length;
        var tip = Geodesic.WGS84.Direct(centre.y, centre.x, azi, size * random.nextDouble(0.1, 1));
        star[i] = new Coordinate(tip.lon2, tip.lat2);
      }
      check(random, star);
    }
  }

  @Test
  void tangledRingsAreStillValid() {
    Random random = new Random(5);
    for (int n = 0; n < 100 * SCALE; n++) {
      Coordinate[] ring = new Coordinate[random.nextInt(4, 9)];
      Arrays.setAll(ring, i -> Globe.awkward(random));
      Spacing spacing = new Spacing(1e6 / (n % 2 == 0 ? 1 : 100), n % 2 == 0);
      Drawing drawing = new Drawing(WGS84, spacing, Antimeridian.values()[n / 2 % 2]);
      assertTrue(drawing.polygon(ring).isValid(), Arrays.toString(ring));
    }
  }

  @Test
  void partsThatMeetAt180AreJoinedWhenUnrolled() {
    Geometry halves =
        wkt("MULTIPOLYGON (((170 0, 180 0, 180 9, 170 0)), ((180 0, 190 0, 180 9, 180 0)))");
    Geometry drawn = new Drawing(WGS84, Spacing.tolerance(10), Antimeridian.UNROLL).draw(halves);
    assertTrue(drawn.isValid());
    assertEquals(1, drawn.getNumGeometries());
  }

  private static void check(Random random, Coordinate... corners) {
    PolygonArea truth = new PolygonArea(Geodesic.WGS84, false);
    Arrays.stream(corners).forEach(corner -> truth.AddPoint(corner.y, corner.x % 360));
    var size = truth.Compute(false, true);
    double tolerance = Math.max(1e-3, size.perimeter * Math.pow(10, random.nextDouble(-5, -3)));
    for (Antimeridian antimeridian : Antimeridian.values()) {
      Geometry drawn =
          new Drawing(WGS84, Spacing.tolerance(tolerance), antimeridian).polygon(corners);
      String label = antimeridian + " " + tolerance + " " + Arrays.toString(corners);
      assertCovers(drawn, Math.abs(size.area), tolerance * size.perimeter + 1, antimeridian, label);
    }
  }

  private static void assertCovers(
      Geometry drawn, double area, double slack, Antimeridian antimeridian, String label) {
    assertTrue(drawn.isValid(), label);
    var box = drawn.getEnvelopeInternal();
    assertTrue(antimeridian != CUT || (box.getMinX() >= -180 && box.getMaxX() <= 180), label);
    double covered = 0;
    for (Polygon part : MapRing.polygons(drawn)) {
      assertTrue(Orientation.isCCW(part.getExteriorRing().getCoordinates()), label);
      covered += mapArea(part.getExteriorRing().getCoordinates());
      for (int i = 0; i < part.getNumInteriorRing(); i++) {
        covered += mapArea(part.getInteriorRingN(i).getCoordinates());
      }
    }
    assertEquals(area, covered, slack, label);
  }

  /** The ground under a ring as the map shows it, by Green's theorem and the area of a zone. */
  private static double mapArea(Coordinate[] ring) {
    double e = Math.sqrt(WGS84.e2());
    double sum = 0;
    for (int i = 1; i < ring.length; i++) {
      for (int k = 0; k <= 16; k++) {
        double sin = Math.sin(Math.toRadians(ring[i - 1].y + (ring[i].y - ring[i - 1].y) * k / 16));
        double zone =
            sin / (1 - e * e * sin * sin) + Math.log((1 + e * sin) / (1 - e * sin)) / (2 * e);
        double simpson = (k % 16 == 0 ? 1 : 2 + 2 * (k % 2)) / 48.0;
        sum -= Math.toRadians(ring[i].x - ring[i - 1].x) * zone * simpson;
      }
    }
    return sum * WGS84.b() * WGS84.b() / 2;
  }
}
