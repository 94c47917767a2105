package org.plumbline.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.plumbline.testing.PointMasses;
import org.plumbline.testing.Score;

/**
 * A geoid of any extent in closed form: plane waves from 20 km to 2,000 km long, with slopes of
 * about 6″. Stations lie 5 km apart on average, in a square that grows with their number.
 */
final class WavyGeoid {
  private static final int COUNT = 120;
  private static final double ARCSECONDS = 648_000 / Math.PI;

  /** At the equator, in milligals. */
  private static final double GRAVITY = 978_033;

  private final Vector3D[] numbers = new Vector3D[COUNT];
  private final double[] amplitudes = new double[COUNT];
  private final int stations;
  private final double half;

  WavyGeoid(int stations) {
    this(stations, 5);
  }

  WavyGeoid(int stations, double kilometresApart) {
    this.stations = stations;
    half = Math.sqrt(stations) * kilometresApart / 111 / 2;
    Random random = new Random(1);
    for (int i = 0; i < COUNT; i++) {
      double k = 2 * Math.PI / (20_000 * Math.pow(100, random.nextDouble()));
      numbers[i] =
          new Vector3D(
              k,
              new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                  .normalize());
      amplitudes[i] = 6 / ARCSECONDS * Math.sqrt(6.0 / COUNT) / k;
    }
  }

  /** Options for a square grid of about this many nodes over the stations. */
  List<String> grid(int nodes) {
    double step = 2 * half / (Math.round(Math.sqrt(nodes)) - 1);
    return List.of("--bbox=" + -half + "," + -half + "," + half + "," + half, "--spacing=" + step);
  }

  /** Stations with 0.3″ of noise, and a control point with 1 cm for each 500 of them. */
  void write(Path stationFile, Path controlFile) throws IOException {
    Random random = new Random(2);
    try (Writer out = Files.newBufferedWriter(stationFile)) {
      out.write("id,lat,lon,xi,eta\n");
      for (double[] p : places(stations, 3)) {
        Vector3D slope = gradient(p).scalarMultiply(-ARCSECONDS);
        double xi = slope.dotProduct(new Vector3D(Math.toRadians(p[1]), Math.toRadians(p[0] + 90)));
        double eta = slope.dotProduct(new Vector3D(Math.toRadians(p[1] + 90), 0));
        out.write(
            String.format(
                Locale.ROOT,
                "S%d,%.7f,%.7f,%.3f,%.3f\n",
                (int) p[2],
                p[0],
                p[1],
                xi + 0.3 * random.nextGaussian(),
                eta + 0.3 * random.nextGaussian()));
      }
    }
    writeControl(controlFile, random);
  }

  /**
   * Anomalies at sea level with 1 mGal of noise, and the same control. Each wave dies away upwards
   * at the rate of its wave number along the ground.
   */
  void writeGravity(Path gravityFile, Path controlFile) throws IOException {
    Random random = new Random(2);
    try (Writer out = Files.newBufferedWriter(gravityFile)) {
      out.write("lat,lon,height,anomaly\n");
      for (double[] p : places(stations, 3)) {
        out.write(
            String.format(
                Locale.ROOT, "%.6f,%.6f,0,%.2f\n", p[0], p[1], anomaly(p) + random.nextGaussian()));
      }
    }
    writeControl(controlFile, random);
  }

  private void writeControl(Path controlFile, Random random) throws IOException {
    try (Writer out = Files.newBufferedWriter(controlFile)) {
      out.write("lat,lon,n,sigma\n");
      for (double[] p : places(stations / 500, 4)) {
        out.write(
            String.format(
                Locale.ROOT,
                "%.7f,%.7f,%.4f,0.01\n",
                p[0],
                p[1],
                n(p) + 0.01 * random.nextGaussian()));
      }
    }
  }

  /** The true error of a result, and what it says of itself. */
  String score(Path folder) {
    List<double[]> places = places(2000, 5);
    Score score = Score.of(folder, places, places.stream().mapToDouble(this::n).toArray());
    return String.format(Locale.ROOT, "rms %.3f m, sigma %.3f m", score.rms(), score.sigma());
  }

  /** Latitude, longitude and a number. */
  private List<double[]> places(int count, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(
            i -> new double[] {random.nextDouble(-half, half), random.nextDouble(-half, half), i})
        .toList();
  }

  private double n(double[] p) {
    Vector3D x = PointMasses.position(p[0], p[1], 0);
    return IntStream.range(0, COUNT)
        .mapToDouble(i -> amplitudes[i] * Math.sin(numbers[i].dotProduct(x) + i))
        .sum();
  }

  private double anomaly(double[] p) {
    Vector3D x = PointMasses.position(p[0], p[1], 0);
    Vector3D up = x.normalize();
    double sum = 0;
    for (int i = 0; i < COUNT; i++) {
      double decay = numbers[i].crossProduct(up).getNorm() - 2 / x.getNorm();
      sum += decay * amplitudes[i] * Math.sin(numbers[i].dotProduct(x) + i);
    }
    return GRAVITY * sum;
  }

  private Vector3D gradient(double[] p) {
    Vector3D x = PointMasses.position(p[0], p[1], 0);
    Vector3D sum = Vector3D.ZERO;
    for (int i = 0; i < COUNT; i++) {
      sum = sum.add(amplitudes[i] * Math.cos(numbers[i].dotProduct(x) + i), numbers[i]);
    }
    return sum;
  }
}
