package org.plumbline.gravity.internal.harmonic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.gravity.Position;

/** Some of a call's points, by latitude and then height, with longitudes within ±180°. */
final class PointSet {
  /** Where each stands in the call. */
  final int[] index;

  final double[] lat;
  final double[] lon;
  final double[] height;

  private record Numbered(int index, double lat, double lon, double height) {}

  private PointSet(int size) {
    index = new int[size];
    lat = new double[size];
    lon = new double[size];
    height = new double[size];
  }

  static PointSet of(List<Position> points) {
    Numbered[] sorted = new Numbered[points.size()];
    int count = 0;
    for (Position point : points) {
      double lon =
          Math.abs(point.lon()) <= 180 ? point.lon() : Math.IEEEremainder(point.lon(), 360);
      // Adding zero makes one value of 0 and −0.
      sorted[count] = new Numbered(count, point.lat() + 0.0, lon, point.height() + 0.0);
      count++;
    }
    Comparator<Numbered> order =
        (a, b) ->
            a.lat == b.lat ? Double.compare(a.height, b.height) : Double.compare(a.lat, b.lat);
    Arrays.parallelSort(sorted, order);
    PointSet set = new PointSet(count);
    for (int i = 0; i < count; i++) {
      set.index[i] = sorted[i].index;
      set.lat[i] = sorted[i].lat;
      set.lon[i] = sorted[i].lon;
      set.height[i] = sorted[i].height;
    }
    return set;
  }

  int size() {
    return index.length;
  }

  /** Those whose place in this set passes a test. */
  PointSet where(IntPredicate test) {
    int[] kept = IntStream.range(0, size()).filter(test).toArray();
    PointSet set = new PointSet(kept.length);
    for (int i = 0; i < kept.length; i++) {
      set.index[i] = index[kept[i]];
      set.lat[i] = lat[kept[i]];
      set.lon[i] = lon[kept[i]];
      set.height[i] = height[kept[i]];
    }
    return set;
  }

  /** The first point of each run that shares latitude and height, and then the size. */
  int[] circleStarts() {
    return IntStream.rangeClosed(0, size())
        .filter(i -> i == 0 || i == size() || lat[i] != lat[i - 1] || height[i] != height[i - 1])
        .toArray();
  }

  /** The distinct latitudes, ascending. */
  double[] latitudes() {
    return IntStream.range(0, size())
        .filter(i -> i == 0 || lat[i] != lat[i - 1])
        .mapToDouble(i -> lat[i])
        .toArray();
  }

  double lowest() {
    return Arrays.stream(height).min().orElseThrow();
  }

  double highest() {
    return Arrays.stream(height).max().orElseThrow();
  }
}
