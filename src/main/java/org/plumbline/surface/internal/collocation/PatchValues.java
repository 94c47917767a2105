package org.plumbline.surface.internal.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;

/** What a patch holds: the heights at some nodes, some observations and their nuisances. */
final class PatchValues {
  final Covariance covariance;

  /** The indices of the nodes, then those of the nuisances. */
  final int[] unknowns;

  final List<Observation> nodes;
  final List<Observation> observations;
  private final List<Nuisance> nuisances;

  PatchValues(
      Covariance covariance,
      int[] unknowns,
      List<Site> nodeSites,
      List<Observation> observations,
      List<Nuisance> nuisances) {
    this.covariance = covariance;
    this.unknowns = unknowns;
    nodes = Observation.of(nodeSites, Functional.HEIGHT);
    this.observations = observations;
    this.nuisances = nuisances;
  }

  /** The nodes and the observations in one list. */
  List<Observation> all(boolean nodesFirst) {
    List<Observation> all = new ArrayList<>(nodesFirst ? nodes : observations);
    all.addAll(nodesFirst ? observations : nodes);
    return all;
  }

  /** For each nuisance, what a unit of it takes from each of some values. */
  double[][] nuisanceColumns(List<Observation> values) {
    double[][] columns = new double[nuisances.size()][];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = nuisances.get(k).partials(values);
      DenseKernels.scale(columns[k], -1);
    }
    return columns;
  }

  /**
   * The density of the last {@code own} values given those before them, as normal equations. The
   * nodes come first.
   */
  NormalTerm conditional(int own) {
    if (own == 0) {
      return new NormalTerm(unknowns, new double[0][], new double[0]);
    }
    List<Observation> all = all(true);
    Cholesky factor = new Cholesky(covariance.matrix(all, covariance.kernel().sources(all)));
    double[][] design = factor.lastRowsOfInverseFactor(own);
    double[] values = all.stream().mapToDouble(Observation::value).toArray();
    double[][] columns = nuisanceColumns(all);
    double[] white = new double[own];
    for (int i = 0; i < own; i++) {
      double[] row = design[i];
      white[i] = -DenseKernels.dot(row, values);
      design[i] = Arrays.copyOf(row, unknowns.length);
      for (int k = 0; k < columns.length; k++) {
        design[i][nodes.size() + k] = DenseKernels.dot(row, columns[k]);
      }
    }
    return new NormalTerm(unknowns, design, white);
  }
}
