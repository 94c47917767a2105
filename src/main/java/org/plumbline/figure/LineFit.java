package org.plumbline.figure;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Worst;
import org.plumbline.geodesic.Ellipsoid;

/**
 * The ellipsoid that best fits some lines, by least squares. Errors follow from the lines' sigmas,
 * or from their scatter if the sigmas are only relative weights or prove too small. Lines that
 * share a station share the errors of its position.
 */
public final class LineFit {
  /** How often right sigmas are wrongly taken for too small. */
  private static final double FALSE_ALARMS = 0.01;

  /** The share of its length by which an arc may miss the sum of its sections. */
  private static final double LOOP = 1e-4;

  private final LeastSquares.Solution solution;
  private final double scale;
  private final Figure figure;

  /** The lines with their names, and an ellipsoid on which most of them nearly lie. */
  private record Lines(List<? extends Line> all, List<LineNames> names, Ellipsoid plausible) {
    Lines {
      if (names.size() != all.size()) {
        throw new BadInputException(
            names.size() + " names do not go with " + all.size() + " lines");
      }
    }
  }

  private LineFit(Lines named, Ellipsoid start, Hold hold, boolean absolute, Monitor monitor) {
    List<? extends Line> lines = named.all;
    SharedErrors shared = new SharedErrors(lines, named.names, start);
    var model =
        new LeastSquares.Model(
            each(lines, start, Line::misclosure),
            each(lines, start, Line::sigma),
            unknowns ->
                shared.decorrelation(
                    Figure.isSane(unknowns) ? Figure.ellipsoid(start.a(), unknowns) : start));
    Optional<String> gross = GrossErrors.among(lines, named.names, named.plausible);
    solution =
        LeastSquares.solve(
                model, new double[] {0, start.f()}, new boolean[] {hold.a(), hold.f()}, monitor)
            .orElseThrow(() -> undetermined(lines.get(0), gross));
    Ellipsoid fitted = Figure.ellipsoid(start.a(), solution.unknowns());
    // Spare lines that all fit show a body unlike the Earth, and no mistake.
    if (solution.redundancy() == 0
        || lines.stream().anyMatch(line -> GrossErrors.isGross(line, fitted))) {
      gross.ifPresent(monitor::warn);
    }
    tellOfLoops(shared, named, fitted, monitor);
    scale = absolute && !sigmasAreTooSmall(named.names, monitor) ? 1 : solution.sigma0();
    figure =
        new Figure(
            start.a(), hold, solution, List.of(solution.cofactors().scalarMultiply(scale * scale)));
  }

  /**
   * Fits size and shape to arcs in any one unit of length (Euler, §7–14). Ends that have the same
   * latitude are one station.
   *
   * @param reference gives what is held
   * @param absolute whether the sigmas are true errors, and not just relative weights
   */
  public static LineFit ofArcs(
      List<Arc> arcs, Ellipsoid reference, Hold hold, boolean absolute, Monitor monitor) {
    return ofArcs(arcs, LineNames.byLatitude(arcs), reference, hold, absolute, monitor);
  }

  /** Fits an ellipsoid to arcs whose stations have names. */
  public static LineFit ofArcs(
      List<Arc> arcs,
      List<LineNames> names,
      Ellipsoid reference,
      Hold hold,
      boolean absolute,
      Monitor monitor) {
    if (arcs.size() < (hold == Hold.NONE ? 2 : 1)) {
      throw new BadInputException(
          Message.of(
              "an ellipsoid takes two arcs at different latitudes, or one with {hold} a or f"));
    }
    double radius =
        new Median().evaluate(arcs.stream().mapToDouble(Arc::sphericalRadius).toArray());
    Ellipsoid sized = new Ellipsoid(radius, reference.f());
    boolean near = misfit(arcs, reference) < Math.max(0.01, misfit(arcs, sized));
    boolean half =
        2 * arcs.stream().filter(arc -> GrossErrors.isGross(arc, reference)).count() <= arcs.size();
    if (!half) {
      GrossErrors.ofRadius(radius, reference).ifPresent(slip -> slip.warn(monitor));
    }
    if (hold.a() && !near && Math.abs(Math.log(radius / reference.a())) > 0.1) {
      throw new BadInputException(
          Message.of(
              "a is held at %.0f, but the arcs give a radius near %.0f; name {an ellipsoid} in their unit of length",
              reference.a(), radius));
    }
    Lines lines = new Lines(arcs, names, half ? reference : sized);
    return new LineFit(lines, hold.a() || near ? reference : sized, hold, absolute, monitor);
  }

  /**
   * Fits the flattening to angles, which say nothing of the size (Euler, §24). Ends that have the
   * same latitude are one station.
   */
  public static LineFit ofAngles(
      List<Clairaut> lines, Ellipsoid reference, Hold hold, boolean absolute, Monitor monitor) {
    return ofAngles(lines, LineNames.byLatitude(lines), reference, hold, absolute, monitor);
  }

  /** Fits the flattening to the angles of lines whose stations have names. */
  public static LineFit ofAngles(
      List<Clairaut> lines,
      List<LineNames> names,
      Ellipsoid reference,
      Hold hold,
      boolean absolute,
      Monitor monitor) {
    if (lines.isEmpty()) {
      throw new BadInputException("the flattening takes at least one line");
    }
    return new LineFit(
        new Lines(lines, names, reference), reference, hold.withA(), absolute, monitor);
  }

  /** The ellipsoid and its errors. */
  public Figure figure() {
    return figure;
  }

  /** A line's correction over its own standard error; NaN if no other line checks it. */
  public double standardised(int line) {
    return solution.standardised(line) / scale;
  }

  private boolean sigmasAreTooSmall(List<LineNames> names, Monitor monitor) {
    int dof = solution.redundancy();
    double sigma0 = solution.sigma0();
    if (dof == 0
        || new ChiSquaredDistribution(null, dof).cumulativeProbability(dof * sigma0 * sigma0)
            < 1 - FALSE_ALARMS) {
      return false;
    }
    Worst worst = new Worst();
    for (int i = 0; i < names.size(); i++) {
      if (Math.abs(solution.standardised(i)) > 2) {
        worst.add(names.get(i).line(), solution.standardised(i), "%+.1f sigma");
      }
    }
    monitor.warn(
        String.format(
            Locale.ROOT,
            "The lines scatter %.2f times as much as their sigmas say, so the errors are enlarged by that factor. Look in the residuals for a blunder%s.",
            sigma0,
            worst.isEmpty() ? "" : ": " + worst));
    return true;
  }

  private static void tellOfLoops(SharedErrors shared, Lines lines, Ellipsoid on, Monitor monitor) {
    int[] repeated = shared.repeated().toArray();
    if (repeated.length == 0) {
      return;
    }
    double[] misclosures = shared.unpredicted(on);
    Worst all = new Worst();
    Worst open = new Worst();
    for (int i : repeated) {
      String name = lines.names.get(i).line();
      all.add(0, () -> name);
      if (lines.all.get(i) instanceof Arc arc && Math.abs(misclosures[i]) > LOOP * arc.s12()) {
        open.add(name, -misclosures[i], "%+.1f");
      }
    }
    monitor.note(
        "These lines follow from others between the same stations, and add nothing: " + all + ".");
    if (!open.isEmpty()) {
      monitor.warn(
          "The lengths of these arcs contradict the others between their stations: " + open + ".");
    }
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

  private static BadInputException undetermined(Line kind, Optional<String> gross) {
    return new BadInputException(
        Message.of(
            "no ellipsoid follows from these lines: one is grossly wrong, or %s%s",
            kind instanceof Arc
                ? Message.of(
                    "they are too alike in latitude and direction to tell size from shape; {hold} f fits the size alone")
                : "they are too short for the errors of their angles",
            gross.map(text -> ". " + text).orElse("")));
  }
}
