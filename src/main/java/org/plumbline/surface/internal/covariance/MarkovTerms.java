package org.plumbline.surface.internal.covariance;

import java.util.Arrays;

/**
 * C, g and h of a {@link MaternKernel} at many distances, in reused arrays. The loops are short,
 * since the JIT vectorises no long one.
 */
final class MarkovTerms {
  final double[] c;
  final double[] g;
  final double[] h;
  private final double[] q;
  private final double[] decay;

  MarkovTerms(int size) {
    c = new double[size];
    g = new double[size];
    h = new double[size];
    q = new double[size];
    decay = new double[size];
  }

  /**
   * @param heights whether C is wanted too
   */
  void fill(MaternKernel kernel, double[] r, boolean heights) {
    Arrays.fill(g, 0);
    Arrays.fill(h, 0);
    if (heights) {
      Arrays.fill(c, 0);
    }
    add(kernel.longSlope(), kernel.longLength(), r, heights);
    add(kernel.shortSlope(), kernel.shortLength(), r, heights);
  }

  private void add(double slope, double length, double[] r, boolean heights) {
    double per = 1 / length;
    scale(r, per, q);
    FastExp.of(q, decay, q.length);
    addSlopes(slope * slope, (slope * per) * (slope * per), q, decay, g, h);
    if (heights) {
      addHeights((slope * length) * (slope * length), q, decay, c);
    }
  }

  private static void scale(double[] r, double per, double[] q) {
    for (int j = 0; j < q.length; j++) {
      q[j] = r[j] * per;
    }
  }

  private static void addSlopes(
      double forG, double forH, double[] q, double[] decay, double[] g, double[] h) {
    for (int j = 0; j < q.length; j++) {
      g[j] += forG * decay[j] * (1 + q[j]);
      h[j] += forH * decay[j];
    }
  }

  private static void addHeights(double forC, double[] q, double[] decay, double[] c) {
    for (int j = 0; j < q.length; j++) {
      c[j] += forC * decay[j] * (3 + q[j] * (3 + q[j]));
    }
  }
}
