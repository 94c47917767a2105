package org.plumbline.surface.internal.algebra;

import java.util.Arrays;
import java.util.List;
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

  private NormalTerm(double[][] matrix, double[] right, int[] unknowns) {
    this.unknowns = unknowns;
    this.matrix = matrix;
    this.right = right;
  }

  /** Some terms as one, which takes far less memory if they share most of their unknowns. */
  public static NormalTerm sum(List<NormalTerm> terms) {
    int[] all =
        terms.stream().flatMapToInt(t -> Arrays.stream(t.unknowns)).distinct().sorted().toArray();
    double[][] matrix = new double[all.length][all.length];
    double[] right = new double[all.length];
    for (NormalTerm term : terms) {
      int[] at = Arrays.stream(term.unknowns).map(u -> Arrays.binarySearch(all, u)).toArray();
      for (int a = 0; a < at.length; a++) {
        right[at[a]] += term.right[a];
        for (int b = 0; b < at.length; b++) {
          matrix[at[a]][at[b]] += term.matrix[a][b];
        }
      }
    }
    return new NormalTerm(matrix, right, all);
  }

  public NormalTerm withRightTimes(double factor) {
    return new NormalTerm(matrix, Arrays.stream(right).map(b -> b * factor).toArray(), unknowns);
  }
}
