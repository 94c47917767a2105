package org.plumbline.gravity.internal.harmonic;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Disturbance;

/** Every term at every point; those of one latitude and height share the sums over the degree. */
final class DirectSummation implements Summation {
  private final HarmonicSeries series;
  private final Ellipsoid ellipsoid;
  private final PointSet points;
  private final int[] starts;

  DirectSummation(HarmonicSeries series, Ellipsoid ellipsoid, PointSet points) {
    this.series = series;
    this.ellipsoid = ellipsoid;
    this.points = points;
    starts = points.circleStarts();
  }

  @Override
  public double cost() {
    return (starts.length - 1) * CircleSweep.cost(series.degree())
        + points.size() * 3.0 * series.degree();
  }

  @Override
  public void run(Disturbance[] results, DoubleConsumer progress) {
    List<Circle> circles =
        Arrays.stream(starts, 0, starts.length - 1)
            .mapToObj(i -> Circle.of(ellipsoid, points.lat[i], points.height[i]))
            .toList();
    CircleSweep.run(
        series,
        circles,
        () ->
            (spectrum, circle) -> {
              for (int i = starts[circle]; i < starts[circle + 1]; i++) {
                results[points.index[i]] = spectrum.at(points.lon[i]);
              }
            },
        progress);
  }
}
