package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;
import static org.plumbline.testing.TrueMark.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.samples.Caucasus;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.PointMasses;
import org.plumbline.testing.TrueMark;

class LevellingCommandTest {
  private static final PointMasses FIELD = new PointMasses(-41, 179.95, 15_000, 6);
  private static final List<TrueMark> MARKS = marks();
  private static final String HEADER = "from,to,zenith,dist,hi,ht,sigma\n";
  private static final String ANCHOR = "M0=" + row(MARKS.get(0).n()).strip();

  @TempDir Path folder;

  /** The coefficient of the sight between two marks, or NaN if there is no such sight. */
  private interface Air {
    double k(int from, int to);
  }

  /** Up to 28 km apart and 2,500 m above each other, with deflections of up to a minute. */
  private static List<TrueMark> marks() {
    Random random = new Random(2);
    List<TrueMark> marks = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      double[] p = FIELD.place(random, 1);
      TrueMark m = TrueMark.in(FIELD, "M" + i, p[0], p[1], 300 + 2500 * random.nextDouble());
      marks.add(
          new TrueMark(
              m.id(), m.lat(), m.lon(), m.hOrtho(), m.n() + 48, m.xi() + 40, m.eta() - 30));
    }
    return marks;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void reciprocalSightsGiveTheGeoidAndTheRefractionOfEachLine(boolean distances)
      throws IOException {
    Air air = (i, j) -> 0.05 + 0.01 * i * j;
    assertTruth(level(sights(air, distances), "--anchor", ANCHOR), 0);
    for (var sight : level(sights(air, distances), "--anchor", ANCHOR, "--show", "sights").rows()) {
      int from = Integer.parseInt(sight.get("from").substring(1));
      assertEquals(
          air.k(from, Integer.parseInt(sight.get("to").substring(1))), number(sight, "k"), 1e-5);
      assertEquals(0, number(sight, "res_zenith"), 0.001);
    }
  }

  @Test
  void oneDistanceForEachLineMakesUpForRoughCoordinates() throws IOException {
    TrueMark a = MARKS.get(0);
    TrueMark b = MARKS.get(1);
    String stations =
        "id,lat,lon,h_ortho,xi,eta\n"
            + row(a.id(), a.lat(), a.lon(), a.hOrtho(), a.xi(), a.eta())
            + row(b.id(), b.lat() + 5e-5, b.lon() - 5e-5, b.hOrtho(), b.xi(), b.eta());
    Path file = Files.writeString(folder.resolve("rough.csv"), stations);
    String sights = HEADER + sight(a, b, 0.1, true, 0) + sight(b, a, 0.1, false, 0);
    var rows =
        Cli.pipe(sights, "levelling", "-", "--stations", file, "--anchor", ANCHOR)
            .succeeded()
            .rows();
    // What is left is the 50" of deflection, taken in an azimuth that is 7 m out at the far end.
    assertEquals(b.n(), number(rows.get(1), "n"), 0.002);
  }

  @Test
  void oneWaySightsTellTheRefractionThroughTheirLoops() throws IOException {
    String sights = sights((i, j) -> i < j ? 0.19 : Double.NaN, true);
    assertTruth(level(sights, "--anchor", ANCHOR), 0);
    assertTruth(level(sights, "--anchor", ANCHOR, "--refraction", "common"), 0);
    assertTruth(
        level(
            sights((i, j) -> 0.1 + 0.02 * i, true), "--anchor", ANCHOR, "--refraction", "station"),
        0);
  }

  @Test
  void aChainOfOneWaySightsNeedsTheRefraction() throws IOException {
    String sights = sights((i, j) -> j == i + 1 ? 0.17 : Double.NaN, true);
    assertTruth(level(sights, "--anchor", ANCHOR, "--refraction", 0.17), 0);
    var last = level(sights, "--anchor", ANCHOR).said("cannot tell the refraction").rows().get(6);
    double error = Math.abs(number(last, "n") - MARKS.get(6).n());
    assertTrue(error > 0.5 && error < 2 * number(last, "sigma"), last.toString());
  }

  @Test
  void withoutAKnownHeightTheMeanIsZeroAndTheGeoidIsToldSo() throws IOException {
    Outcome outcome = level(sights((i, j) -> 0.13, true)).said("RELATIVE HEIGHTS ONLY");
    assertTruth(outcome, MARKS.stream().mapToDouble(TrueMark::n).average().orElseThrow());
    Path control = Files.writeString(folder.resolve("control.csv"), outcome.out());
    Cli.run(
            "geoid",
            folder.resolve("stations.csv"),
            "--control",
            control,
            "-o",
            folder.resolve("geoid"))
        .succeeded()
        .said("the control has RELATIVE HEIGHTS ONLY");
  }

  @Test
  void theSampleServesAsControlOfAGeoid() {
    Path control = folder.resolve("control.gpkg");
    String stations = "sample-data/levelling/stations.csv";
    Cli.run("levelling", "sample-data/levelling/sights.csv", "--stations", stations, "-o", control)
        .succeeded();
    Cli.run(
            "geoid",
            stations,
            "--control",
            control,
            "--control-layer",
            "levelling",
            "-o",
            folder.resolve("geoid"))
        .succeeded();
    for (var row :
        Cli.run("heights", stations, "--geoid", folder.resolve("geoid")).succeeded().rows()) {
      assertEquals(number(row, "n_true"), number(row, "n"), 0.03);
    }
  }

  @Test
  void aGridGivesTheDeflectionsAndTheConstant() throws IOException {
    Path grid = Gis.egm96();
    Caucasus egm = new Caucasus(grid);
    // Both marks lie on nodes, and there the slopes of the grid are its fourth-order differences.
    TrueMark[] ends = new TrueMark[2];
    for (int i = 0; i < 2; i++) {
      double lat = 42.5 + 0.25 * i;
      double near = egm.height(lat + 0.25, 44) - egm.height(lat - 0.25, 44);
      double far = egm.height(lat + 0.5, 44) - egm.height(lat - 0.5, 44);
      double xi = -Math.toDegrees((8 * near - far) / 6 / 55_542) * 3600;
      ends[i] = new TrueMark("M" + i, lat, 44, 2000, egm.height(lat, 44), xi, 0);
    }
    Path stations =
        Files.writeString(
            folder.resolve("s.csv"), "id,lat,lon,h_ortho\nM0,42.5,44,2000\nM1,42.75,44,2000\n");
    String sights =
        HEADER + sight(ends[0], ends[1], 0.1, true, 0) + sight(ends[1], ends[0], 0.1, true, 0);
    var rows =
        Cli.pipe(sights, "levelling", "-", "--stations", stations, "--geoid", grid)
            .succeeded()
            .rows();
    assertEquals(ends[1].n(), number(rows.get(1), "n"), 0.001);
    assertEquals("reference", rows.get(1).get("level"));
  }

  @Test
  void errorsAreAsLargeAsStated() throws IOException {
    Random random = new Random(9);
    double squares = 0;
    int runs = 40;
    for (int run = 0; run < runs; run++) {
      var stations = new StringBuilder("id,lat,lon,h_ortho,xi,eta,sigma\n");
      var sights = new StringBuilder(HEADER);
      for (TrueMark m : MARKS) {
        stations.append(
            row(
                m.id(),
                m.lat(),
                m.lon(),
                m.hOrtho(),
                m.xi() + 0.8 * random.nextGaussian(),
                m.eta() + 0.8 * random.nextGaussian(),
                0.8));
        MARKS.stream()
            .filter(to -> !to.equals(m))
            .forEach(to -> sights.append(sight(m, to, 0.13, true, 0.5 * random.nextGaussian())));
      }
      Path file = Files.writeString(folder.resolve("noisy.csv"), stations);
      var rows =
          Cli.pipe(sights.toString(), "levelling", "-", "--stations", file, "--anchor", ANCHOR)
              .succeeded()
              .rows();
      for (int i = 1; i < MARKS.size(); i++) {
        squares +=
            Math.pow(
                (number(rows.get(i), "n") - MARKS.get(i).n()) / number(rows.get(i), "sigma"), 2);
      }
    }
    assertEquals(1, Math.sqrt(squares / runs / 6), 0.25);
  }

  @Test
  void flagsTheLineOfABlunderAndNoOther() throws IOException {
    TrueMark from = MARKS.get(2);
    TrueMark to = MARKS.get(5);
    String sights =
        sights((i, j) -> i == 2 && j == 5 ? Double.NaN : 0.13, true)
            + sight(from, to, 0.13, true, 20);
    var rows = level(sights, "--show", "sights").said("Suspected blunders", "M2 to M5").rows();
    assertEquals(
        List.of("M5M2", "M2M5"),
        rows.stream()
            .filter(r -> r.get("flag").equals("1"))
            .map(r -> r.get("from") + r.get("to"))
            .toList());
    assertTrue(number(rows.get(rows.size() - 1), "res_zenith") > 0, "observed minus adjusted");
  }

  @Test
  void refusesSightsThatCannotBeRight() throws IOException {
    level("from,to,zenith\nM0,X,90\n").refused("line 2", "'X'", "no station");
    level("from,to,zenith\nM0,M0,90\n").refused("ends where it starts");
    level("from,to,zenith\nM0,M1,2.5\n").refused("a level sight has 90");
    level("from,to,zenith,dist\nM0,M1,90,8.4\n").refused("m apart");
    level("from,to,zenith,hi\nM0,M1,90,\nM1,M0,90,1.5\n").refused("line 2", "hi");
    level("from,to,zenith\nM0,M1,90\nM2,M3,90\n", "--anchor", "M0=1").refused("M2, M3");
    level("from,to,zenith\nM0,M1,90\n", "--anchor", "M5=1").refused("anchor 'M5'");
    level("from,to,zenith\nM0,M1,90\n", "--refraction", "day").refused("line, station, common");
    Cli.pipe("from,to,zenith\nM0,M1,90\n", "levelling", "-").refused("--stations");
  }

  private static void assertTruth(Outcome outcome, double offset) {
    var rows = outcome.succeeded().rows();
    assertEquals(MARKS.size(), rows.size());
    for (int i = 0; i < rows.size(); i++) {
      assertEquals(MARKS.get(i).n() - offset, number(rows.get(i), "n"), 1e-5);
    }
  }

  private static String sights(Air air, boolean distances) {
    var text = new StringBuilder(HEADER);
    for (int i = 0; i < MARKS.size(); i++) {
      for (int j = 0; j < MARKS.size(); j++) {
        if (i != j && !Double.isNaN(air.k(i, j))) {
          text.append(sight(MARKS.get(i), MARKS.get(j), air.k(i, j), distances, 0));
        }
      }
    }
    return text.toString();
  }

  private static String sight(
      TrueMark from, TrueMark to, double k, boolean distance, double error) {
    TrueMark.Reading r = from.sight(1.6, to, 4.2, k);
    return row(
        from.id(), to.id(), r.zenith() + error / 3600, distance ? r.distance() : "", 1.6, 4.2, 0.5);
  }

  private Outcome level(String sights, Object... options) throws IOException {
    var text = new StringBuilder("id,lat,lon,h_ortho,astro_lat,astro_lon\n");
    MARKS.forEach(
        m -> text.append(row(m.id(), m.lat(), m.lon(), m.hOrtho(), m.astroLat(), m.astroLon())));
    Path stations = Files.writeString(folder.resolve("stations.csv"), text);
    return Cli.pipe(
        sights,
        Stream.concat(Stream.of("levelling", "-", "--stations", stations), Stream.of(options))
            .toArray());
  }
}
