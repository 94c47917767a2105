package org.plumbline.triangle;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Two or three vertices, and every element as a function of them. Lines are computed when first
 * needed.
 *
 * <p>A gradient holds the derivatives by a shift of each vertex: north of vertex 0, east of vertex
 * 0, north of vertex 1, and so on.
 */
final class TriangleGeometry {
  private final GeodesicModel geodesics;
  private final TriangleVertex[] vertices;
  private final @Nullable GeodesicArc[] sides = new GeodesicArc[9];
  private final @Nullable GeodesicArc[] perpendiculars = new GeodesicArc[9];

  TriangleGeometry(GeodesicModel geodesics, TriangleVertex... vertices) {
    this.geodesics = geodesics;
    this.vertices = vertices;
  }

  int size() {
    return vertices.length;
  }

  TriangleVertex vertex(int i) {
    return vertices[i];
  }

  /** This figure with one vertex moved. The side between the others is kept. */
  TriangleGeometry with(int i, TriangleVertex vertex) {
    TriangleGeometry moved = new TriangleGeometry(geodesics, vertices.clone());
    moved.vertices[i] = vertex;
    int j = (i + 1) % 3;
    int k = (i + 2) % 3;
    moved.sides[3 * j + k] = sides[3 * j + k];
    moved.sides[3 * k + j] = sides[3 * k + j];
    return moved;
  }

  /** Takes a side as known, instead of finding the shortest line. */
  void setSide(int i, int j, GeodesicArc side) {
    sides[3 * i + j] = side;
  }

  GeodesicArc side(int i, int j) {
    GeodesicArc side = sides[3 * i + j];
    if (side == null) {
      GeodesicArc back = sides[3 * j + i];
      side =
          back != null
              ? back.reversed(vertices[j].beta())
              : geodesics.inverse(vertices[i].beta(), vertices[j].beta(), dlon(i, j));
      setSide(i, j, side);
    }
    return side;
  }

  double shortestSide() {
    double s12 = side(0, 1).s12();
    return size() == 2 ? s12 : Math.min(s12, Math.min(side(0, 2).s12(), side(1, 2).s12()));
  }

  double longestSide() {
    double s12 = side(0, 1).s12();
    return size() == 2 ? s12 : Math.max(s12, Math.max(side(0, 2).s12(), side(1, 2).s12()));
  }

  /** The value of an element; its gradient replaces the contents of the array. */
  double value(Element element, double[] gradient) {
    Arrays.fill(gradient, 0);
    int i = element.from;
    int j = element.to;
    return switch (element.family()) {
      case LAT -> {
        gradient[2 * i] = 1 / geodesics.meridianRadius(vertices[i].beta());
        yield geodesics.latitude(vertices[i].beta());
      }
      case LON -> {
        addLongitude(i, 1, gradient);
        yield vertices[i].lon();
      }
      case DLON -> {
        addLongitude(j, 1, gradient);
        addLongitude(i, -1, gradient);
        yield dlon(i, j);
      }
      case S -> {
        addAlong(j, side(i, j).azi2(), 1, gradient);
        addAlong(i, side(i, j).azi1(), -1, gradient);
        yield side(i, j).s12();
      }
      case AZI -> {
        addTurn(i, j, 1, gradient);
        addLongitude(i, sinLatitude(i), gradient);
        yield side(i, j).azi1().radians();
      }
      case ANGLE -> angle(i, gradient);
      case FOOT, PERP, MERID, PSI -> ofPerpendicular(element.family(), i, j, gradient);
    };
  }

  private double angle(int i, double[] gradient) {
    int j = (i + 1) % 3;
    int k = (i + 2) % 3;
    double angle = side(i, j).azi1().minus(side(i, k).azi1()).radians();
    addTurn(i, j, Math.copySign(1, angle), gradient);
    addTurn(i, k, -Math.copySign(1, angle), gradient);
    return Math.abs(angle);
  }

  /** The elements of the right triangle between side IJ and the meridian of I. */
  private double ofPerpendicular(Element.Family family, int i, int j, double[] gradient) {
    GeodesicArc drop = perpendicular(i, j);
    double east = Math.copySign(1, dlon(i, j));
    Angle foot =
        Math.abs(dlon(i, j)) > Math.PI / 2
            ? new Angle(drop.beta2().sin(), -drop.beta2().cos())
            : drop.beta2();
    // The foot slides north by this much when J moves to the right of the perpendicular.
    double slide = east / drop.scale21();
    switch (family) {
      case PERP -> {
        addAlong(j, drop.azi1(), -east, gradient);
        followMeridian(i, j, gradient);
        return east * drop.s12();
      }
      case FOOT -> {
        addAcross(j, drop.azi1(), slide / geodesics.meridianRadius(foot), gradient);
        followMeridian(i, j, gradient);
        return geodesics.latitude(foot);
      }
      case MERID -> {
        addAcross(j, drop.azi1(), slide, gradient);
        followMeridian(i, j, gradient);
        gradient[2 * i] = -1;
        Angle start = vertices[i].beta();
        return geodesics.arc(start, Angle.NORTH, foot.minus(start).radians()).s12();
      }
      default -> {
        double psi = side(j, i).azi1().minus(drop.azi1()).radians();
        double sign = Math.copySign(1, psi);
        // The quotient tends to m12 times the curvature, but rounding spoils it when m12 is tiny.
        double turn =
            drop.m12() < 1e-6 ? drop.m12() : (1 / drop.scale21() - drop.scale12()) / drop.m12();
        addAcross(j, drop.azi1(), -sign * turn, gradient);
        followMeridian(i, j, gradient);
        addLongitude(i, sign * sinLatitude(j), gradient);
        addTurn(j, i, sign, gradient);
        return Math.abs(psi);
      }
    }
  }

  /** From J to the meridian of I. */
  private GeodesicArc perpendicular(int i, int j) {
    GeodesicArc drop = perpendiculars[3 * i + j];
    if (drop == null) {
      drop = geodesics.perpendicular(vertices[j].beta(), dlon(i, j));
      perpendiculars[3 * i + j] = drop;
    }
    return drop;
  }

  private double dlon(int i, int j) {
    return Angle.wrap(vertices[j].lon() - vertices[i].lon());
  }

  private double sinLatitude(int i) {
    return vertices[i].beta().sin() / geodesics.stretch(vertices[i].beta());
  }

  /** Moving the meridian of I east is the same as moving J west. */
  private void followMeridian(int i, int j, double[] gradient) {
    addLongitude(i, -gradient[2 * j + 1] * vertices[j].parallelRadius(), gradient);
  }

  /** The clockwise turn of side IJ at I, apart from the convergence of the meridians. */
  private void addTurn(int i, int j, double factor, double[] gradient) {
    GeodesicArc side = side(i, j);
    addAcross(j, side.azi2(), factor / side.m12(), gradient);
    addAcross(i, side.azi1(), -factor * side.scale12() / side.m12(), gradient);
  }

  private void addLongitude(int i, double factor, double[] gradient) {
    gradient[2 * i + 1] += factor / vertices[i].parallelRadius();
  }

  private static void addAlong(int i, Angle azimuth, double factor, double[] gradient) {
    gradient[2 * i] += factor * azimuth.cos();
    gradient[2 * i + 1] += factor * azimuth.sin();
  }

  private static void addAcross(int i, Angle azimuth, double factor, double[] gradient) {
    gradient[2 * i] -= factor * azimuth.sin();
    gradient[2 * i + 1] += factor * azimuth.cos();
  }
}
