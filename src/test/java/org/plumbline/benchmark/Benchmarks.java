package org.plumbline.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures the figures of docs/performance.md, each beside its peer in the same run. */
public final class Benchmarks {
  static final Path SCRATCH = Path.of("target/benchmark");

  static final String PLUMBLINE = "./plumbline";

  /** A time is the median of so many runs. */
  static final int RUNS = Integer.getInteger("benchmark.runs", 3);

  private Benchmarks() {}

  /** Arguments: the parts to run, separated by commas; and the folder of reference data. */
  public static void main(String[] args) throws Exception {
    Files.createDirectories(SCRATCH);
    Timing.median(1, "", PLUMBLINE, "--version");
    System.out.printf(
        "%d cores, Java %s%n", Runtime.getRuntime().availableProcessors(), Runtime.version());
    for (String part : args[0].split(",")) {
      switch (part) {
        case "swiss" -> GeoidBenchmarks.swiss(Path.of(args[1]));
        case "swissTerrain" -> GeoidBenchmarks.swissTerrain(Path.of(args[1]));
        case "auvergne" -> GeoidBenchmarks.auvergne(Path.of(args[1]));
        case "gravityScale" -> GeoidBenchmarks.gravityScale();
        case "scale" ->
            ratio(
                "geoid, 100,000 stations over 10,000",
                geoid(100_000, RUNS, "-Xmx2g"),
                geoid(10_000, RUNS, "-Xmx2g"));
        case "million" -> geoid(1_000_000, 1, "-Xmx12g");
        case "inverse" -> inverse();
        case "geopackage" -> geoPackage();
        case "rings" -> BufferBenchmarks.rings();
        case "coast" -> BufferBenchmarks.coast();
        case "model" -> ModelBenchmarks.scattered(Path.of(args[1]));
        case "modelGrid" -> ModelBenchmarks.grid();
        case "terrain" -> TerrainBenchmarks.alps(Path.of(args[1]));
        case "tiles" -> GridBenchmarks.tiles();
        case "start" -> start();
        case "kernels" -> kernels();
        case "accuracy" -> AccuracyTable.print(Path.of(args[1]));
        default -> throw new IllegalArgumentException("no benchmark is called " + part);
      }
    }
  }

  private static Timing geoid(int stations, int runs, String heap)
      throws IOException, InterruptedException {
    WavyGeoid field = new WavyGeoid(stations);
    Path file = SCRATCH.resolve("stations-" + stations + ".csv");
    Path control = SCRATCH.resolve("control-" + stations + ".csv");
    Path out = SCRATCH.resolve("geoid-" + stations);
    field.write(file, control);
    Timing timing =
        time(
            String.format(Locale.ROOT, "geoid, %,d stations", stations),
            runs,
            heap,
            PLUMBLINE,
            "geoid",
            file,
            "--control",
            control,
            field.grid(10 * stations),
            "-o",
            out);
    System.out.println("  " + field.score(out));
    return timing;
  }

  private static void inverse() throws IOException, InterruptedException {
    Path csv = problems(1_000_000, "lat1,lon1,lat2,lon2\n", ",", "inverse.csv");
    Path text = problems(1_000_000, "", " ", "inverse.txt");
    Timing ours =
        time(
            "lines, 1,000,000 inverse problems",
            RUNS,
            "-Xmx256m",
            PLUMBLINE,
            "lines",
            csv,
            "-o",
            SCRATCH.resolve("lines.csv"));
    ratio(
        "geod over lines",
        time("geod -I", RUNS, "", "geod", "+ellps=WGS84", "-I", "-f", "%.12f", "-F", "%.9f", text),
        ours);
    ratio(
        "geod at its default precision over lines",
        time("geod -I, default precision", RUNS, "", "geod", "+ellps=WGS84", "-I", text),
        ours);
    time("GeodSolve -i", 1, "", "GeodSolve", "-i", "-p", "9", "--input-file", text);
    time(
        "GeodeticCalculator",
        1,
        "",
        "java",
        "-Xmx256m",
        "-cp",
        System.getProperty("java.class.path"),
        Calculator.class.getName(),
        text);
  }

  private static void geoPackage() throws IOException, InterruptedException {
    Path csv = problems(100_000, "lat1,lon1,lat2,lon2\n", ",", "routes.csv");
    Path ours = SCRATCH.resolve("routes.gpkg");
    Path copy = SCRATCH.resolve("copy.gpkg");
    for (String tolerance : List.of("10", "1000")) {
      String fresh = "rm -f \"$0\"; exec \"$@\"";
      ratio(
          "lines over ogr2ogr",
          time(
              "lines, 100,000 drawn to " + tolerance + " m",
              RUNS,
              "",
              "sh",
              "-c",
              fresh,
              ours,
              PLUMBLINE,
              "lines",
              csv,
              "--tolerance",
              tolerance,
              "-o",
              ours),
          time("ogr2ogr copying them", RUNS, "", "sh", "-c", fresh, copy, "ogr2ogr", copy, ours));
    }
  }

  private static void start() throws IOException, InterruptedException {
    List<String> given =
        List.of(
            "lat1=36:32:01", "azi12=33:17:37.7", "s12=3677000", "s23=5666000", "azi23=124:25:32");
    ratio(
        "triangle over java -version",
        time("one typed triangle", 21, "", PLUMBLINE, "triangle", "--given", given),
        time("java -version", 21, "", "java", "-version"));
  }

  private static void kernels() throws RunnerException {
    var options =
        new OptionsBuilder()
            .include("Kernels")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(3)
            .warmupIterations(4)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(5)
            .measurementTime(TimeValue.seconds(1))
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    for (RunResult result : new Runner(options).run()) {
      var score = result.getPrimaryResult();
      System.out.printf(
          Locale.ROOT,
          "%s: %.4g ± %.2g µs%n",
          score.getLabel(),
          score.getScore(),
          score.getScoreError());
    }
  }

  /** Pairs of places, uniform on the globe. */
  private static Path problems(int count, String header, String separator, String name)
      throws IOException {
    Random random = new Random(1);
    String place = "%.7f" + separator + "%.7f";
    try (Writer out = Files.newBufferedWriter(SCRATCH.resolve(name))) {
      out.write(header);
      for (int i = 0; i < 2 * count; i++) {
        double lat = Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
        out.write(
            String.format(Locale.ROOT, place, lat, random.nextDouble(-180, 180))
                + (i % 2 == 0 ? separator : "\n"));
      }
    }
    return SCRATCH.resolve(name);
  }

  static Timing time(String what, int runs, String javaOptions, Object... command)
      throws IOException, InterruptedException {
    Timing timing = Timing.median(runs, javaOptions, command);
    System.out.println(what + ": " + timing);
    return timing;
  }

  static void ratio(String what, Timing above, Timing below) {
    System.out.printf(Locale.ROOT, "RATIO %s: %.2f%n", what, above.seconds() / below.seconds());
  }
}
