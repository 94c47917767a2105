package org.plumbline.surface.internal.algebra;

import java.util.Arrays;
import org.plumbline.core.internal.DenseKernels;

/** What some observations add to the normal equations Q u = b, on the few unknowns they involve. */
public final class NormalTerm {
  final int[] unknowns;
  final double[][] matrix;
  final double[] right;

  /**
   * The term of independent observations of unit variance, design · u = values.
   *
   * @param design a row for each observation (at least one), a column for each of the unknowns
   */
  public NormalTerm(int[] unknowns, double[][] design, double[] values) {
    this.unknowns = unknowns;
    matrix = new double[unknowns.length][unknowns.length];
    DenseKernels.addSymmetric(matrix, 1, design, design);
    right = new double[unknowns.length];
    for (int i = 0; i < values.length; i++) {
      DenseKernels.add(right, values[i], design[i]);
    }
  }

  private NormalTerm(NormalTerm term, double[] right) {
    unknowns = term.unknowns;
    matrix = term.matrix;
    this.right = right;
  }

  public NormalTerm withRightTimes(double factor) {
    return new NormalTerm(this, Arrays.stream(right).map(b -> b * factor).toArray());
  }
}
