package org.plumbline.gravity.internal.harmonic;

import static org.plumbline.gravity.internal.harmonic.CircleSpectrum.COMPONENTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.plumbline.core.internal.Parallel;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Disturbance;

/**
 * The series on a lattice of rows, levels and columns, and the points by interpolation in it. A
 * series holds no wave shorter than its degree allows, so the lattice need not grow with the number
 * of points. Each row of each level is one circle, whose columns come from a Fourier transform.
 */
final class LatticeSummation implements Summation {
  private static final int POINTS_PER_TASK = 1024;

  private final HarmonicSeries series;
  private final Ellipsoid ellipsoid;
  private final PointSet points;
  private final LatticeAxis rows;
  private final LatticeAxis levels;
  private final LatticeColumns columns;

  LatticeSummation(
      HarmonicSeries series,
      Ellipsoid ellipsoid,
      PointSet points,
      LatticeAxis rows,
      LatticeAxis levels,
      LatticeColumns columns) {
    this.series = series;
    this.ellipsoid = ellipsoid;
    this.points = points;
    this.rows = rows;
    this.levels = levels;
    this.columns = columns;
  }

  double bytes() {
    return (double) Double.BYTES * COMPONENTS * rows.size() * levels.size() * columns.size();
  }

  @Override
  public double cost() {
    return latticeCost() + interpolationCost();
  }

  private double latticeCost() {
    double transforms = 2.5 * columns.turn() * Integer.numberOfTrailingZeros(columns.turn());
    return (CircleSweep.cost(series.degree()) + transforms) * rows.size() * levels.size()
        + 0.4 * bytes();
  }

  private double interpolationCost() {
    return points.size() * (400 + 1.5 * (rows.width() + 1) * (levels.size() * columns.width() + 4));
  }

  @Override
  public void run(Disturbance[] results, DoubleConsumer progress) {
    List<Circle> circles = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      for (int level = 0; level < levels.size(); level++) {
        circles.add(Circle.of(ellipsoid, rows.node(row), levels.node(level)));
      }
    }
    double share = latticeCost() / cost();
    double[] gains = new double[series.degree() + 1];
    Arrays.setAll(gains, columns::gain);
    double[][] lattice = new double[rows.size()][COMPONENTS * columns.size() * levels.size()];
    CircleSweep.run(
        series, circles, () -> receiver(gains, lattice), done -> progress.accept(share * done));
    int tasks = (points.size() + POINTS_PER_TASK - 1) / POINTS_PER_TASK;
    AtomicInteger done = new AtomicInteger();
    Parallel.map(
        IntStream.range(0, tasks).boxed().toList(),
        task -> {
          int from = task * POINTS_PER_TASK;
          interpolate(lattice, from, Math.min(points.size(), from + POINTS_PER_TASK), results);
          progress.accept(share + (1 - share) * done.incrementAndGet() / tasks);
          return task;
        });
  }

  /** Stores a circle's values in its row, which goes by column, then level, then component. */
  private ObjIntConsumer<CircleSpectrum> receiver(double[] gains, double[][] lattice) {
    double[][] pair = new double[2][columns.turn()];
    int[] steps = new int[columns.size()];
    Arrays.setAll(steps, columns::step);
    return (spectrum, circle) -> {
      double[] values = lattice[circle / levels.size()];
      for (int first = 0; first < COMPONENTS; first += 2) {
        spectrum.transform(first, gains, pair);
        for (int i = 0; i < steps.length; i++) {
          int at = COMPONENTS * (i * levels.size() + circle % levels.size()) + first;
          values[at] = pair[0][steps[i]];
          values[at + 1] = pair[1][steps[i]];
        }
      }
    };
  }

  private void interpolate(double[][] lattice, int from, int to, Disturbance[] results) {
    double[] byRow = new double[rows.width()];
    double[] byLevel = new double[levels.size()];
    double[] byColumn = new double[columns.width()];
    double[] withinRow = new double[byLevel.length * byColumn.length];
    for (int i : eastwards(from, to)) {
      int row = rows.weigh(points.lat[i], byRow);
      levels.weigh(points.height[i], byLevel);
      int at = COMPONENTS * byLevel.length * columns.weigh(points.lon[i], byColumn);
      outerProduct(byColumn, byLevel, withinRow);
      double[] sum = new double[COMPONENTS];
      for (int r = 0; r < byRow.length; r++) {
        add(sum, byRow[r], lattice[row + r], at, withinRow);
      }
      results[points.index[i]] = new Disturbance(sum[0], sum[1], sum[2], sum[3]);
    }
  }

  /** In this order each point finds most of its nodes in the cache. */
  private int[] eastwards(int from, int to) {
    long[] keys = new long[to - from];
    Arrays.setAll(keys, k -> (long) (points.lon[from + k] * 1000) << Integer.SIZE | (from + k));
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    Arrays.setAll(order, k -> (int) keys[k]);
    return order;
  }

  private static void outerProduct(double[] slow, double[] fast, double[] product) {
    for (int i = 0; i < slow.length; i++) {
      for (int k = 0; k < fast.length; k++) {
        product[i * fast.length + k] = slow[i] * fast[k];
      }
    }
  }

  private static void add(double[] sum, double factor, double[] values, int at, double[] weights) {
    double potential = 0;
    double north = 0;
    double east = 0;
    double up = 0;
    for (int c = 0; c < weights.length; c++) {
      potential += weights[c] * values[at + COMPONENTS * c];
      north += weights[c] * values[at + COMPONENTS * c + 1];
      east += weights[c] * values[at + COMPONENTS * c + 2];
      up += weights[c] * values[at + COMPONENTS * c + 3];
    }
    sum[0] += factor * potential;
    sum[1] += factor * north;
    sum[2] += factor * east;
    sum[3] += factor * up;
  }
}
