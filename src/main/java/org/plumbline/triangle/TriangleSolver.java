package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Spelling;
import org.plumbline.geodesic.Ellipsoid;

/**
 * Finds every triangle of shortest lines that has the given elements.
 *
 * <p>There are no cases: the vertices are the unknowns and each given element is an equation. Roots
 * are sought from many starts on cheap approximate geodesics, finished on GeographicLib's, and
 * merged. Redundant elements are adjusted by least squares. The same input always gives the same
 * answer, and a solver may be shared between threads.
 */
public final class TriangleSolver {
  private static final double SINGULAR = 1e12;

  /** More singular solutions than this are a continuum, not mirror images of a double root. */
  private static final int MOST_MULTIPLE_ROOTS = 4;

  /** At an effort of 1, a search ends when this many starts in a row have found nothing new. */
  private static final int FRUITLESS = 48;

  /** So many fruitless starts end the trial of a slip, after which the triangle is a plain one. */
  private static final int GLANCE = 6;

  /** A misfit of a degree, or of as large a share of a side. */
  private static final double GROSS = 0.02;

  /** The usual effort for five elements of a general triangle, which hide the most solutions. */
  private static final int GENERAL_EFFORT = 10;

  private static final int OTHER_EFFORT = 4;

  private final Ellipsoid ellipsoid;
  private final OptionalInt effort;
  private final RoughGeodesics rough;
  private final ExactGeodesics exact;
  private final Spelling spelling;

  /**
   * A solver for triangles on this ellipsoid, with an effort of 10 for five elements of a general
   * one, else 4.
   */
  public TriangleSolver(Ellipsoid ellipsoid) {
    this(ellipsoid, OptionalInt.empty(), Spelling.FLAGS);
  }

  /**
   * A solver that searches for a chosen time. Few starts lead to some solutions.
   *
   * @param effort in proportion to that time, from 1 to 100
   */
  public TriangleSolver(Ellipsoid ellipsoid, int effort) {
    this(ellipsoid, OptionalInt.of(effort), Spelling.FLAGS);
    if (effort < 1 || effort > 100) {
      throw new BadInputException("the effort must be from 1 to 100, not " + effort);
    }
  }

  private TriangleSolver(Ellipsoid ellipsoid, OptionalInt effort, Spelling spelling) {
    this.ellipsoid = ellipsoid;
    this.spelling = spelling;
    this.effort = effort;
    rough = new RoughGeodesics(ellipsoid.f());
    exact = new ExactGeodesics(ellipsoid.f());
  }

  /** No part of the API: this solver, with remarks that name options as a front end does. */
  public TriangleSolver spelling(Spelling spelling) {
    return new TriangleSolver(ellipsoid, effort, spelling);
  }

  /**
   * Solves one triangle. Sides and angles with a latitude and no azimuth give its shape alone.
   *
   * @throws BadInputException if an element is given twice or is not one of this kind's
   */
  public Answer solve(Kind kind, List<Given> givens) {
    return solve(kind, givens, null);
  }

  /**
   * Solves one triangle, without the solutions whose third corner is on the other side; a null side
   * keeps all.
   */
  public Answer solve(Kind kind, List<Given> givens, @Nullable Side side) {
    Problem problem = new Problem(ellipsoid, kind, givens);
    boolean five = kind == Kind.GENERAL && problem.redundancy() == 0;
    Answer all = solve(problem, FRUITLESS * effort.orElse(five ? GENERAL_EFFORT : OTHER_EFFORT));
    Answer answer = on(side, all);
    boolean open = all.status() == Status.INSUFFICIENT || all.status() == Status.DEPENDENT;
    return open || answer.solutions().isEmpty() != all.solutions().isEmpty()
        ? answer
        : answer.with(new Slips(problem, p -> on(side, solve(p, GLANCE)), spelling).behind(answer));
  }

  private static Answer on(@Nullable Side side, Answer all) {
    if (side == null || all.solutions().isEmpty()) {
      return all;
    }
    List<Solution> kept =
        all.solutions().stream().filter(s -> s.side().orElse(side) == side).toList();
    String cause =
        "the elements put the third corner on the %s, not on the %s; are vertices 1 and 2 swapped?"
            .formatted((side == Side.LEFT ? Side.RIGHT : Side.LEFT).label(), side.label());
    return kept.isEmpty() ? Answer.none(Status.IMPOSSIBLE, Remark.warning(cause)) : Answer.of(kept);
  }

  private Answer solve(Problem problem, int patience) {
    if (Unoriented.applies(problem)) {
      return shape(problem, patience);
    }
    if (problem.redundancy() < 0) {
      return Answer.none(Status.INSUFFICIENT, new Independence(problem, exact).shortage());
    }
    Answer answer = placed(problem, patience);
    return problem.lacksLatitude() && exact.f != 0 && answer.status() != Status.OK
        ? Answer.none(
            Status.INSUFFICIENT,
            Remark.warning("nothing says where the triangle lies: add lat1, lat2 or lat3"))
        : answer;
  }

  private Answer shape(Problem problem, int patience) {
    Unoriented shapes = new Unoriented(problem, exact);
    if (shapes.mayTellOrientation()) {
      Answer placed = placed(problem, patience);
      if (placed.status() == Status.OK) {
        return placed;
      }
    }
    List<Candidate> found = candidates(shapes.oriented(0), patience);
    return answer(problem, shapes.solutions(found.stream().sorted(Candidate.ORDER).toList()));
  }

  private Answer placed(Problem problem, int patience) {
    if (isDependent(problem)) {
      return Answer.none(Status.DEPENDENT, new Independence(problem, exact).dependence());
    }
    List<Candidate> found = new ArrayList<>(candidates(problem, patience));
    List<Candidate> unresolved = found.stream().filter(c -> !c.isResolved()).toList();
    if (unresolved.size() > MOST_MULTIPLE_ROOTS) {
      if (isSpecial(problem, unresolved)) {
        return Answer.none(
            Status.DEPENDENT,
            Remark.warning(
                "at these values, as along a meridian or the equator, some elements follow from the others, and the rest fix no triangle"));
      }
      // Rounding has smeared the solutions into a continuum, for which one of them can stand.
      found.removeAll(unresolved.subList(1, unresolved.size()));
    }
    found.sort(Candidate.ORDER);
    return answer(
        problem, found.stream().map(c -> new Description(problem, exact, c).solution()).toList());
  }

  private static Answer answer(Problem problem, List<Solution> solutions) {
    return solutions.isEmpty()
        ? Answer.none(Status.IMPOSSIBLE, Contradiction.of(problem))
        : Answer.of(solutions);
  }

  private List<Candidate> candidates(Problem problem, int patience) {
    Refinement refinement = new Refinement(problem, exact);
    if (problem.givesOnlyVertices()) {
      return refinement.ofGivenVertices();
    }
    // With two vertices each step is cheap, so the search can afford more.
    int work = problem.kind == Kind.GENERAL ? patience : 2 * patience;
    Search search = new Search(rough, problem, work);
    // Most slips that are tried leave a gross misfit, which is not worth refining.
    if (patience == GLANCE
        && search.roots().isEmpty()
        && search.misses().stream().allMatch(miss -> miss.misfit() > GROSS)) {
      return List.of();
    }
    return problem.redundancy() > 0
        ? refinement.toMinima(search)
        : refinement.toRoots(search, () -> new Search(exact, problem, patience), work > FRUITLESS);
  }

  private boolean isDependent(Problem problem) {
    return ordinary(problem, 1).allMatch(errors -> errors.ofVertices() > SINGULAR);
  }

  /**
   * Whether the elements leave a continuum because of their special values, as along a meridian,
   * while they would fix an ordinary triangle of the same size.
   */
  private boolean isSpecial(Problem problem, List<Candidate> continuum) {
    // Values that are merely close to a special one make a weak problem, not a dependent one.
    if (problem.givens.stream().noneMatch(given -> given.value() % 90 == 0)) {
      return false;
    }
    double size =
        continuum.stream().mapToDouble(c -> c.figure().shortestSide()).max().orElseThrow();
    return ordinary(problem, Math.min(size, 1))
        .allMatch(errors -> Equations.ROUNDING * errors.ofShape() < 1e-5);
  }

  /** How the problem's elements fix two triangles that have nothing special about them. */
  private Stream<Propagation> ordinary(Problem problem, double size) {
    return Independence.ordinary(problem.kind, size).stream()
        .map(pose -> Propagation.ofUnitShifts(pose.figure(exact), problem.relative));
  }
}
