package org.plumbline.surface.internal.algebra;

import static org.plumbline.core.internal.DenseKernels.BLOCK;

import java.util.Arrays;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Parallel;
import org.plumbline.core.internal.RowPair;

/**
 * The factor L of a dense symmetric positive definite matrix K = L Lᵀ. The loops are shaped for the
 * JIT, and at the size of a patch run several times as fast as that of Commons Math.
 */
public final class Cholesky {
  /** Pivots that are taken out of the later columns in one pass over those. */
  private static final int PANEL = 4 * BLOCK;

  private final int n;

  /** The columns of L, in the order of a {@link SymmetricMatrix}. */
  private final double[][] columns;

  /** Factorises the matrix in place, which uses it up. */
  public Cholesky(SymmetricMatrix matrix) {
    this(matrix.columns);
    eliminate(n);
  }

  /** Takes over columns that are a factor already. */
  Cholesky(double[][] columns) {
    this.columns = columns;
    n = columns.length;
  }

  /** Makes the first columns those of L, and leaves the Schur complement in the others. */
  static void eliminate(SymmetricMatrix matrix, int pivots) {
    new Cholesky(matrix.columns).eliminate(pivots);
  }

  private void eliminate(int pivots) {
    if ((double) n * pivots < DenseKernels.SHARED) {
      update(0, n, 0, pivots);
      return;
    }
    for (int first = 0; first < pivots; first += PANEL) {
      int from = first;
      int end = Math.min(n, first + PANEL);
      update(from, end, from, pivots);
      Parallel.blocks(
          end, n, BLOCK, (start, stop) -> update(start, stop, from, Math.min(end, pivots)));
    }
  }

  /** Takes the pivots from {@code first} up to {@code pivots} out of some columns, by blocks. */
  private void update(int start, int end, int first, int pivots) {
    for (int block = start; block < end; block += BLOCK) {
      for (int from = first; from <= block && from < pivots; from += BLOCK) {
        updateBlock(block, from, Math.min(from + BLOCK, pivots));
      }
    }
  }

  /** Takes one block of columns out of another. The block's own turn is last, and finishes it. */
  private void updateBlock(int start, int from, int to) {
    for (int j = start; j < Math.min(start + BLOCK, n); j += 2) {
      RowPair.of(columns, j, n - j)
          .add(-1, columns, at(j), at(j + 1), columns, from, Math.min(to, j));
      if (j < to) {
        divideByPivot(j);
        if (j + 1 < n) {
          DenseKernels.add(columns[j + 1], -entry(j + 1, j), columns[j]);
        }
        if (j + 1 < to) {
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
    double[] rest = DenseKernels.reversed(b);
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
    if ((double) n * n < DenseKernels.SHARED) {
      whiten(rows, 0, n, 0, n, triangular);
      return;
    }
    for (int first = 0; first < n; first += PANEL) {
      int from = first;
      int end = Math.min(n, first + PANEL);
      whiten(rows, from, end, from, end, triangular);
      Parallel.blocks(
          end, n, BLOCK, (start, stop) -> whiten(rows, start, stop, from, end, triangular));
    }
  }

  private void whiten(
      double[][] rows, int start, int end, int first, int pivots, boolean triangular) {
    for (int block = start; block < end; block += BLOCK) {
      for (int from = first; from <= block && from < pivots; from += BLOCK) {
        int width = rows[block].length;
        whiten(rows, block, from, triangular ? Math.min(from + BLOCK, width) : width);
      }
    }
  }

  /** Takes one block of rows out of another, in the order of {@link #updateBlock}. */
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
    double[][] rows = new double[n][];
    for (int i = 0; i < n; i++) {
      rows[i] = new double[count];
      if (i < count) {
        rows[i][i] = 1;
      }
    }
    whiten(rows, true);
    return rows;
  }

  /** The factor of the last {@code count} unknowns given the others: the last block of L. */
  public Cholesky last(int count) {
    return new Cholesky(Arrays.copyOfRange(columns, n - count, n));
  }

  /** K⁻¹ = L⁻ᵀ L⁻¹, by rows. */
  public double[][] inverse() {
    return inverse(inverseFactor(n));
  }

  /** K⁻¹ by rows, from the whole of L⁻¹. */
  double[][] inverse(double[][] factor) {
    double[][] inverse = DenseKernels.zeros(n, n);
    if ((double) n * n < DenseKernels.SHARED) {
      square(factor, inverse, 0, n);
    } else {
      Parallel.blocks(0, n, 2 * BLOCK, (start, end) -> square(factor, inverse, start, end));
    }
    DenseKernels.mirror(inverse);
    return inverse;
  }

  private void square(double[][] factor, double[][] inverse, int start, int end) {
    for (int from = start; from < n; from += BLOCK) {
      int to = Math.min(from + BLOCK, n);
      for (int i = start; i < Math.min(to, end); i += 2) {
        int next = Math.min(i + 1, n - 1);
        RowPair.of(inverse, i, next + 1)
            .add(1, factor, i, next, factor, Math.max(from, i - i % 4), to);
      }
    }
  }

  /** Replaces the first {@code count} values with L⁻ᵀ times them, as if K ended there. */
  void backSubstitute(double[] x, int count) {
    double[] solved = new double[n];
    for (int i = count - 1; i >= 0; i--) {
      x[i] = (x[i] - DenseKernels.dot(columns[i], solved, at(i))) / entry(i, i);
      solved[at(i)] = x[i];
    }
  }
}
