package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Models;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;
import org.plumbline.testing.Sheet;

/** {@code check} and {@code profile} beside a terrain or a model. */
class KnownMassesTest {
  private static final Path SAMPLE = Path.of("sample-data/mountains");
  private static final Path DEM = SAMPLE.resolve("terrain.tif");
  private static final Path FILE = SAMPLE.resolve("stations.csv");
  private static final Sheet STATIONS = Sheet.read(FILE);
  private static final Sheet TRUTH = Sheet.read(SAMPLE.resolve("truth.csv"));

  @TempDir Path folder;

  @Test
  void onlyTheTerrainShowsASmallBlunder() {
    Cli.run("check", FILE, "--terrain", DEM).succeeded().said("PASSED", "after the terrain");
    Path slipped = STATIONS.slip("S055", "xi", 4).in(folder);
    Cli.run("check", slipped).succeeded().said("PASSED");
    Map<String, String> worst =
        Cli.run("check", slipped, "--terrain", DEM).said("FAILED", "S055").rows().get(0);
    assertEquals("S055", worst.get("id"));
    assertEquals(4, number(worst, "cv_xi"), 1);
    assertEquals(STATIONS.column("xi")[54] + 4, number(worst, "xi"), 1e-3);
    assertEquals(STATIONS.column("eta")[54], number(worst, "eta"), 1e-3);
    assertEquals(STATIONS.column("height")[54], number(worst, "height"), 1e-3);
  }

  @Test
  void laplaceTakesTheDeflectionsAsObserved() {
    Path file =
        STATIONS
            .first(12)
            .with("geod_azi", row -> 40)
            .with(
                "astro_azi",
                row ->
                    40 + number(row, "eta") * Math.tan(Math.toRadians(number(row, "lat"))) / 3600)
            .in(folder);
    var rows = Cli.run("check", file, "--terrain", DEM, "--show", "laplace").succeeded().rows();
    assertArrayEquals(new double[12], Gis.column(rows, "misclosure"), 0.01);
  }

  @ParameterizedTest
  @CsvSource({
    "-1,0,0,1,the sign of xi is flipped",
    "1,0,0,-1,the sign of eta is flipped",
    "-1,0,0,-1,FAILED: a reversed field",
    "0,1,1,0,xi and eta are swapped: read that way",
    "0.99863,-0.05234,0.05234,0.99863,turned anticlockwise by 3."
  })
  void aFaultOfTheWholeFieldIsNamed(double a, double b, double c, double d, String words) {
    Path file =
        STATIONS
            .with("x", row -> a * number(row, "xi") + b * number(row, "eta"))
            .with("eta", row -> c * number(row, "xi") + d * number(row, "eta"))
            .renamed("x", "xi")
            .in(folder);
    Outcome found = Cli.run("check", file, "--terrain", DEM).succeeded().said("FAILED");
    if (words.startsWith("turned")) {
      Matcher angle = Pattern.compile("anticlockwise by ([\\d.]+)").matcher(found.err());
      assertTrue(angle.find(), found.err());
      assertEquals(3, Double.parseDouble(angle.group(1)), 0.5);
    } else {
      found.said(words);
    }
  }

  @Test
  void theTerrainShowsAFlippedSignAlongALine() {
    Path file = STATIONS.first(24).without("eta").times("xi", -1).in(folder);
    Cli.run("check", file, "--terrain", DEM).said("FAILED: a wrong sign", "flipped");
    Cli.run("profile", file, "--terrain", DEM).succeeded().said("flipped");
  }

  @Test
  void aProfileGivesTheGeoidAndItsSlopesAtSeaLevel() {
    Path line = TRUTH.in(folder);
    Sheet plain = along(FILE, line);
    Sheet rock = along(FILE, line, "--terrain", DEM);
    double error = error(rock, "n", TRUTH);
    assertTrue(error < 0.035 && error < error(plain, "n", TRUTH) / 3, "rms " + error);
    for (String slope : List.of("xi", "eta")) {
      assertEquals(0, Sheet.rms(rock.column(slope), onGeoid(TRUTH).column(slope)), 0.6);
    }
  }

  @Test
  void aTraverseRestoresTheGeoidInItsSumsToo() {
    for (String at : List.of("ground", "geoid")) {
      Sheet given =
          (at.equals("ground") ? TRUTH : onGeoid(TRUTH))
              .without("n", "zeta", "curv_xi", "curv_eta");
      Path file = given.in(folder);
      Sheet plain = profile(file, "--closed");
      Sheet rock = profile(file, "--closed", "--terrain", DEM, "--deflections-at", at);
      assertEquals(0, error(rock, "n", TRUTH), 0.035, at);
      // On the geoid the deflections are smooth already, and the long legs make most of the error.
      double gain = at.equals("ground") ? 3 : 1;
      assertTrue(error(rock, "n_sum", TRUTH) < error(plain, "n_sum", TRUTH) / gain, at);
      assertArrayEquals(given.column("xi"), rock.first(25).column("xi"), 1e-3);
      assertEquals(0, Sheet.rms(rock.column("eta_geoid"), onGeoid(TRUTH).column("eta")), 0.6);
      Map<String, String> last = rock.rows().get(25);
      assertEquals(number(last, "n_sum"), number(last, "misclosure"));
      assertEquals(0, number(last, "misclosure"), 3 * number(last, "expected"));
      assertTrue(number(last, "expected") < number(plain.rows().get(25), "expected") / 3);
    }
  }

  @Test
  void aModelThatHoldsTheWholeFieldLeavesNothingToSum() throws IOException {
    Path model = Models.writeGfc(Models.random(60, 1), folder.resolve("model.gfc"));
    Path places =
        TRUTH
            .without("zeta", "n", "xi", "eta", "curv_xi", "curv_eta", "anomaly")
            .with("lon", row -> 20 * (number(row, "lon") + 30))
            .in(folder);
    Sheet field = new Sheet(Cli.run("field", places, "--model", model, "--degree", 50).rows());
    Path file = field.without("n").in(folder);
    assertEquals(0, error(profile(file, "--model", model, "--degree", 50), "n_sum", field), 0.002);
    Cli.run("check", file, "--model", model, "--degree", 50).said("after the model 0.00\"");
  }

  @ParameterizedTest
  @CsvSource({"check", "profile"})
  void adviceAndRefusals(String command) {
    Path few = STATIONS.first(12).in(folder);
    String advice = "--terrain takes that pull out";
    Outcome plain = Cli.run(command, few).succeeded().said(advice);
    assertFalse(plain.err().matches("(?s).*[Ww]arning[^\n]*" + advice + ".*"));
    assertFalse(Cli.run(command, few, "--terrain", DEM).succeeded().err().contains(advice));
    Cli.run(command, few, "--density", 2500).refused("no --terrain");
    Cli.run(command, few, "--degree", 20).refused("no model");
    Cli.run(command, few, "--deflections-at", "sea").refused("ground");
    Cli.run(command, "sample-data/caucasus/stations.csv", "--terrain", DEM).refused("terrain.tif");
    Cli.run(command, STATIONS.first(12).times("height", 3.2808).in(folder), "--terrain", DEM)
        .said("feet");
  }

  @Test
  void inTheAlps() {
    Path stations = Outside.data("alps/stations.csv");
    Path dem = Outside.data("alps/terrain.tif");
    Sheet truth = new Sheet(Sheet.read(Outside.data("alps/truth.csv")).rows().subList(160, 240));
    Path line = truth.in(folder);
    Sheet rock = along(stations, line, "--terrain", dem);
    Sheet plain = along(stations, line);
    assertTrue(error(rock, "n", truth) < Math.min(0.02, 1.5 * sigma(rock)));
    assertTrue(error(plain, "n", truth) > 5 * error(rock, "n", truth));
    assertEquals(0, Sheet.rms(rock.column("xi"), truth.column("xi_geoid")), 0.4);
    Path slipped = Sheet.read(stations).slip("2", "xi", 3).in(folder);
    Cli.run("check", slipped).said("PASSED");
    Cli.run("check", slipped, "--terrain", dem).said("1 suspected blunder", "disagree with 2 ");
  }

  private static Sheet onGeoid(Sheet field) {
    return field
        .with("xi", row -> number(row, "xi") + number(row, "curv_xi"))
        .with("eta", row -> number(row, "eta") + number(row, "curv_eta"));
  }

  /** At the vertices alone. */
  private static Sheet along(Path stations, Path line, Object... more) {
    return profile(
        stations,
        Stream.concat(Stream.of("--along", line, "--step", 1e7), Stream.of(more)).toArray());
  }

  private static Sheet profile(Path stations, Object... more) {
    return new Sheet(
        Cli.run(Stream.concat(Stream.of("profile", stations), Stream.of(more)).toArray())
            .succeeded()
            .rows());
  }

  private static double error(Sheet profile, String column, Sheet truth) {
    double[] n = truth.column("n");
    return Sheet.rms(profile.column(column), Arrays.stream(n).map(v -> v - n[0]).toArray());
  }

  private static double sigma(Sheet profile) {
    return Sheet.rms(profile.column("sigma"), new double[profile.rows().size()]);
  }
}
