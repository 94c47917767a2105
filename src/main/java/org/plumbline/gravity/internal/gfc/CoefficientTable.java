package org.plumbline.gravity.internal.gfc;

import java.util.Arrays;

/** The coefficients read so far, by degree and order. One that was not given is NaN. */
public final class CoefficientTable {
  private double[][] c = new double[0][];
  private double[][] s = new double[0][];
  private int degree = -1;
  private int order;
  private long count;

  /** Returns false if the coefficient was there already. */
  boolean put(int n, int m, double cosine, double sine) {
    if (n > degree) {
      extend(n);
    }
    if (has(n, m)) {
      return false;
    }
    c[n][m] = cosine;
    s[n][m] = sine;
    order = Math.max(order, m);
    count += n >= 2 ? 1 : 0;
    return true;
  }

  void extend(int top) {
    if (top >= c.length) {
      c = Arrays.copyOf(c, 2 * top + 1);
      s = Arrays.copyOf(s, 2 * top + 1);
    }
    while (degree < top) {
      degree++;
      c[degree] = new double[degree + 1];
      s[degree] = new double[degree + 1];
      Arrays.fill(c[degree], Double.NaN);
    }
  }

  void add(int n, int m, double cosine, double sine) {
    c[n][m] += cosine;
    s[n][m] += sine;
  }

  boolean has(int n, int m) {
    return n <= degree && !Double.isNaN(c[n][m]);
  }

  double cosine(int n, int m) {
    return c[n][m];
  }

  int degree() {
    return degree;
  }

  /** The highest order given. */
  int order() {
    return order;
  }

  /** How many are given, from degree 2 on. */
  long count() {
    return count;
  }

  /** How many there are from degree 2 to this one, up to an order. */
  static long size(int degree, int order) {
    long beyond = Math.max(0, degree - order);
    long low = order == 0 ? 2 : 3;
    return (degree + 1L) * (degree + 2) / 2 - beyond * (beyond + 1) / 2 - low;
  }

  void zeroTheRest() {
    for (int n = 0; n <= degree; n++) {
      for (int m = 0; m <= n; m++) {
        c[n][m] = Double.isNaN(c[n][m]) ? 0 : c[n][m];
      }
    }
  }

  public double[][] cosines() {
    return Arrays.copyOf(c, degree + 1);
  }

  public double[][] sines() {
    return Arrays.copyOf(s, degree + 1);
  }
}
