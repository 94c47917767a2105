package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.surface.Station;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;
import org.plumbline.testing.PointMasses;

/** Every kind of observation gives the same geoid, and bad input gives none. */
class GeoidInputTest {
  private static final List<Station> STATIONS =
      new PointMasses(-41, 180, 30_000, 1).stations(15, 0.1, 2);
  private static final String GOOD = "id,lat,lon,xi,eta\nA,46,8,1,2\nB,46.1,8,2,1\nC,46,8.1,0,1\n";

  @TempDir Path folder;

  @Test
  void aRelativeGridCannotFixTheLevel() {
    String stations = "sample-data/caucasus/stations.csv";
    Path first = folder.resolve("first");
    Cli.run("geoid", stations, "--spacing", "20m", "-o", first).succeeded();
    Cli.run(
            "geoid",
            stations,
            "--reference",
            first.resolve("geoid.tif"),
            "-o",
            folder.resolve("second"))
        .refused("RELATIVE HEIGHTS ONLY", "--anchor");
  }

  @Test
  void theNameOfAGridIsNoOutputFolder() {
    Cli.run("geoid", "sample-data/caucasus/stations.csv", "-o", folder.resolve("geoid.tif"))
        .refused("geoid.tif names a file");
  }

  @Test
  void astronomicCoordinatesAndAzimuthsGiveTheDeflections() throws IOException {
    double[] n = Gis.column(stations(PointMasses.csv(STATIONS)), "n");
    String coordinates =
        table(
            "id,lat,lon,astro_lat,astro_lon\n",
            s ->
                List.of(
                    s.id(), s.lat(), s.lon(), s.lat() + s.xi() / 3600, s.lon() + longitudeGap(s)),
            ",");
    String azimuths =
        table(
            "",
            s ->
                List.of(
                    s.lat(),
                    s.lon(),
                    "x",
                    s.lat() + s.xi() / 3600,
                    (360 + longitudeGap(s) * Math.sin(Math.toRadians(s.lat()))) % 360,
                    0),
            "   ");
    for (var rows :
        List.of(
            stations(coordinates),
            stations(azimuths, "--columns", "lat,lon,-,astro_lat,astro_azi,geod_azi"))) {
      assertArrayEquals(
          STATIONS.stream().mapToDouble(Station::xi).toArray(), Gis.column(rows, "xi"), 1e-6);
      assertArrayEquals(
          STATIONS.stream().mapToDouble(Station::eta).toArray(), Gis.column(rows, "eta"), 1e-6);
      assertArrayEquals(n, Gis.column(rows, "n"), 1e-3);
    }
  }

  @Test
  void rowsMayMixKindsAndOtherColumnsAreCarried() throws IOException {
    var rows =
        stations(
            "id,lat,lon,xi,eta,astro_lat,sigma_xi,note\n007,46,8,1,2,,0.2,a b\nB,46.1,8,,1,,,\nC,46,8.1,,,46.001,0.5,\n007,46,8,1.2,,,,\n");
    assertArrayEquals(new double[] {1, Double.NaN, 3.6, 1.2}, Gis.column(rows, "xi"), 1e-8);
    assertArrayEquals(new double[] {2, 1, Double.NaN, Double.NaN}, Gis.column(rows, "eta"));
    assertEquals(List.of("007", "a b"), List.of(rows.get(0).get("id"), rows.get(0).get("note")));
  }

  @Test
  void deflectionsMoveWithTheirStationsToAnotherDatum() throws IOException {
    var rows = stations(GOOD, "--crs", "EPSG:4150", "--to-crs", "EPSG:4258");
    String[] moved =
        Outside.pipe("46 8\n", "cs2cs", "-d", "10", "EPSG:4150", "EPSG:4258")
            .succeeded()
            .out()
            .split("\\s+");
    double lat = Double.parseDouble(moved[0]);
    double lon = Double.parseDouble(moved[1]);
    assertEquals(lat, Gis.column(rows, "lat")[0], 1e-7);
    assertEquals((46 + 1 / 3600.0 - lat) * 3600, Gis.column(rows, "xi")[0], 0.001);
    assertEquals(
        2 + (8 - lon) * 3600 * Math.cos(Math.toRadians(46)), Gis.column(rows, "eta")[0], 0.001);
    Path control = Files.writeString(folder.resolve("control.csv"), "lat,lon,n\n46,8,50\n");
    run(GOOD, "--crs", "EPSG:4150", "--control", control, "--control-crs", "EPSG:4258")
        .refused("control.csv", "depend on the datum", "--to-crs");
  }

  @Test
  void anotherPrimeMeridianIsRefusedUnlessTheStationsAreMovedToGreenwich() throws IOException {
    run(GOOD, "--crs", "EPSG:4805").refused("Greenwich", "--to-crs");
    Cli.pipe(GOOD, "heights", "-", "--crs", "EPSG:4805", "--geoid", Gis.egm96())
        .refused("count from Greenwich");
    // MGI (Ferro) is MGI with longitudes from 17°40′ W.
    var rows = stations(GOOD.replace(",8", ",30"), "--crs", "EPSG:4805", "--to-crs", "EPSG:4312");
    assertEquals(30 - 17 - 2 / 3.0, Gis.column(rows, "lon")[0], 1e-7);
    assertArrayEquals(new double[] {2, 1, 1}, Gis.column(rows, "eta"), 1e-3);
  }

  @Test
  void filesThatStateNoDatumGetAWarningBesideALocalOne() throws IOException {
    Path control = Files.writeString(folder.resolve("control.csv"), "lat,lon,n\n46,8,50\n");
    run(GOOD, "--crs", "EPSG:4150", "--control", control, "--reference", Gis.egm96())
        .succeeded()
        .said("control.csv states no CRS", "egm96_15.gtx states no CRS");
  }

  @Test
  void aNorthingIsNotTakenForAGeoidHeight() throws IOException {
    Path control =
        Files.writeString(folder.resolve("control.csv"), "E,N,n\n422564.9,5094533.6,50\n");
    assertEquals(
        50,
        Gis.column(stations(GOOD, "--control", control, "--control-crs", "EPSG:32632"), "n")[0],
        0.001);
    Files.writeString(control, "lat,lon,n\n46,8,5094533\n");
    run(GOOD, "--control", control).refused("control.csv, line 2", "impossible");
    Files.writeString(control, "46,8,50\n");
    run(GOOD, "--control", control).refused("--control-columns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,lat,xi,eta;A,46,1,2 | no column for lon",
        "id,lat,lon;A,46,8 | no column for xi and eta",
        "id,lat,lon,xi,eta;A,46,8,1,2;B,95,8,1,2 | line 3, column 'lat': a latitude of 95",
        "id,lat,lon,xi,eta;A,46,8,1,2;B,46,9,abc,2 | line 3, column 'xi'",
        "'' | empty",
        "id,lat,lon,xi,eta | stations.csv",
        "id,lat,lon,xi,eta;A,46,8,1,2;B,46,9,1,2 | too few stations",
        "id,lat,lon,xi,eta;A,46,8,, | line 2: station A has neither xi nor eta",
        "id,lat,lon,xi,eta;A,46,8,9999,2 | line 2, column 'xi': a deflection of 9999",
        "id,lat,lon,xi,eta,sigma;A,46,8,1,2,-1 | line 2, column 'sigma'",
        "id,lat,lon,astro_lat,astro_lon;A,46,8,46,-8 | line 2, column 'astro_lon'",
        "id,lat,lon,astro_lat,astro_azi,geod_azi;A,0.5,8,0.5,10.0001,10 | line 2: an azimuth cannot stand in for a longitude within 10° of the equator"
      })
  void aBadTableIsRefusedWithItsPlace(String table, String cause) throws IOException {
    run(table.replace(';', '\n')).refused("stations.csv", cause);
    nothingWritten();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--spacing=0.001s | grid is too large",
        "--bbox=0,0,90,80 --spacing=1s | grid is too large",
        "--spacing=0 | spacing must be above 0",
        "--spacing=100m | minutes of arc",
        "--spacing=5km | '5km'",
        "--bbox=1,2,3 | W,S,E,N",
        "--bbox=8,47,9,46 | must be below",
        "--bbox=46,8,47,9 | every node",
        "--max-distance=-1 | must be positive",
        "--anchor=Z=1 | 'Z' is not the id",
        "--anchor=A | ID=N",
        "--fit-tilt | only with control or a reference",
        "--method=magic | 'magic'",
        "--contour-interval=1e-9 | contour levels",
        "--reference=absent.tif | absent.tif: there is no such file"
      })
  void aBadOptionIsRefused(String options, String cause) throws IOException {
    run(GOOD, (Object[]) options.split(" ")).refused(cause);
    nothingWritten();
  }

  @Test
  void aFailedRunLeavesTheEarlierResultAndNoInputIsOverwritten() throws IOException {
    run(GOOD).succeeded();
    byte[] before = Files.readAllBytes(folder.resolve("out/geoid.tif"));
    run(GOOD, "--spacing=0.001s").refused("too large");
    run(GOOD, "--reference", folder.resolve("out/geoid.tif"), "--anchor=A=0")
        .refused("is an input");
    assertArrayEquals(before, Files.readAllBytes(folder.resolve("out/geoid.tif")));
  }

  private void nothingWritten() throws IOException {
    try (var files = Files.list(folder)) {
      assertEquals(List.of(folder.resolve("stations.csv")), files.toList());
    }
  }

  /** Λ − λ in degrees. */
  private static double longitudeGap(Station s) {
    return s.eta() / 3600 / Math.cos(Math.toRadians(s.lat()));
  }

  private static String table(String header, Function<Station, List<?>> cells, String separator) {
    return STATIONS.stream()
        .map(
            s ->
                cells.apply(s).stream()
                    .map(Object::toString)
                    .collect(Collectors.joining(separator, "", "\n")))
        .collect(Collectors.joining("", header, ""));
  }

  private List<Map<String, String>> stations(String table, Object... options) throws IOException {
    run(
            table,
            Stream.concat(Stream.of("--format", "csv", "--spacing", "2m"), Stream.of(options))
                .toArray())
        .succeeded();
    return new Outcome(0, Files.readString(folder.resolve("out/stations.csv")), "").rows();
  }

  private Outcome run(String table, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("stations.csv"), table);
    return Cli.run(
        Stream.concat(Stream.of("geoid", file, "-o", folder.resolve("out")), Stream.of(options))
            .toArray());
  }
}
