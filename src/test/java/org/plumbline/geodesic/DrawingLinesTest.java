package org.plumbline.geodesic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.geodesic.Antimeridian.CUT;
import static org.plumbline.geodesic.Antimeridian.UNROLL;
import static org.plumbline.geodesic.Ellipsoid.WGS84;
import static org.plumbline.geodesic.Globe.EARTH;
import static org.plumbline.geodesic.Globe.SCALE;
import static org.plumbline.geodesic.Globe.wkt;

import java.util.Random;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.plumbline.core.BadInputException;

class DrawingLinesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CUT    | -68 50, 112 50         | (-68 50, -68 90), (112 90, 112 50)
          CUT    | -68.1 -50, 111.9 -60   | (-68.1 -50, -68.1 -90), (111.9 -90, 111.9 -60)
          CUT    | 0 80, 180 80           | (0 80, 0 90), (180 90, 180 80)
          CUT    | 77 90, 10 20           | (10 90, 10 20)
          CUT    | 10 20, 77 -90          | (10 20, 10 -90)
          CUT    | 0 90, 0 -90            | (0 90, 0 -90)
          CUT    | 180 -10, -180 20       | (180 -10, 180 20)
          CUT    | 170 0, -170 0          | (170 0, 180 0), (-180 0, -170 0)
          CUT    | 170 0, -180 0, 160 0   | (170 0, 180 0, 160 0)
          CUT    | 180 5, 180 0, -170 0   | (-180 5, -180 0, -170 0)
          CUT    | 350 0, 10 0            | (-10 0, 10 0)
          CUT    | 8 47, 8 47             | (8 47, 8 47)
          UNROLL | 170 0, -170 0, -20 0   | (170 0, 190 0, 340 0)
          UNROLL | -170 0, 170 0          | (-170 0, -190 0)
          UNROLL | 350 0, 10 0            | (350 0, 370 0)
          """)
  void drawsAwkwardLines(Antimeridian antimeridian, String given, String expected) {
    Drawing drawing = new Drawing(WGS84, Spacing.tolerance(1), antimeridian);
    assertEquals(
        wkt("MULTILINESTRING (" + expected + ")"), drawing.draw(wkt("LINESTRING (" + given + ")")));
  }

  @Test
  void keepsTheToleranceEverywhere() {
    Random random = new Random(1);
    for (int n = 0; n < 250 * SCALE; n++) {
      Ellipsoid ellipsoid = n % 4 > 0 ? WGS84 : new Ellipsoid(6.4e6, (n % 3 - 1) / 50.0);
      Coordinate from = Globe.awkward(random);
      Segment segment = new Geodesics(ellipsoid).inverse(from, Globe.awkward(random));
      double tolerance = Math.pow(10, random.nextDouble(-1, 6));
      Antimeridian antimeridian = n % 2 == 0 ? CUT : UNROLL;
      Geometry drawn =
          new Drawing(ellipsoid, Spacing.tolerance(tolerance), antimeridian).line(segment);
      String label = segment + " at " + tolerance;
      assertTrue(antimeridian == CUT || drawn.getNumGeometries() == 1, label);
      double length = 0;
      Geodesic geodesic = ellipsoid.geodesic();
      for (int part = 0; part < drawn.getNumGeometries(); part++) {
        Coordinate[] points = drawn.getGeometryN(part).getCoordinates();
        for (int i = 1; i < points.length; i++) {
          length +=
              geodesic.Inverse(points[i - 1].y, points[i - 1].x, points[i].y, points[i].x).s12;
          assertTrue(antimeridian == UNROLL || Math.abs(points[i].x) <= 180, label);
          boolean telling = i == 1 || i == points.length - 1 || Math.abs(points[i].y) > 89.9;
          if (random.nextInt(telling ? 2 : points.length) == 0) {
            double stray = stray(geodesic, segment, points[i - 1], points[i], 7);
            assertTrue(stray <= tolerance, label + " strays " + stray);
          }
        }
      }
      assertEquals(segment.s12(), length, 1e-4, label);
    }
  }

  @Test
  void needsHardlyMoreVerticesThanAnExhaustiveSearch() {
    Random random = new Random(2);
    int drawn = 0;
    int fewest = 0;
    for (int n = 0; n < 4 * SCALE; n++) {
      Segment segment = EARTH.inverse(Globe.anywhere(random), Globe.anywhere(random));
      double tolerance = Math.pow(10, random.nextDouble(3, 4.5));
      drawn +=
          new Drawing(WGS84, Spacing.tolerance(tolerance), UNROLL).line(segment).getNumPoints();
      fewest++;
      for (double s = 0; s < segment.s12(); fewest++) {
        double good = s;
        double bad = 2 * segment.s12() - s;
        while (bad - good > 0.002 * (good - s) && good < segment.s12()) {
          double end = Math.min(segment.s12(), (good + bad) / 2);
          boolean fits =
              stray(Geodesic.WGS84, segment, at(segment, s), at(segment, end), 4) <= tolerance;
          good = fits ? end : good;
          bad = fits ? bad : end;
        }
        s = good;
      }
    }
    assertTrue(drawn <= 1.06 * fewest, drawn + " vertices where " + fewest + " do");
  }

  @Test
  void stepsAreEvenAndTheCutIsOnTheGeodesic() {
    Segment segment = EARTH.inverse(35.55, 139.78, 33.94, -118.41);
    Coordinate[] points =
        new Drawing(WGS84, Spacing.step(1e6), UNROLL).line(segment).getCoordinates();
    assertEquals(10, points.length);
    for (int i = 1; i < points.length; i++) {
      assertEquals(segment.s12() / 9, EARTH.inverse(points[i - 1], points[i]).s12(), 1e-6);
    }
    Geometry cut = new Drawing(WGS84, Spacing.step(1e6), CUT).line(segment);
    Coordinate seam = cut.getGeometryN(1).getCoordinate();
    assertEquals(12, cut.getNumPoints());
    assertEquals(-180, seam.x);
    assertEquals(segment.azi12(), EARTH.inverse(35.55, 139.78, seam.y, 180).azi12(), 1e-12);
    assertEquals(new Coordinate(-118.41, 33.94), cut.getCoordinates()[11]);
  }

  @ParameterizedTest
  @CsvSource({"0,0,6", "0,90,4", "30,250,3", "90,30,5"})
  void followsALineSeveralTimesRound(double lat, double azi, int parts) {
    Segment segment = EARTH.direct(lat, 10, azi, 1e8 - (lat == 90 ? 1e6 : 0));
    Geometry drawn = new Drawing(WGS84, Spacing.tolerance(1000), CUT).line(segment);
    assertEquals(segment.s12(), Measure.of(EARTH, drawn).length(), 1e-4);
    assertEquals(parts, drawn.getNumGeometries());
  }

  @Test
  void anEdgeHasTheSameVerticesInBothDirections() {
    Drawing drawing = new Drawing(WGS84, Spacing.tolerance(100), CUT);
    Geometry line = wkt("LINESTRING (151.2 -33.9, -118.2 34.1, 8 47)");
    assertEquals(drawing.draw(line).norm(), drawing.draw(line.reverse()).norm());
  }

  @Test
  void refusesWhatCannotBeDrawn() {
    Drawing fine = new Drawing(WGS84, Spacing.step(0.001), CUT);
    assertThrows(BadInputException.class, () -> fine.line(EARTH.inverse(0, 0, 50, 50)));
    assertThrows(BadInputException.class, () -> fine.draw(wkt("POINT (1 2)")));
    assertThrows(BadInputException.class, () -> fine.draw(wkt("LINESTRING (0 0, 0 91)")));
    assertThrows(BadInputException.class, () -> new Drawing(WGS84, Spacing.tolerance(1e-9), CUT));
    assertThrows(BadInputException.class, () -> Spacing.of(1.0, 1.0, WGS84));
    assertThrows(BadInputException.class, () -> Spacing.step(Double.NaN));
  }

  private static Coordinate at(Segment segment, double s) {
    var point = EARTH.line(segment).Position(s, GeodesicMask.ALL | GeodesicMask.LONG_UNROLL);
    return new Coordinate(point.lon2, point.lat2);
  }

  private static double stray(
      Geodesic geodesic, Segment segment, Coordinate from, Coordinate to, int parts) {
    double most = 0;
    for (int i = 1; i < parts; i++) {
      Coordinate point = new LineSegment(from, to).pointAlong((double) i / parts);
      most = Math.max(most, Globe.distance(geodesic, segment, point, 4));
    }
    return most;
  }
}
