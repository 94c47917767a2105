package org.plumbline.surface.internal.covariance;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.SymmetricMatrix;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;

/** Values of any functionals, as the sources of a {@link HarmonicKernel}. */
record HarmonicSources(HarmonicKernel kernel, Probes probes) implements Kernel.Sources {
  @Override
  public SymmetricMatrix matrix() {
    SymmetricMatrix matrix = kernel.matrix(probes);
    HarmonicKernel.addJitter(matrix);
    return matrix;
  }

  @Override
  public double[][] between(List<Site> targets, Functional functional) {
    KernelRow row = new KernelRow(kernel, kernel.probes(Observation.of(targets, functional)));
    double[][] rows = DenseKernels.zeros(probes.size, targets.size());
    for (int i = 0; i < probes.size; i++) {
      row.covariances(probes, i, targets.size(), rows[i]);
    }
    return rows;
  }

  @Override
  public double[][] sum(double[] weights, List<Site> targets, List<Functional> wanted) {
    return sum(weights, targets, wanted, null);
  }

  @Override
  public Kernel.SurfacePass surface(double[] weights, List<Site> targets) {
    double[][] withHeights = DenseKernels.zeros(probes.size, targets.size());
    return new Kernel.SurfacePass(
        sum(weights, targets, Functional.SURFACE, withHeights), withHeights);
  }

  /**
   * @param withFirst a row for each source, to be filled with its covariances with the first of the
   *     wanted functionals
   */
  private double[][] sum(
      double[] weights,
      List<Site> sites,
      List<Functional> wanted,
      double @Nullable [][] withFirst) {
    List<Probes> targets =
        wanted.stream().map(f -> kernel.probes(Observation.of(sites, f))).toList();
    KernelRow row = new KernelRow(kernel, targets.get(0));
    double[][] jet = DenseKernels.zeros(5, sites.size());
    boolean vertical = targets.stream().anyMatch(t -> t.vertical);
    boolean horizontal = targets.stream().anyMatch(t -> t.horizontal);
    for (int i = 0; i < probes.size; i++) {
      row.addJet(probes, i, weights[i], vertical, horizontal, jet);
      if (withFirst != null) {
        row.collect(probes, i, sites.size(), withFirst[i]);
      }
    }
    double[][] values = DenseKernels.zeros(wanted.size(), sites.size());
    for (int f = 0; f < values.length; f++) {
      Probes t = targets.get(f);
      DenseKernels.addProducts(values[f], 1, t.a, jet[0]);
      DenseKernels.addProducts(values[f], 1, t.b, jet[1]);
      for (int k = 0; k < 3; k++) {
        DenseKernels.addProducts(values[f], 1, t.g[k], jet[2 + k]);
      }
    }
    return values;
  }
}
