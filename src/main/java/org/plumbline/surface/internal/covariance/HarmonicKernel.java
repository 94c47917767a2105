package org.plumbline.surface.internal.covariance;

import java.util.Arrays;
import java.util.List;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.algebra.SymmetricMatrix;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;

/**
 * The covariance of a potential that is harmonic above sea level: a sum of reciprocal distances
 * from Bjerhammar spheres at several depths (Moritz, Advanced Physical Geodesy, §22 and 23).
 *
 * <p>In the terms of {@link Probes}, with c² = |u − u′|² and z = D/R + η + η′, the part of depth D
 * is cov(W, W′) = A / √(c² + 4 sinh²(z/2)) = A Σ e^−(n+½)z Pₙ(u·u′). Nearby that is the plane
 * formula s² D³ / √(distance² + (D + h + h′)²), where s is the rms of each slope at sea level.
 *
 * <p>Such a part has as much power at the lowest degrees as at any. Beyond a global model there is
 * next to none there, and a kernel that allowed it would let dense gravity bend the geoid by
 * decimetres. So a <i>banded</i> part is the second divided difference over its own depth and the
 * next two: still positive at every degree, but falling as n² towards degree 0.
 */
public final class HarmonicKernel implements Kernel {
  /**
   * Relative variance added to every diagonal, so that coincident points stay solvable. It is far
   * above rounding, and its root is 3 µm in a metre.
   */
  private static final double JITTER = 1e-11;

  private final Ellipsoid ellipsoid;
  private final double[] depths;
  private final double[] slopes;
  private final boolean banded;

  /** The depths of the reciprocal distances that make up the parts, and A for each. */
  final double[] sources;

  final double[] amplitudes;

  /**
   * @param depths metres, two or more, rising by a constant ratio
   * @param slopes arcseconds, one for each depth
   */
  public HarmonicKernel(Ellipsoid ellipsoid, double[] depths, double[] slopes, boolean banded) {
    this.ellipsoid = ellipsoid;
    this.depths = depths.clone();
    this.slopes = slopes.clone();
    this.banded = banded;
    double ratio = depths[1] / depths[0];
    double[] stencil =
        banded ? new double[] {1, -(ratio + 1) / ratio, 1 / ratio} : new double[] {1};
    sources = new double[depths.length + stencil.length - 1];
    Arrays.setAll(sources, k -> depths[0] * Math.pow(ratio, k));
    amplitudes = new double[sources.length];
    for (int k = 0; k < depths.length; k++) {
      double unit = 0;
      for (int j = 0; j < stencil.length; j++) {
        unit += stencil[j] / Math.pow(chord(sources[k + j]), 3);
      }
      double rise = slopes[k] * Site.ARCSECOND * Probes.RADIUS;
      for (int j = 0; j < stencil.length; j++) {
        amplitudes[k + j] += stencil[j] * rise * rise / unit;
      }
    }
  }

  /** 2 sinh(z/2) at sea level. */
  static double chord(double depth) {
    return 2 * Math.sinh(depth / (2 * Probes.RADIUS));
  }

  /** A kernel of the same depths, with these slopes. */
  HarmonicKernel with(double[] newSlopes) {
    return new HarmonicKernel(ellipsoid, depths, newSlopes, banded);
  }

  public Ellipsoid ellipsoid() {
    return ellipsoid;
  }

  public int parts() {
    return depths.length;
  }

  /** The depth of a part, in metres. */
  public double depth(int part) {
    return depths[part];
  }

  /** The rms slope that a part gives at sea level, in arcseconds. */
  public double slope(int part) {
    return slopes[part];
  }

  /** The kernel of one depth alone. */
  HarmonicKernel part(int k) {
    double[] alone = new double[parts()];
    alone[k] = slopes[k];
    return with(alone);
  }

  @Override
  public double slopeCorrelation(double r) {
    double sum = 0;
    double total = 0;
    for (int k = 0; k < sources.length; k++) {
      double x = r * r / (sources[k] * sources[k]);
      double variance = amplitudes[k] / Math.pow(chord(sources[k]), 3);
      sum += variance * (1 - x / 2) / Math.pow(1 + x, 2.5);
      total += variance;
    }
    return sum / total;
  }

  @Override
  public Sources sources(List<Observation> values) {
    return new HarmonicSources(this, probes(values));
  }

  /** Sites below a quarter of the first depth are lifted to that, well above the sources. */
  Probes probes(List<Observation> observations) {
    return new Probes(ellipsoid, observations, -depths[0] / 4);
  }

  /** The covariances among some functionals, without any noise. */
  SymmetricMatrix matrix(Probes all) {
    SymmetricMatrix matrix = new SymmetricMatrix(all.size);
    KernelRow row = new KernelRow(this, all.reversed());
    for (int j = 0; j < all.size; j++) {
      row.covariances(all, j, all.size - j, matrix.column(j));
    }
    return matrix;
  }

  static void addJitter(SymmetricMatrix matrix) {
    for (int i = 0; i < matrix.size(); i++) {
      matrix.add(i, i, JITTER * matrix.get(i, i));
    }
  }

  @Override
  public double[] alongVertical(List<Site> upper, List<Site> lower, Functional functional) {
    Probes first = probes(Observation.of(upper, functional));
    Probes second = probes(Observation.of(lower, functional));
    Probes one = second.single();
    KernelRow row = new KernelRow(this, one);
    double[] values = new double[first.size];
    double[] value = new double[1];
    for (int j = 0; j < values.length; j++) {
      one.take(0, second, j);
      row.covariances(first, j, 1, value);
      values[j] = value[0];
    }
    return values;
  }
}
