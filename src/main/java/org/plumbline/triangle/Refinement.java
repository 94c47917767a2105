package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plumbline.triangle.Element.Family;
import org.plumbline.triangle.Equations.Fit;

/** Turns what the search found into distinct candidates on the exact geodesics. Used once. */
final class Refinement {
  /** A push with a part along whichever direction separates two close roots. */
  private static final double[] PUSH = {0.011, 0.007, -0.013, -0.005, 0.017};

  /** A minimum whose χ² exceeds the best by more than this many variances is no rival. */
  private static final double RIVAL = 9;

  /** Data that miss a triangle by this share of its size were probably rounded, not impossible. */
  private static final double ALMOST = 1e-7;

  private final Problem problem;
  private final ExactGeodesics exact;
  private final List<Candidate> found = new ArrayList<>();
  private final List<Fit> almost = new ArrayList<>();

  Refinement(Problem problem, ExactGeodesics exact) {
    this.problem = problem;
    this.exact = exact;
  }

  /** Needs no iteration, and so holds at the poles and antipodes too. */
  List<Candidate> ofGivenVertices() {
    Angle[] beta = new Angle[problem.kind.vertices];
    double[] lon = {0, Double.NaN, Double.NaN};
    for (int pass = 0; pass < 2; pass++) {
      for (Target target : problem.relative) {
        Element element = target.element();
        if (element.family() == Family.LAT) {
          beta[element.from] = exact.reduced(target.value());
        } else if (Double.isNaN(lon[element.to])) {
          lon[element.to] = lon[element.from] + target.value();
        } else if (Double.isNaN(lon[element.from])) {
          lon[element.from] = lon[element.to] - target.value();
        }
      }
    }
    TriangleVertex[] vertices = new TriangleVertex[beta.length];
    Arrays.setAll(vertices, i -> new TriangleVertex(beta[i], lon[i]));
    TriangleGeometry figure = new TriangleGeometry(exact, vertices);
    return figure.shortestSide() > Descent.COLLAPSED
        ? List.of(new Candidate(new Fit(Pose.of(figure, 0), figure, 0, 0), 1, 0))
        : List.of();
  }

  /**
   * The roots or, if there is none, a figure that almost is one.
   *
   * @param thorough a search on the exact geodesics, for when the rough one was misled
   * @param eager whether to pay for that even though some root has been found
   */
  List<Candidate> toRoots(Search rough, Supplier<Search> thorough, boolean eager) {
    boolean doubts = finish(rough);
    if (doubts && (eager || found.isEmpty())) {
      finish(thorough.get());
    }
    if (found.isEmpty()) {
      almost.stream().min(Comparator.comparingDouble(Fit::shift)).ifPresent(this::add);
    }
    return found;
  }

  /** Adds the exact roots, and tells whether the search seems to have been misled anywhere. */
  private boolean finish(Search search) {
    Equations equations = Equations.balanced(exact, problem);
    List<Pose> doubtful = new ArrayList<>();
    for (Fit root : search.roots()) {
      Fit fit = Descent.toRoot(equations, root.pose());
      if (fit.isRoot()) {
        add(fit);
      }
      if (!fit.isRoot() || !Shape.within(1e-3, fit.figure(), root.figure())) {
        doubtful.add(root.pose());
      }
    }
    for (Fit miss : search.misses()) {
      double size = miss.figure().longestSide();
      if (miss.misfit() < 10 * Math.pow(exact.f * size, 2) + ALMOST) {
        doubtful.add(miss.pose());
      }
    }
    // Where two roots nearly meet, the rough geodesics can be wrong about whether they exist.
    double[] push = Arrays.copyOf(PUSH, problem.kind.needed());
    for (Pose pose : doubtful.subList(0, Math.min(4, doubtful.size()))) {
      for (Pose start : List.of(pose.plus(1, push), pose.plus(-1, push))) {
        Fit fit = Descent.toRoot(equations, start);
        if (fit.isRoot()) {
          add(fit);
        } else if (fit.shift() < ALMOST * fit.figure().shortestSide()) {
          almost.add(fit);
        }
      }
    }
    return !doubtful.isEmpty();
  }

  /** The best least-squares fit and those that the data cannot tell from it. */
  List<Candidate> toMinima(Search search) {
    Equations equations = Equations.weighted(exact, problem);
    List<Fit> fits = Stream.concat(search.roots().stream(), search.misses().stream()).toList();
    fits.stream()
        .filter(rough -> rough.misfit() < 3 * fits.get(0).misfit() + 0.03)
        .map(rough -> Descent.toMinimum(equations, anchored(rough.pose(), rough.figure())))
        .sorted(Comparator.comparingDouble(Fit::misfit))
        .forEach(this::add);
    if (!found.isEmpty()) {
      double best = Math.pow(found.get(0).fit().misfit(), 2);
      // The flattening makes mirror images fit a little differently, which must not decide.
      double variance = Math.max(problem.hasSigmas() ? 1 : 0.01, best / problem.redundancy());
      // Contradictory data fit nothing, so only the mirror images of their best fit are kept.
      double margin = Description.isMisfit(problem, found.get(0).fit()) ? 0.1 : RIVAL;
      found.removeIf(
          c -> !c.fit().isRoot() && Math.pow(c.fit().misfit(), 2) > best + margin * variance);
    }
    return found;
  }

  /** The root or the minimum that a good start leads to. */
  Optional<Candidate> nearest(Pose start) {
    if (problem.redundancy() > 0) {
      add(
          Descent.toMinimum(
              Equations.weighted(exact, problem), anchored(start, start.figure(exact))));
    } else {
      Optional.of(Descent.toRoot(Equations.balanced(exact, problem), start))
          .filter(Fit::isRoot)
          .ifPresent(this::add);
    }
    return found.stream().findFirst();
  }

  private Pose anchored(Pose pose, TriangleGeometry figure) {
    double[] turn = new double[2 * problem.kind.vertices];
    turn[turn.length - 1] = problem.turn(figure);
    return pose.plus(1, turn);
  }

  private void add(Fit fit) {
    Candidate.of(fit, exact, problem.relative)
        .filter(candidate -> found.stream().noneMatch(candidate::sameAs))
        .ifPresent(found::add);
  }
}
