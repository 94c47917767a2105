package org.plumbline.figure;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;

/**
 * The ellipsoid that best fits some lines, by least squares. Errors follow from the lines' sigmas,
 * or from their scatter if the sigmas are only relative weights or prove too small.
 */
public final class LineFit {
  /** How often right sigmas are wrongly taken for too small. */
  private static final double FALSE_ALARMS = 0.01;

  private final LeastSquares.Solution solution;
  private final double scale;
  private final Figure figure;

  private LineFit(
      List<? extends Line> lines, Ellipsoid start, Hold hold, boolean absolute, Monitor monitor) {
    var model =
        new LeastSquares.Model(
            each(lines, start, Line::misclosure), each(lines, start, Line::sigma));
    solution =
        LeastSquares.solve(
                model, new double[] {0, start.f()}, new boolean[] {hold.a(), hold.f()}, monitor)
            .orElseThrow(() -> undetermined(lines.get(0)));
    scale = absolute && !sigmasAreTooSmall(monitor) ? 1 : solution.sigma0();
    figure =
        new Figure(
            start.a(), hold, solution, List.of(solution.cofactors().scalarMultiply(scale * scale)));
  }

  /**
   * Fits size and shape to arcs in any one unit of length (Euler, §7–14).
   *
   * @param reference gives what is held
   * @param absolute whether the sigmas are true errors, and not just relative weights
   */
  public static LineFit ofArcs(
      List<Arc> arcs, Ellipsoid reference, Hold hold, boolean absolute, Monitor monitor) {
    if (arcs.size() < (hold == Hold.NONE ? 2 : 1)) {
      throw new BadInputException(
          "an ellipsoid takes two arcs at different latitudes, or one with --hold a or f");
    }
    double radius =
        new Median().evaluate(arcs.stream().mapToDouble(Arc::sphericalRadius).toArray());
    Ellipsoid sized = new Ellipsoid(radius, reference.f());
    boolean near = misfit(arcs, reference) < Math.max(0.01, misfit(arcs, sized));
    if (hold.a() && !near && Math.abs(Math.log(radius / reference.a())) > 0.1) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "a is held at %.0f, but the arcs give a radius near %.0f; name an --ellipsoid in their unit of length",
              reference.a(),
              radius));
    }
    return new LineFit(arcs, hold.a() || near ? reference : sized, hold, absolute, monitor);
  }

  /** Fits the flattening to angles, which say nothing of the size (Euler, §24). */
  public static LineFit ofAngles(
      List<Clairaut> lines, Ellipsoid reference, Hold hold, boolean absolute, Monitor monitor) {
    if (lines.isEmpty()) {
      throw new BadInputException("the flattening takes at least one line");
    }
    return new LineFit(lines, reference, hold.withA(), absolute, monitor);
  }

  /** The ellipsoid and its errors. */
  public Figure figure() {
    return figure;
  }

  /** A line's correction over its own standard error; NaN if no other line checks it. */
  public double standardised(int line) {
    return solution.standardised(line) / scale;
  }

  private boolean sigmasAreTooSmall(Monitor monitor) {
    int dof = solution.redundancy();
    double sigma0 = solution.sigma0();
    if (dof == 0
        || new ChiSquaredDistribution(null, dof).cumulativeProbability(dof * sigma0 * sigma0)
            < 1 - FALSE_ALARMS) {
      return false;
    }
    monitor.warn(
        String.format(
            Locale.ROOT,
            "The lines scatter %.2f times as much as their sigmas say, so the errors are enlarged by that factor. Look in the residuals for a blunder.",
            sigma0));
    return true;
  }

  private static UnaryOperator<double[]> each(
      List<? extends Line> lines, Ellipsoid start, ToDoubleBiFunction<Line, Ellipsoid> value) {
    return unknowns ->
        Figure.on(
            start.a(),
            unknowns,
            lines.size(),
            on -> lines.stream().mapToDouble(line -> value.applyAsDouble(line, on)).toArray());
  }

  /** The typical misclosure, as a share of the length. */
  private static double misfit(List<Arc> arcs, Ellipsoid on) {
    return new Median()
        .evaluate(arcs.stream().mapToDouble(a -> Math.abs(a.misclosure(on)) / a.s12()).toArray());
  }

  private static BadInputException undetermined(Line kind) {
    return new BadInputException(
        "no ellipsoid follows from these lines: one is grossly wrong, or "
            + (kind instanceof Arc
                ? "they are too alike in latitude and direction to tell size from shape; --hold f fits the size alone"
                : "they are too short for the errors of their angles"));
  }
}
