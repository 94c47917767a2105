package org.plumbline.surface.internal.algebra;

import static org.plumbline.core.internal.DenseKernels.BLOCK;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.RowPair;

/**
 * The factor L of a dense symmetric positive definite matrix K = L Lᵀ. The loops are shaped for the
 * JIT, and at the size of a patch run several times as fast as EJML's.
 */
public final class Cholesky {
  private final int n;

  /**
   * The columns of L, each from the bottom up, so that all start at the same row: the JIT
   * vectorises only loops with one index. An odd column is padded to the length of the one before.
   */
  private final double[][] columns;

  /** Factorises a matrix of which only the lower triangle is read. */
  public Cholesky(DMatrixRMaj matrix) {
    n = matrix.numRows;
    columns = new double[n][];
    for (int j = 0; j < n; j++) {
      columns[j] = column(matrix.data, j);
    }
    for (int start = 0; start < n; start += BLOCK) {
      for (int from = 0; from <= start; from += BLOCK) {
        factorise(start, from);
      }
    }
  }

  private double[] column(double[] matrix, int j) {
    double[] column = new double[n - j + j % 2];
    for (int i = j; i < n; i++) {
      column[at(i)] = matrix[i * n + j];
    }
    return column;
  }

  /** Takes one block of columns out of another. The block's own turn is last, and finishes it. */
  private void factorise(int start, int from) {
    for (int j = start; j < Math.min(start + BLOCK, n); j += 2) {
      RowPair.of(columns, j, n - j)
          .add(-1, columns, at(j), at(j + 1), columns, from, Math.min(from + BLOCK, j));
      if (from == start) {
        divideByPivot(j);
        if (j + 1 < n) {
          DenseKernels.add(columns[j + 1], -entry(j + 1, j), columns[j]);
          divideByPivot(j + 1);
        }
      }
    }
  }

  private void divideByPivot(int j) {
    if (!(entry(j, j) > 0)) {
      throw new ArithmeticException("a covariance matrix is not positive definite");
    }
    double pivot = Math.sqrt(entry(j, j));
    DenseKernels.scale(columns[j], 1 / pivot);
    columns[j][at(j)] = pivot;
  }

  /** Where a row lies in each column. The row past the last stands for the last. */
  private int at(int row) {
    return Math.max(0, n - 1 - row);
  }

  private double entry(int row, int column) {
    return columns[column][at(row)];
  }

  public double logDeterminant() {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += Math.log(entry(i, i));
    }
    return 2 * sum;
  }

  /** L⁻¹ b. */
  public double[] whiten(double[] b) {
    double[] rest = reversed(b);
    double[] x = new double[n];
    for (int i = 0; i < n; i++) {
      x[i] = rest[at(i)] / entry(i, i);
      DenseKernels.add(rest, at(i), -x[i], columns[i]);
    }
    return x;
  }

  /** K⁻¹ b. */
  public double[] solve(double[] b) {
    return solveLeading(b, n);
  }

  /** The solution of the first {@code count} equations, with the other unknowns at zero. */
  public double[] solveLeading(double[] b, int count) {
    double[] x = whiten(b);
    Arrays.fill(x, count, n, 0);
    backSubstitute(x, count);
    return x;
  }

  /** Replaces B, given by rows, with L⁻¹ B. */
  public void whiten(double[][] rows) {
    whiten(rows, false);
  }

  private void whiten(double[][] rows, boolean triangular) {
    for (int start = 0; start < n; start += BLOCK) {
      for (int from = 0; from <= start; from += BLOCK) {
        int width = rows[start].length;
        whiten(rows, start, from, triangular ? Math.min(from + BLOCK, width) : width);
      }
    }
  }

  /** Takes one block of rows out of another, in the order of {@link #factorise}. */
  private void whiten(double[][] rows, int start, int from, int width) {
    for (int i = start; i < Math.min(start + BLOCK, n); i += 2) {
      RowPair.of(rows, i, width)
          .add(-1, columns, at(i), at(i + 1), rows, from, Math.min(from + BLOCK, i));
      if (from == start) {
        DenseKernels.scale(rows[i], 1 / entry(i, i));
        if (i + 1 < n) {
          DenseKernels.add(rows[i + 1], width, -entry(i + 1, i), rows[i]);
          DenseKernels.scale(rows[i + 1], 1 / entry(i + 1, i + 1));
        }
      }
    }
  }

  /** The first {@code count} columns of L⁻¹, by rows. The zeros above the diagonal cost nothing. */
  public double[][] inverseFactor(int count) {
    double[][] rows = new double[n][count];
    for (int i = 0; i < Math.min(n, count); i++) {
      rows[i][i] = 1;
    }
    whiten(rows, true);
    return rows;
  }

  /** K⁻¹ = L⁻ᵀ L⁻¹, by rows. */
  public double[][] inverse() {
    double[][] factor = inverseFactor(n);
    double[][] inverse = new double[n][n];
    for (int from = 0; from < n; from += BLOCK) {
      int to = Math.min(from + BLOCK, n);
      for (int i = 0; i < to; i += 2) {
        int next = Math.min(i + 1, n - 1);
        RowPair.of(inverse, i, next + 1)
            .add(1, factor, i, next, factor, Math.max(from, i - i % 4), to);
      }
    }
    DenseKernels.mirror(inverse);
    return inverse;
  }

  /** Replaces the first {@code count} values with L⁻ᵀ times them, as if K ended there. */
  void backSubstitute(double[] x, int count) {
    double[] solved = new double[n];
    for (int i = count - 1; i >= 0; i--) {
      x[i] = (x[i] - DenseKernels.dot(columns[i], solved, at(i))) / entry(i, i);
      solved[at(i)] = x[i];
    }
  }

  private double[] reversed(double[] b) {
    double[] reversed = new double[n];
    for (int i = 0; i < n; i++) {
      reversed[at(i)] = b[i];
    }
    return reversed;
  }
}
