package org.plumbline.gravity.internal.terrain;

import org.plumbline.geodesic.Ellipsoid;

/**
 * The cells of a DEM on the ellipsoid. Throughout this package x counts cells east from the western
 * nodes, and y counts them north from the southern ones.
 *
 * @param south degrees, as are the next three
 * @param rows of cells, one fewer than of nodes
 * @param columns of cells
 */
public record Graticule(
    double south, double west, double latStep, double lonStep, int rows, int columns) {
  static final double A = Ellipsoid.GRS80.a();
  static final double E2 = Ellipsoid.GRS80.e2();

  /** The mean radius, for small terms and for choosing sizes. */
  static final double RADIUS = 6_371_000;

  /** Places this many cells beyond the outer nodes are on them but for rounding. */
  private static final double ROUNDING = 1e-6;

  public double y(double lat) {
    return (lat - south) / latStep;
  }

  /** In that turn of the globe which is nearest to the middle. */
  public double x(double lon) {
    double half = columns * lonStep / 2;
    double fromMiddle = lon - west - half;
    return (fromMiddle - 360 * Math.rint(fromMiddle / 360) + half) / lonStep;
  }

  public boolean contains(double x, double y) {
    return x >= -ROUNDING && x <= columns + ROUNDING && y >= -ROUNDING && y <= rows + ROUNDING;
  }

  /** Whether the cells go all round the globe. */
  public boolean closed() {
    return columns * lonStep > 360 - lonStep / 100;
  }

  /** Radians. */
  double lat(double y) {
    return Math.toRadians(south + y * latStep);
  }

  /** Radians east of the western nodes. */
  double lon(double x) {
    return Math.toRadians(x * lonStep);
  }

  /** Of a cell, in metres, on the mean sphere. */
  double length() {
    return RADIUS * Math.toRadians(latStep);
  }

  /** Of a cell, in metres, on the mean sphere. */
  double width(double y) {
    return RADIUS * Math.toRadians(lonStep) * Math.max(Math.cos(lat(y)), 1e-9);
  }

  /** Halfway up. */
  double width() {
    return width(rows / 2.0);
  }

  /** Earth-centred coordinates, with the first axis under the western nodes. */
  double[] cartesian(double x, double y, double height) {
    double sin = Math.sin(lat(y));
    double normal = A / Math.sqrt(1 - E2 * sin * sin);
    double axial = (normal + height) * Math.cos(lat(y));
    return new double[] {
      axial * Math.cos(lon(x)), axial * Math.sin(lon(x)), (normal * (1 - E2) + height) * sin
    };
  }
}
