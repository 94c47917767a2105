package org.plumbline.surface.internal.covariance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.core.internal.DenseKernels;

/**
 * The {@link HarmonicKernel} and its derivatives from one source at a time to many targets, in
 * reused arrays. Each loop is as long as the JIT still vectorises, so that its arithmetic runs
 * while the divider is busy.
 *
 * <p>With x = 4 sinh²(z/2), p = dx/dz = 2 sinh z and i = (c² + x)^−½, each depth adds A i to F, and
 *
 * <pre>
 *   ∂F/∂c² = −½ A i³          ∂F/∂z = −½ A i³ p       ∂²F/∂(c²)² = ¾ A i⁵
 *   ∂²F/∂c²∂z = ¾ A i⁵ p      ∂²F/∂z² = ¾ A i⁵ p² − ½ A (i + (2 − c²) i³)
 * </pre>
 */
final class KernelRow {
  private final Probes targets;

  /** For each depth: A, and x and p at sea level. */
  private final double[] amplitude;

  private final double[] x0;
  private final double[] p0;

  private final double[][] delta;
  private final double[] chord2;
  private final double[] sinh;
  private final double[] versine;
  private final double[] inverse;

  private final double[] along;

  /** Takes a sum that another loop has made already. */
  private final double[] spare;

  /** Sums over the depths of A times i, i³, i³p, i⁵, i⁵p and i⁵p². */
  private final double[] i1;

  private final double[] i3;
  private final double[] i3p;
  private final double[] i5;
  private final double[] i5p;
  private final double[] i5pp;

  /** The source's covariance with W at each target, and its derivatives by η and by c². */
  private final double[] value;

  private final double[] byHeight;
  private final double[] byChord;

  KernelRow(HarmonicKernel kernel, Probes targets) {
    this.targets = targets;
    int[] present =
        IntStream.range(0, kernel.sources.length).filter(k -> kernel.amplitudes[k] != 0).toArray();
    amplitude = DenseKernels.pick(kernel.amplitudes, present);
    x0 = new double[present.length];
    p0 = new double[present.length];
    for (int k = 0; k < present.length; k++) {
      double w = HarmonicKernel.chord(kernel.sources[present[k]]);
      x0[k] = w * w;
      p0[k] = w * Math.sqrt(4 + w * w);
    }
    int n = targets.size;
    delta = new double[3][n];
    chord2 = new double[n];
    sinh = new double[n];
    versine = new double[n];
    inverse = new double[n];

    along = new double[n];
    spare = new double[n];
    i1 = new double[n];
    i3 = new double[n];
    i3p = new double[n];
    i5 = new double[n];
    i5p = new double[n];
    i5pp = new double[n];

    value = new double[n];
    byHeight = new double[n];
    byChord = new double[n];
  }

  /** The covariances of source s with the first n targets. */
  void covariances(Probes sources, int s, int n, double[] out) {
    derive(sources, s, n, targets.vertical, targets.horizontal);
    collect(sources, s, n, out);
  }

  /** The covariances of source s with the first n targets, just after its {@link #addJet}. */
  void collect(Probes sources, int s, int n, double[] out) {
    double[] a = targets.a;
    double[] b = targets.b;
    for (int j = 0; j < n; j++) {
      out[j] = a[j] * value[j] + b[j] * byHeight[j];
    }
    for (int k = 0; k < 3 && targets.horizontal; k++) {
      double[] g = targets.g[k];
      double[] d = delta[k];
      double own = sources.g[k][s];
      for (int j = 0; j < n; j++) {
        out[j] += g[j] * (2 * d[j] * byChord[j] + own * i3[j]);
      }
    }
  }

  /** Adds a multiple of the source's covariances with W, ∂W/∂η and the three parts of ∇ᵤW. */
  void addJet(
      Probes sources, int s, double weight, boolean vertical, boolean horizontal, double[][] jet) {
    derive(sources, s, targets.size, vertical, horizontal);
    DenseKernels.add(jet[0], weight, value);
    if (vertical) {
      DenseKernels.add(jet[1], weight, byHeight);
    }
    for (int k = 0; k < 3 && horizontal; k++) {
      DenseKernels.addProducts(jet[2 + k], 2 * weight, delta[k], byChord);
      DenseKernels.add(jet[2 + k], weight * sources.g[k][s], i3);
    }
  }

  private void derive(Probes sources, int s, int n, boolean vertical, boolean horizontal) {
    place(sources, s, n);
    boolean sloping = sources.isHorizontal(s);
    boolean rising = sources.b[s] != 0;
    boolean squared = rising && vertical;
    boolean fifth = sloping && horizontal;
    boolean rated = (rising || vertical) && (!squared || horizontal);
    clear(i1, true, n);
    clear(i3, true, n);
    clear(i3p, squared || rated, n);
    clear(i5, fifth, n);
    clear(i5p, rated, n);
    clear(i5pp, squared, n);
    for (int k = 0; k < amplitude.length; k++) {
      double a = amplitude[k];
      double m = 2 + x0[k];
      reciprocals(a, x0[k], m, p0[k], chord2, versine, sinh, inverse, i1, i3, n);
      if (fifth) {
        fifths(a, inverse, i5, n);
      }
      if (squared) {
        squaredRates(a, m, p0[k], versine, sinh, inverse, i3p, i5pp, n);
      }
      if (rated) {
        rates(a, m, p0[k], versine, sinh, inverse, squared ? spare : i3p, i5p, n);
      }
    }
    if (sloping) {
      ofSlope(sources, s, n);
    } else {
      ofValue(sources.a[s], sources.b[s], n, vertical, horizontal);
    }
  }

  /** A sum that is not needed keeps its old values, which then meet only factors of nought. */
  private static void clear(double[] sum, boolean needed, int n) {
    if (needed) {
      Arrays.fill(sum, 0, n, 0);
    }
  }

  private void place(Probes sources, int s, int n) {
    double ownX = sources.u[0][s];
    double ownY = sources.u[1][s];
    double ownZ = sources.u[2][s];
    double[] ux = targets.u[0];
    double[] uy = targets.u[1];
    double[] uz = targets.u[2];
    double[] dx = delta[0];
    double[] dy = delta[1];
    double[] dz = delta[2];
    for (int j = 0; j < n; j++) {
      double x = ux[j] - ownX;
      double y = uy[j] - ownY;
      double z = uz[j] - ownZ;
      dx[j] = x;
      dy[j] = y;
      dz[j] = z;
      chord2[j] = x * x + y * y + z * z;
    }
    double ownSinh = sources.sinh[s];
    double ownVersine = sources.versine[s];
    double ownCosh = 1 + ownVersine;
    double[] sh = targets.sinh;
    double[] vs = targets.versine;
    for (int j = 0; j < n; j++) {
      sinh[j] = ownSinh + ownCosh * sh[j] + ownSinh * vs[j];
      versine[j] = ownVersine + ownCosh * vs[j] + ownSinh * sh[j];
    }
  }

  /** Finds i for one depth, where x = x₀ + m · versine + p₀ · sinh, and adds A i and A i³. */
  private static void reciprocals(
      double a,
      double x0,
      double m,
      double p0,
      double[] chord2,
      double[] versine,
      double[] sinh,
      double[] inverse,
      double[] i1,
      double[] i3,
      int n) {
    for (int j = 0; j < n; j++) {
      double i = 1 / Math.sqrt(chord2[j] + x0 + m * versine[j] + p0 * sinh[j]);
      double term = a * i;
      inverse[j] = i;
      i1[j] += term;
      i3[j] += term * (i * i);
    }
  }

  /** Adds A i⁵. */
  private static void fifths(double a, double[] inverse, double[] i5, int n) {
    for (int j = 0; j < n; j++) {
      double square = inverse[j] * inverse[j];
      i5[j] += a * inverse[j] * square * square;
    }
  }

  /** Adds A i³ p and A i⁵ p. */
  private static void rates(
      double a,
      double m,
      double p0,
      double[] versine,
      double[] sinh,
      double[] inverse,
      double[] i3p,
      double[] i5p,
      int n) {
    for (int j = 0; j < n; j++) {
      double i = inverse[j];
      double square = i * i;
      double term = a * i * square * (p0 + p0 * versine[j] + m * sinh[j]);
      i3p[j] += term;
      i5p[j] += term * square;
    }
  }

  /** Adds A i³ p and A i⁵ p². */
  private static void squaredRates(
      double a,
      double m,
      double p0,
      double[] versine,
      double[] sinh,
      double[] inverse,
      double[] i3p,
      double[] i5pp,
      int n) {
    for (int j = 0; j < n; j++) {
      double i = inverse[j];
      double p = p0 + p0 * versine[j] + m * sinh[j];
      double rate = p * (i * i);
      double term = a * i * rate;
      i3p[j] += term;
      i5pp[j] += term * rate;
    }
  }

  /** Fills the value and its derivatives for the source a W + b ∂W/∂η. */
  private void ofValue(double a, double b, int n, boolean vertical, boolean horizontal) {
    for (int j = 0; j < n; j++) {
      value[j] = a * i1[j] - 0.5 * b * i3p[j];
    }
    if (vertical) {
      for (int j = 0; j < n; j++) {
        byHeight[j] = i1[j] + (2 - chord2[j]) * i3[j];
      }
      for (int j = 0; j < n; j++) {
        byHeight[j] = 0.75 * b * i5pp[j] - 0.5 * (a * i3p[j] + b * byHeight[j]);
      }
    }
    if (horizontal) {
      for (int j = 0; j < n; j++) {
        byChord[j] = 0.75 * b * i5p[j] - 0.5 * a * i3[j];
      }
    }
  }

  /**
   * Fills the value and its derivatives for the source g·∇ᵤW, along which c² changes by −2 g·(u −
   * u′).
   */
  private void ofSlope(Probes sources, int s, int n) {
    double gx = sources.g[0][s];
    double gy = sources.g[1][s];
    double gz = sources.g[2][s];
    double[] x = delta[0];
    double[] y = delta[1];
    double[] z = delta[2];
    for (int j = 0; j < n; j++) {
      along[j] = gx * x[j] + gy * y[j] + gz * z[j];
    }
    for (int j = 0; j < n; j++) {
      value[j] = along[j] * i3[j];
    }
    for (int j = 0; j < n; j++) {
      byHeight[j] = -1.5 * along[j] * i5p[j];
      byChord[j] = -1.5 * along[j] * i5[j];
    }
  }
}
