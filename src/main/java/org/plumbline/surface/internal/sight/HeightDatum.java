package org.plumbline.surface.internal.sight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.Levelling.Leg;
import org.plumbline.surface.Levelling.Point;
import org.plumbline.surface.internal.algebra.NormalEquations;
import org.plumbline.surface.internal.algebra.NormalTerm;

/**
 * The constant of a levelling, which sights cannot tell. Each connected part is shifted, and never
 * bent, until it has the mean of its known heights. With none at all, h has the mean of H.
 */
public final class HeightDatum {
  private final double[] known;
  private final boolean relative;
  private final List<int[]> parts = new ArrayList<>();

  public HeightDatum(List<Point> points, List<Leg> legs) {
    relative = points.stream().allMatch(p -> Double.isNaN(p.mark().h()));
    known = points.stream().mapToDouble(p -> relative ? p.hOrtho() : p.mark().h()).toArray();
    int[] parent = new int[points.size()];
    Arrays.setAll(parent, i -> i);
    legs.forEach(leg -> parent[root(parent, leg.from())] = root(parent, leg.to()));
    Map<Integer, List<Integer>> members = new LinkedHashMap<>();
    for (int i = 0; i < parent.length; i++) {
      members.computeIfAbsent(root(parent, i), r -> new ArrayList<>()).add(i);
    }
    members.values().forEach(part -> parts.add(part.stream().mapToInt(i -> i).toArray()));
    for (int[] part : parts) {
      if (held(part).length == 0 || (relative && parts.size() > 1)) {
        throw new BadInputException(
            "nothing fixes the heights of "
                + Phrases.list(Arrays.stream(part).mapToObj(i -> points.get(i).id()).toList())
                + ": join them to the other stations by a sight, or give one of them n or h_ellips");
      }
    }
  }

  private static int root(int[] parent, int start) {
    int i = start;
    while (parent[i] != i) {
      parent[i] = parent[parent[i]];
      i = parent[i];
    }
    return i;
  }

  private int[] held(int[] part) {
    return Arrays.stream(part).filter(i -> !Double.isNaN(known[i])).toArray();
  }

  public boolean isRelative() {
    return relative;
  }

  /** Terms that keep one height of each part from drifting, and strain nothing. */
  List<NormalTerm> holds() {
    return parts.stream()
        .map(part -> new NormalTerm(new int[] {part[0]}, new double[][] {{1}}, new double[1]))
        .toList();
  }

  /** Shifts the heights, which are the first unknowns. */
  void shift(double[] unknowns) {
    for (int[] part : parts) {
      double shift =
          Arrays.stream(held(part))
              .mapToDouble(i -> known[i] - unknowns[i])
              .average()
              .orElseThrow();
      Arrays.stream(part).forEach(i -> unknowns[i] += shift);
    }
  }

  /** The standard error of each height minus the mean c·h over the known ones of its part. */
  public double[] sigmas(NormalEquations equations) {
    double[] sigmas = new double[known.length];
    for (int[] part : parts) {
      int[] held = held(part);
      double[] c = equations.right(List.of());
      Arrays.stream(held).forEach(i -> c[i] = 1.0 / held.length);
      double[] withMean = equations.solve(c);
      double ofMean = DenseKernels.dot(c, withMean);
      for (int i : part) {
        double own = equations.inverse().among(new int[] {i})[0][0];
        boolean alone = held.length == 1 && held[0] == i;
        sigmas[i] = alone ? 0 : Math.sqrt(Math.max(0, own - 2 * withMean[i] + ofMean));
      }
    }
    return sigmas;
  }
}
