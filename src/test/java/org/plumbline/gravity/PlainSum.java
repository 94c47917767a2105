package org.plumbline.gravity;

import org.plumbline.geodesic.Ellipsoid;

/**
 * The terrain's field by brute force, sharing nothing with the tree: line masses at the Gauss
 * points of every cell, on the ellipsoid, with the cells near the point quartered down to a
 * decimetre.
 */
public final class PlainSum {
  private static final Ellipsoid EARTH = Ellipsoid.GRS80;
  private static final double GAUSS = 0.5 / Math.sqrt(3);

  private final Dem dem;
  private final double[] point;
  private final double[] sum = new double[4];

  private PlainSum(Dem dem, Position at) {
    this.dem = dem;
    Parallel parallel = new Parallel(at.lat());
    point =
        new double[] {
          (parallel.normal + at.height()) * parallel.cos,
          Math.toRadians(at.lon()),
          (parallel.normal * (1 - EARTH.e2()) + at.height()) * parallel.sin
        };
  }

  private record Parallel(double sin, double cos, double normal, double meridian) {
    Parallel(double lat) {
      this(
          Math.sin(Math.toRadians(lat)),
          Math.cos(Math.toRadians(lat)),
          EARTH.primeVerticalRadius(lat),
          EARTH.meridianRadius(lat));
    }
  }

  /** The field of all the rock, at 2,670 kg/m³. */
  public static Disturbance at(Dem dem, Position at) {
    PlainSum plain = new PlainSum(dem, at);
    double[] sines = new double[dem.columns()];
    double[] cosines = new double[dem.columns()];
    for (int i = 0; i < sines.length; i++) {
      sines[i] = Math.sin(plain.lon(i + 0.5));
      cosines[i] = Math.cos(plain.lon(i + 0.5));
    }
    for (int j = 0; j < dem.rows() - 1; j++) {
      Parallel parallel = plain.parallel(j + 0.5);
      double size = plain.size(parallel);
      for (int i = 0; i < dem.columns() - 1; i++) {
        if (plain.distance(parallel, sines[i], cosines[i]) > 100 * size) {
          plain.line(parallel, sines[i], cosines[i], plain.height(i + 0.5, j + 0.5), 1, 1);
        } else {
          plain.square(i + 0.5, j + 0.5, 1);
        }
      }
    }
    Parallel here = new Parallel(at.lat());
    double scale = Terrain.G * 2670;
    double[] s = plain.sum;
    return new Disturbance(
        scale * s[0],
        scale * (s[3] * here.cos - s[1] * here.sin),
        scale * s[2],
        scale * (s[3] * here.sin + s[1] * here.cos));
  }

  private void square(double x, double y, double side) {
    Parallel middle = parallel(y);
    double size = side * size(middle);
    boolean split = size > 0.1 && distance(middle, Math.sin(lon(x)), Math.cos(lon(x))) < 4 * size;
    for (int v = -1; v <= 1; v += 2) {
      for (int u = -1; u <= 1; u += 2) {
        if (split) {
          square(x + u * side / 4, y + v * side / 4, side / 2);
        } else {
          double gx = x + u * GAUSS * side;
          double gy = y + v * GAUSS * side;
          line(
              parallel(gy),
              Math.sin(lon(gx)),
              Math.cos(lon(gx)),
              height(gx, gy),
              side * side / 4,
              6);
        }
      }
    }
  }

  /** In segments, each with the cross-section at its own height. */
  private void line(Parallel p, double sin, double cos, double top, double cells, int segments) {
    double[] up = {p.cos * cos, p.cos * sin, p.sin};
    double x = p.normal * up[0] - point[0];
    double y = p.normal * up[1];
    double z = p.normal * (1 - EARTH.e2()) * p.sin - point[2];
    double along = x * up[0] + y * up[1] + z * up[2];
    double[] aside = {x - along * up[0], y - along * up[1], z - along * up[2]};
    double aside2 = aside[0] * aside[0] + aside[1] * aside[1] + aside[2] * aside[2] + 1e-4;
    double angle = cells * Math.toRadians(dem.latStep()) * Math.toRadians(dem.lonStep()) * p.cos;
    for (int k = 0; k < segments && top > 0; k++) {
      double middle = top * (k + 0.5) / segments;
      double area = angle * (p.meridian + middle) * (p.normal + middle);
      double u1 = along + top * k / segments;
      double u2 = u1 + top / segments;
      double r1 = Math.sqrt(aside2 + u1 * u1);
      double r2 = Math.sqrt(aside2 + u2 * u2);
      sum[0] += area * Math.log((r1 + r2 + u2 - u1) / (r1 + r2 - u2 + u1));
      double lengthwise = area * (1 / r1 - 1 / r2);
      double sideways = area * (u2 / r2 - u1 / r1) / aside2;
      for (int axis = 0; axis < 3; axis++) {
        sum[axis + 1] += lengthwise * up[axis] + sideways * aside[axis];
      }
    }
  }

  /** Of the point's foot, near enough. */
  private double distance(Parallel p, double sin, double cos) {
    double outward = point[0] * cos - p.normal * p.cos;
    double polar = point[2] - p.normal * (1 - EARTH.e2()) * p.sin;
    double north = polar * p.cos - outward * p.sin;
    double below = Math.min(0, polar * p.sin + outward * p.cos + 1000);
    return Math.sqrt(north * north + point[0] * sin * point[0] * sin + below * below);
  }

  private double size(Parallel p) {
    return Math.toRadians(Math.max(dem.latStep(), dem.lonStep() * p.cos)) * p.normal;
  }

  private Parallel parallel(double y) {
    return new Parallel(dem.south() + y * dem.latStep());
  }

  private double lon(double x) {
    return Math.toRadians(dem.west() + x * dem.lonStep()) - point[1];
  }

  private double height(double x, double y) {
    int i = (int) x;
    int j = (int) y;
    double u = x - i;
    double v = y - j;
    return (1 - v) * ((1 - u) * node(j, i) + u * node(j, i + 1))
        + v * ((1 - u) * node(j + 1, i) + u * node(j + 1, i + 1));
  }

  private double node(int row, int column) {
    return Math.max(0, dem.height(row, column));
  }
}
