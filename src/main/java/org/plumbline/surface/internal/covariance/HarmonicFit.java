package org.plumbline.surface.internal.covariance;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.algebra.SymmetricMatrix;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.support.Prior;

/**
 * Chooses the amplitudes of a harmonic kernel, and the noise of each group, under which the
 * observations are most likely.
 *
 * <p>The likelihood is a product over blocks, so its cost has a ceiling. The covariance is linear
 * in the variances, so their logarithms are found by Newton's method on the average information
 * (Gilmour, Thompson and Cullis, 1995). A prior, under which neighbouring depths depart alike from
 * the expected field, decides what few observations cannot.
 */
final class HarmonicFit {
  /** A step changes no size by more than e, so these leave room for any distance from the prior. */
  private static final int MOST_ROUNDS = 40;

  /** The gain in −2 log posterior below which a step is far inside the parameters' own errors. */
  private static final double LEAST_GAIN = 0.05;

  private final HarmonicKernel expected;
  private final List<Group> groups;
  private final double[] expectedNoise;
  private final List<Block> blocks;
  private final RealMatrix precision;

  /** Prepares to fit the sites that pass the test. A group that has none keeps its prior noise. */
  HarmonicFit(ObservationSet set, IntPredicate trusted, HarmonicFamily family) {
    expected = family.signal().kernel(set.region());
    groups = set.groups();
    expectedNoise = new double[groups.size()];

    for (int g = 0; g < groups.size(); g++) {
      int[] all = set.sitesOf(groups.get(g));
      boolean given = set.at(all).stream().allMatch(o -> o.sigma() >= 0);
      expectedNoise[g] =
          groups.get(g).kind().noise().value() * (given ? Prior.EXTRA_NOISE.value() : 1);
    }
    blocks =
        Parallel.map(
            LikelihoodSample.of(set, trusted),
            observations -> new Block(observations, family.nuisances()));
    precision = MatrixUtils.inverse(prior(family.heldFrom()));
  }

  /** The parameters are the depths' slopes, the groups' noises, and last the rate of the relief. */
  private int size() {
    return expected.parts() + groups.size() + 1;
  }

  private RealMatrix prior(double heldFrom) {
    double[][] prior = new double[size()][size()];
    long free =
        IntStream.range(0, expected.parts()).filter(k -> expected.depth(k) <= heldFrom).count();
    for (int k = 0; k < size(); k++) {
      prior[k][k] = variance(k < expected.parts() ? Prior.HELD_WIDTH : Prior.NOISE_WIDTH);
      for (int l = 0; l < free && k < free; l++) {
        double correlation = Math.pow(Prior.DEPTH_CORRELATION.value(), Math.abs(k - l));
        prior[k][l] = variance(Prior.LEVEL_WIDTH) + variance(Prior.SHAPE_WIDTH) * correlation;
      }
    }
    return MatrixUtils.createRealMatrix(prior);
  }

  private static double variance(Prior width) {
    return width.value() * width.value();
  }

  /**
   * −2 log posterior at x, the logarithms of the factors on the expected sizes; its gradient and
   * curvature.
   */
  private record State(RealVector x, double cost, RealVector gradient, RealMatrix curvature) {}

  /**
   * Searches from the prior, or from a covariance that nearly the same sites of this set gave. If
   * no step improves on that, it is itself the answer.
   */
  HarmonicCovariance fit(@Nullable HarmonicCovariance start, Monitor monitor) {
    State now = state(start == null ? new ArrayRealVector(size()) : logarithms(start));
    boolean moved = false;
    double damping = 1;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      monitor.progress("covariance", round / (double) MOST_ROUNDS);
      RealMatrix damped =
          now.curvature.add(MatrixUtils.createRealIdentityMatrix(size()).scalarMultiply(damping));
      RealVector step = new LUDecomposition(damped).getSolver().solve(now.gradient);
      if (step.dotProduct(now.gradient) < LEAST_GAIN) {
        break;
      }
      State next = state(now.x.subtract(step.mapDivide(Math.max(1, step.getLInfNorm()))));
      damping = next.cost < now.cost ? damping / 3 : Math.max(10 * damping, 10);
      if (next.cost < now.cost) {
        now = next;
        moved = true;
      }
    }
    return start == null || moved ? covariance(now.x) : start;
  }

  private RealVector logarithms(HarmonicCovariance covariance) {
    RealVector factors = new ArrayRealVector(size());
    for (int k = 0; k < expected.parts(); k++) {
      factors.setEntry(k, covariance.kernel().slope(k) / expected.slope(k));
    }
    for (int g = 0; g < groups.size(); g++) {
      factors.setEntry(expected.parts() + g, covariance.noise(groups.get(g)) / expectedNoise[g]);
    }
    factors.setEntry(size() - 1, covariance.reliefRate() / Prior.RELIEF_VARIATION.value());
    return factors.map(Math::log);
  }

  private HarmonicCovariance covariance(RealVector x) {
    double[] slopes = new double[expected.parts()];
    Arrays.setAll(slopes, k -> expected.slope(k) * Math.exp(x.getEntry(k)));
    Map<Group, Double> noise = new LinkedHashMap<>();
    for (int g = 0; g < groups.size(); g++) {
      noise.put(groups.get(g), expectedNoise[g] * Math.exp(x.getEntry(expected.parts() + g)));
    }
    double reliefRate = Prior.RELIEF_VARIATION.value() * Math.exp(x.getEntry(size() - 1));
    return new HarmonicCovariance(expected.with(slopes), noise, reliefRate);
  }

  private State state(RealVector x) {
    RealVector pull = precision.operate(x);
    double cost = x.dotProduct(pull);
    RealVector gradient = pull.mapMultiply(2);
    RealMatrix curvature = precision.scalarMultiply(2);
    for (State part : Parallel.map(blocks, block -> block.state(x))) {
      cost += part.cost;
      gradient = gradient.add(part.gradient);
      curvature = curvature.add(part.curvature);
    }
    return new State(x, cost, gradient, curvature);
  }

  /** Some observations, with each part of their covariance. */
  private final class Block {

    private final int n;
    private final double[] values;
    private final SymmetricMatrix fixed;
    private final SymmetricMatrix[] parts = new SymmetricMatrix[size()];

    Block(List<Observation> observations, List<Nuisance> nuisances) {
      n = observations.size();
      values = observations.stream().mapToDouble(Observation::value).toArray();
      Probes probes = expected.probes(observations);
      Arrays.setAll(
          parts,
          k -> k < expected.parts() ? expected.part(k).matrix(probes) : new SymmetricMatrix(n));
      HarmonicCovariance.addRelief(parts[size() - 1], observations, Prior.RELIEF_VARIATION.value());
      fixed = new SymmetricMatrix(n);
      Covariance.addNuisances(fixed, observations, nuisances);
      for (int i = 0; i < n; i++) {
        Observation o = observations.get(i);
        int g = groups.indexOf(o.group());
        fixed.add(i, i, Double.isNaN(o.sigma()) ? 0 : o.sigma() * o.sigma());
        parts[expected.parts() + g].add(i, i, expectedNoise[g] * expectedNoise[g]);
      }
    }

    State state(RealVector x) {
      double[] factors = x.map(v -> Math.exp(2 * v)).toArray();
      SymmetricMatrix matrix = fixed.copy();
      for (int k = 0; k < parts.length; k++) {
        matrix.add(factors[k], parts[k]);
      }
      HarmonicKernel.addJitter(matrix);
      Cholesky factor = new Cholesky(matrix);
      double[] weights = factor.solve(values);
      SymmetricMatrix inverse = SymmetricMatrix.of(factor.inverse());
      RealVector gradient = new ArrayRealVector(parts.length);
      double[][] white = new double[parts.length][];
      for (int k = 0; k < parts.length; k++) {
        double[] image = parts[k].times(weights);
        double trace = parts[k].traceWith(inverse);
        gradient.setEntry(k, 2 * factors[k] * (trace - DenseKernels.dot(weights, image)));
        white[k] = factor.whiten(image);
        DenseKernels.scale(white[k], 2 * factors[k]);
      }
      RealMatrix rows = MatrixUtils.createRealMatrix(white);
      return new State(
          x,
          DenseKernels.dot(weights, values) + factor.logDeterminant(),
          gradient,
          rows.multiply(rows.transpose()));
    }
  }
}
