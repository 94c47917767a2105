package org.plumbline.surface;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The entries of Z = Q⁻¹ wherever the Cholesky factor L of Q has one, by Takahashi's recurrence:
 * Z_ij = (δ_ij / L_jj − Σ Z_ik L_kj) / L_jj, summed over k > j and working from the last column
 * back.
 */
final class SparseInverse {
  private final int[] start;
  private final int[] rows;
  private final int[] rank;
  private final double[] z;

  /**
   * Finds the entries.
   *
   * @param lower with the rows of each column in rising order
   * @param rank the row and column of each unknown
   */
  SparseInverse(DMatrixSparseCSC lower, int[] rank) {
    this.start = lower.col_idx;
    this.rows = lower.nz_rows;
    this.rank = rank;
    z = new double[start[rank.length]];
    double[] column = new double[rank.length];
    double[] sum = new double[rank.length];
    double[] l = lower.nz_values;
    for (int j = rank.length - 1; j >= 0; j--) {
      int end = start[j + 1];
      for (int p = start[j] + 1; p < end; p++) {
        column[rows[p]] = l[p];
        sum[rows[p]] = 0;
      }
      for (int p = start[j] + 1; p < end; p++) {
        addColumn(rows[p], column, sum);
      }
      double pivot = l[start[j]];
      double diagonal = 1 / pivot;
      for (int p = start[j] + 1; p < end; p++) {
        z[p] = -sum[rows[p]] / pivot;
        diagonal -= z[p] * l[p];
        column[rows[p]] = 0;
      }
      z[start[j]] = diagonal / pivot;
    }
  }

  /** sum += Z · column, for the entries of Z in column k and, by symmetry, in row k. */
  private void addColumn(int k, double[] column, double[] sum) {
    double factor = column[k];
    double dot = z[start[k]] * factor;
    for (int q = start[k] + 1; q < start[k + 1]; q++) {
      sum[rows[q]] += z[q] * factor;
      dot += z[q] * column[rows[q]];
    }
    sum[k] += dot;
  }

  /** The covariance matrix of unknowns that share a term of the equations. */
  double[][] among(int[] unknowns) {
    double[][] block = new double[unknowns.length][unknowns.length];
    for (int a = 0; a < unknowns.length; a++) {
      for (int b = 0; b <= a; b++) {
        int column = Math.min(rank[unknowns[a]], rank[unknowns[b]]);
        int row = Math.max(rank[unknowns[a]], rank[unknowns[b]]);
        block[a][b] = z[Arrays.binarySearch(rows, start[column], start[column + 1], row)];
        block[b][a] = block[a][b];
      }
    }
    return block;
  }
}
