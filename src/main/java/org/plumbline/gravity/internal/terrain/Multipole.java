package org.plumbline.gravity.internal.terrain;

import java.util.ArrayList;
import java.util.List;

/**
 * Cartesian multipoles to the fourth order. Moments Σ m xᵃ yᵇ zᶜ are kept in order of degree, then
 * of falling a, then of falling b. Without their traces (Applequist, <i>Traceless Cartesian tensor
 * forms for spherical harmonic functions</i>) they are tensors Tₙ, and the potential at r is Σ Tₙ ·
 * rⁿ / |r|²ⁿ⁺¹.
 */
final class Multipole {
  /** The number of moments. */
  static final int SIZE = 35;

  private static final int ORDER = 4;
  private static final int[][] POWERS = powers();
  private static final List<Term> DETRACER = detracer();
  private static final List<Term> SHIFT = shift();

  /** Adds {@code factor} times one moment to another; in a shift, times a power of the offset. */
  private record Term(int to, int from, int power, double factor) {}

  private Multipole() {}

  /** Adds a point mass to the moments. */
  static void addMass(double[] moments, double mass, double x, double y, double z) {
    double mx = mass;
    for (int a = 0; a <= ORDER; a++, mx *= x) {
      double my = mx;
      for (int b = 0; a + b <= ORDER; b++, my *= y) {
        double mz = my;
        for (int c = 0; a + b + c <= ORDER; c++, mz *= z) {
          moments[index(a, b, c)] += mz;
        }
      }
    }
  }

  /** Adds the moments of a part, taken about the point (x, y, z). */
  static void addPart(double[] moments, double[] part, int at, double x, double y, double z) {
    double[] offset = new double[SIZE];
    addMass(offset, 1, x, y, z);
    for (Term term : SHIFT) {
      moments[term.to] += term.factor * part[at + term.from] * offset[term.power];
    }
  }

  /** Turns moments into tensors, in place. */
  static void detrace(double[] moments, int at) {
    double[] tensors = new double[SIZE];
    for (Term term : DETRACER) {
      tensors[term.to] += term.factor * moments[at + term.from];
    }
    System.arraycopy(tensors, 0, moments, at, SIZE);
  }

  /** Adds the potential at (x, y, z) from the centre, and its gradient, to the four sums. */
  static void addField(double[] t, int at, double x, double y, double z, double[] sums) {
    // Each product counts as often as it occurs in the tensor. (xn, yn, zn) is Tₙ · rⁿ⁻¹.
    double xx = x * x;
    double xy = 2 * x * y;
    double xz = 2 * x * z;
    double yy = y * y;
    double yz = 2 * y * z;
    double zz = z * z;
    double xxx = xx * x;
    double xxy = 3 * y * xx;
    double xxz = 3 * z * xx;
    double xyy = 3 * x * yy;
    double xyz = 3 * z * xy;
    double xzz = 3 * x * zz;
    double yyy = yy * y;
    double yyz = 3 * z * yy;
    double yzz = 3 * y * zz;
    double zzz = zz * z;
    double x2 = t[at + 4] * x + t[at + 5] * y + t[at + 6] * z;
    double y2 = t[at + 5] * x + t[at + 7] * y + t[at + 8] * z;
    double z2 = t[at + 6] * x + t[at + 8] * y + t[at + 9] * z;
    double x3 = t[at + 10] * xx + t[at + 11] * xy + t[at + 12] * xz;
    x3 += t[at + 13] * yy + t[at + 14] * yz + t[at + 15] * zz;
    double y3 = t[at + 11] * xx + t[at + 13] * xy + t[at + 14] * xz;
    y3 += t[at + 16] * yy + t[at + 17] * yz + t[at + 18] * zz;
    double z3 = t[at + 12] * xx + t[at + 14] * xy + t[at + 15] * xz;
    z3 += t[at + 17] * yy + t[at + 18] * yz + t[at + 19] * zz;
    double x4 = t[at + 20] * xxx + t[at + 21] * xxy + t[at + 22] * xxz + t[at + 23] * xyy;
    x4 += t[at + 24] * xyz + t[at + 25] * xzz + t[at + 26] * yyy;
    x4 += t[at + 27] * yyz + t[at + 28] * yzz + t[at + 29] * zzz;
    double y4 = t[at + 21] * xxx + t[at + 23] * xxy + t[at + 24] * xxz + t[at + 26] * xyy;
    y4 += t[at + 27] * xyz + t[at + 28] * xzz + t[at + 30] * yyy;
    y4 += t[at + 31] * yyz + t[at + 32] * yzz + t[at + 33] * zzz;
    double z4 = t[at + 22] * xxx + t[at + 24] * xxy + t[at + 25] * xxz + t[at + 27] * xyy;
    z4 += t[at + 28] * xyz + t[at + 29] * xzz + t[at + 31] * yyy;
    z4 += t[at + 32] * yyz + t[at + 33] * yzz + t[at + 34] * zzz;
    double q2 = 1 / (xx + yy + zz);
    double q = Math.sqrt(q2);
    double q3 = q * q2;
    double q5 = q3 * q2;
    double q7 = q5 * q2;
    double q9 = q7 * q2;
    double v0 = t[at] * q;
    double v1 = (t[at + 1] * x + t[at + 2] * y + t[at + 3] * z) * q3;
    double v2 = (x2 * x + y2 * y + z2 * z) * q5;
    double v3 = (x3 * x + y3 * y + z3 * z) * q7;
    double v4 = (x4 * x + y4 * y + z4 * z) * q9;
    double radial = (v0 + 3 * v1 + 5 * v2 + 7 * v3 + 9 * v4) * q2;
    sums[0] += v0 + v1 + v2 + v3 + v4;
    sums[1] += t[at + 1] * q3 + 2 * q5 * x2 + 3 * q7 * x3 + 4 * q9 * x4 - radial * x;
    sums[2] += t[at + 2] * q3 + 2 * q5 * y2 + 3 * q7 * y3 + 4 * q9 * y4 - radial * y;
    sums[3] += t[at + 3] * q3 + 2 * q5 * z2 + 3 * q7 * z3 + 4 * q9 * z4 - radial * z;
  }

  private static int index(int a, int b, int c) {
    int n = a + b + c;
    return n * (n + 1) * (n + 2) / 6 + (b + c) * (b + c + 1) / 2 + c;
  }

  private static int[][] powers() {
    int[][] powers = new int[SIZE][];
    for (int a = 0; a <= ORDER; a++) {
      for (int b = 0; a + b <= ORDER; b++) {
        for (int c = 0; a + b + c <= ORDER; c++) {
          powers[index(a, b, c)] = new int[] {a, b, c};
        }
      }
    }
    return powers;
  }

  /** The binomial theorem, in each coordinate. */
  private static List<Term> shift() {
    List<Term> terms = new ArrayList<>();
    for (int to = 0; to < SIZE; to++) {
      for (int from = 0; from <= to; from++) {
        int[] rest = less(POWERS[to], 1, POWERS[from]);
        if (isPower(rest)) {
          double factor = factorials(POWERS[to]) / (factorials(POWERS[from]) * factorials(rest));
          terms.add(new Term(to, from, index(rest[0], rest[1], rest[2]), factor));
        }
      }
    }
    return List.copyOf(terms);
  }

  /** Each way to take m pairs of indices out of a component, times the m-fold trace. */
  private static List<Term> detracer() {
    List<Term> terms = new ArrayList<>();
    for (int to = 0; to < SIZE; to++) {
      int n = degree(POWERS[to]);
      for (int[] pairs : POWERS) {
        int[] rest = less(POWERS[to], 2, pairs);
        if (!isPower(rest)) {
          continue;
        }
        int m = degree(pairs);
        double ways = factorials(POWERS[to]) / (factorials(pairs) * factorials(rest));
        double odd = factorial(2 * (n - m)) / (factorial(n - m) * (1 << (n - m)));
        double factor = Math.pow(-0.5, m) * ways * odd * factorial(m) / factorial(n);
        for (int[] trace : POWERS) {
          if (degree(trace) == m) {
            int[] from = less(rest, -2, trace);
            terms.add(
                new Term(to, index(from[0], from[1], from[2]), 0, factor / factorials(trace)));
          }
        }
      }
    }
    return List.copyOf(terms);
  }

  private static int[] less(int[] p, int times, int[] q) {
    return new int[] {p[0] - times * q[0], p[1] - times * q[1], p[2] - times * q[2]};
  }

  private static boolean isPower(int[] p) {
    return p[0] >= 0 && p[1] >= 0 && p[2] >= 0;
  }

  private static int degree(int[] p) {
    return p[0] + p[1] + p[2];
  }

  private static double factorials(int[] p) {
    return factorial(p[0]) * factorial(p[1]) * factorial(p[2]);
  }

  private static double factorial(int n) {
    return n < 2 ? 1 : n * factorial(n - 1);
  }
}
