package org.plumbline.geoserver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.PolygonArea;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoordinates2D;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * What a client gets for each request of docs/wps. The expected values come from the closed forms
 * that the requests state, from the papers, and from the host's GeographicLib.
 */
class AnswersIT {
  private static final Geodesic WGS84 = Geodesic.WGS84;
  private static final double ARCSECOND = 1 / 3600.0;

  @Test
  void everyRequestHasItsTestHere() {
    Set<String> tested = new TreeSet<>();
    for (var method : AnswersIT.class.getDeclaredMethods()) {
      if (method.isAnnotationPresent(DisplayName.class)) {
        tested.add(method.getAnnotation(DisplayName.class).value());
      }
    }
    assertEquals(new TreeSet<>(Arrays.asList(new File("docs/wps").list())), tested);
  }

  @Test
  @DisplayName("Geoid.xml")
  void geoid() throws Exception {
    assertGrid(Request.of("Geoid").response().get("geoid"), AnswersIT::n);
  }

  @Test
  @DisplayName("Geoid-stations.xml")
  void geoidStations() throws Exception {
    List<SimpleFeature> stations = rows("Geoid-stations", 12);
    for (SimpleFeature station : stations) {
      assertEquals("S" + (stations.indexOf(station) + 1), station.getAttribute("id"));
      assertCells(station, 0.001, "n", n(number(station, "lat"), number(station, "lon")));
      assertCells(station, 0.02, "res_xi", 0, "res_eta", 0, "cv_xi", 0, "cv_eta", 0);
      assertCells(station, 0, "flag", 0, "used", 1);
    }
  }

  @Test
  @DisplayName("Geoid-summary.xml")
  void geoidSummary() throws Exception {
    Request request = Request.of("Geoid-summary");
    Map<String, Object> response = request.response();
    double mean =
        Layers.rows(request.inputs().get("stations")).stream()
            .map(row -> ((Geometry) row.getDefaultGeometry()).getCoordinate())
            .mapToDouble(place -> n(place.y, place.x))
            .average()
            .orElseThrow();
    assertGrid(response.get("geoid"), (lat, lon) -> n(lat, lon) - mean);
    String warning = (String) response.get("warnings");
    assertTrue(warning.matches("RELATIVE HEIGHTS ONLY.*the parameter anchor.*"), warning);
    String summary = (String) response.get("summary");
    for (String part : List.of("\"relative\" : true", "\"count\" : 12", '"' + warning + '"')) {
      assertTrue(summary.contains(part), summary);
    }
  }

  @Test
  @DisplayName("Heights.xml")
  void heights() throws Exception {
    SimpleFeature point = rows("Heights", 1).get(0);
    double n = n(46.55, 7.95);
    assertCells(point, 0.001, "lat", 46.55, "lon", 7.95, "n", n, "h_ortho", 1200 - n);
    double north = WGS84.Inverse(46.54, 7.95, 46.56, 7.95).s12;
    double east = WGS84.Inverse(46.55, 7.94, 46.55, 7.96).s12;
    double xi = Math.toDegrees((n(46.54, 7.95) - n(46.56, 7.95)) / north) / ARCSECOND;
    double eta = Math.toDegrees((n(46.55, 7.94) - n(46.55, 7.96)) / east) / ARCSECOND;
    assertCells(point, 0.02, "xi", xi, "eta", eta);
  }

  @Test
  @DisplayName("Field.xml")
  void field() throws Exception {
    SimpleFeature point = rows("Field", 1).get(0);
    double zeta = OfferedModel.zeta(46.55, 7.95, 1200);
    assertCells(point, 0.001, "zeta", zeta, "n", OfferedModel.zeta(46.55, 7.95, 0));
    double[] slope = OfferedModel.deflection(46.55, 7.95, 1200);
    // The normal plumb line bends by 0.17″ sin 2φ in each kilometre.
    double bend = 0.17 * 1.2 * Math.sin(Math.toRadians(2 * 46.55));
    assertCells(
        point, 0.005, "xi", slope[0] + bend, "eta", slope[1], "curv_xi", -bend, "curv_eta", 0);
    // A term of degree n has the anomaly (n − 1) T / r.
    assertCells(point, 0.03, "anomaly", 1e5 * zeta * OfferedModel.gravity(46.55, 1200) / 6.368e6);
  }

  /** Villarceau's ξ is C x / (γ² + x²)^1.5, in arcseconds. */
  @Test
  @DisplayName("Profile.xml")
  void profile() throws Exception {
    double c = Math.pow(10, 8.65758);
    double gamma = Math.pow(10, 3.40578);
    double sum = 0;
    SimpleFeature last = null;
    for (SimpleFeature stop : rows("Profile", 5)) {
      double x = (number(stop, "lat") - 42) / ARCSECOND;
      double dist = WGS84.Inverse(42, 44.5, number(stop, "lat"), 44.5).s12;
      double n = 0;
      if (last != null) {
        n = -Math.toRadians(c * (1 / gamma - 1 / Math.hypot(gamma, x)) * ARCSECOND) * dist / x;
        double xi = (number(stop, "xi") + number(last, "xi")) / 2;
        sum -= Math.toRadians(xi * ARCSECOND) * (dist - number(last, "dist"));
      }
      assertCells(stop, 1e-6, "dist", dist, "n_sum", sum, "flag", 0);
      assertCells(stop, 0.03, "n", n);
      last = stop;
    }
  }

  @Test
  @DisplayName("Check.xml")
  void check() throws Exception {
    Map<String, Object> response = Request.of("Check").response();
    String verdict = (String) response.get("verdict");
    assertTrue(verdict.startsWith("FAILED") && verdict.contains("S10"), verdict);
    List<SimpleFeature> ranking = Layers.rows(response.get("ranking"));
    assertEquals(12, ranking.size());
    assertEquals("S10", ranking.get(0).getAttribute("id"));
    assertCells(ranking.get(0), 0.05, "flag", 1, "cv_xi", 20, "cv_eta", 0);
    ranking.subList(1, 12).forEach(sound -> assertCells(sound, 0.05, "flag", 0, "cv_xi", 0));
    List<SimpleFeature> loops = Layers.rows(response.get("loops"));
    // By Euler's formula, for 12 stations with 8 on their hull.
    assertEquals(2 * 12 - 2 - 8, loops.size());
    for (SimpleFeature loop : loops) {
      // The blunder adds half its slope times the northward span of the opposite side.
      List<Double> others = new ArrayList<>();
      for (String corner : List.of("id1", "id2", "id3")) {
        ranking.subList(1, 12).stream()
            .filter(station -> station.getAttribute("id").equals(loop.getAttribute(corner)))
            .forEach(station -> others.add(number(station, "lat")));
      }
      double span = others.size() == 3 ? 0 : WGS84.Inverse(others.get(0), 8, others.get(1), 8).s12;
      assertEquals(
          Math.toRadians(10 * ARCSECOND) * span, Math.abs(number(loop, "misclosure")), 0.002);
      assertCells(loop, 0, "flag", span > 0 ? 1 : 0);
    }
  }

  @Test
  @DisplayName("Levelling.xml")
  void levelling() throws Exception {
    List<SimpleFeature> marks = rows("Levelling", 2);
    assertCells(marks.get(0), 1e-9, "n", 50, "h_ellips", 1250, "sigma", 0);
    assertCells(marks.get(1), 0.001, "n", 50.06, "h_ellips", 1700.06, "h_ortho", 1650);
    marks.forEach(mark -> assertEquals("anchor", mark.getAttribute("level")));
  }

  @Test
  @DisplayName("Reduce.xml")
  void reduce() throws Exception {
    SimpleFeature sight = rows("Reduce", 1).get(0);
    GeodesicData line = WGS84.Inverse(46.5, 8, 46.54, 8.03);
    assertCells(sight, 0.001, "s12", line.s12, "d_dist", line.s12 - 5028.3707);
    assertCells(sight, 0.002 * ARCSECOND, "geod_azi", line.azi1);
    double cos = Math.cos(Math.toRadians(line.azi1));
    double sin = Math.sin(Math.toRadians(line.azi1));
    double along = -3.7 * cos + 2.7 * sin;
    double laplace =
        -2.7 * Math.tan(Math.toRadians(46.5))
            - (-3.7 * sin - 2.7 * cos) / Math.tan(Math.toRadians(84.888));
    assertCells(sight, 0.002, "d_zenith", along, "d_laplace", laplace, "h_ellips2", 1700.06);
    assertCells(sight, 0.002 * ARCSECOND, "geod_zen", 84.8879935 + along * ARCSECOND);
  }

  @Test
  @DisplayName("Lines.xml")
  void lines() throws Exception {
    double[][] ends = {{51.5, -0.1, 40.7, -74}, {-36.8, 174.8, -33.4, -70.7}};
    List<SimpleFeature> lines = rows("Lines", 2);
    for (int i = 0; i < 2; i++) {
      double[] e = ends[i];
      GeodesicData line = WGS84.Inverse(e[0], e[1], e[2], e[3]);
      SimpleFeature row = lines.get(i);
      assertCells(row, 1e-6, "s12", line.s12);
      assertCells(row, 1e-9, "azi12", (line.azi1 + 360) % 360, "azi21", line.azi2 + 180);
      assertEquals("ok", row.getAttribute("status"));
      Geometry drawn = (Geometry) row.getDefaultGeometry();
      assertEquals(1 + i, drawn.getNumGeometries(), "cut at 180°");
      assertTrue(drawn.getNumPoints() > 50);
      for (Coordinate vertex : drawn.getCoordinates()) {
        GeodesicData part = WGS84.Inverse(e[0], e[1], vertex.y, vertex.x);
        assertEquals(0, part.s12 * Math.sin(Math.toRadians(part.azi1 - line.azi1)), 0.001);
      }
    }
  }

  @Test
  @DisplayName("Buffer.xml")
  void buffer() throws Exception {
    double[][] centres = {{90, 0}, {-18.1, 178.4}};
    List<SimpleFeature> rings = rows("Buffer", 2);
    for (int i = 0; i < 2; i++) {
      double[] centre = centres[i];
      PolygonArea circle = new PolygonArea(WGS84, false);
      for (int step = 0; step < 7200; step++) {
        GeodesicData rim = WGS84.Direct(centre[0], centre[1], -step / 20.0, 1.5e6);
        circle.AddPoint(rim.lat2, rim.lon2);
      }
      double area = circle.Compute().area;
      assertCells(rings.get(i), 1e-5 * area, "area", area);
      Geometry drawn = (Geometry) rings.get(i).getDefaultGeometry();
      assertEquals(1 + i, drawn.getNumGeometries(), "cut at 180°");
      assertTrue(drawn.isValid() && drawn.getNumPoints() > 4);
      for (Coordinate vertex : drawn.getCoordinates()) {
        if (Math.abs(vertex.x) < 180 && vertex.y < 90) {
          assertEquals(1.5e6, WGS84.Inverse(centre[0], centre[1], vertex.y, vertex.x).s12, 1);
        }
      }
    }
  }

  @Test
  @DisplayName("Nearest.xml")
  void nearest() throws Exception {
    SimpleFeature foot = rows("Nearest", 1).get(0);
    assertCells(foot, 1e-5, "dist", WGS84.Inverse(-0.2, 0, 0, 0).s12);
    assertCells(foot, 1e-5, "along", 6378137 * Math.toRadians(1.5));
    assertCells(foot, 1e-10, "foot_lat", 0, "foot_lon", -78.5);
    assertEquals("right ok", foot.getAttribute("side") + " " + foot.getAttribute("status"));
  }

  @Test
  @DisplayName("Intersect.xml")
  void intersect() throws Exception {
    SimpleFeature crossing = rows("Intersect", 1).get(0);
    GeodesicData on = WGS84.InverseLine(51.5, -0.1, 40.7, -74).Position(number(crossing, "along1"));
    assertEquals(-30, on.lon2, 1e-9);
    assertCells(crossing, 1e-9, "lat", on.lat2, "lon", -30);
    assertCells(crossing, 1e-5, "along2", WGS84.Inverse(40, -30, on.lat2, -30).s12);
    assertEquals("ok", crossing.getAttribute("status"));
  }

  /** As Thune printed them. */
  @Test
  @DisplayName("Triangle.xml")
  void triangle() throws Exception {
    SimpleFeature triangle = rows("Triangle", 1).get(0);
    assertCells(triangle, 0.2, "perp12", 994508.6, "merid12", 1629116.3);
    assertCells(
        triangle, 0.02 * ARCSECOND, "azi12", dms(33, 17, 37.72), "foot12", dms(65, 5, 3.77));
    assertEquals("ok", triangle.getAttribute("status"));
  }

  @Test
  @DisplayName("Ellipsoid.xml")
  void ellipsoid() throws Exception {
    List<SimpleFeature> rows = Layers.rows(Request.of("Ellipsoid").response().get("ellipsoid"));
    assertEquals(
        List.of("a", "b", "f", "rf"),
        rows.subList(0, 4).stream().map(row -> row.getAttribute("parameter")).toList());
    assertCells(rows.get(0), 0.02, "value", 6378137);
    assertCells(rows.get(1), 0.02, "value", 6356752.3142);
    assertCells(rows.get(2), 2e-9, "value", 1 / 298.257223563);
    assertCells(rows.get(3), 2e-4, "value", 298.257223563);
  }

  /** Euler's §37, and the closed form for a short line in docs/plan.md. */
  @Test
  @DisplayName("Plan.xml")
  void plan() throws Exception {
    SimpleFeature line = rows("Plan", 1).get(0);
    assertCells(line, ARCSECOND, "euler_azi", dms(88, 41, 45), "euler_lat", dms(52, 31, 41));
    GeodesicData end = WGS84.Direct(52.516667, 13.4, number(line, "azi12"), number(line, "s12"));
    assertCells(line, 1e-9, "lat2", end.lat2, "lon2", end.lon2, "azi21", end.azi2 + 180);
    assertEquals(1, end.a12, 0.005);
    double lat = Math.toRadians(52.516667);
    assertCells(line, 0.7, "azi12", 180 - Math.toDegrees(Math.atan(Math.sqrt(1 / Math.tan(lat)))));
    double sigma = Math.sqrt(2) * 5 * ARCSECOND * (Math.tan(lat) + 1) / Math.sin(2 * lat);
    assertCells(line, 0.03 * sigma, "sigma_f", sigma);
  }

  /** The geoid that Geoid.xml states. */
  static double n(double lat, double lon) {
    double u = 10 * (lat - 46.5);
    double v = 10 * (lon - 8);
    return 50 + 0.2 * u - 0.1 * v + 0.03 * u * v + 0.02 * u * u;
  }

  /** Every node: to 1 mm among the stations, and to 1 cm around them. */
  static void assertGrid(Object result, DoubleBinaryOperator expected) throws Exception {
    GridCoverage2D grid = (GridCoverage2D) result;
    assertTrue(grid.getEnvelope2D().contains(7.85, 46.39));
    assertTrue(grid.getEnvelope2D().contains(8.16, 46.61));
    var image = grid.getRenderedImage().getData();
    assertEquals(30 * ARCSECOND, grid.getEnvelope2D().getWidth() / image.getWidth(), 1e-12);
    for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
      var node = new GridCoordinates2D(i % image.getWidth(), i / image.getWidth());
      double[] at = grid.getGridGeometry().gridToWorld(node).getCoordinate();
      boolean among = Math.abs(at[0] - 8) < 0.14 && Math.abs(at[1] - 46.5) < 0.1;
      assertEquals(
          expected.applyAsDouble(at[1], at[0]),
          image.getSampleDouble(node.x, node.y, 0),
          among ? 0.001 : 0.01);
    }
  }

  /** Each column is followed by its value. */
  static void assertCells(SimpleFeature row, double tolerance, Object... cells) {
    for (int i = 0; i < cells.length; i += 2) {
      String column = (String) cells[i];
      assertEquals(((Number) cells[i + 1]).doubleValue(), number(row, column), tolerance, column);
    }
  }

  static double number(SimpleFeature row, String column) {
    return ((Number) row.getAttribute(column)).doubleValue();
  }

  private static List<SimpleFeature> rows(String file, int count) throws Exception {
    List<SimpleFeature> rows = Layers.rows(Request.of(file).response().values().iterator().next());
    assertEquals(count, rows.size());
    return rows;
  }

  private static double dms(int degrees, int minutes, double seconds) {
    return degrees + minutes / 60.0 + seconds * ARCSECOND;
  }
}
