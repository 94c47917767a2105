package org.plumbline.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.Dem;
import org.plumbline.gravity.Terrain;
import org.plumbline.io.grid.Grids;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.gravity.KnownFields;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.operation.Arguments;

/** {@code field --terrain} beside GMT's sum of prisms. */
final class TerrainBenchmarks {
  private static final int POINTS = 50_000;

  /** GMT runs on both counts, so that reading the prisms is not held against it. */
  private static final int FEW = 4;

  private static final int MORE = 44;

  private TerrainBenchmarks() {}

  static void alps(Path data) throws IOException, InterruptedException {
    Path dem = data.resolve("alps/terrain.tif");
    Path points = Benchmarks.SCRATCH.resolve("alps-points.csv");
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(points)) {
      out.write("lat,lon\n");
      for (int i = 0; i < POINTS; i++) {
        out.write(line("%.6f,%.6f", random.nextDouble(45.8, 47.8), random.nextDouble(6, 10.5)));
      }
    }
    Timing ours =
        Timing.median(Benchmarks.RUNS, "", "./plumbline", "field", points, "--terrain", dem);
    System.out.print(line("field --terrain, %,d points, all columns: %s", POINTS, ours));

    WorkingCrs frame = WorkingCrs.of(null, null);
    Terrain terrain =
        KnownFields.of(
                Arguments.NONE.with(MassParameters.TERRAIN, Grids.readTerrain(dem)),
                frame,
                Monitor.SILENT)
            .terrain();
    Path prisms = prisms(terrain.dem());
    double each = (gmt(prisms, MORE) - gmt(prisms, FEW)) / (MORE - FEW);
    System.out.print(line("gmt gravprisms, one column: %.3g s a point", each));
    System.out.print(
        line("RATIO gravprisms over field, per point: %.0f", each * POINTS / ours.seconds()));
  }

  /** One flat-topped prism for each node, on a plane. */
  private static Path prisms(Dem dem) throws IOException {
    double dy = 111_200 * dem.latStep();
    double dx = 111_200 * dem.lonStep() * Math.cos(Math.toRadians((dem.south() + dem.north()) / 2));
    Path file = Benchmarks.SCRATCH.resolve("prisms.txt");
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int row = 0; row < dem.rows(); row++) {
        for (int column = 0; column < dem.columns(); column++) {
          float height = dem.height(row, column);
          if (height > 0) {
            out.write(
                line("%.1f %.1f 0 %.0f %.2f %.2f 2670", column * dx, row * dy, height, dx, dy));
          }
        }
      }
    }
    return file;
  }

  private static double gmt(Path prisms, int count) throws IOException, InterruptedException {
    StringBuilder places = new StringBuilder();
    for (int i = 0; i < count; i++) {
      places.append(line("%d %d 5000", 200_000 + 3001 * i, 200_000 + 2003 * i));
    }
    Path file = Files.writeString(Benchmarks.SCRATCH.resolve("places.txt"), places);
    return Timing.median(
            1, "", "gmt", "gravprisms", prisms, "-A", "-Ff", "-N" + file, "--GMT_HISTORY=false")
        .seconds();
  }

  private static String line(String format, Object... values) {
    return String.format(Locale.ROOT, format, values) + "\n";
  }
}
