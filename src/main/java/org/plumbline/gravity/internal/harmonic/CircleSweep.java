package org.plumbline.gravity.internal.harmonic;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plumbline.core.internal.Parallel;

/**
 * Finds the spectrum of each of many circles. The cores share the orders of one batch, so a few
 * circles of a high degree keep them as busy as many do, and memory does not grow with their count.
 */
final class CircleSweep {
  /** Circles in a batch: the rows of the recursion then fill the first cache. */
  private static final int BATCH = 256;

  private static final int MOST_TASKS = 16;

  /** Terms below which a task is not worth handing to another core. */
  private static final double TASK_TERMS = 2e6;

  private CircleSweep() {}

  /** About how many nanoseconds one core spends on each circle. */
  static double cost(int degree) {
    return (degree + 1.0) * (0.4 * degree + 25);
  }

  /**
   * Hands each circle's spectrum and index to a receiver. Each task gets a receiver of its own.
   *
   * @param circles best in the order of latitude
   * @param progress takes the fraction done
   */
  static void run(
      HarmonicSeries series,
      List<Circle> circles,
      Supplier<ObjIntConsumer<CircleSpectrum>> receivers,
      DoubleConsumer progress) {
    int count = circles.size();
    int batches = Math.max(1, (count + BATCH - 1) / BATCH);
    int size = (count + batches - 1) / batches;
    int degree = series.degree();
    double[][] sums = new double[degree + 1][DegreeSums.ROWS * size];
    int tasks = (int) Math.min(MOST_TASKS, 2 + 0.5 * degree * degree * (size + 32) / TASK_TERMS);
    List<Integer> shares = IntStream.range(0, tasks).boxed().toList();
    var taskReceivers = shares.stream().map(share -> receivers.get()).toList();
    var spectra = shares.stream().map(share -> new CircleSpectrum(series)).toList();
    for (int from = 0; from < count; from += size) {
      int offset = from;
      List<Circle> batch = circles.subList(from, Math.min(count, from + size));
      DegreeSums recursion = new DegreeSums(series, batch);
      Parallel.map(
          shares,
          share -> {
            recursion.fill(sums, share, tasks);
            return share;
          });
      Parallel.map(
          shares,
          share -> {
            int end = batch.size() * (share + 1) / tasks;
            for (int lane = batch.size() * share / tasks; lane < end; lane++) {
              spectra.get(share).load(batch.get(lane), sums, lane, recursion.lastOrder());
              taskReceivers.get(share).accept(spectra.get(share), offset + lane);
            }
            return share;
          });
      progress.accept((from + batch.size()) / (double) count);
    }
  }
}
