package org.plumbline.surface.internal.datum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Parallel;
import org.plumbline.core.internal.Residuals;
import org.plumbline.surface.internal.algebra.BorderedEquations;
import org.plumbline.surface.internal.algebra.NormalEquations;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.algebra.SparseInverse;
import org.plumbline.surface.internal.model.Blend;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Prior;

/**
 * Adds control to a model's normal equations, so that heights and slopes are adjusted together.
 *
 * <p>It solves for corrections to the surface that the slopes give alone, though that costs a
 * factorisation. The numbers then stay small: the likelihood that estimates the noise of the
 * control loses no digits, and a fit to gravity is spared 0.1 mm of rounding.
 */
public final class ControlTie {
  private static final double USUAL_NOISE = Prior.MARK_NOISE.value();

  /** Metres to which a point with a sigma of 0 is held: below any survey, and above rounding. */
  private static final double HELD = 1e-5;

  private final SurfaceModel model;
  private final List<Observation> points;
  private final List<Site> sites;
  private final Monitor monitor;
  private final double[] start;

  private final double[] misfits;
  private final double meanMisfit;

  /** For each point: the unknowns that its height depends on, and by how much. */
  private final List<int[]> involved;

  private final List<double[]> designs;
  private final double[] modelVariances;

  /** The last factorisation, and its weights. It serves any trend. */
  private @Nullable NormalEquations factorised;

  private double[] weighted = {};

  /**
   * @param points heights, at sites that the model has as marks
   */
  public ControlTie(SurfaceModel model, List<Observation> points, Monitor monitor) {
    this.model = model;
    this.points = points;
    sites = points.stream().map(Observation::site).toList();
    this.monitor = monitor;
    start = model.solve(monitor);
    double[] raw = points.stream().mapToDouble(Observation::value).toArray();
    modelVariances = new double[sites.size()];
    List<Map<Integer, Double>> partials = new ArrayList<>();
    sites.forEach(site -> partials.add(new TreeMap<>()));
    Blend.each(
        model,
        sites,
        piece ->
            chunk -> piece.evaluate(chunk, DenseKernels.pick(start, piece.unknowns())).heightRows(),
        (target, weight, unknowns, rows, column) -> {
          for (int a = 0; a < unknowns.length; a++) {
            partials.get(target).merge(unknowns[a], weight * rows[a][column], Double::sum);
          }
          raw[target] -= weight * rows[unknowns.length][column];
          modelVariances[target] += weight * rows[unknowns.length + 1][column];
        },
        monitor);
    meanMisfit = Arrays.stream(raw).average().orElseThrow();
    misfits = Arrays.stream(raw).map(m -> m - meanMisfit).toArray();
    involved = partials.stream().map(p -> p.keySet().stream().mapToInt(k -> k).toArray()).toList();
    designs =
        partials.stream().map(p -> p.values().stream().mapToDouble(v -> v).toArray()).toList();
  }

  /** Makes the surface itself pass through a point whose sigma is 0, whatever the model omits. */
  public void hold(int point) {
    modelVariances[point] = 0;
  }

  int size() {
    return points.size();
  }

  /** Whether the points that are not left out determine the trend. */
  public boolean determines(Trend trend, BitSet leftOut) {
    return trend.isDeterminedBy(used(leftOut).mapToObj(sites::get).toList());
  }

  boolean estimatesNoise() {
    return points.stream().anyMatch(p -> Double.isNaN(p.sigma()));
  }

  /** Solves without some points. Those that have no sigma share the one that is most likely. */
  public Solution solve(Trend trend, BitSet leftOut) {
    return solve(trend, leftOut, solution -> 0);
  }

  /**
   * Solves without some points, with the noise that is most likely under another prior.
   *
   * @param otherPrior what that prior would add to a solution's −2 log likelihood
   */
  public Solution solve(Trend trend, BitSet leftOut, ToDoubleFunction<Solution> otherPrior) {
    if (!estimatesNoise()) {
      return new Solution(trend, leftOut, Double.NaN);
    }
    // The logarithm is found to 2 %, from 0.4 mm to 60 m, under a prior that is a factor of e wide.
    double best =
        new BrentOptimizer(1e-10, 0.02)
            .optimize(
                new MaxEval(100),
                new UnivariateObjectiveFunction(
                    x -> {
                      Solution trial = new Solution(trend, leftOut, USUAL_NOISE * Math.exp(x));
                      return trial.deviance + otherPrior.applyAsDouble(trial) + x * x;
                    }),
                GoalType.MINIMIZE,
                new SearchInterval(-4, 8, 0))
            .getPoint();
    return new Solution(trend, leftOut, USUAL_NOISE * Math.exp(best));
  }

  /** The model's equations with the control's, but without the trend. */
  private NormalEquations equations(double[] weights) {
    if (factorised == null || !Arrays.equals(weights, weighted)) {
      // Two at once may not fit the memory.
      factorised = null;
      List<NormalTerm> all = new ArrayList<>(model.equations());
      for (int i = 0; i < size(); i++) {
        // A point that is left out still takes its place in the pattern, for its check.
        double[] row = designs.get(i).clone();
        DenseKernels.scale(row, weights[i]);
        all.add(new NormalTerm(involved.get(i), new double[][] {row}, new double[1]));
      }
      factorised = new NormalEquations(model.unknowns(), 0, all, monitor);
      weighted = weights;
    }
    return factorised;
  }

  private IntStream used(BitSet leftOut) {
    return IntStream.range(0, size()).filter(i -> !leftOut.get(i));
  }

  /**
   * A control point against what all the others predict.
   *
   * @param residual given minus predicted, metres; NaN if the others predict nothing
   * @param z the residual over its standard deviation
   */
  public record Check(double residual, double z) {}

  /** One adjustment. */
  public final class Solution {
    private final Trend trend;
    private final BitSet leftOut;
    private final double noise;
    private final BorderedEquations equations;
    private final double[] corrections;

    /** −2 log of the restricted likelihood, but for a constant. */
    private final double deviance;

    private Solution(Trend trend, BitSet leftOut, double noise) {
      monitor.progress("control", 0);
      this.trend = trend;
      this.leftOut = (BitSet) leftOut.clone();
      this.noise = noise;
      double[] weights = new double[size()];
      double[] right = new double[start.length + trend.size()];
      double[][] border = new double[trend.size()][right.length];
      double sum = 0;
      for (int i : used(leftOut).toArray()) {
        weights[i] = 1 / Math.sqrt(variance(i));
        int[] unknowns = unknowns(i);
        double[] row = row(i);
        DenseKernels.scale(row, weights[i]);
        for (int a = 0; a < row.length; a++) {
          right[unknowns[a]] += weights[i] * misfits[i] * row[a];
          for (int k = 0; k < border.length; k++) {
            border[k][unknowns[a]] += row[row.length - border.length + k] * row[a];
          }
        }
        sum += Math.log(variance(i)) + Math.pow(weights[i] * misfits[i], 2);
      }
      equations = new BorderedEquations(equations(weights), border);
      corrections = equations.solve(right);
      deviance = sum - DenseKernels.dot(right, corrections) + equations.logDeterminant();
    }

    /** The sigma of the points that came without one, in metres; NaN if there are none. */
    public double noise() {
      return noise;
    }

    public List<Check> checks() {
      SparseInverse inverse = equations.inverse();
      return Parallel.map(IntStream.range(0, size()).boxed().toList(), i -> check(i, inverse));
    }

    private Check check(int i, SparseInverse inverse) {
      double[] row = row(i);
      double[][] covariance = inverse.among(unknowns(i));
      double predicted = Residuals.adjustedVariance(row, covariance);
      double residual =
          misfits[i] - DenseKernels.dot(row, DenseKernels.pick(corrections, unknowns(i)));
      if (leftOut.get(i)) {
        return new Check(residual, residual / Math.sqrt(variance(i) + predicted));
      }
      double redundancy = 1 - predicted / variance(i);
      double z = Residuals.standardised(residual / Math.sqrt(variance(i)), redundancy, 1e-6);
      return Double.isNaN(z) || size() - leftOut.cardinality() <= trend.size()
          ? new Check(Double.NaN, Double.NaN)
          : new Check(residual / redundancy, z);
    }

    /** The whole adjustment, which costs the sparse inverse. */
    public Adjustment adjustment() {
      return new Adjustment(model, posterior(), equations.inverse());
    }

    public Posterior posterior() {
      double[] values = start.clone();
      DenseKernels.add(values, 1, corrections);
      double[] coefficients = Arrays.copyOfRange(corrections, start.length, corrections.length);
      coefficients[0] += meanMisfit;
      return new Posterior(
          trend, values, coefficients, equations.borderCovariances(), equations::solve);
    }

    private double variance(int i) {
      double sigma = Double.isNaN(points.get(i).sigma()) ? noise : points.get(i).sigma();
      return sigma * sigma + HELD * HELD + modelVariances[i];
    }

    private int[] unknowns(int i) {
      return IntStream.concat(
              Arrays.stream(involved.get(i)),
              IntStream.range(start.length, start.length + trend.size()))
          .toArray();
    }

    private double[] row(int i) {
      return DoubleStream.concat(
              Arrays.stream(designs.get(i)),
              Arrays.stream(trend.partials(sites.get(i), Functional.HEIGHT)))
          .toArray();
    }
  }
}
