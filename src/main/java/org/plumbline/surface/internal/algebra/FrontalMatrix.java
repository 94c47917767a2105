package org.plumbline.surface.internal.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Parallel;

/**
 * One node of a multifrontal Cholesky factorisation: a run of unknowns that are eliminated
 * together, in a dense matrix with the later unknowns that they touch. Unknowns go by their
 * position in the order of elimination.
 *
 * <p>With that matrix split as [A B; Bᵀ C] and A = L Lᵀ, the front keeps L and W = L⁻¹B, and hands
 * C − WᵀW to its parent. Dense blocks on all cores are many times as quick as a general sparse
 * factorisation, and give the wanted part of the inverse in the same way.
 */
final class FrontalMatrix {
  private static final double[][] NONE = {};

  private final int from;
  private final int own;
  private final List<NormalTerm> terms;
  private final List<FrontalMatrix> children;

  /** Its own unknowns and then the later ones, rising. */
  private int[] touched = {};

  private Cholesky factor = new Cholesky(new DMatrixRMaj(0, 0));
  private double[][] w = NONE;

  /** The rows of the inverse for its own unknowns, at the columns it touches. */
  private double[][] inverse = NONE;

  FrontalMatrix(int from, int to, List<NormalTerm> terms, List<FrontalMatrix> children) {
    this.from = from;
    this.own = to - from;
    this.terms = terms;
    this.children = children;
  }

  /**
   * Factorises this front and those below it, and returns what it leaves for the later unknowns.
   */
  double[][] factorise(int[] rank) {
    List<double[][]> updates = Parallel.map(children, child -> child.factorise(rank));
    List<int[]> positions =
        terms.stream().map(t -> Arrays.stream(t.unknowns).map(i -> rank[i]).toArray()).toList();
    touched =
        Stream.of(
                positions.stream(),
                children.stream().map(FrontalMatrix::later),
                Stream.of(IntStream.range(from, from + own).toArray()))
            .flatMap(arrays -> arrays)
            .flatMapToInt(Arrays::stream)
            .sorted()
            .distinct()
            .toArray();
    double[][] matrix = new double[touched.length][touched.length];
    for (int k = 0; k < terms.size(); k++) {
      add(matrix, positions.get(k), terms.get(k).matrix);
    }
    for (int k = 0; k < children.size(); k++) {
      add(matrix, children.get(k).later(), updates.get(k));
    }
    DMatrixRMaj a = new DMatrixRMaj(own, own);
    for (int i = 0; i < own; i++) {
      System.arraycopy(matrix[i], 0, a.data, i * own, own);
    }
    Arrays.setAll(matrix, i -> Arrays.copyOfRange(matrix[i], own, touched.length));
    factor = new Cholesky(a);
    w = Arrays.copyOf(matrix, own);
    factor.whiten(w);
    double[][] update = Arrays.copyOfRange(matrix, own, touched.length);
    DenseKernels.addSymmetric(update, -1, w, w);
    return update;
  }

  /** The first half of a solve: x becomes L⁻¹x. */
  void forward(double[] x) {
    children.forEach(child -> child.forward(x));
    double[] white = factor.whiten(Arrays.copyOfRange(x, from, from + own));
    System.arraycopy(white, 0, x, from, own);
    for (int i = 0; i < own; i++) {
      for (int j = own; j < touched.length; j++) {
        x[touched[j]] -= w[i][j - own] * white[i];
      }
    }
  }

  /** The second half: x becomes L⁻ᵀx. */
  void backward(double[] x) {
    double[] later = DenseKernels.pick(x, later());
    double[] rest =
        IntStream.range(0, own)
            .mapToDouble(i -> x[from + i] - DenseKernels.dot(w[i], later))
            .toArray();
    factor.backSubstitute(rest, own);
    System.arraycopy(rest, 0, x, from, own);
    children.forEach(child -> child.backward(x));
  }

  double logDeterminant() {
    return factor.logDeterminant()
        + children.stream().mapToDouble(FrontalMatrix::logDeterminant).sum();
  }

  /**
   * Takahashi's recurrence in blocks. With G = A⁻¹B and Z the inverse among the later unknowns, the
   * inverse is −G Z across, and A⁻¹ + G Z Gᵀ among its own.
   */
  void invert(double[][] z) {
    int later = touched.length - own;
    double[][] g = new double[later][own];
    DenseKernels.addTransposeTimes(g, 1, w, factor.inverseFactor(own));
    double[][] across = new double[later][own];
    DenseKernels.addTransposeTimes(across, -1, z, g);
    double[][] among = factor.inverse();
    DenseKernels.addSymmetric(among, -1, g, across);
    inverse = new double[own][];
    for (int i = 0; i < own; i++) {
      inverse[i] = Arrays.copyOf(among[i], touched.length);
      for (int j = 0; j < later; j++) {
        inverse[i][own + j] = across[j][i];
      }
    }
    children.parallelStream().forEach(child -> child.invert(block(child.later(), z)));
  }

  /** An entry of the inverse, for two unknowns that share a term; the first is not the later. */
  double inverse(int first, int second) {
    if (first >= from) {
      return inverse[first - from][Arrays.binarySearch(touched, second)];
    }
    FrontalMatrix lower = children.get(1);
    return (first < lower.from + lower.own ? lower : children.get(0)).inverse(first, second);
  }

  private double[][] block(int[] unknowns, double[][] z) {
    int[] at = places(unknowns);
    double[][] block = new double[at.length][at.length];
    for (int i = 0; i < at.length; i++) {
      for (int j = i; j < at.length; j++) {
        block[i][j] = at[i] < own ? inverse[at[i]][at[j]] : z[at[i] - own][at[j] - own];
        block[j][i] = block[i][j];
      }
    }
    return block;
  }

  private void add(double[][] matrix, int[] unknowns, double[][] part) {
    int[] at = places(unknowns);
    for (int i = 0; i < at.length; i++) {
      for (int j = 0; j < at.length; j++) {
        matrix[at[i]][at[j]] += part[i][j];
      }
    }
  }

  private int[] places(int[] unknowns) {
    return Arrays.stream(unknowns).map(u -> Arrays.binarySearch(touched, u)).toArray();
  }

  private int[] later() {
    return Arrays.copyOfRange(touched, own, touched.length);
  }
}
