package org.plumbline.surface;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.jspecify.annotations.Nullable;

/** Sparse normal equations Q u = b, summed from terms and factorised. */
final class NormalEquations {
  private final int[] rank;
  private final DMatrixSparseCSC lower;
  private @Nullable SparseInverse inverse;

  /**
   * Sums and factorises.
   *
   * @param places where the first unknowns lie
   * @param global how many more unknowns follow, which belong to no one place
   */
  NormalEquations(List<Site> places, int global, List<NormalTerm> terms) {
    int size = places.size() + global;
    int[] natural = new int[size];
    Arrays.setAll(natural, i -> i);
    rank = natural.clone();
    int[] local = Dissection.ranks(assemble(terms, natural), places);
    System.arraycopy(local, 0, rank, 0, local.length);
    CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
    if (!cholesky.decompose(assemble(terms, rank))) {
      throw new ArithmeticException("the normal equations are singular");
    }
    lower = cholesky.getL();
  }

  /** Sums the terms column by column, so that no list of triplets has to be held. */
  private static DMatrixSparseCSC assemble(List<NormalTerm> terms, int[] position) {
    int size = position.length;
    int[] start = new int[size + 1];
    terms.forEach(term -> Arrays.stream(term.unknowns).forEach(i -> start[position[i] + 1]++));
    Arrays.parallelPrefix(start, Integer::sum);
    int[] filled = start.clone();
    double[][] rows = new double[start[size]][];
    int[][] unknowns = new int[start[size]][];
    for (NormalTerm term : terms) {
      for (int a = 0; a < term.unknowns.length; a++) {
        int slot = filled[position[term.unknowns[a]]]++;
        rows[slot] = term.matrix[a];
        unknowns[slot] = term.unknowns;
      }
    }
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(size, size, size);
    int[] entry = new int[size];
    Arrays.fill(entry, -1);
    for (int column = 0; column < size; column++) {
      for (int slot = start[column]; slot < start[column + 1]; slot++) {
        if (matrix.nz_length + rows[slot].length > matrix.nz_rows.length) {
          matrix.growMaxLength(2 * matrix.nz_length + rows[slot].length, true);
        }
        for (int b = 0; b < rows[slot].length; b++) {
          int row = position[unknowns[slot][b]];
          if (entry[row] < matrix.col_idx[column]) {
            entry[row] = matrix.nz_length++;
            matrix.nz_rows[entry[row]] = row;
          }
          matrix.nz_values[entry[row]] += rows[slot][b];
        }
      }
      matrix.col_idx[column + 1] = matrix.nz_length;
    }
    return matrix;
  }

  /** The part of b that these terms make. */
  double[] right(List<NormalTerm> terms) {
    double[] right = new double[rank.length];
    for (NormalTerm term : terms) {
      for (int a = 0; a < term.unknowns.length; a++) {
        right[term.unknowns[a]] += term.right[a];
      }
    }
    return right;
  }

  /** Q⁻¹ times any vector. */
  double[] solve(double[] vector) {
    double[] x = new double[rank.length];
    for (int i = 0; i < x.length; i++) {
      x[rank[i]] = vector[i];
    }
    TriangularSolver_DSCC.solveL(lower, x);
    TriangularSolver_DSCC.solveTranL(lower, x);
    return Arrays.stream(rank).mapToDouble(r -> x[r]).toArray();
  }

  double logDeterminant() {
    double sum = 0;
    for (int j = 0; j < rank.length; j++) {
      sum += Math.log(lower.nz_values[lower.col_idx[j]]);
    }
    return 2 * sum;
  }

  /** The covariances of unknowns that share a term. Found once, at about the cost of the factor. */
  SparseInverse inverse() {
    if (inverse == null) {
      inverse = new SparseInverse(lower, rank);
    }
    return inverse;
  }
}
