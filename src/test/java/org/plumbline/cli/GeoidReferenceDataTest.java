package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/**
 * The accuracy in docs/geoid.md and methods.md: default settings, scored by PROJ against published
 * geoids.
 */
class GeoidReferenceDataTest {
  private static final String SWISS_BOX = "6.2,46,10.2,47.6";
  private static final List<String> BLUNDERS =
      List.of("S0041", "S0150", "S0277", "S0390", "S0512", "S0603");

  @TempDir Path out;

  @Test
  void newMexicoAlone() throws IOException {
    newMexico().said("RELATIVE HEIGHTS ONLY");
    atMost(
        0.18,
        errors("new-mexico", newMexicoStations()).getStandardDeviation(),
        "New Mexico alone, sd");
  }

  @Test
  void newMexicoWithControlAndTilt() throws IOException {
    Path control = Outside.data("new-mexico/nmgpslev.dat");
    newMexico("--control", control, "--control-columns", "id,lat,lon,height,n", "--fit-tilt");
    atMost(
        0.055,
        errors("new-mexico", newMexicoStations()).getStandardDeviation(),
        "New Mexico with tilt, sd");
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
    atMost(
        0.12,
        errors("switzerland", lattice(SWISS_BOX)).getStandardDeviation(),
        "Switzerland alone, sd");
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
    double rms = errors("switzerland", lattice(SWISS_BOX)).getQuadraticMean();
    atMost(0.072, rms, "Switzerland with control, rms");
    atMost(1.5, sigmaAgainst(rms), "sigma against error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"polynomial", "fourier", "network"})
  void switzerlandByVillarceausMethodsWithHonestErrors(String method) {
    geoid("switzerland/stations-650.csv", "--bbox=" + SWISS_BOX, "--method", method);
    double sd = errors("switzerland", lattice(SWISS_BOX)).getStandardDeviation();
    atMost(0.25, sd, "Switzerland by " + method + ", sd");
    atMost(1.5, sigmaAgainst(sd), "sigma against error");
  }

  /** The factor between the rms of the Swiss error grid and a true error. */
  private double sigmaAgainst(double error) {
    SummaryStatistics sigma = new SummaryStatistics();
    Arrays.stream(Gis.pixels(out.resolve("sigma.tif"), 1, lattice(SWISS_BOX)))
        .forEach(sigma::addValue);
    return Math.max(sigma.getQuadraticMean() / error, error / sigma.getQuadraticMean());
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
        errors("switzerland", lattice(SWISS_BOX)).getStandardDeviation(),
        "Switzerland with blunders, sd");
  }

  @Test
  void switzerlandWithThreeThousandStations() {
    geoid("switzerland/stations-3000.csv", "--bbox=" + SWISS_BOX, "--spacing", "30s");
    atMost(
        0.017,
        errors("switzerland", lattice(SWISS_BOX)).getStandardDeviation(),
        "Switzerland 3,000, sd");
  }

  @Test
  void puertoRico() {
    geoid("puerto-rico/stations.csv", "--bbox=-68,17.25,-65,19.25");
    atMost(
        0.032,
        errors("puerto-rico", lattice("-68,17.25,-65,19.25")).getStandardDeviation(),
        "Puerto Rico, sd");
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

  private SummaryStatistics errors(String set, List<double[]> places) {
    double[] ours = Gis.vgridshift(out.resolve("geoid.tif"), places);
    double[] truth = Gis.vgridshift(Outside.data(set + "/truth.tif"), places);
    SummaryStatistics errors = new SummaryStatistics();
    IntStream.range(0, ours.length).forEach(i -> errors.addValue(ours[i] - truth[i]));
    return errors;
  }

  private static void atMost(double target, double measured, String what) {
    System.out.printf(Locale.ROOT, "%s: %.4f (at most %s)%n", what, measured, target);
    assertTrue(measured <= target, what + " is " + measured);
  }

  private static List<double[]> newMexicoStations() throws IOException {
    return Files.readAllLines(Outside.data("new-mexico/nmdfv")).stream()
        .map(line -> line.strip().split("\\s+"))
        .map(cells -> new double[] {Double.parseDouble(cells[1]), Double.parseDouble(cells[2])})
        .toList();
  }

  /** 30 × 30 places over the inner 80 % of a box. */
  private static List<double[]> lattice(String box) {
    double[] b = Stream.of(box.split(",")).mapToDouble(Double::parseDouble).toArray();
    return IntStream.range(0, 900)
        .mapToObj(
            i ->
                new double[] {
                  b[1] + (b[3] - b[1]) * (0.1 + 0.8 * (i / 30) / 29),
                  b[0] + (b[2] - b[0]) * (0.1 + 0.8 * (i % 30) / 29)
                })
        .toList();
  }
}
