package org.plumbline.surface.internal.collocation;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.internal.DenseKernels;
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

  /** The observations, with the nodes put in after so many of them. */
  List<Observation> all(int firstNode) {
    List<Observation> all = new ArrayList<>(observations);
    all.addAll(firstNode, nodes);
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
}
