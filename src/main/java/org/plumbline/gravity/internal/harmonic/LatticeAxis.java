package org.plumbline.gravity.internal.harmonic;

import java.util.Arrays;
import java.util.function.DoubleToIntFunction;

/**
 * The nodes of a lattice in latitude or in height, and how a value is interpolated between them: by
 * Lagrange's polynomial through a run of consecutive nodes. The error is at most {@link #TOLERANCE}
 * of the amplitude of the shortest wave, and falls steeply for longer ones.
 */
final class LatticeAxis {
  static final double TOLERANCE = 1e-7;

  private final double[] nodes;
  private final DoubleToIntFunction firstNode;

  /** 1/Π (xᵢ − xₖ), which is the same for every run. */
  private final double[] barycentric;

  private LatticeAxis(double[] nodes, int width, DoubleToIntFunction firstNode) {
    this.nodes = nodes;
    this.firstNode = firstNode;
    barycentric = new double[width];
    for (int i = 0; i < width; i++) {
      barycentric[i] = 1;
      for (int k = 0; k < width; k++) {
        barycentric[i] /= k == i ? 1 : nodes[i] - nodes[k];
      }
    }
  }

  /** A node at each of these distinct, ascending values, with nothing to interpolate. */
  static LatticeAxis exact(double[] values) {
    return new LatticeAxis(values, 1, value -> Arrays.binarySearch(values, value));
  }

  /** Those multiples of a step, in degrees, that lie within half a run of some value. */
  static LatticeAxis uniform(double[] values, double step, int width) {
    NodeRuns runs = new NodeRuns(values, step, width);
    double[] nodes = new double[runs.size()];
    Arrays.setAll(nodes, i -> runs.multiple(i) * step);
    return new LatticeAxis(nodes, width, runs::first);
  }

  /** The longest step in degrees at which a run of an even width follows waves up to a degree. */
  static double step(double degree, int width) {
    double factor = Math.sqrt(2 / (Math.PI * width));
    return Math.toDegrees(2 * Math.asin(Math.pow(TOLERANCE / factor, 1.0 / width)) / degree);
  }

  /** Chebyshev's nodes, all in one run. */
  static LatticeAxis chebyshev(double low, double high, int count) {
    double[] nodes = new double[count];
    Arrays.setAll(
        nodes, i -> (low + high) / 2 - (high - low) / 2 * Math.cos(Math.PI * (i + 0.5) / count));
    return new LatticeAxis(nodes, count, value -> 0);
  }

  /**
   * How many of Chebyshev's nodes follow r⁻ᵈᵉᵍʳᵉᵉ over a span of r; more than {@code most} if that
   * many do not.
   *
   * @param span as a fraction of the least r
   */
  static int levels(double degree, double span, int most) {
    int count = 0;
    for (double error = 2; error > TOLERANCE && count <= most; count++) {
      error *= (degree + count) * span / 4 / (count + 1);
    }
    return count;
  }

  int size() {
    return nodes.length;
  }

  int width() {
    return barycentric.length;
  }

  double node(int index) {
    return nodes[index];
  }

  /** Fills in the weights of the run for a value of this axis, and returns its first node. */
  int weigh(double value, double[] weights) {
    int first = firstNode.applyAsInt(value);
    double before = 1;
    for (int i = 0; i < barycentric.length; i++) {
      weights[i] = before * barycentric[i];
      before *= value - nodes[first + i];
    }
    double after = 1;
    for (int i = barycentric.length - 1; i >= 0; i--) {
      weights[i] *= after;
      after *= value - nodes[first + i];
    }
    return first;
  }
}
