package org.plumbline.surface.internal.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.covariance.HarmonicCovariance;
import org.plumbline.surface.internal.covariance.HarmonicKernel;
import org.plumbline.surface.internal.covariance.Probes;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.Bias;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;

/** Dense collocation of some observations, with the heights at some nodes and the biases known. */
final class HarmonicPatch implements SurfaceModel.Piece {
  private static final List<Functional> SURFACE =
      List.of(Functional.HEIGHT, Functional.XI, Functional.ETA);

  private final HarmonicKernel kernel;
  private final int[] unknowns;
  private final int nodes;
  private final Probes probes;
  private final Cholesky factor;

  /** The nodes' heights, then the observations less their biases, are y + Σ unknown · column. */
  private final double[] observed;

  private final double[][] biasColumns;

  private double @Nullable [][] design;
  private double[] weighted = {};
  private double[] weights = {};

  /**
   * @param unknowns the indices of the nodes, then those of the biases
   */
  HarmonicPatch(
      HarmonicCovariance covariance,
      int[] unknowns,
      List<Site> nodeSites,
      List<Observation> observations,
      List<Bias> biases,
      Site centre) {
    this.unknowns = unknowns;
    kernel = covariance.kernel();
    nodes = nodeSites.size();
    List<Observation> all = new ArrayList<>(at(nodeSites, Functional.HEIGHT));
    all.addAll(observations);
    probes = kernel.probes(all);
    factor = new Cholesky(covariance.matrix(all, probes, nodes));
    observed = all.stream().mapToDouble(Observation::value).toArray();
    biasColumns = biases.stream().map(bias -> bias.in(all, centre)).toArray(double[][]::new);
    for (double[] column : biasColumns) {
      DenseKernels.scale(column, -1);
    }
  }

  private static List<Observation> at(List<Site> sites, Functional functional) {
    return sites.stream().map(site -> Observation.of(site, functional)).toList();
  }

  /** L⁻¹ times each unknown's column. It costs as much as the factor, so it waits to be needed. */
  private synchronized double[][] design() {
    if (design == null) {
      double[][] rows = factor.inverseFactor(nodes);
      Arrays.setAll(rows, i -> Arrays.copyOf(rows[i], unknowns.length));
      for (int k = 0; k < biasColumns.length; k++) {
        double[] white = factor.whiten(biasColumns[k]);
        for (int i = 0; i < rows.length; i++) {
          rows[i][nodes + k] = white[i];
        }
      }
      design = rows;
    }
    return design;
  }

  /** The density of the last {@code own} values given those before them, as normal equations. */
  NormalTerm term(int own) {
    int size = observed.length;
    if (own == 0) {
      return new NormalTerm(unknowns, new double[1][unknowns.length], new double[1]);
    }
    double[] white = Arrays.copyOfRange(factor.whiten(observed), size - own, size);
    DenseKernels.scale(white, -1);
    return new NormalTerm(unknowns, Arrays.copyOfRange(design(), size - own, size), white);
  }

  @Override
  public int[] unknowns() {
    return unknowns;
  }

  @Override
  public double[][] field(List<Site> targets, double[] values) {
    double[][] rows = values(targets, values, SURFACE);
    DenseKernels.scale(rows[1], -Site.ARCSECOND);
    DenseKernels.scale(rows[2], -Site.ARCSECOND);
    return rows;
  }

  @Override
  public double[][] values(List<Site> targets, double[] values, List<Functional> wanted) {
    return kernel.sum(probes, weights(values), targets, wanted);
  }

  /** Chunk after chunk of targets comes with the same values. */
  private synchronized double[] weights(double[] values) {
    if (!Arrays.equals(values, weighted)) {
      double[] all = observed.clone();
      System.arraycopy(values, 0, all, 0, nodes);
      for (int k = 0; k < biasColumns.length; k++) {
        DenseKernels.add(all, values[nodes + k], biasColumns[k]);
      }
      weights = factor.solve(all);
      weighted = values.clone();
    }
    return weights;
  }

  @Override
  public SurfaceModel.Response response(List<Site> targets) {
    return response(targets, Functional.HEIGHT, false);
  }

  @Override
  public SurfaceModel.Response response(List<Site> targets, Functional functional, boolean drop) {
    Probes there = kernel.probes(at(targets, functional));
    double[][] white = kernel.between(probes, there);
    double[] variance = kernel.pairwise(there, there);
    if (drop) {
      Probes below =
          kernel.probes(at(targets.stream().map(site -> site.at(0)).toList(), functional));
      double[][] lower = kernel.between(probes, below);
      for (int i = 0; i < white.length; i++) {
        DenseKernels.add(lower[i], -1, white[i]);
      }
      white = lower;
      DenseKernels.add(variance, 1, kernel.pairwise(below, below));
      DenseKernels.add(variance, -2, kernel.pairwise(below, there));
    }
    factor.whiten(white);
    for (double[] row : white) {
      DenseKernels.addProducts(variance, -1, row, row);
    }
    Arrays.setAll(variance, j -> Math.max(0, variance[j]));
    return new SurfaceModel.Response(DenseKernels.transposeTimes(design(), white), variance);
  }
}
