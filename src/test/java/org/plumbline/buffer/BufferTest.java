package org.plumbline.buffer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.core.BadInputException;
import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Ellipsoid;

/** Buffers whose areas and shapes have closed forms. */
class BufferTest {
  private static final double R = 6371000;
  private static final double DEGREE = R * Math.PI / 180;
  private static final Buffer SPHERE = new Buffer(new Ellipsoid(R, 0), 10, Antimeridian.CUT);

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1000, 1e5, 3e6, R * Math.PI / 2, 1.5e7, 2.001e7})
  void aCircleHasTheAreaOfItsCap(double distance) {
    for (String centre : List.of("8 47", "180 0", "-179.99 -60", "33 90", "100 -89.5", "0 0")) {
      Zone zone = around("POINT (" + centre + ")", distance);
      assertEquals(1, zone.area() / cap(distance), 2e-7, centre);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 1e5, 4e6})
  void aLineHasABeltAndTwoHalfCaps(double distance) {
    double belt = 2 * R * Math.sin(distance / R) * 60 * DEGREE;
    for (String line : List.of("150 0, 180 0, -150 0", "10 60, -170 60", "180 -30, 180 30")) {
      Zone zone = around("LINESTRING (" + line + ")", distance);
      assertEquals(1, zone.area() / (belt + cap(distance)), 1e-6, line);
      assertEquals(0, holes(zone), line);
    }
  }

  /** Steiner's formula for a convex figure on the sphere. */
  @Test
  void anOctantGrowsByItsPerimeterAndItsCorners() {
    double d = 8e5 / R;
    double area = Math.PI / 2 + 1.5 * Math.PI * (Math.sin(d) + 1 - Math.cos(d));
    Zone zone = around("POLYGON ((135 0, -135 0, 0 90, 135 0))", 8e5);
    assertEquals(1, zone.area() / (R * R * area), 1e-8);
    assertEquals(0, holes(zone));
  }

  @Test
  void aPolygonShrinksToItsIncircleAndVanishes() {
    String octant = "POLYGON ((0 0, 90 0, 0 90, 0 0))";
    double inradius = R * Math.asin(1 / Math.sqrt(3));
    Zone last = around(octant, 1000 - inradius);
    assertTrue(last.geometry().contains(wkt("POINT (45 35.2644)")));
    assertEquals(0, around(octant, -inradius - 20).area());
    assertTrue(around(octant, -3e7).geometry().isEmpty());
    assertEquals(R * R * Math.PI / 2, around(octant, 0).area(), 1);
  }

  @Test
  void aPolygonDoesNotShrinkFromItsCutsOrFromWhereItsPartsMeet() {
    String whole = "POLYGON ((170 -5, 180 -5, -170 -5, -170 5, 180 5, 170 5, 170 -5))";
    String cut =
        "MULTIPOLYGON (((170 -5, 180 -5, 180 5, 170 5, 170 -5)),"
            + " ((-180 -5, -170 -5, -170 5, -180 5, -180 -5)))";
    assertEquals(1, around(cut, -1e5).area() / around(whole, -1e5).area(), 1e-7);
    assertTrue(around(cut, -1e5).geometry().contains(wkt("POINT (179.9 0)")));
    String antarctic =
        "POLYGON ((-180 -70, -90 -70, 0 -70, 90 -70, 180 -70, 180 -90, -180 -90, -180 -70))";
    assertTrue(around(antarctic, -1e5).geometry().contains(wkt("POINT (179.9 -89.9)")));
    String halves = "MULTIPOLYGON (((0 0, 5 0, 5 5, 0 5, 0 0)), ((5 0, 9 0, 9 5, 5 5, 5 0)))";
    assertTrue(around(halves, -1e5).geometry().contains(wkt("POINT (5 2)")));
    Geometry east = around("POLYGON ((170 -5, 180 -5, 180 5, 170 5, 170 -5))", -DEGREE).geometry();
    assertEquals(179, east.getEnvelopeInternal().getMaxX(), 1e-4);
  }

  @Test
  void halfAMeridianCoversTheGlobe() {
    Buffer earth = new Buffer(Ellipsoid.WGS84, 10, Antimeridian.CUT);
    Zone all = earth.around(wkt("POINT (10 20)"), 20003932);
    assertEquals(new Envelope(-180, 180, -90, 90), all.geometry().getEnvelopeInternal());
    assertEquals(1, all.area() / Ellipsoid.WGS84.geodesic().EllipsoidArea(), 1e-11);
    assertEquals(1, holes(earth.around(wkt("POINT (10 20)"), 20003900)));
    Zone belt = around("LINESTRING (0 0, 120 0, -120 0, 0 0)", 91 * DEGREE);
    assertEquals(360 * 180, belt.geometry().getArea(), 1e-9);
  }

  @Test
  void dissolvedCirclesHaveTheAreaOfTheirUnion() {
    double r = Math.toRadians(5);
    double half = Math.toRadians(3);
    // Each circle keeps a sector, and the kite between the centres and the crossings is added.
    double atCentre = Math.acos(Math.tan(half) / Math.tan(r));
    double atCrossing = Math.asin(Math.sin(half) / Math.sin(r));
    double kite = 4 * (atCentre + atCrossing - Math.PI / 2) * R * R;
    double union = 2 * cap(r * R) * (1 - atCentre / Math.PI) + kite;
    Zone west = around("POINT (177 0)", r * R);
    Zone both = SPHERE.dissolve(List.of(west, around("POINT (-177 0)", r * R), west));
    assertEquals(1, both.area() / union, 1e-7);
    assertEquals(1, around("MULTIPOINT (177 0, -177 0, 177 0)", r * R).area() / union, 1e-7);
    assertEquals(2, both.geometry().getNumGeometries());
    assertTrue(SPHERE.dissolve(List.of()).geometry().isEmpty());
  }

  @Test
  void unrolledItStaysInOnePieceBesideItsSource() {
    Buffer unrolling = new Buffer(new Ellipsoid(R, 0), 10, Antimeridian.UNROLL);
    for (int lon : new int[] {179, -179}) {
      Geometry ring = unrolling.around(wkt("POINT (" + lon + " 0)"), 5 * DEGREE).geometry();
      assertEquals(1, ring.getNumGeometries());
      assertEquals(lon + 5, ring.getEnvelopeInternal().getMaxX(), 1e-4);
    }
    Geometry polar = unrolling.around(wkt("POINT (179 88)"), 5 * DEGREE).geometry();
    assertEquals(360, polar.getEnvelopeInternal().getWidth());
  }

  @Test
  void degenerateShapesAreBufferedAsWhatTheyAre() {
    assertEquals(1, around("LINESTRING (5 5, 5 5)", 1e4).area() / cap(1e4), 1e-6);
    double line = around("LINESTRING (0 0, 3 0)", 1e4).area();
    assertEquals(1, around("POLYGON ((0 0, 3 0, 1 0, 0 0))", 1e4).area() / line, 1e-4);
    Zone bowTie = around("POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))", 1e4);
    assertTrue(bowTie.geometry().contains(wkt("MULTIPOINT (1 2, 3 2)")));
    assertFalse(bowTie.geometry().contains(wkt("POINT (2 1)")));
    Zone mixed = around("GEOMETRYCOLLECTION (POINT (50 50), LINESTRING (0 0, 3 0))", 1e4);
    assertEquals(1, mixed.area() / (line + cap(1e4)), 1e-6);
    assertTrue(around("POINT EMPTY", 5).geometry().isEmpty());
    assertTrue(around("LINESTRING (0 0, 3 0)", -5).geometry().isEmpty());
  }

  @Test
  void chordsLeaveNoSliversAtAnInnerCorner() {
    Buffer coarse = new Buffer(Ellipsoid.WGS84, 1000, Antimeridian.CUT);
    for (int i = 1; i < 300; i++) {
      String line = "LINESTRING (0 0, 0 %s, %s -0.227)".formatted(-0.003 * (1 + i % 17), i * 4e-4);
      Zone zone = coarse.around(wkt(line), 78359);
      assertEquals(0, holes(zone), line);
      assertEquals(1, zone.geometry().getNumGeometries(), line);
    }
  }

  @Test
  void theResultIsTheSameEachTime() {
    String source = "POLYGON ((0 65, 90 65, 180 65, -90 65, 0 65), (10 78, 20 81, 30 78, 10 78))";
    for (int i = 0; i < 3; i++) {
      assertEquals(around(source, 3e4).geometry(), around(source, 3e4).geometry());
    }
  }

  @Test
  void nonsenseIsRefused() {
    assertThrows(BadInputException.class, () -> around("POINT (0 0)", Double.NaN));
    assertThrows(BadInputException.class, () -> around("POINT (0 0)", 1e-7));
    assertThrows(BadInputException.class, () -> around("POINT (0 91)", 5));
    assertThrows(BadInputException.class, () -> new Buffer(Ellipsoid.WGS84, 0, Antimeridian.CUT));
  }

  private static int holes(Zone zone) {
    return MapPolygons.parts(zone.geometry()).stream().mapToInt(Polygon::getNumInteriorRing).sum();
  }

  private static double cap(double distance) {
    return 4 * Math.PI * Math.pow(R * Math.sin(distance / R / 2), 2);
  }

  private static Zone around(String source, double distance) {
    Zone zone = SPHERE.around(wkt(source), distance);
    assertTrue(zone.geometry().isValid(), source);
    return zone;
  }

  private static Geometry wkt(String text) {
    try {
      return new WKTReader().read(text);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
