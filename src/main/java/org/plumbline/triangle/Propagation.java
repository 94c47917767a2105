package org.plumbline.triangle;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.linsol.qr.LinearSolverQrHouseCol_DDRM;
import org.plumbline.triangle.Element.Family;

/** How independent errors in the given elements pass into a figure, to first order. */
final class Propagation {
  /** The error reported where the elements do not fix the figure at all. */
  private static final double BOUNDLESS = 1e18;

  private final TriangleGeometry figure;
  // Row k, column t: the change of coordinate k for one standard error of target t.
  private final DMatrixRMaj response;
  private final boolean regular;

  private Propagation(TriangleGeometry figure, List<Target> targets, boolean bySigma) {
    this.figure = figure;
    int size = 2 * figure.size();
    DMatrixRMaj design = new DMatrixRMaj(targets.size() + 1, size);
    double[] gradient = new double[size];
    for (int row = 0; row < targets.size(); row++) {
      targets.get(row).residual(figure, gradient);
      double unit = bySigma ? targets.get(row).sigma() : GramSchmidt.norm(gradient);
      for (int k = 0; k < size; k++) {
        design.set(row, k, gradient[k] / unit);
      }
    }
    if (targets.stream().noneMatch(target -> target.element().family() == Family.LON)) {
      // The last row forbids a turn about the axis: of vertex 0, or of the figure as a whole.
      for (int i = 0; i < (bySigma ? 1 : figure.size()); i++) {
        design.set(targets.size(), 2 * i + 1, figure.vertex(i).parallelRadius());
      }
    }
    response = new DMatrixRMaj(size, targets.size());
    LinearSolverQrHouseCol_DDRM solver = new LinearSolverQrHouseCol_DDRM();
    regular = solver.setA(design);
    if (regular) {
      solver.solve(CommonOps_DDRM.identity(design.numRows, targets.size()), response);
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
    double[] gradient = new double[response.numRows];
    figure.value(element, gradient);
    return along(gradient);
  }

  /** The largest standard error of a vertex, northwards or eastwards. */
  double ofVertices() {
    double worst = 0;
    for (int k = 0; k < response.numRows; k++) {
      double[] axis = new double[response.numRows];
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
    double[] changes = new double[response.numCols];
    for (int t = 0; t < changes.length; t++) {
      for (int k = 0; k < gradient.length; k++) {
        changes[t] += gradient[k] * response.get(k, t);
      }
    }
    double error = GramSchmidt.norm(changes);
    return regular && error < BOUNDLESS ? error : BOUNDLESS;
  }
}
