package org.plumbline.gravity.internal.harmonic;

import java.util.Arrays;

/**
 * The potential GM/r · Σ (R/r)ⁿ (Cₙₘ cos mλ + Sₙₘ sin mλ) Pₙₘ(sin ψ), with fully normalised
 * coefficients. They are held order by order, as the summation reads them.
 */
public final class HarmonicSeries {
  private static final int TILE = 64;

  private final double gm;
  private final double radius;

  /** By m, then n − m. */
  private final double[][] cosines;

  private final double[][] sines;

  private HarmonicSeries(double gm, double radius, double[][] cosines, double[][] sines) {
    this.gm = gm;
    this.radius = radius;
    this.cosines = cosines;
    this.sines = sines;
  }

  /** Copies coefficients that are indexed by degree, then order. */
  public static HarmonicSeries of(double gm, double radius, double[][] c, double[][] s) {
    double[][] sines = byOrder(s);
    Arrays.fill(sines[0], 0);
    return new HarmonicSeries(gm, radius, byOrder(c), sines);
  }

  private static double[][] byOrder(double[][] byDegree) {
    int size = byDegree.length;
    double[][] columns = new double[size][];
    Arrays.setAll(columns, m -> new double[size - m]);
    for (int first = 0; first < size; first += TILE) {
      int end = Math.min(size, first + TILE);
      for (int m = 0; m < end; m++) {
        for (int n = Math.max(first, m); n < end; n++) {
          columns[m][n - m] = byDegree[n][m];
        }
      }
    }
    return columns;
  }

  public double gm() {
    return gm;
  }

  public double radius() {
    return radius;
  }

  public int degree() {
    return cosines.length - 1;
  }

  public double cosine(int n, int m) {
    return cosines[m][n - m];
  }

  public double sine(int n, int m) {
    return sines[m][n - m];
  }

  /** The terms up to a lower degree. */
  public HarmonicSeries truncated(int degree) {
    double[][] c = new double[degree + 1][];
    double[][] s = new double[degree + 1][];
    Arrays.setAll(c, m -> Arrays.copyOf(cosines[m], degree + 1 - m));
    Arrays.setAll(s, m -> Arrays.copyOf(sines[m], degree + 1 - m));
    return new HarmonicSeries(gm, radius, c, s);
  }

  /** The series with other coefficients of order 0. It shares the rest with this one. */
  public HarmonicSeries withZonals(double[] zonals) {
    double[][] c = cosines.clone();
    c[0] = zonals.clone();
    return new HarmonicSeries(gm, radius, c, sines);
  }

  double[] cosines(int m) {
    return cosines[m];
  }

  double[] sines(int m) {
    return sines[m];
  }
}
