package org.plumbline.geodesic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.geodesic.Globe.EARTH;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.core.BadInputException;
import org.plumbline.testing.Outside;

class GeodesicsTest {
  @ParameterizedTest
  @CsvSource({
    "0.0033528106647474805,1e-7",
    "0.02,1e-6",
    "-0.02,1e-6",
    "0.05,2e-5",
    "0.1,2e-3",
    "0.2,0.4"
  })
  void agreesWithTheEllipticIntegralsOfGeodSolve(double f, double metres) {
    Geodesics geodesics = new Geodesics(new Ellipsoid(6378137, f));
    Random random = new Random(11);
    List<Segment> segments = new ArrayList<>();
    StringBuilder input = new StringBuilder();
    for (int i = 0; i < 500; i++) {
      Segment line = geodesics.inverse(Globe.anywhere(random), Globe.anywhere(random));
      segments.add(line);
      input.append(
          String.format(
              Locale.ROOT,
              "%.16f %.16f %.16f %.16f%n",
              line.lat1(),
              line.lon1(),
              line.lat2(),
              line.lon2()));
    }
    var answers =
        Outside.pipe(input.toString(), "GeodSolve", "-i", "-E", "-b", "-p", 10, "-e", 6378137, f)
            .succeeded()
            .out()
            .lines()
            .toList();
    for (int i = 0; i < segments.size(); i++) {
      String[] want = answers.get(i).split(" ");
      Segment line = segments.get(i);
      assertEquals((Double.parseDouble(want[0]) + 360) % 360, line.azi12(), metres / 1000);
      assertEquals((Double.parseDouble(want[1]) + 360) % 360, line.azi21(), metres / 1000);
      assertEquals(Double.parseDouble(want[2]), line.s12(), metres);
      assertEquals(Segment.Status.OK, line.status());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "WGS84, 45, 8, -45, -172, NOT_UNIQUE",
    "WGS84, 90, 0, -90, 0, NOT_UNIQUE",
    "WGS84, 0, 0, 0, 179.8, NOT_UNIQUE",
    "WGS84, 30, 0, -30, 179.8, NOT_UNIQUE",
    "WGS84, 0, 0, 0, 179.3, OK",
    "WGS84, 30, 0, -30, 179.4, OK",
    "WGS84, 30, 0, -30.0001, 179.8, OK",
    "WGS84, 50, -68, 50, 112, OK",
    "WGS84, 90, 0, -89, 180, OK",
    "WGS84, 90, 0, 90, 50, ZERO_LENGTH",
    "WGS84, 1, -180, 1, 180, ZERO_LENGTH",
    "sphere, 30, 0, -30, 179.99, OK",
    "sphere, 30, 0, -30, 180, NOT_UNIQUE",
    "'a=1,f=-0.02', 1, 0, 0, 180, NOT_UNIQUE",
    "'a=1,f=-0.02', 30, 0, 0, 180, OK"
  })
  void saysWhereTheShortestLineIsNotUnique(
      String body, double lat1, double lon1, double lat2, double lon2, Segment.Status status) {
    assertEquals(
        status, new Geodesics(Ellipsoid.parse(body)).inverse(lat1, lon1, lat2, lon2).status());
  }

  @Test
  void aDirectLineSaysWhenItOvershoots() {
    assertEquals(Segment.Status.OK, EARTH.direct(0, 0, 90, 1.997e7).status());
    assertEquals(Segment.Status.NOT_SHORTEST, EARTH.direct(0, 0, 90, 1.998e7).status());
    assertEquals(0, EARTH.direct(0, 0, -1e-20, 1).azi12());
    assertThrows(BadInputException.class, () -> EARTH.direct(0, 0, 0, -1));
    assertThrows(BadInputException.class, () -> EARTH.direct(91, 0, 0, 1));
    assertThrows(BadInputException.class, () -> EARTH.inverse(0, Double.NaN, 0, 1));
  }

  @Test
  void trianglesMeasureAsInPlanimeterWhicheverWayTheyRun() {
    Random random = new Random(12);
    List<Measure> measures = new ArrayList<>();
    StringBuilder input = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      Coordinate first = Globe.anywhere(random);
      Coordinate[] ring = {first, Globe.anywhere(random), Globe.anywhere(random), first};
      measures.add(Measure.of(EARTH, new GeometryFactory().createPolygon(ring)));
      for (int k = 0; k < 3; k++) {
        input.append(String.format(Locale.ROOT, "%.16f %.16f%n", ring[k].y, ring[k].x));
      }
      input.append('\n');
    }
    var answers =
        Outside.pipe(input.toString(), "Planimeter", "-E", "-p", 9)
            .succeeded()
            .out()
            .lines()
            .toList();
    for (int i = 0; i < measures.size(); i++) {
      String[] want = answers.get(i).split(" ");
      assertEquals(Double.parseDouble(want[1]), measures.get(i).length(), 1e-6);
      assertEquals(Math.abs(Double.parseDouble(want[2])), measures.get(i).area(), 1);
      assertEquals(Measure.Status.OK, measures.get(i).status());
    }
  }

  @Test
  void anOctantHasItsAreaInAnyRangeOfLongitude() {
    Geodesics sphere = new Geodesics(new Ellipsoid(1, 0));
    for (String ring : List.of("0 0, 90 0, 0 90, 0 0", "360 0, 270 0, 12 -90, 360 0")) {
      assertEquals(
          Math.PI / 2, Measure.of(sphere, Globe.wkt("POLYGON ((" + ring + "))")).area(), 1e-14);
    }
    double over = Measure.of(sphere, Globe.wkt("POLYGON ((270 0, 360 0, 180 10, 270 0))")).area();
    assertTrue(Math.abs(over - Math.toRadians(170)) < 1e-14, "area " + over);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          POLYGON ((0 0, 1 1, 1 0, 0 1, 0 0))                            | INVALID
          POLYGON ((0 0, 0 2, 2 2, 0 0), (5 5, 5 6, 6 6, 5 5))           | INVALID
          MULTIPOLYGON (((0 0, 0 2, 2 2, 0 0)), ((0 0, 0 3, 3 1, 0 0)))  | INVALID
          POLYGON ((-180 -90, 180 -90, 180 80, -180 80, -180 -90))       | ZERO_AREA
          POLYGON ((0 0, 1 0, 2 0, 0 0))                                 | ZERO_AREA
          POLYGON ((8 47, 8.00001 47, 8 47.00001, 8 47))                 | OK
          POLYGON ((-180 -70, -60 -70, 60 -70, 180 -70, 180 -90, -180 -90, -180 -70)) | OK
          LINESTRING (0 0, 180 0)                                        | NOT_UNIQUE
          """)
  void aMeasureSaysWhenItCannotBeTrusted(String wkt, Measure.Status status) {
    assertEquals(status, Measure.of(EARTH, Globe.wkt(wkt)).status());
  }
}
