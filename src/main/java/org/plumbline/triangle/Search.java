package org.plumbline.triangle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.plumbline.triangle.Equations.Fit;

/** Looks for every root by descending from many starts. */
final class Search {
  /** With no root, as for impossible data or an adjustment, it tries this many times as long. */
  private static final int BENEFIT_OF_DOUBT = 4;

  /** Only a continuum has more roots. */
  private static final int MOST_ROOTS = 64;

  /** A descent that comes this close to a known root is taken to end there. */
  private static final double SAME = 3e-4;

  /** Poses closer than this are variants of one find. */
  private static final double SIMILAR = 0.02;

  private static final int MOST_MISSES = 16;

  /** A root's mirror image that fits worse than this is no better a start than any other. */
  private static final double PROMISING = 0.5;

  private final Equations equations;
  private final Deque<Fit> leads = new ArrayDeque<>();
  private final List<Fit> roots = new ArrayList<>();
  private final List<Fit> misses = new ArrayList<>();

  /** Runs the search, until {@code patience} starts in a row have found nothing new. */
  Search(GeodesicModel geodesics, Problem problem, int patience) {
    equations = Equations.balanced(geodesics, problem);
    Starts starts = new Starts(geodesics, problem.relative, problem.kind.vertices);
    Variations variations = new Variations(geodesics, equations, starts);
    int fruitless = 0;
    while (roots.size() < MOST_ROOTS
        && fruitless < patience * (roots.isEmpty() ? BENEFIT_OF_DOUBT : 1)) {
      if (leads.isEmpty()) {
        leads.add(
            problem.kind == Kind.GENERAL
                ? variations.next(roots)
                : equations.linearise(starts.next()));
        fruitless++;
      }
      if (record(Descent.toRoot(equations, leads.remove(), this::isKnown))) {
        fruitless = 0;
      }
    }
  }

  /** The distinct poses that have the given elements. */
  List<Fit> roots() {
    return roots;
  }

  /** The distinct poses that come closest without having them, the best first. */
  List<Fit> misses() {
    return misses;
  }

  /** Whether this is a new root. */
  private boolean record(Fit fit) {
    if (!(fit.figure().shortestSide() > Descent.COLLAPSED && Double.isFinite(fit.misfit()))) {
      return false;
    }
    if (!fit.isRoot()) {
      if (isKnown(fit)) {
        return false;
      }
      if (misses.stream().noneMatch(m -> near(m, fit, SIMILAR) && m.misfit() <= fit.misfit())) {
        misses.removeIf(miss -> near(miss, fit, SIMILAR));
        misses.add(fit);
        misses.sort(Comparator.comparingDouble(Fit::misfit));
        misses.subList(Math.min(MOST_MISSES, misses.size()), misses.size()).clear();
      }
      return false;
    }
    List<Fit> similar = roots.stream().filter(root -> near(root, fit, SIMILAR)).toList();
    // Rounding scatters a weak root into a cloud, which must not crowd out the others.
    if (similar.size() >= 8 || similar.stream().anyMatch(root -> near(root, fit, 1e-6))) {
      return false;
    }
    boolean fresh = similar.isEmpty();
    roots.add(fit);
    if (fresh) {
      for (Pose pose : fit.pose().mirrors()) {
        Fit mirror = equations.linearise(pose);
        if (pose.vertices() == 2 || mirror.misfit() < PROMISING) {
          leads.add(mirror);
        }
      }
    }
    return fresh;
  }

  private boolean isKnown(Fit fit) {
    for (Fit root : roots) {
      if (near(root, fit, SAME)) {
        return true;
      }
    }
    return false;
  }

  private static boolean near(Fit a, Fit b, double distance) {
    return Shape.within(distance, a.figure(), b.figure());
  }
}
