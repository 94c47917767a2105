package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.plumbline.testing.Figures.assertAbout;
import static org.plumbline.testing.Figures.assertAtMost;
import static org.plumbline.testing.Figures.assertNoWorse;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Models;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Sheet;

/** {@code geoid} with terrain, gravity and control, against the mountain sample's truth. */
class GeoidFieldTest {
  private static final Path SAMPLE = Path.of("sample-data/mountains");
  static final Path DEM = SAMPLE.resolve("terrain.tif");
  private static final Path STATIONS = SAMPLE.resolve("stations.csv");
  private static final Path GRAVITY = SAMPLE.resolve("gravity.csv");
  private static final Path CONTROL = SAMPLE.resolve("control.csv");
  static final Path POINTS = SAMPLE.resolve("points.csv");
  static final Sheet TRUTH = Sheet.read(SAMPLE.resolve("truth.csv"));

  /** The southern strip of the gravity and of the stations, where a run need not be whole. */
  private static final Sheet SOME_GRAVITY = Sheet.read(GRAVITY).first(120);

  private static final Sheet SOME_STATIONS = Sheet.read(STATIONS).first(36);

  /** Between two fits that differ by rounding, which the search for a covariance may amplify. */
  private static final double ROUNDING = 1e-5;

  @TempDir Path folder;

  /**
   * For each column, the true error and that over the stated one. The DEM is the true surface and
   * the buried masses lie deep, so with gravity the stated errors are up to 2.5 times too large.
   */
  @ParameterizedTest
  @CsvSource({
    "true,  false, 0.0065 0.0113 0.144 0.159 5.0,  0.90 1.10 0.88 0.92 0.93",
    "false, true,  0.0035 0.0036 0.099 0.084 0.57, 0.43 0.44 0.62 0.43 0.57",
    "true,  true,  0.0044 0.0044 0.092 0.045 0.38, 0.98 0.97 1.11 0.48 0.40"
  })
  void eachKindOfObservationKeepsItsTrueAndItsStatedErrors(
      boolean stations, boolean gravity, String errors, String ratios) {
    List<Object> args = new ArrayList<>(List.of("--terrain", DEM, "--control", CONTROL));
    args.addAll(stations ? List.of(STATIONS) : List.of());
    args.addAll(gravity ? List.of("--gravity", GRAVITY) : List.of());
    Sheet found = predict(args.toArray());
    List<String> columns = List.of("n", "zeta", "xi", "eta", "anomaly");
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      double error = error(found, column);
      double stated = size(found.column("sigma_" + column.replace("anomaly", "anom")));
      assertNoWorse(nth(errors, i), error, column);
      assertAbout(nth(ratios, i), error / stated, column + ", true over stated");
    }
  }

  @Test
  void bothSurfacesAreWrittenAndASecondRunLeavesNothingStale() throws IOException {
    Path marks = marks("n").in(folder);
    geoid(
            "--gravity",
            SOME_GRAVITY.in(folder),
            "--terrain",
            DEM,
            "--control",
            marks,
            "--predict",
            POINTS,
            "--bbox=-30.32,44.74,-29.66,44.86",
            "--spacing",
            "30s")
        .succeeded();
    Sheet south = TRUTH.first(5);
    Path gnss = places(south).with("h_ellips", row -> 2500).without("height").in(folder);
    Sheet normal = heights(gnss, out(), "--surface", "quasigeoid");
    double[] levelled = south.with("h", row -> 2500 - number(row, "zeta")).column("h");
    assertNoWorse(0.0024, Sheet.rms(normal.column("h_normal"), levelled), "normal height");
    assertNoWorse(0.0023, Sheet.rms(heights(gnss, out()).column("n"), south.column("n")), "n");
    assertArrayEquals(
        normal.column("zeta"),
        heights(gnss, out().resolve("quasigeoid.gtx"), "--surface", "quasigeoid").column("zeta"),
        1e-9);
    assertEquals(120, layer("gravity").rows().size());

    geoid(SOME_STATIONS.in(folder)).succeeded();
    try (Stream<Path> files = Files.list(out())) {
      assertEquals(List.of(), files.filter(f -> f.toString().contains("quasigeoid")).toList());
    }
    for (String name : List.of("gravity", "predicted")) {
      assertFalse(Files.exists(out().resolve(name + ".csv")), name);
    }
    Cli.run("heights", gnss, "--geoid", out(), "--surface", "quasigeoid").refused("quasigeoid");
  }

  @ParameterizedTest
  @CsvSource({
    "collocation, 0.053, 0.0065, 0.144",
    "polynomial,  0.059, 0.0195, 0.190",
    "fourier,     0.055, 0.0156, 0.198",
    "network,     0.073, 0.0145, 0.198"
  })
  void everyMethodPredictsAndGainsFromTheTerrain(
      String method, double plainN, double rockN, double rockXi) {
    Sheet plain = predict(STATIONS, "--control", CONTROL, "--method", method);
    Sheet rock = predict(STATIONS, "--control", CONTROL, "--method", method, "--terrain", DEM);
    assertNoWorse(plainN, error(plain, "n"), "n without terrain");
    assertNoWorse(rockN, error(rock, "n"), "n");
    assertNoWorse(rockXi, error(rock, "xi"), "xi");
  }

  @Test
  void theComparisonTakesTheTerrain() {
    var rows = Cli.run("geoid", STATIONS, "--terrain", DEM, "--compare").succeeded().rows();
    Map<String, Double> recorded =
        Map.of("collocation", 0.334, "polynomial", 0.363, "fourier", 0.358, "network", 0.377);
    assertEquals(4, rows.size());
    // A score far below the stations' noise of 0.3″ would have seen the stations that it predicts.
    for (Map<String, String> row : rows) {
      assertAbout(recorded.get(row.get("method")), number(row, "rms"), row.get("method"));
    }
  }

  @ParameterizedTest
  @CsvSource({"zeta, 0.0023, 0.006", "h_normal, 0.0023, 0.006", "mixed, 0.0021, 0.0028"})
  void controlMayBeOnTheQuasigeoid(String kind, double zeta, double n) {
    Sheet marks =
        switch (kind) {
          case "zeta" -> marks("zeta");
          case "h_normal" ->
              marks("zeta")
                  .with("h_ellips", row -> number(row, "height") + number(row, "zeta"))
                  .renamed("height", "h_normal")
                  .without("zeta");
          default -> {
            Sheet both = marks("zeta", "n");
            IntStream.range(0, 25)
                .forEach(i -> both.rows().get(i).put(i % 2 == 0 ? "n" : "zeta", ""));
            yield both;
          }
        };
    Sheet found = predict(STATIONS, "--terrain", DEM, "--control", marks.in(folder));
    assertNoWorse(zeta, error(found, "zeta"), "zeta");
    assertNoWorse(n, error(found, "n"), "n");
  }

  @Test
  void deflectionsMayHoldOnTheGeoid() {
    Sheet reduced =
        TRUTH
            .with("xi", row -> number(row, "xi") + number(row, "curv_xi"))
            .with("eta", row -> number(row, "eta") + number(row, "curv_eta"))
            .without("n", "zeta", "anomaly");
    Path file = reduced.in(folder);
    double right =
        error(
            predict(file, "--terrain", DEM, "--control", CONTROL, "--deflections-at", "geoid"),
            "xi");
    assertNoWorse(0.072, right, "xi");
    Sheet mistaken = predict(file, "--terrain", DEM, "--control", CONTROL);
    assertAbout(0.46, error(mistaken, "xi"), "xi, if taken to be on the ground");
  }

  @Test
  void gravityComesInAnyFormAndUnit() {
    double[] expected = fromGravity(SOME_GRAVITY);
    Sheet observed =
        SOME_GRAVITY
            .with("anomaly", row -> number(row, "anomaly") + normalGravity(row) - atmosphere(row))
            .renamed("anomaly", "gravity");
    // Two formulas for the atmosphere, which agree to 0.015 mGal. Here they leave 0.010.
    assertArrayEquals(expected, fromGravity(observed), 0.015);
    assertArrayEquals(
        expected,
        fromGravity(
            SOME_GRAVITY
                .times("anomaly", 1e-5)
                .times("sigma", 1e-5)
                .renamed("anomaly", "anomaly [m/s²]")),
        ROUNDING);
    assertArrayEquals(
        expected,
        fromGravity(
            SOME_GRAVITY
                .times("anomaly", 1e3)
                .times("sigma", 1e3)
                .renamed("anomaly", "anomaly_ugal")),
        ROUNDING);
    // δg = Δg + 0.3086 ζ, and ζ is 7 m here to within a metre, which leaves 0.22 mGal.
    Sheet disturbances =
        SOME_GRAVITY
            .with("disturbance", row -> number(row, "anomaly") + 0.3086 * 7)
            .without("anomaly");
    assertArrayEquals(expected, fromGravity(disturbances), 0.27);
  }

  @Test
  void gravityMayBeAGrid() {
    Path rock = folder.resolve("rock");
    Cli.run(
            "field",
            "--terrain",
            DEM,
            "--bbox=-30.3,44.75,-29.7,45.25",
            "--spacing",
            "3m",
            "-o",
            rock)
        .succeeded();
    Sheet found = predict("--gravity", rock.resolve("anomaly.tif"), "--terrain", DEM);
    Sheet field = new Sheet(Cli.run("field", POINTS, "--terrain", DEM).rows());
    // The terrain explains the whole grid, but for the rounding of its floats: 8e-5 mGal and 3e-5″.
    for (String column : List.of("anomaly", "xi", "eta")) {
      assertAtMost(2e-4, Sheet.rms(found.column(column), field.column(column)), column);
    }
  }

  @Test
  void bouguerAnomaliesAreNamed() {
    Sheet bouguer =
        SOME_GRAVITY.with(
            "anomaly", row -> number(row, "anomaly") - 0.1119 * number(row, "height"));
    gravity(bouguer).said("Bouguer");
    gravity(bouguer.renamed("anomaly", "bouguer")).refused("Bouguer");
  }

  @Test
  void wrongUnitsOfGravityAreNamed() {
    gravity(SOME_GRAVITY.times("anomaly", 1e-5)).refused("m/s²");
    gravity(SOME_GRAVITY.times("anomaly", 1e3)).refused("µGal");
  }

  @Test
  void heightsInFeetAndDepthsAreNamed() {
    gravity(SOME_GRAVITY.times("height", 1 / 0.3048)).said("feet");
    gravity(SOME_GRAVITY.slip("G007", "height", -4000)).refused("line 8", "depth under a ship");
    gravity(
            SOME_GRAVITY.with(
                "height", row -> row.get("id").equals("G007") ? -250 : number(row, "height")))
        .said("depth of the sea", "G007");
  }

  @Test
  void aBlunderInGravityIsFlagged() {
    gravity(SOME_GRAVITY.slip("G050", "anomaly", 15)).succeeded().said("G050");
    assertEquals(List.of("G050"), flagged("gravity"));
  }

  @Test
  void gravityShowsAFlippedSignOfTheDeflections() {
    geoid(
            SOME_STATIONS.times("xi", -1).times("eta", -1).in(folder),
            "--gravity",
            SOME_GRAVITY.in(folder),
            "--terrain",
            DEM)
        .said("signs of both xi and eta are flipped", "what the gravity implies");
    geoid(
            SOME_STATIONS.times("xi", -1).times("eta", -1).in(folder),
            "--gravity",
            SOME_GRAVITY.in(folder))
        .said("signs of both xi and eta are flipped", "what the gravity implies");
  }

  @Test
  void gravityShowsATiltOfTheDeflections() throws IOException {
    Sheet tilted =
        Sheet.read(STATIONS)
            .with("xi", row -> number(row, "xi") + 6)
            .with("eta", row -> number(row, "eta") - 4);
    geoid(tilted.in(folder), "--gravity", GRAVITY, "--terrain", DEM, "--fit-tilt").succeeded();
    Map<String, String> summary = Gis.json(out().resolve("summary.json"));
    // The two miss by 0.13″ and 0.05″, as two draws of one error.
    assertEquals(6, number(summary, "/tilt/xi_arcsec"), 0.16);
    assertEquals(-4, number(summary, "/tilt/eta_arcsec"), 0.16);
  }

  @Test
  void aBadMarkIsFlagged() {
    geoid("--control", allMarks().slip("P13", "n", 0.5).in(folder), "--terrain", DEM).succeeded();
    assertEquals(List.of("P13"), flagged("control"));
  }

  @Test
  void relativeHeightsHaveMeanZero() {
    geoid(SOME_STATIONS.in(folder), "--terrain", DEM).succeeded().said("RELATIVE");
    assertEquals(0, Arrays.stream(layer("stations").column("n")).average().orElseThrow(), 1e-6);
  }

  @Test
  void aCutOrMisplacedFileWritesNothing() throws IOException {
    Path model = Models.writeGfc(Models.random(30, 1), folder.resolve("whole.gfc"));
    geoid(STATIONS, "--terrain", half(DEM, "cut.tif")).refused("cut.tif");
    geoid(STATIONS, "--model", half(model, "cut.gfc")).refused("cut.gfc");
    geoid("sample-data/caucasus/stations.csv", "--terrain", DEM).refused("terrain.tif");
    geoid(STATIONS, "--terrain", model).refused("whole.gfc");
    geoid(STATIONS, "--model", DEM).refused("terrain.tif");
    assertFalse(Files.exists(out()));
  }

  private Path half(Path file, String name) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    return Files.write(folder.resolve(name), Arrays.copyOf(bytes, bytes.length / 2));
  }

  /** GRS 80's, with the second-order free-air reduction, in mGal. */
  private static double normalGravity(Map<String, String> row) {
    double sin2 = Math.pow(Math.sin(Math.toRadians(number(row, "lat"))), 2);
    double h = number(row, "height");
    double grs80 =
        978032.67715 * (1 + 0.001931851353 * sin2) / Math.sqrt(1 - 0.00669438002290 * sin2);
    double toWgs84 = -0.143;
    return grs80 + toWgs84 - (0.3087691 - 0.0004398 * sin2) * h + 7.2125e-8 * h * h;
  }

  private static double atmosphere(Map<String, String> row) {
    double h = number(row, "height");
    return 0.874 - 9.9e-5 * h + 3.56e-9 * h * h;
  }

  static Sheet places(Sheet field) {
    return field.without("n", "zeta", "xi", "eta", "curv_xi", "curv_eta", "anomaly");
  }

  /** The true points as marks with these columns. */
  private static Sheet marks(String... kept) {
    return TRUTH
        .without(
            Stream.of("n", "zeta", "xi", "eta", "curv_xi", "curv_eta", "anomaly")
                .filter(c -> !List.of(kept).contains(c))
                .toArray(String[]::new))
        .with("sigma", row -> 0.005);
  }

  /** The sample's 16 marks, then the true points. */
  static Sheet allMarks() {
    Sheet control =
        Sheet.read(CONTROL)
            .with("n", row -> number(row, "h_ellips") - number(row, "h_ortho"))
            .without("h_ellips", "h_ortho", "sigma");
    return new Sheet(
        Stream.concat(
                control.rows().stream(), marks("n").without("height", "sigma").rows().stream())
            .toList());
  }

  private Path out() {
    return folder.resolve("out");
  }

  /** On a coarse grid, unless the arguments give one. */
  private Outcome geoid(Object... args) {
    List<Object> all = new ArrayList<>(List.of("geoid", "-o", out(), "--format", "csv"));
    all.addAll(List.of(args));
    if (!all.contains("--spacing")) {
      all.addAll(List.of("--spacing", "6m"));
    }
    return Cli.run(all.toArray());
  }

  private Outcome gravity(Sheet points) {
    return geoid("--gravity", points.in(folder), "--terrain", DEM);
  }

  /** The anomalies at the five points among them. */
  private double[] fromGravity(Sheet points) {
    return predict(
            "--gravity",
            points.in(folder),
            "--terrain",
            DEM,
            "--control",
            marks("n").first(5).in(folder))
        .first(5)
        .column("anomaly");
  }

  private static double nth(String numbers, int index) {
    return Double.parseDouble(numbers.split(" +", -1)[index]);
  }

  private Sheet predict(Object... args) {
    geoid(Stream.concat(Stream.of(args), Stream.of("--predict", POINTS)).toArray()).succeeded();
    return layer("predicted");
  }

  private Sheet layer(String name) {
    return Sheet.read(out().resolve(name + ".csv"));
  }

  private List<String> flagged(String name) {
    return layer(name).rows().stream()
        .filter(row -> "1".equals(row.get("flag")))
        .map(row -> row.get("id"))
        .toList();
  }

  static Sheet heights(Path points, Path grid, Object... more) {
    return new Sheet(
        Cli.run(
                Stream.concat(Stream.of("heights", points, "--geoid", grid), Stream.of(more))
                    .toArray())
            .succeeded()
            .rows());
  }

  private static double error(Sheet found, String column) {
    return Sheet.rms(found.column(column), TRUTH.column(column));
  }

  static double size(double[] values) {
    return Sheet.rms(values, new double[values.length]);
  }
}
