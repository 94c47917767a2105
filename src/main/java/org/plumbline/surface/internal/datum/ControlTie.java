package org.plumbline.surface.internal.datum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Residuals;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.internal.algebra.NormalEquations;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.model.Blend;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.space.Site;

/**
 * Adds control to a model's normal equations, so that heights and slopes are adjusted together.
 *
 * <p>It solves for corrections to the surface that the slopes give alone. The numbers then stay
 * small, and the likelihood that estimates the noise of the control loses no digits.
 */
public final class ControlTie {
  /** What GNSS on a levelled mark usually achieves, in metres: the prior for a missing sigma. */
  private static final double USUAL_NOISE = 0.02;

  /** A point with a sigma of 0 is held to this, in metres. */
  private static final double HELD = 1e-5;

  private final SurfaceModel model;
  private final List<ControlPoint> points;
  private final List<Site> sites;
  private final Monitor monitor;
  private final double[] start;
  private final double[] misfits;
  private final double meanMisfit;
  private final List<Map<Integer, Double>> designs = new ArrayList<>();
  private final double[] modelVariances;

  public ControlTie(
      SurfaceModel model, List<ControlPoint> points, List<Site> sites, Monitor monitor) {
    this.model = model;
    this.points = points;
    this.sites = sites;
    this.monitor = monitor;
    start = model.solve();
    double[] n = Blend.field(model, sites, start)[0];
    double[] raw =
        IntStream.range(0, n.length).mapToDouble(i -> points.get(i).n() - n[i]).toArray();
    meanMisfit = Arrays.stream(raw).average().orElseThrow();
    misfits = Arrays.stream(raw).map(m -> m - meanMisfit).toArray();
    modelVariances = new double[sites.size()];
    sites.forEach(site -> designs.add(new TreeMap<>()));
    Blend.each(
        model,
        sites,
        piece ->
            chunk -> {
              SurfaceModel.Response response = piece.response(chunk);
              double[][] rows = Arrays.copyOf(response.design, response.design.length + 1);
              rows[rows.length - 1] = response.variance;
              return rows;
            },
        (target, weight, unknowns, rows, column) -> {
          for (int a = 0; a < unknowns.length; a++) {
            designs.get(target).merge(unknowns[a], weight * rows[a][column], Double::sum);
          }
          modelVariances[target] += weight * rows[unknowns.length][column];
        },
        monitor);
  }

  /** Makes the surface itself pass through a point whose sigma is 0, whatever the model omits. */
  public void hold(int point) {
    modelVariances[point] = 0;
  }

  int size() {
    return points.size();
  }

  /** Whether the points that are not left out determine the trend. */
  public boolean determines(BiasAndTilt trend, BitSet leftOut) {
    return trend.determinedBy(used(leftOut).mapToObj(sites::get).toList());
  }

  boolean estimatesNoise() {
    return points.stream().anyMatch(p -> Double.isNaN(p.sigma()));
  }

  /** Solves without some points. Those that have no sigma share the one that is most likely. */
  public Solution solve(BiasAndTilt trend, BitSet leftOut) {
    if (!estimatesNoise()) {
      return new Solution(trend, leftOut, Double.NaN);
    }
    double best =
        new BrentOptimizer(1e-10, 0.02)
            .optimize(
                new MaxEval(100),
                new UnivariateObjectiveFunction(
                    x -> new Solution(trend, leftOut, USUAL_NOISE * Math.exp(x)).deviance + x * x),
                GoalType.MINIMIZE,
                new SearchInterval(-4, 8, 0))
            .getPoint();
    return new Solution(trend, leftOut, USUAL_NOISE * Math.exp(best));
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
    private final BiasAndTilt trend;
    private final BitSet leftOut;
    private final double noise;
    private final NormalEquations equations;
    private final double[] corrections;

    /** −2 log of the restricted likelihood, but for a constant. */
    private final double deviance;

    private Solution(BiasAndTilt trend, BitSet leftOut, double noise) {
      monitor.progress("control", 0);
      this.trend = trend;
      this.leftOut = (BitSet) leftOut.clone();
      this.noise = noise;
      List<NormalTerm> own = new ArrayList<>();
      double sum = 0;
      for (int i = 0; i < size(); i++) {
        // A point that is left out still takes its place in the pattern, for its check.
        double weight = leftOut.get(i) ? 0 : 1 / Math.sqrt(variance(i));
        double[] row = row(i);
        DenseKernels.scale(row, weight);
        own.add(
            new NormalTerm(unknowns(i), new double[][] {row}, new double[] {weight * misfits[i]}));
        sum += leftOut.get(i) ? 0 : Math.log(variance(i)) + Math.pow(weight * misfits[i], 2);
      }
      List<NormalTerm> all = new ArrayList<>(model.equations());
      all.addAll(own);
      equations = new NormalEquations(model.unknowns(), trend.size(), all);
      double[] right = equations.right(own);
      corrections = equations.solve(right);
      deviance = sum - DenseKernels.dot(right, corrections) + equations.logDeterminant();
    }

    /** The sigma of the points that came without one, in metres; NaN if there are none. */
    public double noise() {
      return noise;
    }

    public List<Check> checks() {
      return IntStream.range(0, size()).mapToObj(this::check).toList();
    }

    private Check check(int i) {
      double[] row = row(i);
      double[][] covariance = equations.inverse().among(unknowns(i));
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

    public Adjustment adjustment() {
      double[] values = start.clone();
      DenseKernels.add(values, 1, corrections);
      double[] coefficients = Arrays.copyOfRange(corrections, start.length, corrections.length);
      coefficients[0] += meanMisfit;
      double[][] withTrend = new double[trend.size()][];
      for (int k = 0; k < trend.size(); k++) {
        double[] unit = new double[corrections.length];
        unit[start.length + k] = 1;
        withTrend[k] = equations.solve(unit);
      }
      return new Adjustment(model, trend, values, coefficients, equations.inverse(), withTrend);
    }

    private double variance(int i) {
      double sigma = Double.isNaN(points.get(i).sigma()) ? noise : points.get(i).sigma();
      return sigma * sigma + HELD * HELD + modelVariances[i];
    }

    private int[] unknowns(int i) {
      return IntStream.concat(
              designs.get(i).keySet().stream().mapToInt(k -> k),
              IntStream.range(start.length, start.length + trend.size()))
          .toArray();
    }

    private double[] row(int i) {
      return DoubleStream.concat(
              designs.get(i).values().stream().mapToDouble(v -> v),
              Arrays.stream(trend.heights(sites.get(i))))
          .toArray();
    }
  }
}
