package org.plumbline.surface;

import java.util.Arrays;
import java.util.List;

/** Sparse normal equations Q u = b, summed from terms and factorised. */
final class NormalEquations {
  private final int[] rank;
  private final Front root;
  private boolean inverted;

  /**
   * Sums and factorises.
   *
   * @param places where the first unknowns lie
   * @param global how many more unknowns follow, which belong to no one place
   * @throws ArithmeticException if the equations are singular
   */
  NormalEquations(List<Site> places, int global, List<NormalTerm> terms) {
    Dissection dissection = new Dissection(places.size() + global);
    root = dissection.order(places, terms);
    rank = dissection.ranks();
    root.factorise(rank);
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
    root.forward(x);
    root.backward(x);
    return Rows.pick(x, rank);
  }

  double logDeterminant() {
    return root.logDeterminant();
  }

  /**
   * The covariances of unknowns that share a term. Found once, at about twice the factor's cost.
   */
  SparseInverse inverse() {
    if (!inverted) {
      root.invert(new double[0][]);
      inverted = true;
    }
    return unknowns -> {
      int[] at = Arrays.stream(unknowns).map(i -> rank[i]).toArray();
      double[][] block = new double[at.length][at.length];
      for (int a = 0; a < at.length; a++) {
        for (int b = 0; b <= a; b++) {
          block[a][b] = root.inverse(Math.min(at[a], at[b]), Math.max(at[a], at[b]));
          block[b][a] = block[a][b];
        }
      }
      return block;
    };
  }
}
