package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;
import static org.plumbline.testing.TrueMark.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.surface.Station;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;
import org.plumbline.testing.PointMasses;
import org.plumbline.testing.TrueMark;

class CheckCommandTest {
  private static final PointMasses FIELD = new PointMasses(46, 8, 50_000, 2);
  private static final List<Station> CLEAN = FIELD.stations(70, 0.3, 3);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"46,8", "-33,179.9", "89.8,0", "0,-60"})
  void passesCleanStationsAndStatesTheSizeOfTheirMisclosures(double lat, double lon) {
    String stations = PointMasses.csv(new PointMasses(lat, lon, 50_000, 7).stations(60, 0.3, 8));
    var loops =
        Cli.pipe(stations, "check", "-", "--show", "loops").succeeded().said("PASSED").rows();
    assertTrue(loops.size() > 95);
    double squares =
        loops.stream().mapToDouble(loop -> Math.pow(number(loop, "z"), 2)).average().orElseThrow();
    assertEquals(1, Math.sqrt(squares), 0.35);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "new-mexico/nmdfv|id,lat,lon,height,xi,eta",
        "israel/laplace_stations.csv|id,lon_d,lon_m,lon_s,lat_d,lat_m,lat_s,astro_lon_d,astro_lon_m,astro_lon_s,astro_lat_d,astro_lat_m,astro_lat_s",
        "switzerland/stations-650.csv|id,lat,lon,xi,eta,sigma",
        "puerto-rico/stations.csv|id,lat,lon,xi,eta"
      })
  void passesTheReferenceData(String file, String columns) {
    Cli.run("check", Outside.data(file), "--columns", columns).succeeded().said("PASSED");
  }

  @Test
  void ranksTheSixSwissBlundersFirstAndFlagsNoOther() {
    var rows = Cli.run("check", Outside.data("switzerland/stations-650-blunders.csv")).rows();
    assertEquals(
        List.of("S0041", "S0150", "S0277", "S0390", "S0512", "S0603"),
        rows.subList(0, 6).stream().map(r -> r.get("id")).sorted().toList());
    assertEquals(List.of("1", "0"), List.of(rows.get(5).get("flag"), rows.get(6).get("flag")));
  }

  @Test
  void findsBothErrorsPlantedInTheSample() {
    var rows =
        Cli.run("check", "sample-data/laplace/stations.csv").succeeded().said("FAILED").rows();
    assertEquals(
        List.of("L17 neighbours", "L40 laplace"),
        rows.stream()
            .filter(r -> r.get("flag").equals("1"))
            .map(r -> r.get("id") + " " + r.get("cause"))
            .toList());
    assertEquals(12, number(rows.get(0), "cv_xi"), 1.5);
    assertEquals(6, number(rows.get(1), "laplace"), 1.5);
  }

  @Test
  void steepSightsCloseExactlyInEitherHemisphere() {
    for (double lat : new double[] {-50, 0.1, 64}) {
      TrueMark mark = new TrueMark("A", lat, 20, 0, 0, 25, -30);
      TrueMark target = new TrueMark("B", lat + 0.01, 20.01, 600, 0, 0, 0);
      TrueMark.Reading astro = mark.sight(0, target, 0, 0);
      double geodetic = new TrueMark("A", lat, 20, 0, 0, 0, 0).sight(0, target, 0, 0).azimuth();
      String text =
          "lat,lon,xi,eta,astro_azi,geod_azi,zenith\n"
              + row(lat, 20, 25, -30, astro.azimuth(), geodetic, astro.zenith());
      var laplace = Cli.pipe(text, "check", "-", "--show", "laplace").said("PASSED").rows();
      assertEquals(0, number(laplace.get(0), "misclosure"), 1e-4);
    }
  }

  @Test
  void findsALaplaceErrorAndATwistedNetworkWithoutSigmas() {
    Cli.pipe(laplace(0, 0), "check", "-").said("PASSED", "scatter");
    Cli.pipe(laplace(4, 0), "check", "-").said("FAILED: 1 Laplace error.", "too large at S5 (+");
    Cli.pipe(laplace(0, 1), "check", "-").said("a rotation of the azimuths");
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, -30, 80})
  void measuresARotationOfEveryDeflection(double degrees) {
    double c = Math.cos(Math.toRadians(degrees));
    double s = Math.sin(Math.toRadians(degrees));
    String said =
        distorted(t -> with(t, c * t.xi() - s * t.eta(), s * t.xi() + c * t.eta()))
            .said(
                "FAILED: a rotation of the field",
                degrees > 0 ? "turned anticlockwise" : "turned clockwise")
            .err();
    assertEquals(
        Math.abs(degrees),
        Double.parseDouble(said.replaceAll("(?s).*wise by ([\\d.]+)°.*", "$1")),
        2.5);
  }

  @Test
  void findsARigidRotationAddedToTheField() {
    // 1.5" at the rim, clockwise.
    UnaryOperator<Station> swirl =
        t -> with(t, t.xi() - 2.32 * (t.lon() - 8), t.eta() + 3.33 * (t.lat() - 46));
    distorted(swirl).said("FAILED: a rotation of the field", "circle clockwise");
  }

  @Test
  void namesSwappedComponentsAndAFlippedSign() {
    distorted(t -> with(t, t.eta(), t.xi())).said("FAILED: a mirrored field", "swapped");
    distorted(t -> with(t, t.xi(), -t.eta())).said("FAILED: a mirrored field", "sign");
  }

  @Test
  void namesTheRowsWhoseColumnsContradictEachOtherTheWorstFirst() {
    var text = new StringBuilder("id,lat,lon,xi,eta,astro_lat\n");
    for (Station s : CLEAN.subList(0, 12)) {
      double typo = Map.of("S4", 1, "S7", -3, "S10", -10).getOrDefault(s.id(), 0);
      text.append(row(s.id(), s.lat(), s.lon(), s.xi(), s.eta(), s.lat() + (s.xi() + typo) / 3600));
    }
    var first =
        Cli.pipe(text.toString(), "check", "-")
            .said(
                "FAILED: 3 contradictory rows",
                "line 11 and 2 more: xi was used",
                "S10 (-10.00\"), S7 (-3.00\"), S4 (+1.00\")")
            .rows()
            .get(0);
    assertEquals(List.of("S10", "columns"), List.of(first.get("id"), first.get("cause")));
    assertEquals(-10, number(first, "conflict"), 1e-6);
  }

  @Test
  void findsTheBlunderOfTheDocumentedRequest() throws IOException {
    String request = Files.readString(Path.of("docs/wps/Check.xml"));
    Cli.pipe(request.replaceAll("(?s).*CDATA\\[(.*)]]>.*", "$1"), "check", "-")
        .said("FAILED", "S10 (xi +20.0\")", "Smallest blunder");
  }

  @Test
  void aLoopSumsAnticlockwise() {
    String text = "id,lat,lon,xi,eta\nA,0,0,0,0\nB,0,0.01,0,0\nC,0.01,0,0,2\n";
    var loop = Cli.pipe(text, "check", "-", "--show", "loops").succeeded().rows().get(0);
    // Only the leg from B to C has a slope: on average 1", rising westwards over 1113 m.
    assertEquals(Math.toRadians(1 / 3600.0) * 1113.195, number(loop, "misclosure"), 1e-7);
  }

  @Test
  void aGeoPackageTakesEveryLayer() {
    Path file = folder.resolve("check.gpkg");
    Cli.run("check", "sample-data/laplace/stations.csv", "-o", file).succeeded();
    String layers = Outside.run("ogrinfo", "-q", file).succeeded().out();
    Stream.of("ranking (Point)", "laplace (Point)", "loops (Multi Polygon)")
        .forEach(layer -> assertTrue(layers.contains(layer), layers));
  }

  @Test
  void saysWhatItCannotTest() {
    Cli.pipe("lat,lon,xi,eta\n46,7,1,2\n", "check", "-").refused("nothing to check");
    Cli.pipe("lat,lon,xi\n46,7,1\n46.1,7,2\n46.2,7,2\n", "check", "-").refused("nothing to check");
    Cli.pipe(PointMasses.csv(CLEAN.subList(0, 4)), "check", "-")
        .succeeded()
        .said("Neighbours: not tested");
    Cli.pipe(PointMasses.csv(CLEAN.subList(0, 4)), "check", "-", "--show", "x")
        .refused("--show must be ranking, laplace or loops");
  }

  private static Outcome distorted(UnaryOperator<Station> fault) {
    return Cli.pipe(PointMasses.csv(CLEAN.stream().map(fault).toList()), "check", "-").succeeded();
  }

  private static Station with(Station s, double xi, double eta) {
    return new Station(s.id(), s.lat(), s.lon(), xi, eta);
  }

  /** 30 level sights with 0.4" of noise, an error at S5 and one that all share. */
  private static String laplace(double error, double twist) {
    Random random = new Random(1);
    var text = new StringBuilder("id,lat,lon,xi,eta,astro_azi,geod_azi\n");
    for (Station s : FIELD.stations(30, 0, 5)) {
      double turn =
          s.eta() * Math.tan(Math.toRadians(s.lat()))
              + 0.4 * random.nextGaussian()
              + twist
              + (s.id().equals("S5") ? error : 0);
      text.append(row(s.id(), s.lat(), s.lon(), s.xi(), s.eta(), (360 + turn / 3600) % 360, 0));
    }
    return text.toString();
  }
}
