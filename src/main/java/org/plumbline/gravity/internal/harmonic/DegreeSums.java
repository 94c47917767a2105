package org.plumbline.gravity.internal.harmonic;

import java.util.Arrays;
import java.util.List;

/**
 * The sums over the degree n, order by order, on a batch of circles at once. Every inner loop runs
 * across the circles. The JIT vectorises it only while it has one store and at most five loads.
 *
 * <p>With ψ the geocentric latitude, Qₙₘ = (R/r)ⁿ Pₙₘ / cos ψ (not divided for m = 0) follows the
 * forward column recursion of Holmes and Featherstone (2002). The derivative in ψ comes from the
 * next order, dPₙₘ/dψ = kₙₘ Pₙ,ₘ₊₁ − m tan ψ Pₙₘ, so nothing is singular at a pole. A column starts
 * at cosᵐ ψ, far below the range of a double; each circle therefore carries an exponent of its own
 * until its values have grown, as in Fukushima (2012).
 */
final class DegreeSums {
  /** Rows of a result, each followed by its like for S: Σ Cₙₘ Qₙₘ. */
  static final int VALUE = 0;

  /** Σ (n + 1) Cₙₘ Qₙₘ. */
  static final int RADIAL = 2;

  /** Σ kₙ,ₘ₋₁ Cₙ,ₘ₋₁ Qₙₘ, which belongs to the order before. */
  static final int SLOPE = 4;

  static final int ROWS = 6;

  private static final int EXPONENT_STEP = 400;
  private static final double SMALL = Math.scalb(1.0, -EXPONENT_STEP);

  /** Degrees between looks at the exponents. No column grows by 1/SMALL within them. */
  private static final int STRETCH = 64;

  private final HarmonicSeries series;
  private final double[] root;
  private final double[] inverseRoot;
  private final int lanes;

  /** R/r, then that times sin ψ, times cos ψ, and squared. */
  private final double[] ratio;

  private final double[] along;
  private final double[] across;
  private final double[] squared;

  /** The largest cos ψ. */
  private final double widest;

  /** Past m = n cos ψ the functions die away like Airy's, within so many orders to below 10⁻¹⁶. */
  private final double margin;

  DegreeSums(HarmonicSeries series, List<Circle> circles) {
    this.series = series;
    root = new double[2 * series.degree() + 12];
    inverseRoot = new double[root.length];
    Arrays.setAll(root, Math::sqrt);
    Arrays.setAll(inverseRoot, k -> k == 0 ? 0 : 1 / root[k]);
    lanes = circles.size();
    ratio = new double[lanes];
    along = new double[lanes];
    across = new double[lanes];
    squared = new double[lanes];
    for (int j = 0; j < lanes; j++) {
      Circle circle = circles.get(j);
      ratio[j] = series.radius() / circle.r();
      along[j] = ratio[j] * circle.sin();
      across[j] = ratio[j] * circle.cos();
      squared[j] = ratio[j] * ratio[j];
    }
    widest = circles.stream().mapToDouble(circle -> Math.abs(circle.cos())).max().orElseThrow();
    margin = 12 * Math.cbrt(series.degree()) + 8;
  }

  /** The last order that any of the circles feels. */
  int lastOrder() {
    return (int) Math.min(series.degree(), series.degree() * widest + margin);
  }

  /** Fills sums[m][ROWS · circle + row] for m = first, first + stride, … up to the last. */
  void fill(double[][] sums, int first, int stride) {
    int last = lastOrder();
    Column column = new Column();
    double[] leap = new double[lanes];
    double[] power = new double[lanes];
    int[] exponent = new int[lanes];
    int m = first;
    if (m == 0) {
      Arrays.fill(power, 1);
      column.sum(0, 1, power, exponent, sums[0]);
      m += stride;
    }
    for (int j = 0; j < lanes; j++) {
      leap[j] = Math.pow(across[j], stride);
      power[j] = ratio[j] * Math.pow(across[j], m - 1);
    }
    double sectoral = root[3];
    for (int reached = 1; m <= last; m += stride) {
      for (; reached < m; reached++) {
        sectoral *= root[2 * reached + 3] * inverseRoot[2 * reached + 2];
      }
      for (int j = 0; j < lanes; j++) {
        while (power[j] != 0 && Math.abs(power[j]) < SMALL) {
          power[j] /= SMALL;
          exponent[j] -= EXPONENT_STEP;
        }
      }
      column.sum(m, sectoral, power, exponent, sums[m]);
      for (int j = 0; j < lanes; j++) {
        power[j] *= leap[j];
      }
    }
  }

  /** One thread's room for the recursion, which takes four degrees at a time. */
  private final class Column {
    private final double[][] q = new double[4][lanes];
    private final double[][] total = new double[ROWS][lanes];
    private final int[] exponent = new int[lanes];

    /** By n − m, with zeros past the last degree, which make Q zero there. */
    private final double[] a = new double[series.degree() + 8];

    private final double[] b = new double[a.length];
    private final double[][] weight = new double[ROWS][a.length];

    void sum(int m, double sectoral, double[] power, int[] startExponent, double[] result) {
      int count = series.degree() - m + 1;
      weigh(m, count);
      prepare(m, count);
      start(sectoral, power, startExponent);
      int firstFelt = (int) Math.max(0, (m - margin) / widest - m);
      boolean scaled = true;
      for (int from = 0; from < count; from += STRETCH) {
        run(from, Math.min((count + 3) & -4, from + STRETCH), firstFelt);
        scaled = scaled && rescale();
      }
      for (int row = 0; row < ROWS; row++) {
        store(row, result);
      }
    }

    private void start(double sectoral, double[] power, int[] startExponent) {
      for (int j = 0; j < lanes; j++) {
        q[0][j] = sectoral * power[j];
        q[1][j] = a[1] * along[j] * q[0][j];
        exponent[j] = startExponent[j];
      }
    }

    /** A column that still has an exponent never rose above SMALL. */
    private void store(int row, double[] result) {
      double[] sum = total[row];
      for (int j = 0; j < sum.length; j++) {
        result[ROWS * j + row] = exponent[j] < 0 ? 0 : sum[j];
        sum[j] = 0;
      }
    }

    private void weigh(int m, int count) {
      int lower = Math.max(0, m - 1);
      weigh(m, count, 0, series.cosines(m), series.cosines(lower));
      weigh(m, count, 1, series.sines(m), series.sines(lower));
    }

    private void weigh(int m, int count, int sine, double[] own, double[] lower) {
      double[] radial = weight[RADIAL + sine];
      double[] slope = weight[SLOPE + sine];
      System.arraycopy(own, 0, weight[VALUE + sine], 0, count);
      for (int i = 0; i < count; i++) {
        radial[i] = (m + i + 1) * own[i];
      }
      double norm = m == 1 ? inverseRoot[2] : 1;
      for (int i = 0; m > 0 && i < count; i++) {
        slope[i] = norm * root[i + 1] * root[2 * m + i] * lower[i + 1];
      }
    }

    /** The factors of the recursion. */
    private void prepare(int m, int count) {
      for (int i = 1; i < count; i++) {
        int n = m + i;
        double common = root[2 * n + 1] * inverseRoot[i] * inverseRoot[n + m];
        a[i] = common * root[2 * n - 1];
        b[i] = i == 1 ? 0 : common * root[n + m - 1] * root[i - 1] * inverseRoot[2 * n - 3];
      }
      Arrays.fill(a, count, count + 6, 0);
      Arrays.fill(b, count, count + 6, 0);
    }

    /** On entry and on exit q[0] and q[1] hold the next two degrees. */
    private void run(int from, int to, int firstFelt) {
      for (int i = from; i < to; i++) {
        advance(i + 2, q[i & 3], q[(i + 1) & 3], q[(i + 2) & 3]);
        if ((i & 3) == 1 && i + 2 >= firstFelt) {
          for (int row = 0; row < ROWS; row++) {
            add(i - 1, weight[row], total[row]);
          }
        }
      }
    }

    private void advance(int i, double[] older, double[] old, double[] next) {
      double first = a[i];
      double second = b[i];
      double[] x = along;
      double[] y = squared;
      for (int j = 0; j < x.length; j++) {
        next[j] = first * x[j] * old[j] - second * y[j] * older[j];
      }
    }

    private void add(int i, double[] weights, double[] sum) {
      double w0 = weights[i];
      double w1 = weights[i + 1];
      double w2 = weights[i + 2];
      double w3 = weights[i + 3];
      double[] q0 = q[0];
      double[] q1 = q[1];
      double[] q2 = q[2];
      double[] q3 = q[3];
      for (int j = 0; j < q0.length; j++) {
        sum[j] += (w0 * q0[j] + w1 * q1[j]) + (w2 * q2[j] + w3 * q3[j]);
      }
    }

    /** Returns whether any circle still has an exponent. */
    private boolean rescale() {
      boolean scaled = false;
      for (int j = 0; j < lanes; j++) {
        if (exponent[j] < 0 && Math.abs(q[1][j]) > 1) {
          exponent[j] += EXPONENT_STEP;
          q[0][j] *= SMALL;
          q[1][j] *= SMALL;
          for (double[] row : total) {
            row[j] *= SMALL;
          }
        }
        scaled |= exponent[j] < 0;
      }
      return scaled;
    }
  }
}
