package org.plumbline.triangle;

import static org.plumbline.core.internal.Phrases.digits;
import static org.plumbline.core.internal.Phrases.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.geodesic.Geodesics;
import org.plumbline.geodesic.Segment;
import org.plumbline.triangle.Solution.Corner;

/** The status of one solution, and each reason to distrust it. */
final class Caveats {
  /** Past this sigma0, the elements disagree even if their sigmas are only assumed. */
  static final double DISCORDANT = 10;

  private static final double WEAK = 1e6;

  /** Past this condition, a millimetre in the data is a metre in the result. */
  private static final double SENSITIVE = 1000;

  /** The sine of an angle at which lines cut badly enough to explain such a condition. */
  private static final double GLANCING = 0.01;

  /**
   * Rays that meet beyond this, 3,200 km on the Earth, and ten times their base, were not meant to.
   */
  private static final double FAR = 0.5;

  private final Problem problem;
  private final ExactGeodesics exact;
  private final TriangleGeometry figure;
  private final List<Remark> remarks = new ArrayList<>();
  private Status status = Status.OK;

  Caveats(Problem problem, ExactGeodesics exact, Candidate candidate, List<Corner> corners) {
    this.problem = problem;
    this.exact = exact;
    figure = candidate.figure();
    if (problem.redundancy() > 0) {
      judgeAdjustment(candidate);
    } else if (!candidate.fit().isRoot()) {
      add(
          Status.WEAK,
          Remark.warning(
              "the elements lie just outside what is possible, and are met only to 1 part in 10 million"));
    }
    // The figure that fits contradictory elements best is not worth more words.
    if (status != Status.MISFIT) {
      judgeSides(corners);
      judgeCondition(candidate.condition());
      strayRays(problem, side(0, 1), side(0, 2), side(1, 2)).ifPresent(remarks::add);
    }
  }

  private void judgeCondition(double condition) {
    if (condition > SENSITIVE) {
      String cause =
          "the condition is above %s, so small errors move the vertices far; %s"
              .formatted(condition > WEAK ? "a million" : "1000", sensitivity());
      add(
          condition > WEAK ? Status.WEAK : Status.OK,
          Remark.warning(cause, format("condition %.2g", condition), condition));
    }
  }

  Status status() {
    return status;
  }

  List<Remark> remarks() {
    return remarks;
  }

  /** Whether a solution has a vertex where rays meet that were not meant to. */
  static boolean hasStrayRays(Problem problem, Solution solution) {
    double a = problem.ellipsoid.a();
    return problem.kind == Kind.GENERAL
        && strayRays(
                problem,
                solution.get(Element.S12) / a,
                solution.get(Element.S13) / a,
                solution.get(Element.S23) / a)
            .isPresent();
  }

  /** On a sphere, the angles at a base exceed 180° just when the other two sides do. */
  private static Optional<Remark> strayRays(Problem problem, double s12, double s13, double s23) {
    double[] opposite = {s23, s13, s12};
    for (int v = 0; v < 3; v++) {
      double reach = (s12 + s13 + s23 - opposite[v]) / 2;
      if (reach > Math.max(FAR, 10 * opposite[v]) && problem.hasOnlyRaysTo(v)) {
        String how =
            reach > Math.PI / 2
                ? "diverge, and meet only on the far side of the globe, towards the antipode"
                : "are almost parallel, and meet only very far off";
        double length = reach * problem.ellipsoid.a();
        return Optional.of(
            Remark.warning(
                "the rays to vertex " + (v + 1) + " " + how,
                format("sides of %,.0f", Double.parseDouble(digits(length, 3))),
                length));
      }
    }
    return Optional.empty();
  }

  private double side(int i, int j) {
    return j < figure.size() ? figure.side(i, j).s12() : Double.NaN;
  }

  private void judgeAdjustment(Candidate candidate) {
    double sigma0 = candidate.fit().misfit() / Math.sqrt(problem.redundancy());
    String size = "sigma0 " + digits(sigma0, 3);
    if (Description.isMisfit(problem, candidate.fit())) {
      String cause = "the elements contradict one another; see the residuals";
      add(Status.MISFIT, Remark.warning(cause, size, sigma0));
    } else if (sigma0 > DISCORDANT) {
      String cause =
          "sigma0 is above 10: the elements disagree by far more than their standard errors; see the residuals";
      add(Status.OK, Remark.warning(cause, size, sigma0));
    }
  }

  private void judgeSides(List<Corner> corners) {
    for (int j = 1; j < figure.size(); j++) {
      for (int i = 0; i < j; i++) {
        Corner p = corners.get(i);
        Corner q = corners.get(j);
        if (figure.side(i, j).sigma() > 2
            && new Geodesics(problem.ellipsoid).inverse(p.lat(), p.lon(), q.lat(), q.lon()).status()
                == Segment.Status.NOT_UNIQUE) {
          String cause =
              "vertices %d and %d are so nearly antipodal that several shortest lines join them";
          add(Status.WEAK, Remark.warning(cause.formatted(i + 1, j + 1)));
        }
      }
    }
  }

  /** Whether the choice of elements or the figure itself makes the condition large. */
  private String sensitivity() {
    boolean flat =
        figure.size() == 3
            && Stream.of(Element.ANGLE1, Element.ANGLE2, Element.ANGLE3)
                .anyMatch(angle -> Math.sin(figure.value(angle, new double[6])) < GLANCING);
    return new Independence(problem, exact)
        .frailty()
        .orElse(
            flat
                ? "the triangle is nearly flat, so its sides cut at a glancing angle"
                : "the lines on which the elements put a vertex barely cross, as where two solutions merge");
  }

  private void add(Status least, Remark remark) {
    status = least.compareTo(status) > 0 ? least : status;
    remarks.add(remark);
  }
}
