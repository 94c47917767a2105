package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** Which column is which height, and in what unit. The geoid is −16 m everywhere. */
class HeightOptionsTest {
  private static final double N = -16;
  private static final double FOOT = 0.3048;
  private static final double SURVEY_FOOT = 1200.0 / 3937;
  private static final String STATIONS =
      "id,Breite,lon,xi,eta\nA,39,-105,0,0\nB,39.1,-105,0,0\nC,39,-105.1,0,0\n";

  @TempDir Path folder;
  private Path geoid;

  @BeforeEach
  void writeGeoid() throws IOException {
    geoid = write("geoid.gri", "30 50 -110 -90 20 20\n-16 -16 -16 -16\n");
  }

  @ParameterizedTest
  @CsvSource({
    "Ellipsoidal height (US survey ft), 0.30480060960121924",
    "h_ellips [sft], 0.30480060960121924",
    "h_ellips_us_ft, 0.30480060960121924",
    "h_ellips (U.S. survey foot), 0.30480060960121924",
    "h_ellips_ift, 0.3048",
    "h_ellips in international feet, 0.3048",
    "h_ellips (ft), 0.3048"
  })
  void feetByHeading(String heading, double metres) {
    Outcome run = heights("lat,lon," + heading + "\n39,-105,5300\n").succeeded();
    assertEquals(5300 * metres - N, number(run.rows().get(0), "h_ortho"), 1e-9);
    assertFalse(run.err().contains("WARNING"), run.err());
  }

  @Test
  void feetByOptionInAndOutLeaveOtherColumnsAlone() {
    String points = "lat,lon,h_ortho,height\n39,-105,5300,7\n";
    var row = row(heights(points, "--heights", "ftUS", "--to-heights", "ft"));
    assertEquals((5300 * SURVEY_FOOT + N) / FOOT, number(row, "h_ellips"), 1e-9);
    assertEquals(N / FOOT, number(row, "n"), 1e-9);
    assertEquals("7", row.get("height"));
    heights("lat,lon,h_ortho (m)\n39,-105,1\n", "--heights", "ft").refused("in m", "says ft");
    heights(points, "--heights", "km").refused("m, ft or ftUS");
  }

  @Test
  void feetByVerticalCrsAndAWarningWhereOnlyTheGridIsInFeet() {
    String points = "easting,northing,h_ellips\n3140000,1700000,5300\n";
    for (String crs : new String[] {"EPSG:8721", "EPSG:6428+6360"}) {
      assertEquals(
          5300 * SURVEY_FOOT - N, number(row(heights(points, "--crs", crs)), "h_ortho"), 1e-9);
    }
    Outcome doubtful = heights(points, "--crs", "EPSG:6428").said("WARNING", "counts in feet");
    assertEquals(5300 - N, number(row(doubtful), "h_ortho"));
    assertFalse(heights(points, "--crs", "EPSG:6428", "--heights", "m").err().contains("in feet"));
  }

  @Test
  void distancesStayMetres() {
    String line = "lat1,lon1,azi12,s12\n0,0,90,1000\n";
    Outcome run = Cli.pipe(line, "lines", "-", "--heights", "ft", "--to-heights", "ft");
    assertEquals(1000, number(row(run.said("'s12' is read in m")), "s12"));
    assertEquals(Math.toDegrees(1000 / 6378137.0), number(row(run), "lon2"), 1e-12);
  }

  @Test
  void useTakesAnyColumnEvenBesideOneOfTheRightName() {
    String points = "B,L,HAE (ft),h_ellips\n39,-105,1000,5\n";
    var row = row(heights(points, "--use", "lat=B", "--use", "lon=l", "--use", "h_ellips=HAE"));
    assertEquals(1000 * FOOT - N, number(row, "h_ortho"), 1e-9);
    assertEquals("5", row.get("h_ellips_in"));
    var plane =
        heights(
            "R,Hoch\n500000,4300000\n",
            "--crs=EPSG:32613",
            "--use=easting=R",
            "--use=northing=Hoch");
    assertEquals(-105, number(row(plane), "lon"), 1e-9);
  }

  @Test
  void aChoiceThatComesToNothingIsRefused() {
    String points = "lat,lon,HAE\n39,-105,1\n";
    heights(points).succeeded().said("--use h_ellips=HAE");
    heights(points, "--use", "h_ellips=HEA").refused("no such column", "'HAE'");
    heights(points, "--use", "h_elips=HAE").refused("nothing called h_elips", "h_ellips");
    heights(points, "--use", "h_ellips=z").refused("no third coordinate");
    heights(points, "--use", "HAE").refused("NAME=COLUMN");
    heights(points, "--use", "h_ellips=HAE", "--use", "h_ellips=lat").refused("two columns");
  }

  @Test
  void theOptionsReachASecondTableAndEveryLayerButNoGrid() throws IOException {
    Path control = write("control.csv", "id,lat,lon,HAE,h_ortho\nP,39.03,-105.03,900,1000\n");
    Path out = folder.resolve("out");
    Cli.pipe(
            STATIONS,
            "geoid",
            "-",
            "--control",
            control,
            "-o",
            out,
            "--format=csv",
            "--isg",
            "--use=lat=Breite",
            "--use=h_ellips=HAE",
            "--heights=ft",
            "--to-heights=ft")
        .succeeded();
    for (String layer : new String[] {"stations.csv", "control.csv"}) {
      var row = new Outcome(0, Files.readString(out.resolve(layer)), "").rows().get(0);
      assertEquals(-100, number(row, "n"), 1e-6);
    }
    for (String grid : new String[] {"geoid.tif", "geoid.isg"}) {
      geoid = out.resolve(grid);
      assertEquals(-100 * FOOT, number(row(heights("lat,lon\n39.03,-105.03\n")), "n"), 1e-4);
    }
    Cli.pipe(STATIONS, "geoid", "-", "-o", out, "--control-heights=m").refused("needs --control");
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:4979, '', 1016",
    "EPSG:4326+5773, '', 984",
    "EPSG:6318+6360, --to-heights=ftUS, 947.50666667",
    "EPSG:4326, --use=h_ellips=z, 1016"
  })
  void zIsConvertedAndWritten(String crs, String option, double expected) throws IOException {
    Path csv = write("p.csv", "WKT,k\nPOINT Z (-105 39 1000),1\n,2\n");
    Path layer = folder.resolve("p.gpkg");
    Outside.run("ogr2ogr", layer, csv, "-a_srs", crs, "-nlt", "POINTZ", "-select", "k").succeeded();
    Path out = folder.resolve("out.gpkg");
    Object[] words =
        Stream.of("heights", layer, "--geoid", geoid, "-o", out, option)
            .filter(word -> !word.equals(""))
            .toArray();
    Cli.run(words).succeeded().said("the geometry's Z", "feature 2: there is no position");
    var rows = Gis.layer(out, "heights");
    String point = rows.get(0).get("WKT");
    assertTrue(point.startsWith("POINT Z (-105 39 "), point);
    assertEquals(expected, Double.parseDouble(point.replaceAll(".* |\\)", "")), 1e-6);
    assertEquals("2", rows.get(1).get("k"));
    // What was written says what its Z is, so that it converts back.
    var back = row(Cli.run("heights", out, "--geoid", geoid, "--columns=k,-,-,-,-,-,-,-,-"));
    assertEquals(N, number(back, "h_ellips") - number(back, "h_ortho"), 1e-9);
    double metres = expected * (option.contains("ftUS") ? SURVEY_FOOT : 1);
    assertEquals(metres, number(back, expected > 1000 ? "h_ortho" : "h_ellips"), 1e-6);
  }

  @Test
  void zIsConvertedTooWhereAColumnRepeatsIt() throws IOException {
    Path layer =
        write(
            "p.geojson",
            """
            {"type":"Feature","properties":{"h_ellips":1000},
             "geometry":{"type":"Point","coordinates":[-105,39,1000]}}""");
    Path out = folder.resolve("out.gpkg");
    Cli.run("heights", layer, "--crs=EPSG:4979", "--geoid", geoid, "-o", out).succeeded();
    assertEquals("POINT Z (-105 39 1016)", Gis.layer(out, "heights").get(0).get("WKT"));
  }

  @Test
  void aColumnZIsAHeightOnlyWhereTheCrsSaysWhich() {
    String points = "x,y,z\n-105,39,100\n";
    assertEquals(100 - N, number(row(heights(points, "--crs=EPSG:4979")), "h_ortho"));
    assertFalse(row(heights(points)).containsKey("h_ortho"));
  }

  @Test
  void aRowWithoutAPositionKeepsItsPlaceButHalfOfOneIsRefused() {
    Outcome run =
        heights("id,lat,lon,h_ellips\nA,,,1\nB,39,-105,2\n").said("line 2: there is no position");
    assertArrayEquals(new double[] {Double.NaN, 2 - N}, Gis.column(run.rows(), "h_ortho"));
    heights("lat,lon\n39,-105\n39,\n").refused("line 3", "no value");
  }

  @Test
  void anglesInSeveralCellsUnderOneHeadingOrWithTheirLetter() {
    String spanned = "Code Latitude Longitude Height\nA 39 30 36 N 105 15 00.0 W 150\n";
    var row =
        row(
            heights(
                spanned, "--columns=id,lat_d,lat_m,lat_s,lat_h,lon_d,lon_m,lon_s,lon_h,h_ellips"));
    assertEquals(39.51, number(row, "lat"), 1e-12);
    assertEquals(150 - N, number(row, "h_ortho"));
    String names = "--columns=lat_d,lat_m,lat_s,lon_d,lon_m,lon_s";
    for (String joined : new String[] {"N39 30 36 W105 15 0\n", "39 30 36N 105 15 0W\n"}) {
      assertEquals(-105.25, number(row(heights(joined, names)), "lon"), 1e-12);
    }
    heights("E39 30 36 W105 15 0\n", names).refused("line 1");
  }

  private Outcome heights(String points, Object... options) {
    return Cli.pipe(
        points,
        Stream.concat(Stream.of("heights", "-", "--geoid", geoid), Stream.of(options)).toArray());
  }

  private static Map<String, String> row(Outcome run) {
    return run.succeeded().rows().get(0);
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
