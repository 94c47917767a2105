package org.plumbline.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Indices;
import org.plumbline.core.internal.Residuals;

/**
 * A Gauss–Newton solution whose weights follow the unknowns, as those of condition equations do.
 * The unknowns are angles or ratios, so one step serves all their derivatives.
 */
final class LeastSquares {
  private static final double STEP = 1e-5;
  private static final double CONVERGED = 1e-10;
  private static final double SINGULAR = 1e-14;
  private static final int MOST_STEPS = 40;

  private final double[] unknowns;
  private final int[] free;
  private final RealVector sigmas;
  private final RealVector weighted;
  private final List<RealVector> gradients = new ArrayList<>();

  // The same two before they are decorrelated, with one entry for each observation.
  private final RealVector ownWeighted;
  private final List<RealVector> ownGradients = new ArrayList<>();

  /**
   * Functions of the unknowns with one value per observation.
   *
   * @param misclosures not finite where the unknowns are impossible
   * @param decorrelation turns misclosures over their sigmas into independent values, as many or
   *     fewer
   */
  record Model(
      UnaryOperator<double[]> misclosures,
      UnaryOperator<double[]> sigmas,
      Function<double[], UnaryOperator<double[]>> decorrelation) {
    /** For independent observations. */
    Model(UnaryOperator<double[]> misclosures, UnaryOperator<double[]> sigmas) {
      this(misclosures, sigmas, unknowns -> UnaryOperator.identity());
    }
  }

  private LeastSquares(Model model, double[] unknowns, int[] free) {
    this.unknowns = unknowns;
    this.free = free;
    sigmas = new ArrayRealVector(model.sigmas().apply(unknowns));
    UnaryOperator<double[]> decorrelation = model.decorrelation().apply(unknowns);
    ownWeighted = new ArrayRealVector(model.misclosures().apply(unknowns)).ebeDivide(sigmas);
    weighted = new ArrayRealVector(decorrelation.apply(ownWeighted.toArray()), false);
    for (int k : free) {
      RealVector ahead = new ArrayRealVector(model.misclosures().apply(moved(k, STEP)));
      RealVector behind = new ArrayRealVector(model.misclosures().apply(moved(k, -STEP)));
      RealVector gradient = ahead.subtract(behind).ebeDivide(sigmas).mapDivide(2 * STEP);
      ownGradients.add(gradient);
      gradients.add(new ArrayRealVector(decorrelation.apply(gradient.toArray()), false));
    }
  }

  /** The solution, unless the observations leave an unknown open or lead nowhere. */
  static Optional<Solution> solve(Model model, double[] start, boolean[] held, Monitor monitor) {
    int[] free = IntStream.range(0, start.length).filter(k -> !held[k]).toArray();
    double[] unknowns = start;
    for (int i = 0; i < MOST_STEPS; i++) {
      monitor.progress("Fitting the ellipsoid", i / (double) MOST_STEPS);
      LeastSquares at = new LeastSquares(model, unknowns, free);
      Optional<RealMatrix> inverse = at.inverse(at.gradients);
      if (inverse.isEmpty() || !Double.isFinite(at.weighted.getNorm())) {
        break;
      }
      RealVector step = at.step(inverse.get(), at.gradients);
      // Round-off keeps a weak unknown moving, by far less than its standard error.
      double noise = 1e-6 * at.weighted.getNorm() * Math.sqrt(inverse.get().getTrace());
      if (i > 1 && step.getNorm() < CONVERGED + noise) {
        return Optional.of(at.new Solution(inverse.get()));
      }
      unknowns = new ArrayRealVector(unknowns).add(step).toArray();
    }
    return Optional.empty();
  }

  /** The inverse of the normal matrix, with zeros in the rows and columns of held unknowns. */
  private Optional<RealMatrix> inverse(List<RealVector> columns) {
    RealMatrix inverse = MatrixUtils.createRealMatrix(unknowns.length, unknowns.length);
    if (free.length == 0) {
      return Optional.of(inverse);
    }
    RealMatrix normal = MatrixUtils.createRealMatrix(free.length, free.length);
    for (int j = 0; j < free.length; j++) {
      for (int k = 0; k < free.length; k++) {
        normal.setEntry(j, k, columns.get(j).dotProduct(columns.get(k)));
      }
    }
    if (!Double.isFinite(normal.getNorm())) {
      return Optional.empty();
    }
    var parts = new SingularValueDecomposition(normal);
    if (!(parts.getInverseConditionNumber() > SINGULAR)) {
      return Optional.empty();
    }
    RealMatrix small = parts.getSolver().getInverse();
    for (int j = 0; j < free.length; j++) {
      for (int k = 0; k < free.length; k++) {
        inverse.setEntry(free[j], free[k], small.getEntry(j, k));
      }
    }
    return Optional.of(inverse);
  }

  private RealVector step(RealMatrix inverse, List<RealVector> columns) {
    return inverse.operate(overFree(k -> -columns.get(k).dotProduct(weighted)));
  }

  private RealVector overFree(IntToDoubleFunction entry) {
    RealVector vector = new ArrayRealVector(unknowns.length);
    for (int k = 0; k < free.length; k++) {
      vector.setEntry(free[k], entry.applyAsDouble(k));
    }
    return vector;
  }

  private double[] moved(int k, double by) {
    double[] moved = unknowns.clone();
    moved[k] += by;
    return moved;
  }

  /** The unknowns at the minimum, and what follows from the misclosures left there. */
  final class Solution {
    private final RealMatrix cofactors;

    private Solution(RealMatrix cofactors) {
      this.cofactors = cofactors;
    }

    double[] unknowns() {
      return unknowns.clone();
    }

    /** The covariance of the unknowns if the sigmas are right. */
    RealMatrix cofactors() {
      return cofactors;
    }

    int redundancy() {
      return weighted.getDimension() - free.length;
    }

    /** The standard error of unit weight; NaN without redundancy. */
    double sigma0() {
      return redundancy() > 0 ? weighted.getNorm() / Math.sqrt(redundancy()) : Double.NaN;
    }

    /** A misclosure over its own standard error; NaN if no other observation checks it. */
    double standardised(int i) {
      Indices.check("line", i, ownWeighted.getDimension());
      RealVector row = overFree(k -> ownGradients.get(k).getEntry(i));
      double share = 1 - row.dotProduct(cofactors.operate(row));
      return Residuals.standardised(ownWeighted.getEntry(i), share, 1e-6);
    }

    /**
     * The covariance from leaving out each group of observations in turn, which holds however they
     * are correlated within a group. Empty if some group cannot be spared.
     */
    Optional<RealMatrix> jackknife(int[] groupOf, int groups) {
      RealMatrix sum = cofactors.scalarMultiply(0);
      for (int g = 0; g < groups; g++) {
        RealVector kept = new ArrayRealVector(groupOf.length);
        for (int i = 0; i < groupOf.length; i++) {
          kept.setEntry(i, groupOf[i] == g ? 0 : 1);
        }
        List<RealVector> columns = gradients.stream().map(kept::ebeMultiply).toList();
        Optional<RealVector> change = inverse(columns).map(inverse -> step(inverse, columns));
        if (change.isEmpty()) {
          return Optional.empty();
        }
        sum = sum.add(change.get().outerProduct(change.get()));
      }
      return Optional.of(sum.scalarMultiply((groups - 1.0) / groups));
    }

    /**
     * The covariance that patterns of error cause, each with an independent factor of variance 1.
     */
    RealMatrix response(Stream<double[]> patterns) {
      return patterns
          .map(pattern -> new ArrayRealVector(pattern, false).ebeDivide(sigmas))
          .map(errors -> cofactors.operate(overFree(k -> gradients.get(k).dotProduct(errors))))
          .map(change -> change.outerProduct(change))
          .reduce(cofactors.scalarMultiply(0), RealMatrix::add);
    }

    /** A function of the unknowns. The first covariance is the formal one; the largest counts. */
    Estimate estimate(ToDoubleFunction<double[]> function, List<RealMatrix> covariances) {
      RealVector gradient =
          overFree(
              k ->
                  (function.applyAsDouble(moved(free[k], STEP))
                          - function.applyAsDouble(moved(free[k], -STEP)))
                      / (2 * STEP));
      double[] errors =
          covariances.stream()
              .mapToDouble(
                  c -> gradient.getNorm() == 0 ? 0 : gradient.dotProduct(c.operate(gradient)))
              .map(variance -> Math.sqrt(Math.max(0, variance)))
              .toArray();
      return new Estimate(
          function.applyAsDouble(unknowns), DoubleStream.of(errors).max().orElseThrow(), errors[0]);
    }
  }
}
