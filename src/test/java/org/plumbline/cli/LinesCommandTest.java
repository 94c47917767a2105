package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Outside;

/** The commands lines, nearest and intersect, as a user runs them. */
class LinesCommandTest {
  private static final Path CASES = Path.of("src/test/resources/org/plumbline/cli/geodesic-cases");
  private static final double ARCSECOND = 1 / 3600.0;

  @TempDir Path folder;

  @Test
  void aBandOfMostOfTheGlobeGetsAWarningAndItsComplementIsValid() {
    String ring =
        "[-170,-60],[-60,-60],[60,-60],[170,-60],[170,60],[60,60],[-60,60],[-170,60],[-170,-60]";
    var run =
        Cli.pipe("{\"type\":\"Polygon\",\"coordinates\":[[" + ring + "]]}", "lines", "-")
            .succeeded()
            .said("over half the globe");
    assertEquals("ok", run.rows().get(0).get("status"));
  }

  @Test
  void aSmallHoleOutsideItsShellIsInvalid() {
    String rings = "[[0,0],[1,0],[1,1],[0,1],[0,0]],[[2,2],[2.01,2],[2.01,2.01],[2,2]]";
    var run = Cli.pipe("{\"type\":\"Polygon\",\"coordinates\":[" + rings + "]}", "lines", "-");
    assertEquals("invalid", run.succeeded().rows().get(0).get("status"));
  }

  @Test
  void axesInTwoUnitsAreRefused() {
    Cli.run("lines", "sample-data/lines/routes.csv", "--ellipsoid", "a=6378.137,b=6356752")
        .refused("one unit");
  }

  @Test
  void awkwardLinesHaveTheirLengths() {
    var rows = Cli.run("lines", CASES.resolve("lines.csv")).succeeded().rows();
    assertEquals(12, rows.size());
    Map<String, String> caveats =
        Map.of(
            "pole-to-pole",
            "not_unique",
            "antipodal",
            "not_unique",
            "equator-long",
            "not_unique",
            "same-point",
            "zero_length");
    for (var row : rows) {
      assertEquals(number(row, "want_s12"), number(row, "s12"), 1e-6, row.get("id"));
      assertEquals(caveats.getOrDefault(row.get("id"), "ok"), row.get("status"));
    }
  }

  @Test
  void gdalReadsTheAwkwardLinesAsOneTypeWithinTheMap() {
    Path file = folder.resolve("lines.gpkg");
    Cli.run("lines", CASES.resolve("lines.csv"), "-o", file).succeeded();
    String info = Outside.run("ogrinfo", "-so", "-al", file).succeeded().out();
    assertTrue(info.contains("Geometry: Multi Line String"), info);
    assertTrue(info.contains("(-180.000000, -90.000000) - (180.000000, 90.000000)"), info);
  }

  @Test
  void awkwardPolygonsHaveTheirAreasAndAreValidInGeos() {
    Path cases = CASES.resolve("polygons.geojson");
    var rows = Cli.run("lines", cases).succeeded().rows();
    assertEquals(5, rows.size());
    for (var row : rows) {
      assertEquals(number(row, "want_area"), number(row, "area"), 1, row.get("id"));
      assertEquals("ok", row.get("status"));
    }
    for (String mode : List.of("cut", "unroll")) {
      Path file = folder.resolve(mode + ".gpkg");
      Cli.run("lines", cases, "--antimeridian", mode, "-o", file).succeeded();
      String query = "SELECT sum(ST_IsValid(geom)) AS valid FROM polygons";
      String answer = Outside.run("ogrinfo", "-q", "-sql", query, file).succeeded().out();
      assertTrue(answer.contains("valid (Integer) = 5"), answer);
    }
  }

  @Test
  void nearestSearchesTheSampleAreas() {
    String areas = "sample-data/lines/areas.geojson";
    var rows =
        Cli.pipe("lat,lon\n21.3,-157.9\n60,0\n", "nearest", "-", "--lines", areas)
            .succeeded()
            .rows();
    assertEquals("Polynesian triangle", rows.get(0).get("line"));
    assertEquals(0, number(rows.get(0), "dist"), 1e-6);
    assertEquals(65, number(rows.get(1), "foot_lat"), 1e-12);
  }

  @Test
  void awkwardPointsHaveTheirDistances() {
    var rows = Cli.run("nearest", CASES.resolve("nearest.csv")).succeeded().rows();
    assertEquals(3, rows.size());
    rows.forEach(row -> assertEquals(number(row, "want_dist"), number(row, "dist"), 1e-4));
  }

  @Test
  void reproducesEulersFiveLines() {
    var rows =
        Cli.run(
                "lines",
                "sample-data/euler-lines/lines.csv",
                "--ellipsoid",
                "a=3281168,b=3266870.9037")
            .succeeded()
            .rows();
    List<String> exact =
        List.of("30 34 06.730", "60 59 09.672", "81 06 41.977", "62 01 56.928", "88 02 24.834");
    for (int i = 0; i < exact.size(); i++) {
      var row = rows.get(i);
      assertEquals(degrees(row.get("euler_lat")), number(row, "lat2"), 1e-6 * ARCSECOND);
      assertEquals(degrees(exact.get(i)), number(row, "azi21") - 180, 0.0005 * ARCSECOND);
      assertEquals(degrees(row.get("euler_azi")), number(row, "azi21") - 180, 2.2 * ARCSECOND);
    }
  }

  @Test
  void reproducesThunesLineAndItsPerpendicular() {
    var line =
        Cli.run("lines", "sample-data/thune-line/line.csv", "--ellipsoid", "Thune")
            .succeeded()
            .rows()
            .get(0);
    assertEquals(1886710.5713, number(line, "s12"), 1e-4);
    assertEquals(degrees("33 17 37.73313"), number(line, "azi12"), 1e-5 * ARCSECOND);
    assertEquals(degrees("33 17 37.72"), number(line, "azi12"), 0.05 * ARCSECOND);
    String meridian = "lat1,lon1,lat2,lon2,lat,lon\n36:32:01,0,90,0,59:56:23,36:35:45\n";
    var foot = Cli.pipe(meridian, "nearest", "-", "--ellipsoid", "Thune").succeeded().rows().get(0);
    assertEquals(994508.5794, number(foot, "dist"), 1e-4);
    assertEquals(1629116.4784, number(foot, "along"), 1e-4);
    assertEquals(degrees("65 05 03.76992"), number(foot, "foot_lat"), 1e-5 * ARCSECOND);
    assertEquals("right", foot.get("side"));
  }

  @Test
  void takesEverydayNamesOnlyWhereTheyCanMeanNothingElse() {
    var direct =
        Cli.pipe("lat1,lon1,bearing,distance\n0,0,90,1\n", "lines", "-", "--ellipsoid", "R=1");
    assertEquals(Math.toDegrees(1), number(direct.succeeded().rows().get(0), "lon2"), 1e-13);
    var inverse = Cli.pipe("lat1,lon1,lat2,lon2,distance\n0,0,0,1,77\n", "lines", "-");
    assertEquals("77", inverse.succeeded().rows().get(0).get("distance"));
  }

  @Test
  void readsItsOwnOutputAndWarnsOfDataThatDisagree() {
    String first = Cli.run("lines", "sample-data/lines/routes.csv").succeeded().out();
    assertFalse(Cli.pipe(first, "lines", "-").succeeded().err().contains("WARNING"));
    Cli.pipe("lat1,lon1,lat2,lon2,s12\n0,0,0,1,77\n", "lines", "-")
        .succeeded()
        .said("does not fit the two ends");
  }

  @Test
  void takesTheEllipsoidFromTheCrsAndWarnsOfAFlatOne() {
    String equator = "lat1,lon1,lat2,lon2\n0,0,0,90\n";
    var row = Cli.pipe(equator, "lines", "-", "--crs", "EPSG:4230").succeeded().rows().get(0);
    assertEquals(6378388 * Math.PI / 2, number(row, "s12"), 1e-6);
    Cli.pipe(equator, "lines", "-", "--ellipsoid", "saturn").succeeded().said("WARNING", "1/50");
  }

  @Test
  void refusesBadInputWithItsPlace() {
    Cli.pipe("lat1,lon1\n0,0\n", "lines", "-").refused("lat2 and lon2, or azi12 and s12");
    Cli.pipe("lat1,lon1,lat2,lon2\n0,0,1,1\n0,0,1,\n", "lines", "-").refused("line 3", "lon2");
    Cli.pipe("lat1,lon1,azi12,s12\n0,0,1,-5\n", "lines", "-").refused("line 2", "s12", "negative");
    Cli.pipe("lat1,lon1,lat2,lon2\n0,0,1,1\n", "intersect", "-")
        .refused("two segments", "two rays");
    Cli.pipe("lat1,lon1,lat2,lon2\n0,0,1,1\n", "nearest", "-").refused("lat, lon");
    String routes = "sample-data/lines/routes.csv";
    Cli.run("lines", routes, "--tolerance", 1, "--step", 1).refused("not both");
    Cli.run("lines", routes, "--antimeridian", "wrap").refused("cut or unroll");
    Cli.run("lines", routes, "--step", 0.01, "-o", folder.resolve("x.gpkg"))
        .refused("line 2", "limit");
  }

  @Test
  void intersectGivesAPointOnlyWhereTheSegmentsMeetUnlessExtended() {
    String sample = "sample-data/lines/crossings.csv";
    var rows = Cli.run("intersect", sample).succeeded().rows();
    assertEquals(
        List.of("ok", "no_crossing", "coincident"),
        rows.stream().map(r -> r.get("status")).toList());
    assertEquals("", rows.get(1).get("lat"));
    assertTrue(number(Cli.run("intersect", sample, "--extend").rows().get(1), "along1") < 0);
  }

  @Test
  void intersectReadsRaysByEitherNumbering() {
    for (String header :
        List.of("azi1,lat2,lon2,azi2", "azi13,lat2,lon2,azi23", "azi12,lat3,lon3,azi34")) {
      var row =
          Cli.pipe("lat1,lon1," + header + "\n0,0,90,-30,25,0\n", "intersect", "-")
              .succeeded()
              .rows()
              .get(0);
      assertEquals(0, number(row, "lat"), 1e-12);
      assertEquals(25, number(row, "lon"), 1e-12);
    }
  }

  @Test
  void aFileThatGaveTheCrsIsNotOverwritten() throws Exception {
    String routes = "sample-data/lines/routes.csv";
    Path layer = folder.resolve("routes.shp");
    Path prj = folder.resolve("routes.prj");
    Cli.run("lines", routes, "--ellipsoid", "bessel", "-o", layer).succeeded();
    String before = Files.readString(prj);
    Cli.run("lines", routes, "--crs", prj, "-o", layer).refused("routes.prj is an input");
    assertEquals(before, Files.readString(prj));
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  private static double degrees(String sexagesimal) {
    String[] parts = sexagesimal.split("[ °′″]");
    double sum = 0;
    for (int i = 0; i < parts.length; i++) {
      sum += Double.parseDouble(parts[i]) / Math.pow(60, i);
    }
    return sum;
  }
}
