package org.plumbline.surface.internal.model;

import java.util.Arrays;
import java.util.List;
import org.plumbline.surface.internal.model.SurfaceModel.Cover;

/** The pieces that reach one target, with their weights there. */
public final class BlendWeights {
  private final int[] pieces;
  private final double[] weights;

  public BlendWeights(int[] pieces, double[] weights) {
    this.pieces = pieces;
    this.weights = weights;
  }

  /** Regroups the shares of each target by piece, of which there are {@code count}. */
  public static List<Cover> byPiece(List<BlendWeights> targets, int count) {
    int[] counts = new int[count];
    targets.forEach(s -> Arrays.stream(s.pieces).forEach(p -> counts[p]++));
    Cover[] covers = new Cover[count];
    Arrays.setAll(covers, p -> new Cover(p, new int[counts[p]], new double[counts[p]]));
    Arrays.fill(counts, 0);
    for (int t = 0; t < targets.size(); t++) {
      BlendWeights s = targets.get(t);
      for (int k = 0; k < s.pieces.length; k++) {
        int p = s.pieces[k];
        covers[p].targets[counts[p]] = t;
        covers[p].weights[counts[p]++] = s.weights[k];
      }
    }
    return Arrays.stream(covers).filter(c -> c.targets.length > 0).toList();
  }
}
