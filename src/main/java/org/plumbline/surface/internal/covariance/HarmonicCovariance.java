package org.plumbline.surface.internal.covariance;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.observation.Bias;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;

/**
 * A harmonic field, and white noise on each kind of observation.
 *
 * @param noise standard deviations in each kind's unit, on top of the sigmas that were given
 * @param reliefRate how much {@link Bias#RELIEF} varies from range to range, mGal a kilometre
 */
public record HarmonicCovariance(
    HarmonicKernel kernel, Map<Functional.Kind, Double> noise, double reliefRate) {
  /** Metres over which the rock stays much the same. */
  private static final double RANGE = 20_000;

  /** Relative variance added to every diagonal, so that coincident points stay solvable. */
  private static final double JITTER = 1e-11;

  public double noise(Functional.Kind kind) {
    return noise.getOrDefault(kind, 0.0);
  }

  /** The variance of an observation's own error. */
  public double errorVariance(Observation observation) {
    double given = Double.isNaN(observation.sigma()) ? 0 : observation.sigma();
    double common = noise(observation.kind());
    return given * given + common * common;
  }

  /** The lower triangle for some functionals, of which the first {@code exact} have no error. */
  public DMatrixRMaj matrix(List<Observation> all, Probes probes, int exact) {
    DMatrixRMaj matrix = kernel.matrix(probes);
    for (int i = 0; i < all.size(); i++) {
      matrix.add(i, i, JITTER * matrix.get(i, i) + (i < exact ? 0 : errorVariance(all.get(i))));
    }
    addRelief(matrix.data, all, reliefRate);
    return matrix;
  }

  /** Adds to a lower triangle what a density that varies from place to place does to gravity. */
  static void addRelief(double[] matrix, List<Observation> all, double rate) {
    int[] hilly = IntStream.range(0, all.size()).filter(i -> all.get(i).relief() != 0).toArray();
    double[][] at = new double[4][hilly.length];
    for (int a = 0; a < hilly.length; a++) {
      Observation o = all.get(hilly[a]);
      for (int k = 0; k < 3; k++) {
        at[k][a] = o.site().position().coordinate(k) / RANGE;
      }
      at[3][a] = rate * o.relief();
    }
    for (int a = 0; a < hilly.length; a++) {
      for (int b = 0; b <= a; b++) {
        double x = at[0][a] - at[0][b];
        double y = at[1][a] - at[1][b];
        double z = at[2][a] - at[2][b];
        matrix[hilly[a] * all.size() + hilly[b]] +=
            at[3][a] * at[3][b] / (1 + x * x + y * y + z * z);
      }
    }
  }

  /** Likewise for observations alone, with some biases as errors that they share. */
  public DMatrixRMaj matrix(List<Observation> all, List<Bias> biases, Site centre) {
    DMatrixRMaj matrix = matrix(all, kernel.probes(all), 0);
    addBiases(matrix, all, biases, centre);
    return matrix;
  }

  static void addBiases(DMatrixRMaj matrix, List<Observation> all, List<Bias> biases, Site centre) {
    int n = all.size();
    for (Bias bias : biases) {
      double[] in = bias.in(all, centre);
      DenseKernels.scale(in, bias.prior());
      for (int i = 0; i < n; i++) {
        for (int j = 0; j <= i; j++) {
          matrix.data[i * n + j] += in[i] * in[j];
        }
      }
    }
  }
}
