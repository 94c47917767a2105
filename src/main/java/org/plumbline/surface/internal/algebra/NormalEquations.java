package org.plumbline.surface.internal.algebra;

import java.util.Arrays;
import java.util.List;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.space.Site;

/** Sparse normal equations Q u = b, summed from terms and factorised. */
public final class NormalEquations {
  private final int[] rank;
  private final FrontalMatrix root;
  private boolean inverted;

  /**
   * Sums and factorises.
   *
   * @param places where the first unknowns lie
   * @param global how many more unknowns follow, which belong to no one place
   * @throws ArithmeticException if the equations are singular
   */
  public NormalEquations(List<Site> places, int global, List<NormalTerm> terms) {
    NestedDissection dissection = new NestedDissection(places.size() + global);
    root = dissection.order(places, terms);
    rank = dissection.ranks();
    root.factorise(rank);
  }

  /** The part of b that these terms make. */
  public double[] right(List<NormalTerm> terms) {
    double[] right = new double[rank.length];
    for (NormalTerm term : terms) {
      for (int a = 0; a < term.unknowns.length; a++) {
        right[term.unknowns[a]] += term.right[a];
      }
    }
    return right;
  }

  /** Q⁻¹ times any vector. */
  public double[] solve(double[] vector) {
    double[] x = new double[rank.length];
    for (int i = 0; i < x.length; i++) {
      x[rank[i]] = vector[i];
    }
    root.forward(x);
    root.backward(x);
    return DenseKernels.pick(x, rank);
  }

  public double logDeterminant() {
    return root.logDeterminant();
  }

  /**
   * The covariances of unknowns that share a term. Found once, at about twice the factor's cost.
   */
  public SparseInverse inverse() {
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
