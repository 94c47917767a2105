package org.plumbline.triangle;

import java.util.Arrays;
import java.util.List;

/** The given elements as equations in the unknowns of a pose, linearised at one pose at a time. */
final class Equations {
  /** How far rounding can misplace a vertex: 2 nm on the Earth. */
  static final double ROUNDING = 3e-16;

  private final GeodesicModel geodesics;
  private final List<Target> targets;
  private final boolean weighted;
  // One for each unknown, then the right-hand side. Below the equations are rows for damping.
  private final double[][] columns;
  private final double[] gradient;
  private final double[] derivatives;

  /**
   * A pose and how well it fits.
   *
   * @param misfit the norm of the scaled residuals
   * @param shift the rms residual, each as the least shift of the vertices that would remove it
   */
  record Fit(Pose pose, TriangleGeometry figure, double misfit, double shift) {
    /** Whether nothing but rounding is left. */
    boolean isRoot() {
      return shift < 20 * ROUNDING && shift < 1e-6 * figure.shortestSide();
    }
  }

  private Equations(GeodesicModel geodesics, List<Target> targets, int vertices, boolean weighted) {
    this.geodesics = geodesics;
    this.targets = targets;
    this.weighted = weighted;
    int unknowns = weighted ? 2 * vertices : 2 * vertices - 1;
    columns = new double[unknowns + 1][targets.size() + unknowns];
    gradient = new double[2 * vertices];
    derivatives = new double[2 * vertices];
  }

  /** Each equation scaled to unit slope. The base keeps its longitude. */
  static Equations balanced(GeodesicModel geodesics, Problem problem) {
    return new Equations(geodesics, problem.relative, problem.kind.vertices, false);
  }

  /** Each equation divided by its sigma. The longitude is an unknown too. */
  static Equations weighted(GeodesicModel geodesics, Problem problem) {
    return new Equations(geodesics, problem.anchored(), problem.kind.vertices, true);
  }

  Fit linearise(Pose pose) {
    return linearise(pose, pose.figure(geodesics));
  }

  /** The same for a pose whose figure is at hand. */
  Fit linearise(Pose pose, TriangleGeometry figure) {
    return linearise(pose, figure, Double.POSITIVE_INFINITY);
  }

  /** Stops at the first equation that takes the misfit past the limit. */
  private Fit linearise(Pose pose, TriangleGeometry figure, double limit) {
    int unknowns = columns.length - 1;
    double squares = 0;
    double squaredShift = 0;
    for (int row = 0; row < targets.size() && !(squares > limit * limit); row++) {
      Target target = targets.get(row);
      double residual = target.residual(figure, gradient);
      pose.chain(geodesics, figure, gradient, derivatives);
      double weight = 1 / (weighted ? target.sigma() : GramSchmidt.norm(derivatives) + ROUNDING);
      for (int k = 0; k < unknowns; k++) {
        columns[k][row] = weight * derivatives[k];
      }
      columns[unknowns][row] = -weight * residual;
      squares += weight * residual * weight * residual;
      squaredShift += residual * residual / GramSchmidt.dot(gradient, gradient);
    }
    return new Fit(pose, figure, Math.sqrt(squares), Math.sqrt(squaredShift / targets.size()));
  }

  /** Whichever fits better. Most rivals are ruled out before all their elements are computed. */
  Fit better(Fit fit, Pose rival) {
    Fit other = linearise(rival, rival.figure(geodesics), fit.misfit);
    return fit.misfit <= other.misfit ? fit : other;
  }

  /** About the unit step that changes the elements least: any misfit calls mostly for that one. */
  double[] weakestDirection(Pose pose) {
    linearise(pose);
    Arrays.setAll(columns[columns.length - 1], row -> Math.sin(1 + row * row));
    double[] step = step(0);
    double length = GramSchmidt.norm(step);
    return Arrays.stream(step).map(part -> part / length).toArray();
  }

  /** The Levenberg–Marquardt step from the pose just linearised. It uses up the linearisation. */
  double[] step(double damping) {
    for (int k = 0; k < columns.length; k++) {
      Arrays.fill(columns[k], targets.size(), columns[k].length, 0);
      if (k < columns.length - 1) {
        columns[k][targets.size() + k] = damping + ROUNDING;
      }
    }
    return GramSchmidt.solve(columns);
  }
}
