package org.plumbline.surface.internal.covariance;

import java.util.List;
import java.util.Map;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.SymmetricMatrix;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ReliefRate;
import org.plumbline.surface.internal.support.Prior;

/**
 * A harmonic field, white noise on each group, and the error that gravity has from the density.
 *
 * @param noise standard deviations in each group's unit, on top of the sigmas that were given
 * @param reliefRate how much the {@link ReliefRate} varies from range to range, mGal a kilometre
 */
public record HarmonicCovariance(HarmonicKernel kernel, Map<Group, Double> noise, double reliefRate)
    implements Covariance {

  /** Metres over which the rock stays much the same. */
  private static final double RANGE = 1000 * Prior.RELIEF_LENGTH.value();

  @Override
  public double noise(Group group) {
    return noise.getOrDefault(group, 0.0);
  }

  @Override
  public void addCorrelatedNoise(SymmetricMatrix matrix, List<Observation> observations) {
    addRelief(matrix, observations, reliefRate);
  }

  /** Adds what a density that varies from place to place does to gravity. */
  static void addRelief(SymmetricMatrix matrix, List<Observation> all, double rate) {
    double[][] at = DenseKernels.zeros(3, all.size());
    double[] sizes = new double[all.size()];
    for (int i = 0; i < sizes.length; i++) {
      Observation o = all.get(i);
      for (int k = 0; k < 3; k++) {
        at[k][matrix.at(i)] = o.site().position().coordinate(k) / RANGE;
      }
      sizes[matrix.at(i)] = rate * o.relief();
    }
    for (int j = 0; j < sizes.length; j++) {
      if (sizes[matrix.at(j)] != 0) {
        addRelief(matrix.column(j), matrix.at(j), at[0], at[1], at[2], sizes);
      }
    }
  }

  private static void addRelief(
      double[] column, int own, double[] x, double[] y, double[] z, double[] sizes) {
    double ownX = x[own];
    double ownY = y[own];
    double ownZ = z[own];
    double size = sizes[own];
    for (int i = 0; i <= own; i++) {
      double dx = x[i] - ownX;
      double dy = y[i] - ownY;
      double dz = z[i] - ownZ;
      column[i] += size * sizes[i] / (1 + dx * dx + dy * dy + dz * dz);
    }
  }
}
