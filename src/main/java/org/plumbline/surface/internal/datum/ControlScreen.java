package org.plumbline.surface.internal.datum;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.surface.internal.datum.ControlTie.Check;
import org.plumbline.surface.internal.datum.ControlTie.Solution;
import org.plumbline.surface.internal.support.Robust;

/**
 * Finds blunders in the control. The worst point is left out and judged by the rest, with the noise
 * estimated afresh, so that it can neither hide in the noise it caused nor accuse its neighbours.
 *
 * @param flagged the suspected points
 * @param clean the adjustment without them
 */
public record ControlScreen(BitSet flagged, Solution clean) {
  /** Lower than for the observations, since marks are few and a false flag is soon looked into. */
  private static final double LIMIT = 4.5;

  /** Checks that must remain, beyond those the trend uses up. */
  private static final int LEAST_REDUNDANCY = 2;

  /** Each costs an adjustment, and more than this many are a fault of the whole set. */
  private static final int MOST_FLAGS = 50;

  /** Screens the first {@code count} points, beyond some suspects; any after them are held. */
  public static ControlScreen of(ControlTie tie, int count, Trend trend, BitSet suspects) {
    ControlScreen screen = new ControlScreen(suspects, tie.solve(trend, suspects));
    int most =
        Math.min(MOST_FLAGS, Math.min((count + 1) / 4, count - trend.size() - LEAST_REDUNDANCY));
    while (screen.flagged.cardinality() < most) {
      List<Check> checks = screen.clean.checks();
      int worst =
          judged(checks, count, screen.flagged)
              .boxed()
              .max(Comparator.comparing(i -> Math.abs(checks.get(i).z())))
              .orElse(-1);
      if (worst < 0 || (!tie.estimatesNoise() && Math.abs(checks.get(worst).z()) < LIMIT)) {
        break;
      }
      BitSet without = (BitSet) screen.flagged.clone();
      without.set(worst);
      if (!tie.determines(trend, without)) {
        break;
      }
      Solution next = tie.solve(trend, without);
      List<Check> others = next.checks();
      double scale =
          Robust.scale(judged(others, count, without).mapToDouble(i -> others.get(i).z()));
      if (Math.abs(others.get(worst).z()) < LIMIT * Math.max(1, scale)) {
        break;
      }
      screen = new ControlScreen(without, next);
    }
    return screen;
  }

  private static IntStream judged(List<Check> checks, int count, BitSet leftOut) {
    return IntStream.range(0, count)
        .filter(i -> !leftOut.get(i) && !Double.isNaN(checks.get(i).z()));
  }
}
