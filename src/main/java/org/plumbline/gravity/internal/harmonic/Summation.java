package org.plumbline.gravity.internal.harmonic;

import java.util.function.DoubleConsumer;
import org.plumbline.gravity.Disturbance;

/** One way to evaluate a series at a {@link PointSet}. */
interface Summation {
  /** About how many nanoseconds it takes on one core. It depends on the input alone. */
  double cost();

  /** Puts each point's result at its index, and reports the fraction done. */
  void run(Disturbance[] results, DoubleConsumer progress);
}
