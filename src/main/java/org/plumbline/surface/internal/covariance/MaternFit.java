package org.plumbline.surface.internal.covariance;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;
import org.plumbline.surface.internal.support.Prior;

/**
 * Chooses the covariance under which the observed slopes are most likely.
 *
 * <p>The likelihood is a product over blocks of stations, so its cost has a ceiling: compact blocks
 * tell the short wavelengths and the noise, and blocks spread over wider cells tell the long ones.
 * A weak prior on the logarithm of each parameter decides what a few stations cannot.
 */
final class MaternFit {
  /** So many stations are one block, whose likelihood is exact and still quick. */
  private static final int SINGLE_BLOCK = 100;

  /** Stations in a block. Its cost grows with the cube; fewer hardly tell two lengths apart. */
  private static final int BLOCK = 48;

  /** These give some 3,000 slopes, which fix a variance to 3 %. More would only cost time. */
  private static final int MOST_COMPACT_BLOCKS = 32;

  /** Blocks at each wider scale. They see the same long waves, so more would count those twice. */
  private static final int MOST_SPREAD_BLOCKS = 10;

  /** A search takes about {@link #USUAL_EVALUATIONS}; one that needs these is on flat ground. */
  private static final int MOST_EVALUATIONS = 400;

  /** How long a search usually is, for its progress. */
  private static final double USUAL_EVALUATIONS = 100;

  /** Half the range searched, in natural logarithms: four widths of the prior. */
  private static final double RANGE = 6;

  /** The search ends when it knows each parameter to 2 %, which no standard error would show. */
  private static final double TOLERANCE = 0.02;

  /** Arcseconds. The least slope that is expected, so that a level field has a logarithm. */
  private static final double LEAST_SLOPE = 0.01;

  private final List<SlopePairs> blocks;
  private final double[] prior;
  private double[] best;
  private double bestCost = Double.POSITIVE_INFINITY;

  /** Prepares to fit the stations whose index passes the test. */
  MaternFit(ObservationSet set, IntPredicate trusted) {
    Region region = set.region();
    blocks =
        Parallel.map(
            blocks(region.tree()),
            block ->
                new SlopePairs(new Slopes(set, Arrays.stream(block).filter(trusted).toArray())));
    double slope = Math.max(rmsSlope(), LEAST_SLOPE * Site.ARCSECOND);
    double spacing = region.spacing(0.5);
    boolean sigmasGiven =
        set.bySite().stream().allMatch(own -> own.stream().allMatch(o -> o.sigma() >= 0));
    double noise = Prior.DEFLECTION_NOISE.value() * (sigmasGiven ? Prior.EXTRA_NOISE.value() : 1);
    double resolved = Prior.LEAST_LONG_LENGTH.value() * spacing;
    MaternKernel expected =
        new MaternKernel(
            slope,
            Math.max(resolved, Math.sqrt(resolved * region.radius())),
            slope / Prior.SHORT_SLOPE_DIVISOR.value(),
            spacing * Prior.SHORT_LENGTH.value());
    prior = logarithms(new MaternCovariance(expected, noise * Site.ARCSECOND));
    best = prior;
  }

  private static List<int[]> blocks(SiteTree tree) {
    return tree.root().size() <= SINGLE_BLOCK
        ? List.of(tree.root().members())
        : LikelihoodBlocks.of(tree, BLOCK, MOST_COMPACT_BLOCKS, MOST_SPREAD_BLOCKS);
  }

  private double rmsSlope() {
    double[] squares = new double[blocks.size()];
    int count = 0;
    for (int b = 0; b < squares.length; b++) {
      Slopes block = blocks.get(b).slopes;
      double[] values = block.values().clone();
      for (int i = 0; i < values.length; i++) {
        if (block.sigma(i) > Components.WEIGHTLESS * Site.ARCSECOND) {
          values[i] = 0;
        } else {
          count++;
        }
      }
      squares[b] = DenseKernels.dot(values, values);
    }
    return Math.sqrt(Arrays.stream(squares).sum() / Math.max(1, count));
  }

  MaternCovariance fit(Monitor monitor) {
    return search(prior, 1, monitor);
  }

  /** Starts from a covariance that nearly the same stations gave. */
  MaternCovariance refit(MaternCovariance start, Monitor monitor) {
    return search(logarithms(start), 0.5, monitor);
  }

  private MaternCovariance search(double[] start, double step, Monitor monitor) {
    double[] low = Arrays.stream(prior).map(p -> p - RANGE).toArray();
    double[] high = Arrays.stream(prior).map(p -> p + RANGE).toArray();
    double[] guess = new double[start.length];
    Arrays.setAll(guess, k -> Math.min(Math.max(start[k], low[k]), high[k]));
    BOBYQAOptimizer optimizer = new BOBYQAOptimizer(2 * prior.length + 1, step, TOLERANCE);
    try {
      optimizer.optimize(
          new MaxEval(MOST_EVALUATIONS),
          new ObjectiveFunction(
              x -> {
                monitor.progress(
                    "covariance", Math.min(1, optimizer.getEvaluations() / USUAL_EVALUATIONS));
                return cost(x);
              }),
          GoalType.MINIMIZE,
          new InitialGuess(guess),
          new SimpleBounds(low, high));
    } catch (MathIllegalStateException e) {
      // It stalls only where the cost is flat, so the best point so far serves.
      return covariance(best);
    }
    return covariance(best);
  }

  private double cost(double[] x) {
    double cost = deviance(covariance(x));
    for (int k = 0; k < x.length; k++) {
      cost += Math.pow((x[k] - prior[k]) / Prior.MATERN_WIDTH.value(), 2);
    }
    if (cost < bestCost) {
      bestCost = cost;
      best = x.clone();
    }
    return cost;
  }

  /** −2 log likelihood, but for a constant. */
  private double deviance(MaternCovariance covariance) {
    double sum = 0;
    for (double term : Parallel.map(blocks, block -> deviance(covariance, block))) {
      sum += term;
    }
    return sum;
  }

  private static double deviance(MaternCovariance covariance, SlopePairs block) {
    Cholesky factor = new Cholesky(block.withNoise(covariance));
    double[] white = factor.whiten(block.slopes.values());
    return DenseKernels.dot(white, white) + factor.logDeterminant();
  }

  private static double[] logarithms(MaternCovariance c) {
    MaternKernel k = c.kernel();
    double[] values = {
      k.longSlope(), k.longLength(), k.shortSlope(), k.shortLength(), c.slopeNoise()
    };
    return Arrays.stream(values).map(Math::log).toArray();
  }

  private static MaternCovariance covariance(double[] x) {
    double[] p = Arrays.stream(x).map(Math::exp).toArray();
    return new MaternCovariance(
        p[1] >= p[3]
            ? new MaternKernel(p[0], p[1], p[2], p[3])
            : new MaternKernel(p[2], p[3], p[0], p[1]),
        p[4]);
  }
}
