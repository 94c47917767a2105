package org.plumbline.surface.internal.covariance;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Vector;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.space.Site;

/**
 * The covariance of a level surface and of its slopes: a sum of two third-order Markov (Matérn 5/2)
 * kernels on the chord r, and white noise on each observed slope.
 *
 * <p>One kernel, with rms slope s and length d, is C = 3 s² d² (1 + q + q²/3) e^−q, where q = r/d.
 * With g = s² (1 + q) e^−q, h = s² e^−q / d² and Δ = x − x′, differentiation gives
 *
 * <pre>
 *   cov(N(x), slope along v at x′)           = g Δ·v
 *   cov(slope along u at x, along v at x′)   = g u·v − h (Δ·u)(Δ·v)
 * </pre>
 *
 * Slopes are in radians and lengths in metres.
 *
 * @param noise standard deviation of a slope, on top of the sigma given with it
 */
public record Covariance(
    double longSlope, double longLength, double shortSlope, double shortLength, double noise) {
  /** Relative variance added to every diagonal, so that coincident points stay solvable. */
  private static final double JITTER = 1e-10;

  /** The variance of N. */
  public double variance() {
    return 3 * (square(longSlope * longLength) + square(shortSlope * shortLength));
  }

  /** The correlation of slopes r apart, averaged over their direction. */
  double slopeCorrelation(double r) {
    Terms terms = new Terms(1);
    terms.fill(this, new double[] {r}, 1);
    return (terms.g[0] - terms.h[0] * r * r / 2) / (square(longSlope) + square(shortSlope));
  }

  /**
   * The variance of the trapezoid rule's error in the rise over r, from exact slopes at the ends.
   */
  public double levellingVariance(double r) {
    Terms terms = new Terms(2);
    terms.fill(this, new double[] {0, r}, 2);
    double slopes = terms.g[0] - 3 * terms.g[1] - terms.h[1] * r * r;
    return Math.max(0, 2 * (terms.c[0] - terms.c[1]) + slopes * r * r / 2);
  }

  public Covariance withNoise(double radians) {
    return new Covariance(longSlope, longLength, shortSlope, shortLength, radians);
  }

  /** The matrix of heights at the nodes, followed by the observed slopes. */
  public DMatrixRMaj matrix(List<Site> nodes, Slopes slopes) {
    int m = nodes.size();
    DMatrixRMaj matrix = new DMatrixRMaj(m + slopes.size(), m + slopes.size());
    if (m > 0) {
      double[][] rows = withHeightsAt(nodes, nodes, slopes);
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < m; j++) {
          matrix.unsafe_set(i, j, rows[i][j]);
          matrix.unsafe_set(j, i, rows[i][j]);
        }
      }
      for (int j = 0; j < m; j++) {
        matrix.add(j, j, JITTER * variance());
      }
    }
    fillSlopes(matrix, m, slopes);
    return matrix;
  }

  private void fillSlopes(DMatrixRMaj matrix, int offset, Slopes slopes) {
    Offsets offsets = new Offsets(slopes.sites());
    Directions directions = new Directions(slopes);
    for (int a = 0; a < slopes.sites().size(); a++) {
      Terms terms = offsets.from(slopes.sites().get(a), this, a + 1);
      for (int i = slopes.first(a); i < slopes.first(a + 1); i++) {
        directions.fillRow(matrix, offset, i, offsets);
        matrix.add(offset + i, offset + i, noiseVariance(slopes, i) + JITTER * terms.g[a]);
      }
    }
  }

  private double noiseVariance(Slopes slopes, int i) {
    return square(noise) + square(slopes.sigma(i));
  }

  /** Covariances of N at the targets (columns) with the nodes and then the slopes (rows). */
  public double[][] withHeightsAt(List<Site> targets, List<Site> nodes, Slopes slopes) {
    Offsets offsets = new Offsets(targets);
    double[][] rows = new double[nodes.size() + slopes.size()][];
    for (int j = 0; j < nodes.size(); j++) {
      rows[j] = offsets.from(nodes.get(j), this).c.clone();
    }
    for (int a = 0; a < slopes.sites().size(); a++) {
      Terms terms = offsets.from(slopes.sites().get(a), this);
      for (int i = slopes.first(a); i < slopes.first(a + 1); i++) {
        double[] row = new double[targets.size()];
        DenseKernels.addProducts(row, 1, terms.g, offsets.along(slopes.direction(i)));
        rows[nodes.size() + i] = row;
      }
    }
    return rows;
  }

  /** The field Σ weight · covariance at the targets, as rows of N, north slope and east slope. */
  public double[][] field(List<Site> targets, List<Site> nodes, Slopes slopes, double[] weights) {
    Offsets offsets = new Offsets(targets);
    double[] n = new double[targets.size()];
    double[][] gradient = new double[3][targets.size()];
    for (int j = 0; j < nodes.size(); j++) {
      Terms terms = offsets.from(nodes.get(j), this);
      DenseKernels.add(n, weights[j], terms.c);
      for (int k = 0; k < 3; k++) {
        DenseKernels.addProducts(gradient[k], -weights[j], terms.g, offsets.delta[k]);
      }
    }
    for (int a = 0; a < slopes.sites().size(); a++) {
      Vector v = Vector.ZERO;
      for (int i = slopes.first(a); i < slopes.first(a + 1); i++) {
        v = v.plus(slopes.direction(i).times(weights[nodes.size() + i]));
      }
      Terms terms = offsets.from(slopes.sites().get(a), this);
      double[] along = offsets.along(v);
      DenseKernels.addProducts(n, 1, terms.g, along);
      for (int j = 0; j < along.length; j++) {
        along[j] *= terms.h[j];
      }
      for (int k = 0; k < 3; k++) {
        DenseKernels.add(gradient[k], v.coordinate(k), terms.g);
        DenseKernels.addProducts(gradient[k], -1, along, offsets.delta[k]);
      }
    }
    double[][] field = {n, new double[n.length], new double[n.length]};
    for (int j = 0; j < n.length; j++) {
      Vector slope = new Vector(gradient[0][j], gradient[1][j], gradient[2][j]);
      field[1][j] = slope.dot(targets.get(j).north());
      field[2][j] = slope.dot(targets.get(j).east());
    }
    return field;
  }

  private static double square(double x) {
    return x * x;
  }

  /** C, g and h at many distances. */
  private static final class Terms {
    private final double[] c;
    private final double[] g;
    private final double[] h;
    private final double[] q;
    private final double[] decay;

    Terms(int size) {
      c = new double[size];
      g = new double[size];
      h = new double[size];
      q = new double[size];
      decay = new double[size];
    }

    void fill(Covariance model, double[] r, int count) {
      Arrays.fill(c, 0, count, 0);
      Arrays.fill(g, 0, count, 0);
      Arrays.fill(h, 0, count, 0);
      add(model.longSlope, model.longLength, r, count);
      add(model.shortSlope, model.shortLength, r, count);
    }

    /** In several short loops, since the JIT vectorises no long one. */
    private void add(double slope, double length, double[] r, int count) {
      double per = 1 / length;
      for (int j = 0; j < count; j++) {
        q[j] = r[j] * per;
      }
      FastExp.of(q, decay, count);
      double forG = square(slope);
      double forH = square(slope * per);
      double forC = square(slope * length);
      for (int j = 0; j < count; j++) {
        g[j] += forG * decay[j] * (1 + q[j]);
        h[j] += forH * decay[j];
      }
      for (int j = 0; j < count; j++) {
        c[j] += forC * decay[j] * (3 + q[j] * (3 + q[j]));
      }
    }
  }

  /** The direction and station of each observed slope, in plain arrays. */
  private static final class Directions {
    private final double[] x;
    private final double[] y;
    private final double[] z;
    private final int[] station;

    Directions(Slopes slopes) {
      x = new double[slopes.size()];
      y = new double[x.length];
      z = new double[x.length];
      station = new int[x.length];
      for (int i = 0; i < x.length; i++) {
        Vector direction = slopes.direction(i);
        x[i] = direction.x();
        y[i] = direction.y();
        z[i] = direction.z();
        station[i] = slopes.station(i);
      }
    }

    /** Slope i with itself and those before it, from the offsets of its station. */
    void fillRow(DMatrixRMaj matrix, int offset, int i, Offsets offsets) {
      double[] dx = offsets.delta[0];
      double[] dy = offsets.delta[1];
      double[] dz = offsets.delta[2];
      double[] g = offsets.terms.g;
      double[] h = offsets.terms.h;
      double ux = x[i];
      double uy = y[i];
      double uz = z[i];
      for (int j = 0; j <= i; j++) {
        int b = station[j];
        double alongU = dx[b] * ux + dy[b] * uy + dz[b] * uz;
        double alongV = dx[b] * x[j] + dy[b] * y[j] + dz[b] * z[j];
        double value = g[b] * (ux * x[j] + uy * y[j] + uz * z[j]) - h[b] * alongU * alongV;
        matrix.unsafe_set(offset + i, offset + j, value);
        matrix.unsafe_set(offset + j, offset + i, value);
      }
    }
  }

  /** Δ from one source at a time to many targets, in reused arrays. */
  private static final class Offsets {
    private final double[][] targets;
    private final double[][] delta;
    private final double[] r;
    private final double[] along;
    private final Terms terms;

    Offsets(List<Site> sites) {
      targets = new double[3][sites.size()];
      for (int k = 0; k < 3; k++) {
        for (int j = 0; j < sites.size(); j++) {
          targets[k][j] = sites.get(j).position().coordinate(k);
        }
      }
      delta = new double[3][sites.size()];
      r = new double[sites.size()];
      along = new double[sites.size()];
      terms = new Terms(sites.size());
    }

    Terms from(Site source, Covariance model) {
      return from(source, model, r.length);
    }

    /** To the first {@code count} targets only. */
    Terms from(Site source, Covariance model, int count) {
      for (int k = 0; k < 3; k++) {
        double origin = source.position().coordinate(k);
        double[] target = targets[k];
        double[] offset = delta[k];
        for (int j = 0; j < count; j++) {
          offset[j] = target[j] - origin;
        }
      }
      double[] x = delta[0];
      double[] y = delta[1];
      double[] z = delta[2];
      for (int j = 0; j < count; j++) {
        r[j] = Math.sqrt(x[j] * x[j] + y[j] * y[j] + z[j] * z[j]);
      }
      terms.fill(model, r, count);
      return terms;
    }

    double[] along(Vector v) {
      double[] x = delta[0];
      double[] y = delta[1];
      double[] z = delta[2];
      for (int j = 0; j < along.length; j++) {
        along[j] = x[j] * v.x() + y[j] * v.y() + z[j] * v.z();
      }
      return along;
    }
  }
}
