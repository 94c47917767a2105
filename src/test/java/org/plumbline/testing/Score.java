package org.plumbline.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The true error of a geoid folder and the rms of its error grid, as PROJ and GDAL read them. */
public record Score(double sd, double rms, double sigma) {
  public static Score of(Path folder, List<double[]> places, double[] truth) {
    double[] ours = Gis.vgridshift(folder.resolve("geoid.tif"), places);
    SummaryStatistics error = new SummaryStatistics();
    SummaryStatistics sigma = new SummaryStatistics();
    IntStream.range(0, ours.length).forEach(i -> error.addValue(ours[i] - truth[i]));
    Arrays.stream(Gis.pixels(folder.resolve("sigma.tif"), 1, places)).forEach(sigma::addValue);
    return new Score(
        error.getStandardDeviation(), error.getQuadraticMean(), sigma.getQuadraticMean());
  }

  public static Score of(Path folder, List<double[]> places, Path truth) {
    return of(folder, places, Gis.vgridshift(truth, places));
  }

  /** The places in a file whose columns begin with id, latitude and longitude. */
  public static List<double[]> stations(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .map(line -> line.strip().split("\\s+"))
        .map(cells -> new double[] {Double.parseDouble(cells[1]), Double.parseDouble(cells[2])})
        .toList();
  }

  /** 30 × 30 places over the inner 80 % of a box. */
  public static List<double[]> lattice(String box) {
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
