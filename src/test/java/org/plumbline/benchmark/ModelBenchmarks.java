package org.plumbline.benchmark;

import static org.plumbline.benchmark.Benchmarks.RUNS;
import static org.plumbline.benchmark.Benchmarks.SCRATCH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.GfcReader;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.testing.Models;

/** {@code field --model} beside GeographicLib's Gravity, which reads its model ready in binary. */
final class ModelBenchmarks {
  private ModelBenchmarks() {}

  /** EGM96 at 20,000 points that are uniform on the globe and up to 3 km high. */
  static void scattered(Path data) throws IOException, InterruptedException {
    Path gfc = data.resolve("models/egm96.gfc.gz");
    Models.writeEgm(GfcReader.read(Files.newInputStream(gfc), "", null, Monitor.SILENT), SCRATCH);
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < 20_000; i++) {
      double lat = Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
      rows.append(text("%.6f %.6f %d\n", lat, random.nextDouble(-180, 180), random.nextInt(3000)));
    }
    Path plain = Files.writeString(SCRATCH.resolve("scattered.txt"), rows);
    Path csv = SCRATCH.resolve("scattered.csv");
    Files.writeString(csv, "lat,lon,height\n" + rows.toString().replace(' ', ','));
    report(
        "EGM96 at 20,000 points",
        Timing.median(RUNS, "", "./plumbline", "field", csv, "--model", gfc),
        Timing.median(
            RUNS, "", "Gravity", "-d", SCRATCH, "-n", "model", "-A", "--input-file", plain));
  }

  /** Random coefficients to degree 2190 on a 1′ grid of 2° × 4°. Gravity takes one row a run. */
  static void grid() throws IOException, InterruptedException {
    HarmonicModel model = Models.random(2190, 1);
    Path gfc = Models.writeGfc(model, SCRATCH.resolve("random.gfc"));
    Models.writeEgm(model, SCRATCH);
    Path longitudes = Files.write(SCRATCH.resolve("longitudes.txt"), minutes(6, 4));
    String rowByRow =
        "l=$1; shift; for lat; do"
            + " Gravity -d \"$0\" -n model -A -c \"$lat\" 0 --input-file \"$l\" || exit; done";
    List<Object> grid =
        List.of("--bbox=6,45,10,47", "--spacing=1m", "-o", SCRATCH.resolve("field"));
    report(
        "degree 2190 on a 1′ grid",
        Timing.median(RUNS, "", "./plumbline", "field", "--model", gfc, grid),
        Timing.median(RUNS, "", "sh", "-c", rowByRow, SCRATCH, longitudes, minutes(45, 2)));
  }

  private static List<String> minutes(int from, int degrees) {
    return IntStream.rangeClosed(0, 60 * degrees)
        .mapToObj(i -> text("%.10f", from + i / 60.0))
        .toList();
  }

  private static void report(String what, Timing ours, Timing theirs) {
    System.out.println("field, " + what + ": " + ours + "\nGravity: " + theirs);
    System.out.println(text("RATIO Gravity over field: %.2f", theirs.seconds() / ours.seconds()));
  }

  private static String text(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
