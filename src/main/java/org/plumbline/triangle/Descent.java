package org.plumbline.triangle;

import java.util.function.Predicate;
import org.plumbline.triangle.Equations.Fit;

/** Iterations from a start to the nearest solution. */
final class Descent {
  /** A side below this, 0.1 mm on the Earth, has collapsed. */
  static final double COLLAPSED = 1.5e-11;

  private static final double DAMPING = 0.03;
  private static final double LONGEST_STEP = 1;
  private static final int MOST_STEPS = 80;

  /** How many steps in a row may fail to improve on the best fit. */
  private static final int PATIENCE = 8;

  private Descent() {}

  /**
   * The best pose on the way to a root. The damping is in proportion to the misfit (Fan and Yuan's
   * rule), so well-fixed unknowns settle before weakly fixed ones move. Steps that make the fit
   * worse are taken too: a line search would crawl along the curved valleys that weak data make.
   *
   * @param known ends the descent early, when it closes in on a root that needs no finding
   */
  static Fit toRoot(Equations equations, Fit start, Predicate<Fit> known) {
    Fit fit = equations.linearise(start.pose(), start.figure());
    Fit best = fit;
    int idle = 0;
    for (int n = 0; n < MOST_STEPS && idle < PATIENCE && fit.shift() > Equations.ROUNDING; n++) {
      double[] step = equations.step(DAMPING * fit.misfit());
      double length = GramSchmidt.norm(step);
      if (!(length > 1e-15)) {
        break;
      }
      fit = equations.linearise(fit.pose().plus(Math.min(1, LONGEST_STEP / length), step));
      // At a root, rounding in the angles of a small figure would mask what is left in positions.
      double ratio = fit.isRoot() ? fit.shift() / best.shift() : fit.misfit() / best.misfit();
      // A long step may trade one residual for another, so only a short one shows that all is done.
      int stall = !fit.isRoot() ? 1 : length < 1e-7 ? PATIENCE : 3;
      idle = ratio < 0.8 ? 0 : idle + stall;
      best = ratio < 1 ? fit : best;
      if (length < 1e-9 || (length < 0.05 && length > 1e-3 && known.test(fit))) {
        break;
      }
    }
    return best;
  }

  static Fit toRoot(Equations equations, Pose start) {
    return toRoot(equations, equations.linearise(start), fit -> false);
  }

  /** The least-squares pose, by Gauss–Newton steps that are halved when they overshoot. */
  static Fit toMinimum(Equations equations, Pose start) {
    Fit best = equations.linearise(start);
    for (int n = 0; n < MOST_STEPS; n++) {
      double[] step = equations.step(0);
      double length = GramSchmidt.norm(step);
      double factor = Math.min(1, LONGEST_STEP / length);
      Fit fit = equations.linearise(best.pose().plus(factor, step));
      // A short step is trusted: what it gains can be less than the rounding of the misfit.
      while (!(fit.misfit() < best.misfit()) && factor * length > 1e-7) {
        factor /= 2;
        fit = equations.linearise(best.pose().plus(factor, step));
      }
      boolean gained = fit.misfit() < best.misfit();
      best = Double.isNaN(fit.misfit()) ? best : fit;
      if (!gained || length < 1e-14) {
        break;
      }
    }
    return best;
  }
}
