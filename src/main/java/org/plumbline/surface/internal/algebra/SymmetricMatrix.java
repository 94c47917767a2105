package org.plumbline.surface.internal.algebra;

import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.RowPair;

/**
 * The lower triangle of a symmetric matrix, as {@link Cholesky} works on it: by columns, each from
 * the bottom up. All then start at the same row, and the JIT vectorises only loops with one index.
 */
public final class SymmetricMatrix {
  /** Each has a spare entry above the diagonal, so that two can be worked to one length. */
  final double[][] columns;

  public SymmetricMatrix(int size) {
    this(new double[size][]);
    for (int j = 0; j < size; j++) {
      columns[j] = new double[size - j + 1];
    }
  }

  SymmetricMatrix(double[][] columns) {
    this.columns = columns;
  }

  /** A copy of a square matrix by rows. Only the lower triangle is read. */
  public static SymmetricMatrix of(double[][] square) {
    SymmetricMatrix matrix = new SymmetricMatrix(square.length);
    for (int i = 0; i < square.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix.add(i, j, square[i][j]);
      }
    }
    return matrix;
  }

  public int size() {
    return columns.length;
  }

  /** Where a row lies in each column. It is also the number of rows below it. */
  public int at(int row) {
    return columns.length - 1 - row;
  }

  /** The column itself, to be filled from the last row up to the diagonal. */
  public double[] column(int j) {
    return columns[j];
  }

  /** On the diagonal or below it. */
  public double get(int row, int column) {
    return columns[column][at(row)];
  }

  /** On the diagonal or below it. */
  public void add(int row, int column, double value) {
    columns[column][at(row)] += value;
  }

  /** Adds a multiple of another of the same size. */
  public void add(double factor, SymmetricMatrix other) {
    for (int j = 0; j < size(); j++) {
      DenseKernels.add(columns[j], at(j) + 1, factor, other.columns[j]);
    }
  }

  /** Adds v vᵀ. */
  public void addSquare(double[] v) {
    double[] up = DenseKernels.reversed(v);
    for (int j = 0; j < size(); j++) {
      DenseKernels.add(columns[j], at(j) + 1, v[j], up);
    }
  }

  /** Adds Aᵀ A, where the entries of each row of A go by their places in a column here. */
  void addSquares(double[][] rows) {
    for (int j = 0; j < size(); j += 2) {
      RowPair.of(columns, j, at(j) + 1)
          .add(1, rows, at(j), Math.max(0, at(j + 1)), rows, 0, rows.length);
    }
  }

  /**
   * Adds a smaller matrix.
   *
   * @param places for each place in the part's columns, the place in these; rising
   */
  void add(SymmetricMatrix part, int[] places) {
    for (int a = 0; a < places.length; a++) {
      scatter(part.columns[part.at(a)], a + 1, places, columns[at(places[a])]);
    }
  }

  private static void scatter(double[] from, int count, int[] places, double[] to) {
    for (int b = 0; b < count; b++) {
      to[places[b]] += from[b];
    }
  }

  /** Adds a smaller matrix, whose places in these columns may come in any order. */
  void addUnordered(SymmetricMatrix part, int[] places) {
    for (int a = 0; a < places.length; a++) {
      double[] from = part.columns[part.at(a)];
      for (int b = 0; b <= a; b++) {
        columns[at(Math.max(places[a], places[b]))][Math.min(places[a], places[b])] += from[b];
      }
    }
  }

  public double[] times(double[] v) {
    double[] up = DenseKernels.reversed(v);
    double[] product = new double[v.length];
    for (int j = 0; j < size(); j++) {
      product[at(j)] += DenseKernels.dot(columns[j], up, at(j) + 1);
      DenseKernels.add(product, at(j), v[j], columns[j]);
    }
    return DenseKernels.reversed(product);
  }

  /** The trace of the product with another of the same size. */
  public double traceWith(SymmetricMatrix other) {
    double trace = 0;
    for (int j = 0; j < size(); j++) {
      trace +=
          2 * DenseKernels.dot(columns[j], other.columns[j], at(j)) + get(j, j) * other.get(j, j);
    }
    return trace;
  }

  public SymmetricMatrix copy() {
    SymmetricMatrix copy = new SymmetricMatrix(size());
    copy.add(1, this);
    return copy;
  }
}
