package org.plumbline.triangle;

import java.util.ArrayList;
import java.util.List;

/**
 * The unknowns of the iteration: the reduced latitude of one vertex (the base), then the azimuth
 * and the logarithm of the length of each side that leaves it, and last the base's longitude.
 *
 * <p>In these terms a step of 1 is a large change for a triangle of any size, and a small triangle
 * keeps its shape while it moves across the globe.
 */
final class Pose {
  final int base;
  private final double[] unknowns;

  Pose(int base, double... unknowns) {
    this.base = base;
    this.unknowns = unknowns;
  }

  static Pose of(TriangleGeometry figure, int base) {
    double[] unknowns = new double[2 * figure.size()];
    unknowns[0] = figure.vertex(base).beta().radians();
    for (int k = 1; k < figure.size(); k++) {
      GeodesicArc side = figure.side(base, (base + k) % figure.size());
      unknowns[2 * k - 1] = side.azi1().radians();
      unknowns[2 * k] = Math.log(side.s12());
    }
    unknowns[unknowns.length - 1] = figure.vertex(base).lon();
    return new Pose(base, unknowns);
  }

  int vertices() {
    return unknowns.length / 2;
  }

  /** Adds a multiple of a step to as many unknowns as the step has. */
  Pose plus(double factor, double... step) {
    double[] next = unknowns.clone();
    for (int k = 0; k < step.length; k++) {
      next[k] += factor * step[k];
    }
    if (Math.abs(next[0]) > Math.PI / 2) {
      double wrapped = Angle.wrap(next[0]);
      next[0] =
          Math.abs(wrapped) > Math.PI / 2 ? Math.copySign(Math.PI, wrapped) - wrapped : wrapped;
    }
    for (int k = 1; k < vertices(); k++) {
      // Past the antipode, the shortest line leaves in the opposite direction.
      if (next[2 * k] > Math.log(Math.PI)) {
        double length = Angle.wrap(Math.exp(next[2 * k]));
        next[2 * k - 1] += length < 0 ? Math.PI : 0;
        next[2 * k] = Math.log(Math.abs(length));
      }
      next[2 * k - 1] = Angle.wrap(next[2 * k - 1]);
    }
    return new Pose(base, next);
  }

  /** This pose with its first or second side taken from another at the same base. */
  Pose withSide(int k, Pose other) {
    double[] next = unknowns.clone();
    System.arraycopy(other.unknowns, 2 * k - 1, next, 2 * k - 1, 2);
    return new Pose(base, next);
  }

  /** Reflections of the whole and of each side. Solutions tend to come in such families. */
  List<Pose> mirrors() {
    List<Pose> mirrors = new ArrayList<>();
    for (int flips = 1; flips < 1 << vertices(); flips++) {
      double[] next = unknowns.clone();
      boolean southwards = (flips & 1) != 0;
      next[0] *= southwards ? -1 : 1;
      for (int k = 1; k < vertices(); k++) {
        double azimuth = southwards ? Math.PI - next[2 * k - 1] : next[2 * k - 1];
        next[2 * k - 1] = (flips >> k & 1) != 0 ? -azimuth : azimuth;
      }
      mirrors.add(new Pose(base, next));
    }
    return mirrors;
  }

  TriangleGeometry figure(GeodesicModel geodesics) {
    TriangleVertex[] vertices = new TriangleVertex[vertices()];
    TriangleGeometry figure = new TriangleGeometry(geodesics, vertices);
    TriangleVertex start = new TriangleVertex(Angle.of(unknowns[0]), unknowns[unknowns.length - 1]);
    vertices[base] = start;
    for (int k = 1; k < vertices.length; k++) {
      int j = (base + k) % vertices.length;
      GeodesicArc side =
          geodesics.direct(start.beta(), Angle.of(unknowns[2 * k - 1]), Math.exp(unknowns[2 * k]));
      vertices[j] = new TriangleVertex(side.beta2(), start.lon() + side.dlon());
      figure.setSide(base, j, side);
    }
    return figure;
  }

  /** Turns a gradient of this pose's figure into derivatives by the unknowns. */
  void chain(
      GeodesicModel geodesics, TriangleGeometry figure, double[] gradient, double[] derivatives) {
    double north = gradient[2 * base];
    double turn = gradient[2 * base + 1] * figure.vertex(base).parallelRadius();
    for (int k = 1; k < vertices(); k++) {
      int j = (base + k) % vertices();
      GeodesicArc side = figure.side(base, j);
      Angle end = side.azi2();
      double along = gradient[2 * j] * end.cos() + gradient[2 * j + 1] * end.sin();
      double across = gradient[2 * j + 1] * end.cos() - gradient[2 * j] * end.sin();
      north += along * side.azi1().cos() - across * side.scale12() * side.azi1().sin();
      turn += gradient[2 * j + 1] * figure.vertex(j).parallelRadius();
      derivatives[2 * k - 1] = across * side.m12();
      derivatives[2 * k] = along * side.s12();
    }
    derivatives[0] = north * geodesics.stretch(figure.vertex(base).beta());
    derivatives[unknowns.length - 1] = turn;
  }
}
