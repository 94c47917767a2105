package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** The command ellipsoid, as a user runs it. */
class EllipsoidCommandTest {
  private static final String STATIONS = "sample-data/datum/stations.csv";
  private static final String ANGLES = "lat1,azi12,lat2,azi21\n";

  @Test
  void degreesHaveTheErrorsThatScipyGives() {
    // From scipy.optimize.least_squares on the integral of M.
    Outcome fit = Cli.run("ellipsoid", "sample-data/euler-degrees/measured.csv").succeeded();
    assertEquals(3487.27, sigma(fit, "a"), 0.01);
    assertEquals(2897.97, sigma(fit, "b"), 0.01);
    assertEquals(2, value(fit, "dof"));
  }

  @Test
  void arcsOfEveryKindFromGeodSolveGiveBackItsEllipsoid() {
    String[] starts = {"5 0 0 9e5", "60 0 180 7e5", "-40 0 70 15e5", "30 0 300 2e6", "50 0 80 3e6"};
    String[] ends =
        Outside.pipe(
                String.join("\n", starts) + "\n",
                "GeodSolve",
                "-p",
                9,
                "-e",
                6377397.155,
                "1/299.1528128")
            .succeeded()
            .out()
            .split("\n", -1);
    StringBuilder csv = new StringBuilder("lat1,lat2,lon1,lon2,azi12,s12\n");
    for (int i = 0; i < starts.length; i++) {
      String[] start = starts[i].split(" ", -1);
      String[] end = ends[i].split(" ", -1);
      String direction = i < 2 ? ",," : i == 2 ? "0," + end[1] + "," : ",," + start[2];
      csv.append(String.join(",", start[0], end[0], direction, start[3])).append('\n');
    }
    Outcome fit = fit(csv.toString()).succeeded();
    assertEquals(6377397.155, value(fit, "a"), 1e-4);
    assertEquals(299.1528128, value(fit, "rf"), 1e-6);
  }

  @Test
  void theSampleOfArcsLiesWithinItsErrorsOfGrs80() {
    Outcome fit = Cli.run("ellipsoid", "sample-data/arcs/arcs.csv").succeeded();
    assertEquals(6378137, value(fit, "a"), 3 * sigma(fit, "a"));
    assertEquals(298.257, value(fit, "rf"), 3 * sigma(fit, "rf"));
    assertTrue(sigma(fit, "a") < 400 && sigma(fit, "rf") < 10, fit.out());
  }

  @Test
  void oneArcGivesTheSizeIfTheShapeIsHeld() {
    String quadrant = "lat1,lat2,s12,sigma\n0,90,1000,1\n";
    fit(quadrant).refused("standard input", "two arcs");
    Outcome fit = fit(quadrant, "--hold=f", "--ellipsoid=sphere").succeeded();
    assertEquals(2000 / Math.PI, value(fit, "a"), 1e-9);
    assertEquals(2 / Math.PI, sigma(fit, "a"), 1e-9);
    assertEquals("held", parameter(fit, "f").get("status"));
    fit(quadrant, "--hold=a").refused("a is held at 6378137", "--ellipsoid");
  }

  @Test
  void sigmasThatAreTooSmallAreEnlargedAndWeakFitsAreMarked() {
    String degrees = "lat,degree\n0.5,56753\n-33.3,57037\n49.38333333,57074\n66.33333333,57438\n";
    Outcome fit = fit(degrees, "--sigma-lat=0.5").said("times as much as their sigmas");
    assertEquals(3487, sigma(fit, "a"), 20);
    Outcome weak = fit(ANGLES + "48,85,48:10:05,268:02:22\n", "--sigma-lat=5", "--sigma-azi=5");
    assertEquals("weak", parameter(weak.said("weakly determined"), "f").get("status"));
    Outcome bare = fit(ANGLES + "48,60,49,242:01:57\n").said("errors are unknown");
    assertEquals("", parameter(bare, "f").get("sigma"));
  }

  @Test
  void refusesWhatGivesNoEllipsoid() {
    fit("p,q\n1,2\n").refused("no column for arcs");
    fit("lat,degree\n45,57000\n-45,57010\n").refused("too alike in latitude");
    fit("lat,degree\n10,57000\n89.8,57010\n").refused("line 3", "beyond a pole");
    fit("lat1,lat2,s12\n10,10,5000\n").refused("line 2", "longitudes or an azimuth");
    fit("lat1,lat2,s12\n10,11,-5\n").refused("line 2", "must be positive");
    fit("lat1,lat2,s12,sigma\n0,1,110574,1\n60,61,111420,\n").refused("line 3", "no sigma");
    fit("lat1,lat2,s12,sigma\n0,1,110574,-1\n").refused("'sigma'", "negative");
    fit("lat1,lat2,s12,sigma\n0,1,110574,0\n").refused("line 2", "without error");
    fit("lat1,lon1,lat2,lon2,s12\n0,5,1,,110574\n").refused("'lon2'", "both or neither");
    fit("lat1,lat2,azi12,s12\n48,50,85,110574\n").refused("line 2", "misses lat2");
    fit(ANGLES + "48,60,49,62.03\n").refused("line 2", "add 180°");
    fit(ANGLES + "48,0,49,180\n").refused("along the meridian");
    fit(ANGLES + "48,89,48,271\n").refused("equally far from the equator");
    fit(ANGLES + "48,60,49,250\n").refused("grossly wrong");
    fit(ANGLES + "48,60,49,242.03\n", "--sigma-lat=1").refused("both sigma_lat and sigma_azi");

    fit(ANGLES + "48,60,49,242\n", "--hold=b").refused("--hold must be none, a, f or both");
    fit(ANGLES + "48,60,49,242\n", "--origin=X").refused("only a fit to deflections");
    Cli.run("ellipsoid", STATIONS, "--origin=X").refused("no station 'X'");
    Cli.run("ellipsoid", STATIONS, "--sigma-lat=1").refused("for arcs and angles");
  }

  /** PROJ restates points of GRS 80 on a shifted Bessel ellipsoid that is taken for the geoid. */
  @Test
  void deflectionsMadeByProjGiveBackItsDatum() {
    double[] centre = centreThatLeavesTheOriginOnBothEllipsoids();
    StringBuilder places = new StringBuilder("175 -40 0 0\n");
    Random random = new Random(4);
    for (int i = 1; i < 20; i++) {
      places.append(random.nextInt(150, 200) + " " + random.nextInt(-60, -10) + " 0 0\n");
    }
    String[] geodetic = places.toString().split("\n", -1);
    String[] astronomic = cct(places.toString(), toBessel(centre)).split("\n", -1);
    StringBuilder csv = new StringBuilder("lon,lat,astro_lon,astro_lat,height\n");
    for (int i = 0; i < 20; i++) {
      String[] g = geodetic[i].split(" ", -1);
      String[] a = astronomic[i].strip().split(" +", -1);
      csv.append(String.join(",", g[0], g[1], a[0], a[1], a[2])).append('\n');
    }
    Outcome fit = fit(csv.toString(), "--ellipsoid=GRS80", "--origin=1").succeeded();
    // Deflections are small angles in the tangent plane, which costs a few centimetres here.
    assertEquals(6377397.155, value(fit, "a"), 0.2);
    assertEquals(299.1528128, value(fit, "rf"), 0.005);
    double[] found = {value(fit, "dx"), value(fit, "dy"), value(fit, "dz")};
    assertArrayEquals(centre, found, 0.2);
    assertEquals(-4, value(fit, "dxi0"), 0.002);
    assertEquals(6 * Math.cos(Math.toRadians(40)), value(fit, "deta0"), 0.002);
    Outcome left = fit(csv.toString(), "--ellipsoid=GRS80", "--origin=1", "--show=residuals");
    assertArrayEquals(new double[20], column(left, "new_xi"), 0.002);
    assertArrayEquals(column(left, "astro_lat"), column(left, "new_lat"), 0.002 / 3600);
    assertArrayEquals(column(left, "height"), column(left, "dn"), 0.05);
  }

  @Test
  void aSmallNetworkGivesItsOriginAlone() {
    String csv = "lat,lon,xi,eta\n47,8,5,1\n47.02,8,7,-3\n47,8.03,2,-2\n47.02,8.03,6,0\n";
    Outcome fit = fit(csv).succeeded();
    fit.said(
        "does not determine the flattening", "does not determine the semi-axis", "not the Earth");
    assertEquals("undetermined", parameter(fit, "a").get("status"));
    assertEquals(6378137, value(fit, "a"));
    assertEquals(-5, value(fit, "dxi0"), 0.001);
    assertEquals(1, value(fit, "deta0"), 0.001);
    // The squares about the two means sum to 24, with 6 degrees of freedom, over 4 stations.
    assertEquals(1, Double.parseDouble(parameter(fit, "dxi0").get("formal")), 0.001);
    // Kaula's rule adds 1.72" for each of the 11 or so octaves that are wider than the network.
    assertEquals(1.72 * Math.sqrt(11), sigma(fit, "dxi0"), 0.5);
    assertEquals("weak", parameter(fit(csv, "--hold=f"), "a").get("status"));
    fit("lat,lon,xi,eta\n47,8,3,4\n").succeeded().said("errors are unknown");
    Outcome onlyXi = fit("lat,lon,xi\n47,8,5\n47.02,8,7\n").said("No station has eta");
    assertEquals("undetermined", parameter(onlyXi, "deta0").get("status"));
  }

  @Test
  void aStationThatHasLostASignIsNamed() {
    fit("id,lat,lon,xi,eta\nA,-33,-70,5,1\nB,-33.2,-70,7,-3\nC,-33,70.3,2,-2\nD,-33.2,-70.3,6,0\n")
        .said("far from all the others: C (", "sign of its longitude");
  }

  @Test
  void stationsThatShareARoughGeoidCountAsOne() {
    StringBuilder csv = new StringBuilder("lat,lon,xi,eta\n");
    for (int i = 0; i < 80; i++) {
      csv.append("47," + (8 + i / 1000.0) + (i / 10 % 2 == 0 ? ",60,0\n" : ",-60,0\n"));
    }
    // The standard error of the mean of eight values of ±60.
    assertEquals(60 / Math.sqrt(7), sigma(fit(csv.toString(), "--hold=both"), "dxi0"), 0.01);
  }

  @Test
  void theSampleOfDeflectionsLiesWithinItsErrorsOfWgs84() {
    Outcome fit = Cli.run("ellipsoid", STATIONS, "--ellipsoid=intl");
    Map.of("a", 6378137.0, "rf", 298.257, "dx", 87.0, "dy", 98.0, "dz", 121.0)
        .forEach(
            (name, truth) -> assertEquals(truth, value(fit, name), 2 * sigma(fit, name), name));
  }

  @Test
  void theSwissStationsDoNotDetermineTheFlattening() {
    Outcome fit = Cli.run("ellipsoid", Outside.data("switzerland/stations-650.csv")).succeeded();
    assertEquals("undetermined", parameter(fit, "f").get("status"));
  }

  @Test
  void aGeoPackageTakesBothLayers(@TempDir Path folder) {
    Path file = folder.resolve("datum.gpkg");
    Cli.run("ellipsoid", STATIONS, "--crs=EPSG:4230", "-o", file).succeeded();
    String info = Outside.run("ogrinfo", "-so", file).succeeded().out();
    assertTrue(info.contains("ellipsoid (None)") && info.contains("residuals (Point)"), info);
  }

  private static double[] centreThatLeavesTheOriginOnBothEllipsoids() {
    String moved = (175 - 6 / 3600.0) + " " + (-40 + 4 / 3600.0) + " 0 0\n";
    String[] old = cct("175 -40 0 0\n", "+proj=cart +ellps=GRS80").strip().split(" +", -1);
    String[] fitted = cct(moved, "+proj=cart +ellps=bessel").strip().split(" +", -1);
    double[] centre = new double[3];
    Arrays.setAll(centre, i -> Double.parseDouble(old[i]) - Double.parseDouble(fitted[i]));
    return centre;
  }

  private static String toBessel(double[] centre) {
    return String.format(
        Locale.ROOT,
        "+proj=pipeline +step +proj=cart +ellps=GRS80 +step +inv +proj=helmert +x=%.6f +y=%.6f +z=%.6f +step +inv +proj=cart +ellps=bessel",
        centre[0],
        centre[1],
        centre[2]);
  }

  private static String cct(String input, String operation) {
    return Outside.pipe(input, "cct", (Object[]) ("-d 11 " + operation).split(" ", -1))
        .succeeded()
        .out();
  }

  static Outcome fit(String csv, String... options) {
    return Cli.pipe(csv, Stream.concat(Stream.of("ellipsoid", "-"), Stream.of(options)).toArray());
  }

  static double[] column(Outcome outcome, String name) {
    var rows = outcome.succeeded().rows();
    assertTrue(rows.size() > 0, outcome.err());
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(name))).toArray();
  }

  static double value(Outcome fit, String name) {
    return Double.parseDouble(parameter(fit, name).get("value"));
  }

  static double sigma(Outcome fit, String name) {
    return Double.parseDouble(parameter(fit, name).get("sigma"));
  }

  private static Map<String, String> parameter(Outcome fit, String name) {
    return fit.succeeded().rows().stream()
        .filter(row -> row.get("parameter").equals(name))
        .findAny()
        .orElseThrow();
  }
}
