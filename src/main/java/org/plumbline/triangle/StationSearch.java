package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.triangle.Solution.Corner;

/**
 * Finds the stations that see three known points in given directions, each within a quadrant.
 *
 * <p>The plane has one at most, and Newton's method on exact geodesics starts from it. Only a large
 * figure can have more, which a spread of further starts looks for.
 */
final class StationSearch {
  /** Sights up to this, 300 km on the Earth, make a figure that is as good as plane. */
  private static final double SMALL = 0.05;

  /** How far rounding can misplace a point: 20 nm on the Earth. */
  private static final double ROUNDING = 3e-15;

  private static final int MOST_STEPS = 30;

  private final double radius;
  private final Viewpoint middle;

  StationSearch(Ellipsoid ellipsoid, List<Corner> known) {
    radius = ellipsoid.a();
    Viewpoint first = new Viewpoint(ellipsoid.geodesic(), known, known.get(0));
    Complex sum = Complex.ZERO;
    for (int i = 1; i < 3; i++) {
      sum = sum.add(ComplexUtils.polar2Complex(first.sights.get(i).s12, first.azimuth(i)));
    }
    middle = first.moved(sum.divide(3));
  }

  /** The nearest first. */
  List<Viewpoint> stations(double[] directions) {
    List<Viewpoint> found = new ArrayList<>();
    Viewpoint plane = middle;
    for (int pass = 0; pass < 3; pass++) {
      Complex shift = plane.planeSolution(directions);
      plane = shift.abs() < radius ? plane.moved(shift) : plane;
    }
    root(plane, directions).ifPresent(found::add);
    if (Math.max(middle.meanSight(), plane.meanSight()) > SMALL * radius) {
      for (double reach = middle.meanSight() / 4; reach < 1.5 * radius; reach *= 2) {
        for (int n = 0; n < 12; n++) {
          root(middle.moved(ComplexUtils.polar2Complex(reach, n * Math.PI / 6)), directions)
              .filter(root -> found.stream().noneMatch(other -> same(root, other)))
              .ifPresent(found::add);
        }
      }
    }
    found.sort(Comparator.comparingDouble(Viewpoint::meanSight));
    return found;
  }

  private Optional<Viewpoint> root(Viewpoint start, double[] directions) {
    Viewpoint at = start;
    for (int n = 0; n < MOST_STEPS; n++) {
      double[] misfits = at.misfits(directions);
      Complex step = at.response(misfits);
      double shortest = at.sights.stream().mapToDouble(sight -> sight.s12).min().orElseThrow();
      if (!Double.isFinite(step.abs()) || shortest < Descent.COLLAPSED * radius) {
        break;
      }
      if (GramSchmidt.norm(misfits) < ROUNDING * (1 + radius / shortest)) {
        boolean near = at.sights.stream().allMatch(sight -> sight.a12 < 90);
        return near ? Optional.of(at.moved(step)) : Optional.empty();
      }
      at = at.moved(step.multiply(Math.min(1, at.meanSight() / 2 / step.abs())));
    }
    return Optional.empty();
  }

  private static boolean same(Viewpoint a, Viewpoint b) {
    double most = 0;
    for (int i = 0; i < 3; i++) {
      most = Math.max(most, Math.abs(a.sights.get(i).s12 - b.sights.get(i).s12));
    }
    return most < 1e-6 * a.meanSight();
  }
}
