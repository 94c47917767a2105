package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.BadInputException;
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

  private final Ellipsoid ellipsoid;
  private final int effort;
  private final RoughGeodesics rough;
  private final ExactGeodesics exact;

  /** A solver for triangles on this ellipsoid. */
  public TriangleSolver(Ellipsoid ellipsoid) {
    this(ellipsoid, 1);
  }

  /**
   * A solver that searches longer, for the rare solution that few starts lead to.
   *
   * @param effort how many times as long, from 1 to 100
   */
  public TriangleSolver(Ellipsoid ellipsoid, int effort) {
    if (effort < 1 || effort > 100) {
      throw new BadInputException("the effort must be from 1 to 100, not " + effort);
    }
    this.ellipsoid = ellipsoid;
    this.effort = effort;
    rough = new RoughGeodesics(ellipsoid.f());
    exact = new ExactGeodesics(ellipsoid.f());
  }

  /**
   * Solves one triangle.
   *
   * @throws BadInputException if an element is given twice or is not one of this kind's
   */
  public Answer solve(Kind kind, List<Given> givens) {
    Problem problem = new Problem(ellipsoid, kind, givens);
    if (problem.redundancy() < 0) {
      return Answer.none(Status.INSUFFICIENT);
    }
    if (isDependent(problem)) {
      return Answer.none(Status.DEPENDENT);
    }
    List<Candidate> found = new ArrayList<>(candidates(problem));
    List<Candidate> unresolved = found.stream().filter(c -> !c.isResolved()).toList();
    if (unresolved.size() > MOST_MULTIPLE_ROOTS) {
      if (isSpecial(problem, unresolved)) {
        return Answer.none(Status.DEPENDENT);
      }
      // Rounding has smeared the solutions into a continuum, for which one of them can stand.
      found.removeAll(unresolved.subList(1, unresolved.size()));
    }
    found.sort(Candidate.ORDER);
    return Answer.of(
        found.stream().map(c -> new Description(problem, exact, c).solution()).toList());
  }

  private List<Candidate> candidates(Problem problem) {
    Refinement refinement = new Refinement(problem, exact);
    if (problem.givesOnlyVertices()) {
      return refinement.ofGivenVertices();
    }
    // With two vertices each step is cheap, so the search can afford more.
    int work = problem.kind == Kind.GENERAL ? effort : 2 * effort;
    Search search = new Search(rough, problem, work);
    return problem.redundancy() > 0
        ? refinement.toMinima(search)
        : refinement.toRoots(search, () -> new Search(exact, problem, effort), work > 1);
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
    double ln = Math.log(size);
    return Stream.of(
            new double[] {0.41, 0.73, ln - 0.2, 1.93, ln - 0.4},
            new double[] {-0.6, -0.5, ln, 0.9, ln - 0.6})
        .map(unknowns -> new Pose(0, Arrays.copyOf(unknowns, 2 * problem.kind.vertices)))
        .map(pose -> Propagation.ofUnitShifts(pose.figure(exact), problem.relative));
  }
}
