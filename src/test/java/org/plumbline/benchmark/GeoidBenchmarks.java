package org.plumbline.benchmark;

import static org.plumbline.benchmark.Benchmarks.PLUMBLINE;
import static org.plumbline.benchmark.Benchmarks.RUNS;
import static org.plumbline.benchmark.Benchmarks.SCRATCH;
import static org.plumbline.benchmark.Benchmarks.ratio;
import static org.plumbline.benchmark.Benchmarks.time;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code geoid} on the reference data, and on simulated gravity of two sizes. */
final class GeoidBenchmarks {
  private static final List<String> SWISS_GRID =
      List.of("--bbox=6.2,46,10.2,47.6", "--spacing=30s");

  /** As dense as Auvergne's. */
  private static final double KILOMETRES_APART = 2;

  private static @Nullable Timing baseline;

  private GeoidBenchmarks() {}

  static void swiss(Path data) throws IOException, InterruptedException {
    Path stations = data.resolve("switzerland/stations-3000.csv");
    Timing ours = geoid("3,000 Swiss stations", "swiss", List.of(stations), SWISS_GRID);
    ratio("NumPy over geoid", baseline(data), ours);
  }

  static void swissTerrain(Path data) throws IOException, InterruptedException {
    List<Object> survey =
        List.of(
            data.resolve("switzerland/stations-650.csv"),
            "--deflections-at=geoid",
            "--control=" + data.resolve("switzerland/control.csv"));
    List<String> terrain = List.of("--terrain=" + data.resolve("alps/terrain.tif"));
    ratio(
        "with terrain over without",
        geoid("650 Swiss stations with terrain", "swiss-terrain", survey, terrain, SWISS_GRID),
        geoid("650 Swiss stations", "swiss-650", survey, SWISS_GRID));
  }

  static void auvergne(Path data) throws IOException, InterruptedException {
    List<String> inputs =
        List.of(
            "--gravity=" + data.resolve("auvergne/gravity.csv"),
            "--terrain=" + data.resolve("auvergne/terrain.tif"),
            "--model=" + data.resolve("models/goce-250.gfc.gz"));
    ratio("geoid over NumPy", geoid("Auvergne", "auvergne", inputs), baseline(data));
  }

  static void gravityScale() throws IOException, InterruptedException {
    int points = Integer.getInteger("benchmark.gravity", 600_000);
    Timing tenth = gravity(points / 10);
    ratio("all the gravity over a tenth", gravity(points), tenth);
  }

  /** Onto as many nodes as there are points. */
  private static Timing gravity(int points) throws IOException, InterruptedException {
    WavyGeoid field = new WavyGeoid(points, KILOMETRES_APART);
    Path file = SCRATCH.resolve("gravity-" + points + ".csv");
    Path control = SCRATCH.resolve("gravity-control-" + points + ".csv");
    Path out = SCRATCH.resolve("gravity-" + points);
    field.writeGravity(file, control);
    Timing timing =
        time(
            String.format(Locale.ROOT, "geoid, %,d gravity points", points),
            RUNS,
            "-Xmx4g",
            List.of(PLUMBLINE, "geoid", "--gravity", file, "--control", control, "-o", out),
            field.grid(points));
    System.out.println("  " + field.score(out));
    return timing;
  }

  private static Timing geoid(String what, String folder, List<?>... options)
      throws IOException, InterruptedException {
    return time(
        "geoid, " + what,
        RUNS,
        "",
        List.of(PLUMBLINE, "geoid", "-o", SCRATCH.resolve(folder)),
        Stream.of(options).flatMap(List::stream).toList());
  }

  /** Timed once for all the parts that stand beside it. */
  private static Timing baseline(Path data) throws IOException, InterruptedException {
    if (baseline == null) {
      baseline =
          time("dense NumPy", RUNS, "", "/usr/bin/python3", data.resolve("../tools/baseline.py"));
    }
    return baseline;
  }
}
