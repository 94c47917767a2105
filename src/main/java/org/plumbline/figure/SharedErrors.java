package org.plumbline.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.core.internal.Limit;
import org.plumbline.figure.StationOrder.Slot;
import org.plumbline.figure.StationOrder.Step;
import org.plumbline.geodesic.Ellipsoid;

/**
 * Makes independent misclosures of those of lines that share stations.
 *
 * <p>The lines are taken one by one, as by a Kalman filter whose state is the errors of the open
 * stations. What the earlier lines do not predict of a misclosure, over its standard error, is
 * independent of them. That equals dividing by the Cholesky factor of the full covariance, but a
 * chain of any length needs a matrix of only a few rows.
 */
final class SharedErrors {
  private static final Limit WORK =
      new Limit("ellipsoidLinks", "lines times stations across their network", 2_000_000);

  /** A line whose variance the others leave less than this share of repeats them. */
  private static final double REPEATED = 1e-4;

  /** Unless it has an error of its own, of at least this share of its whole error. */
  private static final double OWN = 1e-6;

  private final List<? extends Line> lines;
  private final StationOrder order;
  private final BitSet repeated = new BitSet();

  /** Which lines repeat others is settled on the ellipsoid given here. */
  SharedErrors(List<? extends Line> lines, List<LineNames> names, Ellipsoid start) {
    this.lines = lines;
    order = new StationOrder(names);
    if (order.sharesStations()) {
      WORK.check((double) lines.size() * order.slots());
      filter(start, true);
    }
  }

  /** The lines that close a loop of lines without errors of their own, and so tell nothing new. */
  IntStream repeated() {
    return repeated.stream();
  }

  /** From misclosures over their sigmas to independent values, one for each line not repeated. */
  UnaryOperator<double[]> decorrelation(Ellipsoid ellipsoid) {
    if (!order.sharesStations()) {
      return UnaryOperator.identity();
    }
    List<Update> updates = filter(ellipsoid, false);
    return values -> {
      double[] news = news(updates, values);
      return updates.stream()
          .filter(update -> !repeated.get(update.step.line()))
          .mapToDouble(update -> news[update.step.line()] / Math.sqrt(update.variance))
          .toArray();
    };
  }

  /** What the lines before it leave of each misclosure: for a repeated one, that of its loop. */
  double[] unpredicted(Ellipsoid ellipsoid) {
    double[] news =
        news(
            filter(ellipsoid, false),
            lines.stream()
                .mapToDouble(l -> l.misclosure(ellipsoid) / l.sigma(ellipsoid))
                .toArray());
    return IntStream.range(0, news.length)
        .mapToDouble(i -> news[i] * lines.get(i).sigma(ellipsoid))
        .toArray();
  }

  private double[] news(List<Update> updates, double[] values) {
    double[] news = new double[values.length];
    double[] errors = new double[2 * order.slots()];
    for (Update update : updates) {
      fresh(update.step).forEach(k -> errors[k] = 0);
      int line = update.step.line();
      news[line] = values[line] - update.times(errors);
      if (!repeated.get(line)) {
        Arrays.setAll(errors, k -> errors[k] + update.link[k] / update.variance * news[line]);
      }
    }
    return news;
  }

  private List<Update> filter(Ellipsoid ellipsoid, boolean settle) {
    double[][] covariance = new double[2 * order.slots()][2 * order.slots()];
    List<Update> updates = new ArrayList<>();
    for (Step step : order.steps()) {
      for (int k : fresh(step).toArray()) {
        for (int j = 0; j < covariance.length; j++) {
          covariance[j][k] = j == k ? 1 : 0;
          covariance[k][j] = covariance[j][k];
        }
      }
      Exposure exposure = Exposure.of(lines.get(step.line()), ellipsoid);
      Update update = new Update(step, exposure, covariance);
      if (settle && update.variance < REPEATED && exposure.own() < OWN * exposure.sigma()) {
        repeated.set(step.line());
      }
      for (int j = 0; j < covariance.length && !repeated.get(step.line()); j++) {
        for (int k = 0; k < covariance.length; k++) {
          covariance[j][k] -= update.link[j] * update.link[k] / update.variance;
        }
      }
      updates.add(update);
    }
    return updates;
  }

  /** The places in the state that new stations take over. */
  private static IntStream fresh(Step step) {
    return List.of(step.from(), step.to()).stream()
        .filter(Slot::fresh)
        .flatMapToInt(slot -> IntStream.of(2 * slot.number(), 2 * slot.number() + 1));
  }

  /** One line's part in the filter, in units of its sigma. */
  private static final class Update {
    final Step step;

    /** The covariance of the line's misclosure with each error in the state. */
    final double[] link;

    /** Of what the earlier lines do not predict. */
    final double variance;

    private final Exposure exposure;

    Update(Step step, Exposure exposure, double[][] covariance) {
      this.step = step;
      this.exposure = exposure;
      link = Arrays.stream(covariance).mapToDouble(this::times).toArray();
      variance = times(link) + Math.pow(exposure.own() / exposure.sigma(), 2);
    }

    /** The misclosure that these errors of the open stations cause. */
    double times(double[] errors) {
      int from = 2 * step.from().number();
      int to = 2 * step.to().number();
      return (exposure.lat1() * errors[from]
              + exposure.lon1() * errors[from + 1]
              + exposure.lat2() * errors[to]
              + exposure.lon2() * errors[to + 1])
          / exposure.sigma();
    }
  }
}
