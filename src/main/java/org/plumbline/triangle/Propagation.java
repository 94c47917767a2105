package org.plumbline.triangle;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.plumbline.triangle.Element.Family;

/** How independent errors in the given elements pass into a figure, to first order. */
final class Propagation {
  /** The error reported where the elements do not fix the figure at all. */
  private static final double BOUNDLESS = 1e18;

  private final TriangleGeometry figure;
  // Row t, column k: the change of coordinate k for one standard error of target t.
  private final double[][] response;
  private final boolean regular;

  private Propagation(TriangleGeometry figure, List<Target> targets, boolean bySigma) {
    this.figure = figure;
    int size = 2 * figure.size();
    double[][] design = new double[targets.size() + 1][size];
    double[] gradient = new double[size];
    for (int row = 0; row < targets.size(); row++) {
      targets.get(row).residual(figure, gradient);
      double unit = bySigma ? targets.get(row).sigma() : GramSchmidt.norm(gradient);
      for (int k = 0; k < size; k++) {
        design[row][k] = gradient[k] / unit;
      }
    }
    if (targets.stream().noneMatch(target -> target.element().family() == Family.LON)) {
      // The last row forbids a turn about the axis: of vertex 0, or of the figure as a whole.
      for (int i = 0; i < (bySigma ? 1 : figure.size()); i++) {
        design[targets.size()][2 * i + 1] = figure.vertex(i).parallelRadius();
      }
    }
    // Householder's QR answers dependent elements with huge errors, which Gram–Schmidt need not.
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(design, false)).getSolver();
    regular = solver.isNonSingular();
    response = new double[targets.size()][size];
    for (int t = 0; regular && t < response.length; t++) {
      ArrayRealVector error = new ArrayRealVector(design.length);
      error.setEntry(t, 1);
      response[t] = solver.solve(error).toArray();
    }
  }

  /** For errors of the size of the targets' sigmas. */
  static Propagation ofSigmas(TriangleGeometry figure, List<Target> targets) {
    return new Propagation(figure, targets, true);
  }

  /** For errors that each amount to shifting the vertices by one unit. */
  static Propagation ofUnitShifts(TriangleGeometry figure, List<Target> targets) {
    return new Propagation(figure, targets, false);
  }

  /** The standard error of an element. */
  double of(Element element) {
    double[] gradient = new double[2 * figure.size()];
    figure.value(element, gradient);
    return along(gradient);
  }

  /** The largest standard error of a vertex, northwards or eastwards. */
  double ofVertices() {
    double worst = 0;
    for (int k = 0; k < 2 * figure.size(); k++) {
      double[] axis = new double[2 * figure.size()];
      axis[k] = 1;
      worst = Math.max(worst, along(axis));
    }
    return worst;
  }

  /** The largest standard error among the measures that {@link Shape} compares. */
  double ofShape() {
    double worst = of(Element.LAT1);
    for (int j = 1; j < figure.size(); j++) {
      for (int i = 0; i < j; i++) {
        worst = Math.max(worst, of(Element.of(Family.S, i, j)) / figure.side(i, j).s12());
        worst = Math.max(worst, of(Element.of(Family.AZI, i, j)));
      }
    }
    return worst;
  }

  private double along(double[] gradient) {
    double[] changes = new double[response.length];
    for (int t = 0; t < changes.length; t++) {
      changes[t] = GramSchmidt.dot(gradient, response[t]);
    }
    double error = GramSchmidt.norm(changes);
    return regular && error < BOUNDLESS ? error : BOUNDLESS;
  }
}
