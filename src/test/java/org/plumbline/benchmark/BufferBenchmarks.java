package org.plumbline.benchmark;

import static org.plumbline.benchmark.Benchmarks.SCRATCH;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.plumbline.testing.Outside;

/** Buffers, each beside {@code lines} drawing as many vertices. Both write a GeoPackage. */
final class BufferBenchmarks {
  private static final int RINGS = 10_000;
  private static final int SIDES = 25;

  private BufferBenchmarks() {}

  /** Rings of 10 to 1,000 km round places that are uniform on the globe. */
  static void rings() throws IOException, InterruptedException {
    Random random = new Random(1);
    Path rings = SCRATCH.resolve("rings.csv");
    Path rays = SCRATCH.resolve("rays.csv");
    try (Writer centres = Files.newBufferedWriter(rings);
        Writer starts = Files.newBufferedWriter(rays)) {
      centres.write("lat,lon,distance\n");
      starts.write("lat1,lon1,azi12,s12\n");
      for (int i = 0; i < RINGS; i++) {
        double lat = Math.toDegrees(Math.asin(random.nextDouble(-1, 1)));
        String place = text("%.7f,%.7f,", lat, random.nextDouble(-180, 180));
        centres.write(place + random.nextInt(10_000, 1_000_000) + "\n");
        starts.write(place + random.nextInt(360) + ",5000000\n");
      }
    }
    Timing buffer = time("buffer", rings, List.of());
    double step = 5e6 * RINGS / (vertices("buffer") - RINGS);
    report("10,000 range rings", buffer, time("lines", rays, List.of("--step=" + step)));
  }

  /** An island 900 km across, whose coast is a Koch curve with capes and bays at random. */
  static void coast() throws IOException, InterruptedException {
    Random random = new Random(2);
    Path coast = SCRATCH.resolve("coast.geojson");
    try (Writer out = Files.newBufferedWriter(coast)) {
      out.write("{\"type\":\"Polygon\",\"coordinates\":[[");
      for (int i = 0; i < SIDES; i++) {
        Complex from = ComplexUtils.polar2Complex(4, 2 * Math.PI * i / SIDES);
        koch(from, ComplexUtils.polar2Complex(4, 2 * Math.PI * (i + 1) / SIDES), 6, random, out);
      }
      out.write(position(new Complex(4, 0)) + "]]}");
    }
    Timing lines = time("lines", coast, List.of());
    for (int distance : new int[] {100, 1000, 22_224, 370_400, -1000}) {
      Timing buffer = time("buffer", coast, List.of("--distance=" + distance));
      report("a coast of 102,400 vertices, by " + distance + " m", buffer, lines);
    }
  }

  private static void koch(Complex from, Complex to, int depth, Random random, Writer out)
      throws IOException {
    if (depth == 0) {
      out.write(position(from) + ",");
      return;
    }
    Complex side = to.subtract(from);
    double height = (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.15, 0.25);
    Complex[] corners = {
      from,
      from.add(side.divide(3)),
      from.add(side.multiply(new Complex(0.5, height))),
      to.subtract(side.divide(3)),
      to
    };
    for (int i = 0; i < 4; i++) {
      koch(corners[i], corners[i + 1], depth - 1, random, out);
    }
  }

  private static String position(Complex point) {
    return text("[%.7f,%.7f]", 1.6 * point.getReal() - 3, 52 + point.getImaginary());
  }

  private static Timing time(String command, Path input, List<String> options)
      throws IOException, InterruptedException {
    Path output = SCRATCH.resolve(command + ".gpkg");
    String fresh = "rm -f \"$0\"; exec \"$@\"";
    return Timing.median(
        Benchmarks.RUNS,
        "",
        "sh",
        "-c",
        fresh,
        output,
        "./plumbline",
        command,
        input,
        options,
        "-o",
        output);
  }

  private static long vertices(String layer) {
    String query = "SELECT sum(ST_NPoints(geom)) FROM " + layer;
    String out =
        Outside.run("ogrinfo", "-q", "-sql", query, SCRATCH.resolve(layer + ".gpkg")).out();
    return Long.parseLong(out.substring(out.lastIndexOf('=') + 1).strip());
  }

  private static void report(String what, Timing buffer, Timing lines) {
    System.out.println(
        text(
            "buffer, %s, %,d vertices out: %s; lines: %s%nRATIO buffer over lines: %.2f",
            what, vertices("buffer"), buffer, lines, buffer.seconds() / lines.seconds()));
  }

  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
