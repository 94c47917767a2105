package org.plumbline.surface.internal.collocation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.covariance.Kernel;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;

/** Dense collocation of some observations, with the heights at nodes and the nuisances known. */
final class Patch implements SurfaceModel.Piece {
  private final PatchValues held;
  private final Kernel kernel;

  /** The nodes and the observations, in the order of the factor. */
  private final List<Observation> all;

  /** The nodes' columns of L⁻¹ are zero above this row, so they cost least if they come last. */
  private final int firstNode;

  private final Kernel.Sources sources;
  private final Weights weights;
  // Without locks, which the pool's own threads could wait for. A race only repeats the work.
  private volatile @Nullable Cholesky factor;
  private volatile @Nullable Columns columns;

  /** L⁻¹ times the nodes' columns, from the first node's row down, and times each nuisance's. */
  private static final class Columns {
    final double[][] ofNodes;
    final double[][] ofNuisances;

    Columns(double[][] ofNodes, double[][] ofNuisances) {
      this.ofNodes = ofNodes;
      this.ofNuisances = ofNuisances;
    }
  }

  /**
   * K⁻¹ times the values, for the unknowns that were last given. It outlives the factor, which is a
   * hundred times as large, and which only standard errors need again.
   */
  static final class Weights {
    private double[] unknowns = {};
    private double[] solution = {};
  }

  /**
   * @param firstNode how many observations stand before the nodes in the factor
   */
  Patch(PatchValues held, int firstNode, Weights weights) {
    this.held = held;
    this.weights = weights;
    kernel = held.covariance.kernel();
    this.firstNode = firstNode;
    all = held.all(firstNode);
    sources = kernel.sources(all);
  }

  private Cholesky factor() {
    Cholesky known = factor;
    if (known == null) {
      known = new Cholesky(held.covariance.matrix(all, sources));
      factor = known;
    }
    return known;
  }

  private Columns columns() {
    Columns known = columns;
    if (known == null) {
      Cholesky lower = factor();
      double[][] white =
          Arrays.stream(held.nuisanceColumns(all)).map(lower::whiten).toArray(double[][]::new);
      known =
          new Columns(
              lower.last(all.size() - firstNode).inverseFactor(held.nodes.size()),
              DenseKernels.transposed(white, all.size()));
      columns = known;
    }
    return known;
  }

  /**
   * The density of some of the values, each given those before it, as normal equations. Row i of
   * L⁻¹ standardises value i in just that way, so the patch's own factor serves.
   *
   * @param own which values, by their place in the factor
   */
  NormalTerm term(IntPredicate own) {
    Columns known = columns();
    double[] white = factor().whiten(observed());
    int[] rows = IntStream.range(0, all.size()).filter(own).toArray();
    double[][] design = DenseKernels.zeros(rows.length, held.unknowns.length);
    int nodes = held.nodes.size();
    for (int k = 0; k < rows.length; k++) {
      if (rows[k] >= firstNode) {
        System.arraycopy(known.ofNodes[rows[k] - firstNode], 0, design[k], 0, nodes);
      }
      System.arraycopy(known.ofNuisances[rows[k]], 0, design[k], nodes, design[k].length - nodes);
    }
    DenseKernels.scale(white, -1);
    return new NormalTerm(held.unknowns, design, DenseKernels.pick(white, rows));
  }

  /**
   * The density of the last so many values, given the others, as normal equations.
   *
   * @param firstNode how many observations stand before the nodes; none of those may be among them
   */
  static NormalTerm conditional(PatchValues values, int firstNode, int own) {
    if (own == 0) {
      return new NormalTerm(values.unknowns, new double[0][], new double[0]);
    }
    Patch patch = new Patch(values, firstNode, new Weights());
    return patch.term(row -> row >= patch.all.size() - own);
  }

  /** The observed values, with nought for each node. */
  private double[] observed() {
    return all.stream().mapToDouble(Observation::value).toArray();
  }

  @Override
  public int[] unknowns() {
    return held.unknowns;
  }

  @Override
  public double[][] field(List<Site> targets, double[] values) {
    return asSlopes(values(targets, values, Functional.SURFACE));
  }

  @Override
  public SurfaceModel.Evaluation evaluate(List<Site> targets, double[] values) {
    Kernel.SurfacePass pass = sources.surface(weights(values), targets);
    double[] variance = kernel.alongVertical(targets, targets, Functional.HEIGHT);
    return new SurfaceModel.Evaluation(asSlopes(pass.sums), response(pass.withHeights, variance));
  }

  private static double[][] asSlopes(double[][] rows) {
    DenseKernels.scale(rows[1], -Site.ARCSECOND);
    DenseKernels.scale(rows[2], -Site.ARCSECOND);
    return rows;
  }

  @Override
  public double[][] values(List<Site> targets, double[] values, List<Functional> wanted) {
    return sources.sum(weights(values), targets, wanted);
  }

  private double[] weights(double[] values) {
    synchronized (weights) {
      if (Arrays.equals(values, weights.unknowns)) {
        return weights.solution;
      }
    }
    int nodes = held.nodes.size();
    double[] right = observed();
    System.arraycopy(values, 0, right, firstNode, nodes);
    double[][] nuisances = held.nuisanceColumns(all);
    for (int k = 0; k < nuisances.length; k++) {
      DenseKernels.add(right, values[nodes + k], nuisances[k]);
    }
    double[] solution = factor().solve(right);
    synchronized (weights) {
      weights.unknowns = values.clone();
      weights.solution = solution;
    }
    return solution;
  }

  @Override
  public SurfaceModel.Response response(List<Site> targets) {
    return response(targets, Functional.HEIGHT, false);
  }

  @Override
  public SurfaceModel.Response response(List<Site> targets, Functional functional, boolean drop) {
    double[][] between = sources.between(targets, functional);
    double[] variance = kernel.alongVertical(targets, targets, functional);
    if (!drop) {
      return response(between, variance);
    }
    List<Site> below = Site.atSeaLevel(targets);
    double[][] change = sources.between(below, functional);
    for (int i = 0; i < change.length; i++) {
      DenseKernels.add(change[i], -1, between[i]);
    }
    DenseKernels.add(variance, 1, kernel.alongVertical(below, below, functional));
    DenseKernels.add(variance, -2, kernel.alongVertical(below, targets, functional));
    return response(change, variance);
  }

  /** The response from the covariances with some targets and their variances, which it uses up. */
  private SurfaceModel.Response response(double[][] between, double[] variance) {
    factor().whiten(between);
    for (double[] row : between) {
      DenseKernels.addProducts(variance, -1, row, row);
    }
    Arrays.setAll(variance, j -> Math.max(0, variance[j]));
    Columns known = columns();
    double[][] byNodes =
        DenseKernels.lowerTransposeTimes(
            known.ofNodes, Arrays.copyOfRange(between, firstNode, between.length));
    double[][] byNuisances = DenseKernels.transposeTimes(known.ofNuisances, between);
    double[][] design = Arrays.copyOf(byNodes, held.unknowns.length);
    System.arraycopy(byNuisances, 0, design, byNodes.length, byNuisances.length);
    return new SurfaceModel.Response(design, variance);
  }
}
