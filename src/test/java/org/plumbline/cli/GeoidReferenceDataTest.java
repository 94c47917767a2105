package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;
import org.plumbline.testing.Score;

/** The accuracy that must hold: default settings, scored by PROJ against published geoids. */
class GeoidReferenceDataTest {
  private static final String SWISS_BOX = "6.2,46,10.2,47.6";
  private static final List<String> BLUNDERS =
      List.of("S0041", "S0150", "S0277", "S0390", "S0512", "S0603");

  @TempDir Path out;

  @Test
  void newMexicoAlone() throws IOException {
    newMexico().said("RELATIVE HEIGHTS ONLY");
    atMost(0.18, errors("new-mexico", newMexicoStations()).sd(), "New Mexico alone, sd");
  }

  @Test
  void newMexicoWithControlAndTilt() throws IOException {
    Path control = Outside.data("new-mexico/nmgpslev.dat");
    newMexico("--control", control, "--control-columns", "id,lat,lon,height,n", "--fit-tilt");
    atMost(0.055, errors("new-mexico", newMexicoStations()).sd(), "New Mexico with tilt, sd");
  }

  @Test
  void newMexicoWarnsOfItsOldDatum() {
    Path control = Outside.data("new-mexico/nmgpslev.dat");
    newMexico("--control", control, "--control-columns", "id,lat,lon,height,n", "--spacing", "10m")
        .said("disagree by a tilt");
  }

  @Test
  void switzerlandAlone() {
    geoid("switzerland/stations-650.csv", "--bbox=" + SWISS_BOX);
    atMost(0.12, errors("switzerland", Score.lattice(SWISS_BOX)).sd(), "Switzerland alone, sd");
  }

  @Test
  void switzerlandWithControlHasHonestErrors() {
    Outcome run =
        geoid(
            "switzerland/stations-650.csv",
            "--bbox=" + SWISS_BOX,
            "--control",
            Outside.data("switzerland/control.csv"));
    assertFalse(
        run.err().matches("(?s).*(disagree|looks as if|control points? flagged).*"), run.err());
    double rms = errors("switzerland", Score.lattice(SWISS_BOX)).rms();
    atMost(0.072, rms, "Switzerland with control, rms");
    atMost(1.5, sigmaAgainst(rms), "sigma against error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"polynomial", "fourier", "network"})
  void switzerlandByVillarceausMethodsWithHonestErrors(String method) {
    geoid("switzerland/stations-650.csv", "--bbox=" + SWISS_BOX, "--method", method);
    double sd = errors("switzerland", Score.lattice(SWISS_BOX)).sd();
    atMost(0.25, sd, "Switzerland by " + method + ", sd");
    atMost(1.5, sigmaAgainst(sd), "sigma against error");
  }

  /** The factor between the rms of the Swiss error grid and a true error. */
  private double sigmaAgainst(double error) {
    double sigma = errors("switzerland", Score.lattice(SWISS_BOX)).sigma();
    return Math.max(sigma / error, error / sigma);
  }

  @Test
  void switzerlandWithBlunders() {
    geoid("switzerland/stations-650-blunders.csv", "--bbox=" + SWISS_BOX, "--reject");
    List<String> flagged =
        Gis.layer(out.resolve("layers.gpkg"), "stations").stream()
            .filter(row -> row.get("flag").equals("1"))
            .map(row -> row.get("id"))
            .toList();
    assertTrue(flagged.containsAll(BLUNDERS), flagged.toString());
    atMost(0.01, (flagged.size() - 6) / 644.0, "share of good stations flagged");
    atMost(
        0.13,
        errors("switzerland", Score.lattice(SWISS_BOX)).sd(),
        "Switzerland with blunders, sd");
  }

  @Test
  void switzerlandWithThreeThousandStations() {
    geoid("switzerland/stations-3000.csv", "--bbox=" + SWISS_BOX, "--spacing", "30s");
    atMost(0.017, errors("switzerland", Score.lattice(SWISS_BOX)).sd(), "Switzerland 3,000, sd");
  }

  @Test
  void puertoRico() {
    geoid("puerto-rico/stations.csv", "--bbox=-68,17.25,-65,19.25");
    atMost(
        0.032, errors("puerto-rico", Score.lattice("-68,17.25,-65,19.25")).sd(), "Puerto Rico, sd");
  }

  private Outcome newMexico(Object... options) {
    return geoid(
        "new-mexico/nmdfv",
        Stream.concat(Stream.of("--columns", "id,lat,lon,height,xi,eta"), Stream.of(options))
            .toArray());
  }

  private Outcome geoid(String stations, Object... options) {
    return Cli.run(
            Stream.concat(Stream.of("geoid", Outside.data(stations), "-o", out), Stream.of(options))
                .toArray())
        .succeeded();
  }

  private Score errors(String set, List<double[]> places) {
    return Score.of(out, places, Outside.data(set + "/truth.tif"));
  }

  private static void atMost(double target, double measured, String what) {
    System.out.printf(Locale.ROOT, "%s: %.4f (at most %s)%n", what, measured, target);
    assertTrue(measured <= target, what + " is " + measured);
  }

  private static List<double[]> newMexicoStations() throws IOException {
    return Score.stations(Outside.data("new-mexico/nmdfv"));
  }
}
