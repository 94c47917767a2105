package org.plumbline.surface.internal.covariance;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Vector;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.space.Site;

/**
 * The {@link MaternKernel} of some nodes and slopes with many targets, one source at a time: as
 * rows, as their weighted sum, or as both in one pass.
 */
final class MarkovRows {

  private final MaternKernel kernel;
  private final List<Site> targets;
  private final List<Site> nodes;
  private final Slopes slopes;
  private final double[][] positions;

  /** Δ from the present source, and its length. */
  private final double[][] delta;

  private final double[] r;
  private final double[] along;
  private final MarkovTerms terms;

  MarkovRows(MaternKernel kernel, List<Site> targets, List<Site> nodes, Slopes slopes) {
    this.kernel = kernel;
    this.targets = targets;
    this.nodes = nodes;
    this.slopes = slopes;
    positions = Site.positions(targets);
    delta = DenseKernels.zeros(3, targets.size());
    r = new double[targets.size()];
    along = new double[r.length];
    terms = new MarkovTerms(r.length);
  }

  /** Covariances of N at the targets (columns) with the nodes and then the slopes (rows). */
  double[][] withHeights() {
    double[][] rows = new double[nodes.size() + slopes.size()][];
    for (int j = 0; j < nodes.size(); j++) {
      from(nodes.get(j), true);
      rows[j] = terms.c.clone();
    }
    for (int a = 0; a < slopes.sites().size(); a++) {
      from(slopes.sites().get(a), false);
      fillStation(a, rows);
    }
    return rows;
  }

  /** Covariances of the slope along an axis at the targets (columns) with the sources (rows). */
  double[][] withSlopes(int axis) {
    double[][] rows = new double[nodes.size() + slopes.size()][];
    for (int j = 0; j < nodes.size(); j++) {
      from(nodes.get(j), true);
      double[][] jet = DenseKernels.zeros(4, r.length);
      addHeight(1, jet);
      rows[j] = field(jet)[1 + axis];
    }
    for (int i = 0; i < slopes.size(); i++) {
      from(slopes.sites().get(slopes.station(i)), false);
      double[][] jet = DenseKernels.zeros(4, r.length);
      addSlope(slopes.direction(i), jet);
      rows[nodes.size() + i] = field(jet)[1 + axis];
    }
    return rows;
  }

  /**
   * Σ weight · covariance, as rows of N, north slope and east slope.
   *
   * @param withHeights to be given the rows of {@link #withHeights} in the same pass
   */
  double[][] sum(double[] weights, double @Nullable [][] withHeights) {
    double[][] jet = DenseKernels.zeros(4, r.length);
    for (int j = 0; j < nodes.size(); j++) {
      from(nodes.get(j), true);
      if (withHeights != null) {
        withHeights[j] = terms.c.clone();
      }
      addHeight(weights[j], jet);
    }
    for (int a = 0; a < slopes.sites().size(); a++) {
      from(slopes.sites().get(a), false);
      if (withHeights != null) {
        fillStation(a, withHeights);
      }
      Vector sum = Vector.ZERO;
      for (int i = slopes.first(a); i < slopes.first(a + 1); i++) {
        sum = sum.plus(slopes.direction(i).times(weights[nodes.size() + i]));
      }
      addSlope(sum, jet);
    }
    return field(jet);
  }

  /** Makes the rows of the station that is the present source. */
  private void fillStation(int station, double[][] rows) {
    for (int i = slopes.first(station); i < slopes.first(station + 1); i++) {
      rows[nodes.size() + i] = new double[r.length];
      along(slopes.direction(i), delta[0], delta[1], delta[2], terms.g, rows[nodes.size() + i]);
    }
  }

  /** Rows of N, north slope and east slope, from those of N and its Cartesian gradient. */
  private double[][] field(double[][] jet) {
    double[][] field = {jet[0], new double[r.length], new double[r.length]};
    for (int j = 0; j < r.length; j++) {
      Vector slope = new Vector(jet[1][j], jet[2][j], jet[3][j]);
      field[1][j] = slope.dot(targets.get(j).north());
      field[2][j] = slope.dot(targets.get(j).east());
    }
    return field;
  }

  private void from(Site source, boolean heights) {
    subtract(positions[0], source.position().x(), delta[0]);
    subtract(positions[1], source.position().y(), delta[1]);
    subtract(positions[2], source.position().z(), delta[2]);
    lengths(delta[0], delta[1], delta[2], r);
    terms.fill(kernel, r, heights);
  }

  private void addHeight(double weight, double[][] sums) {
    DenseKernels.add(sums[0], weight, terms.c);
    for (int k = 0; k < 3; k++) {
      DenseKernels.addProducts(sums[1 + k], -weight, terms.g, delta[k]);
    }
  }

  private void addSlope(Vector v, double[][] sums) {
    along(v, delta[0], delta[1], delta[2], terms.g, along);
    DenseKernels.add(sums[0], 1, along);
    along(v, delta[0], delta[1], delta[2], terms.h, along);
    for (int k = 0; k < 3; k++) {
      addGradient(v.coordinate(k), terms.g, along, delta[k], sums[1 + k]);
    }
  }

  private static void subtract(double[] target, double origin, double[] offset) {
    for (int j = 0; j < offset.length; j++) {
      offset[j] = target[j] - origin;
    }
  }

  private static void lengths(double[] x, double[] y, double[] z, double[] r) {
    for (int j = 0; j < r.length; j++) {
      r[j] = Math.sqrt(x[j] * x[j] + y[j] * y[j] + z[j] * z[j]);
    }
  }

  /** factor · Δ·v. */
  private static void along(
      Vector v, double[] x, double[] y, double[] z, double[] factor, double[] out) {
    double vx = v.x();
    double vy = v.y();
    double vz = v.z();
    for (int j = 0; j < out.length; j++) {
      out[j] = factor[j] * (x[j] * vx + y[j] * vy + z[j] * vz);
    }
  }

  private static void addGradient(double v, double[] g, double[] along, double[] d, double[] sum) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += v * g[j] - along[j] * d[j];
    }
  }
}
