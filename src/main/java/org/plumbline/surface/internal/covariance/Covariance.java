package org.plumbline.surface.internal.covariance;

import java.util.List;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.SymmetricMatrix;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.Observation;

/** The covariance of observations: that of the field, and the noise of each group. */
public sealed interface Covariance permits MaternCovariance, HarmonicCovariance {
  Kernel kernel();

  /** A group's white noise in its own unit, on top of the sigmas that were given; 0 if none. */
  double noise(Group group);

  /** Adds the errors that observations share with their neighbours, if there are any. */
  default void addCorrelatedNoise(SymmetricMatrix matrix, List<Observation> observations) {}

  /** The variance of an observation's own error. */
  default double errorVariance(Observation observation) {
    double given = Double.isNaN(observation.sigma()) ? 0 : observation.sigma();
    double common = noise(observation.group());
    return given * given + common * common;
  }

  /**
   * The covariance matrix of some values, with their errors.
   *
   * @param sources the same values, as the kernel has prepared them
   */
  default SymmetricMatrix matrix(List<Observation> values, Kernel.Sources sources) {
    SymmetricMatrix matrix = sources.matrix();
    for (int i = 0; i < values.size(); i++) {
      matrix.add(i, i, errorVariance(values.get(i)));
    }
    addCorrelatedNoise(matrix, values);
    return matrix;
  }

  /** The covariance matrix of some observations, with nuisances as errors that they share. */
  default SymmetricMatrix matrix(List<Observation> observations, List<Nuisance> nuisances) {
    SymmetricMatrix matrix = matrix(observations, kernel().sources(observations));
    addNuisances(matrix, observations, nuisances);
    return matrix;
  }

  /** Adds the prior covariance that nuisances give some observations. */
  static void addNuisances(
      SymmetricMatrix matrix, List<Observation> observations, List<Nuisance> nuisances) {
    for (Nuisance nuisance : nuisances) {
      if (nuisance.isFeltBy(observations)) {
        double[] partials = nuisance.partials(observations);
        DenseKernels.scale(partials, nuisance.prior().value());
        matrix.addSquare(partials);
      }
    }
  }
}
