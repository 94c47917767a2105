package org.plumbline.triangle;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.triangle.Equations.Fit;

/**
 * A triangle of shortest lines at which an exact iteration has ended.
 *
 * @param condition as in {@link Solution}
 * @param blur how far rounding leaves the figure uncertain, in the measures of {@link Shape}
 */
record Candidate(Fit fit, double condition, double blur) {
  /** Above this blur, rounding hides where on the globe the triangle lies or how large it is. */
  private static final double UNRESOLVED = 0.1;

  /** Best fit, then smallest, then northernmost. Floats make mirror images tie. */
  static final Comparator<Candidate> ORDER =
      Comparator.<Candidate>comparingDouble(
              c -> c.fit.isRoot() ? 0 : Math.rint(1e3 * c.fit.misfit()))
          .thenComparingDouble(c -> (float) c.figure().longestSide())
          .thenComparingDouble(c -> (float) -c.figure().vertex(0).beta().sin())
          .thenComparingDouble(c -> (float) -c.figure().side(0, 1).azi1().sin())
          .thenComparingDouble(c -> -c.figure().side(0, c.figure().size() - 1).azi1().sin());

  /** Empty if a side has collapsed or is not a shortest line. */
  static Optional<Candidate> of(Fit fit, ExactGeodesics exact, List<Target> targets) {
    TriangleGeometry figure = fit.figure();
    if (!(figure.shortestSide() > Descent.COLLAPSED) || !Double.isFinite(fit.misfit())) {
      return Optional.empty();
    }
    for (int j = 0; j < figure.size(); j++) {
      if (j != fit.pose().base && !isShortest(figure, fit.pose().base, j, exact)) {
        return Optional.empty();
      }
    }
    Propagation errors = Propagation.ofUnitShifts(figure, targets);
    double blur = 20 * Equations.ROUNDING * errors.ofShape() + (fit.isRoot() ? 1e-9 : 1e-5);
    // Some impossible data are met ever more closely as a side shrinks to nothing.
    boolean vanishing = blur > UNRESOLVED && figure.shortestSide() < 1e-6;
    return vanishing
        ? Optional.empty()
        : Optional.of(new Candidate(fit, errors.ofVertices(), blur));
  }

  private static boolean isShortest(TriangleGeometry figure, int i, int j, ExactGeodesics exact) {
    GeodesicArc side = figure.side(i, j);
    return side.sigma() < 2
        || exact.inverse(figure.vertex(i).beta(), side.beta2(), side.dlon()).s12()
            > side.s12() - 1e-13;
  }

  TriangleGeometry figure() {
    return fit.figure();
  }

  boolean isResolved() {
    return blur < UNRESOLVED;
  }

  /** Whether rounding alone could make the difference between the two. */
  boolean sameAs(Candidate other) {
    double tolerance = Math.min(UNRESOLVED, Math.min(blur, other.blur));
    return Shape.within(tolerance, figure(), other.figure());
  }
}
