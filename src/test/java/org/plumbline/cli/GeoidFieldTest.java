package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Models;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Sheet;

/** {@code geoid} with terrain, gravity and control, against the mountain sample's truth. */
class GeoidFieldTest {
  private static final Path SAMPLE = Path.of("sample-data/mountains");
  private static final Path DEM = SAMPLE.resolve("terrain.tif");
  private static final Path STATIONS = SAMPLE.resolve("stations.csv");
  private static final Path GRAVITY = SAMPLE.resolve("gravity.csv");
  private static final Path CONTROL = SAMPLE.resolve("control.csv");
  private static final Path POINTS = SAMPLE.resolve("points.csv");
  private static final Sheet TRUTH = Sheet.read(SAMPLE.resolve("truth.csv"));

  /** The southern strip of the gravity and of the stations, where a run need not be whole. */
  private static final Sheet SOME_GRAVITY = Sheet.read(GRAVITY).first(120);

  private static final Sheet SOME_STATIONS = Sheet.read(STATIONS).first(36);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"true,false,0.01", "false,true,0.01", "true,true,0.006"})
  void eachKindOfObservationGivesTheGeoidWithHonestErrors(
      boolean stations, boolean gravity, double most) {
    List<Object> args = new ArrayList<>(List.of("--terrain", DEM, "--control", CONTROL));
    args.addAll(stations ? List.of(STATIONS) : List.of());
    args.addAll(gravity ? List.of("--gravity", GRAVITY) : List.of());
    Sheet found = predict(args.toArray());
    assertEquals(0, error(found, "n"), most);
    Map.of("n", "n", "zeta", "zeta", "xi", "xi", "eta", "eta", "anomaly", "anom")
        .forEach(
            (column, sigma) -> {
              double ratio = error(found, column) / size(found.column("sigma_" + sigma));
              assertTrue(ratio > 0.3 && ratio < 2, column + ": true over stated error " + ratio);
            });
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
    assertEquals(
        0,
        Sheet.rms(
            normal.column("h_normal"),
            south.with("h", row -> 2500 - number(row, "zeta")).column("h")),
        0.02);
    assertEquals(0, Sheet.rms(heights(gnss, out()).column("n"), south.column("n")), 0.02);
    assertArrayEquals(
        normal.column("zeta"),
        heights(gnss, out().resolve("quasigeoid.gtx"), "--surface", "quasigeoid").column("zeta"),
        1e-4);
    assertEquals(120, layer("gravity").rows().size());

    geoid(SOME_STATIONS.in(folder)).succeeded();
    try (Stream<Path> files = Files.list(out())) {
      assertEquals(List.of(), files.filter(f -> f.toString().contains("quasigeoid")).toList());
    }
    for (String name : List.of("gravity", "predicted")) {
      assertTrue(!Files.exists(out().resolve(name + ".csv")) || layer(name).rows().isEmpty(), name);
    }
    Cli.run("heights", gnss, "--geoid", out(), "--surface", "quasigeoid").refused("quasigeoid");
  }

  @ParameterizedTest
  @ValueSource(strings = {"collocation", "polynomial", "fourier", "network"})
  void everyMethodPredictsAndGainsFromTheTerrain(String method) {
    double plain = error(predict(STATIONS, "--control", CONTROL, "--method", method), "n");
    Sheet rock = predict(STATIONS, "--control", CONTROL, "--method", method, "--terrain", DEM);
    assertEquals(0, plain, 0.1);
    assertEquals(0, error(rock, "n"), Math.min(0.04, plain / 2));
    assertEquals(0, error(rock, "xi"), 0.3);
  }

  @Test
  void theComparisonTakesTheTerrain() {
    var rows = Cli.run("geoid", STATIONS, "--terrain", DEM, "--compare").succeeded().rows();
    assertEquals(4, rows.size());
    rows.forEach(row -> assertTrue(number(row, "rms") < 2, row.toString()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"zeta", "h_normal", "mixed"})
  void controlMayBeOnTheQuasigeoid(String kind) {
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
    assertEquals(0, error(found, "zeta"), 0.008);
    assertEquals(0, error(found, "n"), 0.01);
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
    assertEquals(0, right, 0.15);
    assertTrue(error(predict(file, "--terrain", DEM, "--control", CONTROL), "xi") > 3 * right);
  }

  @Test
  void gravityComesInAnyFormAndUnit() {
    double[] expected = fromGravity(SOME_GRAVITY);
    Sheet observed =
        SOME_GRAVITY
            .with("anomaly", row -> number(row, "anomaly") + normalGravity(row) - atmosphere(row))
            .renamed("anomaly", "gravity");
    assertArrayEquals(expected, fromGravity(observed), 0.1);
    assertArrayEquals(
        expected,
        fromGravity(
            SOME_GRAVITY
                .times("anomaly", 1e-5)
                .times("sigma", 1e-5)
                .renamed("anomaly", "anomaly [m/s²]")),
        0.01);
    assertArrayEquals(
        expected,
        fromGravity(
            SOME_GRAVITY
                .times("anomaly", 1e3)
                .times("sigma", 1e3)
                .renamed("anomaly", "anomaly_ugal")),
        0.01);
    // δg = Δg + 0.3086 ζ, and ζ is 7 m here to within a metre.
    Sheet disturbances =
        SOME_GRAVITY
            .with("disturbance", row -> number(row, "anomaly") + 0.3086 * 7)
            .without("anomaly");
    assertArrayEquals(expected, fromGravity(disturbances), 0.6);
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
    for (String column : List.of("anomaly", "xi", "eta")) {
      assertEquals(0, Sheet.rms(found.column(column), field.column(column)), 0.2, column);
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
    assertEquals(6, number(summary, "/tilt/xi_arcsec"), 0.8);
    assertEquals(-4, number(summary, "/tilt/eta_arcsec"), 0.8);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 40})
  void controlAloneIsEnough(int count) {
    Path reference = folder.resolve("rock");
    Cli.run(
            "field",
            "--terrain",
            DEM,
            "--bbox=-30.45,44.65,-29.55,45.35",
            "--spacing",
            "2m",
            "-o",
            reference)
        .succeeded();
    Sheet marks = allMarks().first(count);
    Path file = marks.in(folder);
    for (Object[] more :
        List.of(new Object[] {"--reference", reference.resolve("geoid.tif")}, new Object[0])) {
      geoid(
              Stream.concat(
                      Stream.of(
                          "--control",
                          file,
                          "--predict",
                          POINTS,
                          "--bbox=-30.4,44.7,-29.6,45.3",
                          "--max-distance",
                          100),
                      Stream.of(more))
                  .toArray())
          .succeeded();
      assertEquals(0, Sheet.rms(layer("control").column("n_geoid"), marks.column("n")), 0.05);
      Sheet found = layer("predicted");
      if (count < 3) {
        // So few marks give a shift, and cannot show how good a reference is.
        Sheet rock =
            heights(places(TRUTH).without("height").in(folder), reference.resolve("geoid.tif"));
        assertEquals(
            more.length > 0 ? rock.column("n")[0] + 0.3 : marks.column("n")[0],
            found.column("n")[0],
            0.2);
        continue;
      }
      double[] z =
          IntStream.range(0, 25)
              .mapToDouble(
                  i -> (found.column("n")[i] - TRUTH.column("n")[i]) / found.column("sigma_n")[i])
              .filter(Double::isFinite)
              .toArray();
      assertTrue(z.length > 0 && size(z) < 3, "true over stated error " + size(z));
    }
  }

  @Test
  void aBadMarkIsFlagged() {
    geoid("--control", allMarks().slip("P13", "n", 0.5).in(folder), "--terrain", DEM).succeeded();
    assertEquals(List.of("P13"), flagged("control"));
  }

  @Test
  void relativeHeightsHaveMeanZero() {
    geoid(SOME_STATIONS.in(folder), "--terrain", DEM).succeeded().said("RELATIVE");
    assertEquals(0, Arrays.stream(layer("stations").column("n")).average().orElseThrow(), 1e-3);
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

  private static Sheet places(Sheet field) {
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
  private static Sheet allMarks() {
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

  private static Sheet heights(Path points, Path grid, Object... more) {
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

  private static double size(double[] values) {
    return Sheet.rms(values, new double[values.length]);
  }
}
