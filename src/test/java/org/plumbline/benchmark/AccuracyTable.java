package org.plumbline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.plumbline.surface.ControlPoint;
import org.plumbline.testing.PointMasses;
import org.plumbline.testing.Score;

/** Prints the table of docs/methods.md: each method on each set of reference data. */
final class AccuracyTable {
  private static final Path OUT = Benchmarks.SCRATCH.resolve("accuracy");
  private static final String SWISS = "6.2,46,10.2,47.6";
  private static final String PUERTO_RICO = "-68,17.25,-65,19.25";

  private AccuracyTable() {}

  static void print(Path data) throws IOException, InterruptedException {
    newMexico(data.resolve("new-mexico"));
    switzerland(data.resolve("switzerland"));
    row(
        "Puerto Rico, 800 stations",
        () -> Score.of(OUT, Score.lattice(PUERTO_RICO), data.resolve("puerto-rico/truth.tif")),
        Score::sd,
        List.of(data.resolve("puerto-rico/stations.csv"), "--bbox=" + PUERTO_RICO));
    pointMasses();
  }

  private static void newMexico(Path set) throws IOException, InterruptedException {
    List<double[]> stations = Score.stations(set.resolve("nmdfv"));
    Supplier<Score> score = () -> Score.of(OUT, stations, set.resolve("truth.tif"));
    List<?> input = List.of(set.resolve("nmdfv"), "--columns=id,lat,lon,height,xi,eta");
    row("New Mexico, 384 stations", score, Score::sd, input);
    row(
        "The same with 20 control points and `--fit-tilt`",
        score,
        Score::sd,
        input,
        "--control=" + set.resolve("nmgpslev.dat"),
        "--control-columns=id,lat,lon,height,n",
        "--fit-tilt");
  }

  private static void switzerland(Path set) throws IOException, InterruptedException {
    Supplier<Score> score = () -> Score.of(OUT, Score.lattice(SWISS), set.resolve("truth.tif"));
    List<?> input = List.of(set.resolve("stations-650.csv"), "--bbox=" + SWISS);
    row("Switzerland, 650 stations", score, Score::sd, input);
    row(
        "The same with 40 control points, rms",
        score,
        Score::rms,
        input,
        "--control=" + set.resolve("control.csv"));
    row(
        "The same with six blunders and `--reject`, no control",
        score,
        Score::sd,
        List.of(set.resolve("stations-650-blunders.csv"), "--bbox=" + SWISS, "--reject"));
    row(
        "Switzerland, 3,000 stations, 30″ grid",
        score,
        Score::sd,
        List.of(set.resolve("stations-3000.csv"), "--bbox=" + SWISS, "--spacing=30s"));
  }

  private static void pointMasses() throws IOException, InterruptedException {
    PointMasses field = new PointMasses(46, 8, 100_000, 11);
    List<ControlPoint> truth = field.control(300, 0, 77);
    List<double[]> places = truth.stream().map(p -> new double[] {p.lat(), p.lon()}).toList();
    Path file = Benchmarks.SCRATCH.resolve("masses.csv");
    for (int count : new int[] {25, 100, 400}) {
      Files.writeString(file, PointMasses.csv(field.stations(count, 0, 1)));
      row(
          "Point masses, " + count + " stations",
          () -> Score.of(OUT, places, truth.stream().mapToDouble(ControlPoint::n).toArray()),
          Score::sd,
          List.of(file, "--bbox=6.6,45,9.4,47", "--spacing=30s", "--max-distance=100"));
    }
  }

  private static void row(
      String title,
      Supplier<Score> scoring,
      ToDoubleFunction<Score> error,
      List<?> input,
      String... more)
      throws IOException, InterruptedException {
    StringBuilder row = new StringBuilder("| " + title + " |");
    for (String method : List.of("collocation", "polynomial", "fourier", "network")) {
      Timing.median(
          1, "", "./plumbline", "geoid", input, List.of(more), "--method", method, "-o", OUT);
      Score score = scoring.get();
      String format = error.applyAsDouble(score) < 0.005 ? " %.4f (%.4f) |" : " %.3f (%.3f) |";
      row.append(String.format(Locale.ROOT, format, error.applyAsDouble(score), score.sigma()));
    }
    System.out.println(row);
  }
}
