package org.plumbline.figure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.RealMatrix;
import org.plumbline.geodesic.Ellipsoid;

/** A fitted ellipsoid with its errors. */
public final class Figure {
  /**
   * An error of f, or of a as a share of itself, past which the Earth is not told from a sphere:
   * about a third of its flattening.
   */
  static final double WEAK = 1e-3;

  /** No planet is this flat, and a fit that gets here has lost its way. */
  private static final double WILDEST_FLATTENING = 0.5;

  private final double unit;
  private final Hold held;
  private final LeastSquares.Solution solution;
  private final List<RealMatrix> covariances;

  /** The first two unknowns of the solution are ln(a / unit) and f. */
  Figure(double unit, Hold held, LeastSquares.Solution solution, List<RealMatrix> covariances) {
    this.unit = unit;
    this.held = held;
    this.solution = solution;
    this.covariances = covariances;
  }

  /** The ellipsoid that fits best. */
  public Ellipsoid ellipsoid() {
    return ellipsoid(unit, solution.unknowns());
  }

  /** What was not fitted. */
  public Hold held() {
    return held;
  }

  /** Any smooth function of the ellipsoid, such as {@code Ellipsoid::b}, with its error. */
  public Estimate estimate(ToDoubleFunction<Ellipsoid> function) {
    return ofUnknowns(unknowns -> function.applyAsDouble(ellipsoid(unit, unknowns)));
  }

  /** Whether f, or a as a share of itself, is uncertain by a third of the Earth's flattening. */
  public boolean isWeak() {
    return estimate(Ellipsoid::f).sigma() > WEAK || estimate(e -> Math.log(e.a())).sigma() > WEAK;
  }

  /** The count of observations less that of unknowns. */
  public int redundancy() {
    return solution.redundancy();
  }

  /** The scatter of the observations over their sigmas; NaN without redundancy. */
  public double sigma0() {
    return solution.sigma0();
  }

  double[] unknowns() {
    return solution.unknowns();
  }

  Estimate ofUnknowns(ToDoubleFunction<double[]> function) {
    return solution.estimate(function, covariances);
  }

  static Ellipsoid ellipsoid(double unit, double[] unknowns) {
    return new Ellipsoid(unit * Math.exp(unknowns[0]), unknowns[1]);
  }

  static boolean isSane(double[] unknowns) {
    return Math.abs(unknowns[0]) < 3 && Math.abs(unknowns[1]) < WILDEST_FLATTENING;
  }

  /** The values on the ellipsoid of the unknowns, or as many NaNs if that is absurd. */
  static double[] on(
      double unit, double[] unknowns, int count, Function<Ellipsoid, double[]> values) {
    if (isSane(unknowns)) {
      return values.apply(ellipsoid(unit, unknowns));
    }
    double[] none = new double[count];
    Arrays.fill(none, Double.NaN);
    return none;
  }
}
