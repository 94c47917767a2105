package org.plumbline.gravity.internal.terrain;

/**
 * A relief without its short waves: a cubic B-spline with one coefficient for each of the equal
 * boxes into which the grid is cut. Places are in the grid's cells, as everywhere.
 */
final class SmoothRelief {
  /** Rows and columns of coefficients beyond each edge. */
  static final int MARGIN = 3;

  private final Graticule cells;
  private final double wavelength;
  private final double[][] heights;
  private final double[][] laplacians;
  private final double boxesPerX;
  private final double boxesPerY;

  SmoothRelief(Graticule cells, double wavelength, double[][] coefficients) {
    this.cells = cells;
    this.wavelength = wavelength;
    heights = coefficients;
    int rows = heights.length;
    int columns = heights[0].length;
    boxesPerX = (columns - 2.0 * MARGIN) / cells.columns();
    boxesPerY = (rows - 2.0 * MARGIN) / cells.rows();
    // A spline of its own, since the third derivatives of the first one jump.
    laplacians = new double[rows][columns];
    for (int j = 1; j < rows - 1; j++) {
      double y = Math.max(0.5, Math.min(rows - 2 * MARGIN - 0.5, j - MARGIN + 0.5)) / boxesPerY;
      double perWidth = boxesPerX / cells.width(y);
      double perLength = boxesPerY / cells.length();
      for (int i = 1; i < columns - 1; i++) {
        double twice = 2 * heights[j][i];
        laplacians[j][i] =
            (heights[j][i - 1] + heights[j][i + 1] - twice) * perWidth * perWidth
                + (heights[j - 1][i] + heights[j + 1][i] - twice) * perLength * perLength;
      }
    }
  }

  Graticule cells() {
    return cells;
  }

  /** The shortest that is kept, in metres. */
  double wavelength() {
    return wavelength;
  }

  double height(double x, double y) {
    return value(heights, x, y);
  }

  /** 1/m. */
  double laplacian(double x, double y) {
    return value(laplacians, x, y);
  }

  /** Sets the mean, slopes and twist over a small rectangle: centre (x, y), sides w and h. */
  void patch(double x, double y, double w, double h, HeightMoments to) {
    double u = x * boxesPerX + (MARGIN - 0.5);
    double v = y * boxesPerY + (MARGIN - 0.5);
    int i = (int) u;
    int j = (int) v;
    u -= i;
    v -= j;
    double a = w * boxesPerX;
    double b = h * boxesPerY;
    double[] r0 = heights[j - 1];
    double[] r1 = heights[j];
    double[] r2 = heights[j + 1];
    double[] r3 = heights[j + 2];
    // The weights of the mean over a side s are those of the value plus s²/24 of the curvature.
    double t = 1 - v;
    double spread = b * b * (1. / 24);
    double m0 = t * (t * t * (1. / 6) + spread);
    double m3 = v * (v * v * (1. / 6) + spread);
    double m1 = t - 2 * m0 + m3;
    double m2 = v - 2 * m3 + m0;
    double s0 = -0.5 * t * t;
    double s3 = 0.5 * v * v;
    double s1 = s3 - 2 * s0 - 1;
    double s2 = s0 - 2 * s3 + 1;
    double c0 = m0 * r0[i - 1] + m1 * r1[i - 1] + m2 * r2[i - 1] + m3 * r3[i - 1];
    double c1 = m0 * r0[i] + m1 * r1[i] + m2 * r2[i] + m3 * r3[i];
    double c2 = m0 * r0[i + 1] + m1 * r1[i + 1] + m2 * r2[i + 1] + m3 * r3[i + 1];
    double c3 = m0 * r0[i + 2] + m1 * r1[i + 2] + m2 * r2[i + 2] + m3 * r3[i + 2];
    double d0 = s0 * r0[i - 1] + s1 * r1[i - 1] + s2 * r2[i - 1] + s3 * r3[i - 1];
    double d1 = s0 * r0[i] + s1 * r1[i] + s2 * r2[i] + s3 * r3[i];
    double d2 = s0 * r0[i + 1] + s1 * r1[i + 1] + s2 * r2[i + 1] + s3 * r3[i + 1];
    double d3 = s0 * r0[i + 2] + s1 * r1[i + 2] + s2 * r2[i + 2] + s3 * r3[i + 2];
    to.bilinear(
        mean(c0, c1, c2, c3, u, a),
        a * slope(c0, c1, c2, c3, u),
        b * mean(d0, d1, d2, d3, u, a),
        a * b * slope(d0, d1, d2, d3, u));
  }

  private double value(double[][] coefficients, double x, double y) {
    double u = x * boxesPerX + (MARGIN - 0.5);
    double v = y * boxesPerY + (MARGIN - 0.5);
    int j = (int) v;
    return mean(
        along(coefficients[j - 1], u),
        along(coefficients[j], u),
        along(coefficients[j + 1], u),
        along(coefficients[j + 2], u),
        v - j,
        0);
  }

  private static double along(double[] row, double u) {
    int i = (int) u;
    return mean(row[i - 1], row[i], row[i + 1], row[i + 2], u - i, 0);
  }

  /** Over a side, about the place u between c1 and c2. */
  private static double mean(double c0, double c1, double c2, double c3, double u, double side) {
    double t = 1 - u;
    double spread = side * side * (1. / 24);
    return t * (c1 + (c0 - 2 * c1 + c2) * (t * t * (1. / 6) + spread))
        + u * (c2 + (c1 - 2 * c2 + c3) * (u * u * (1. / 6) + spread));
  }

  private static double slope(double c0, double c1, double c2, double c3, double u) {
    double t = 1 - u;
    return c2 - c1 + 0.5 * ((c1 - 2 * c2 + c3) * u * u - (c0 - 2 * c1 + c2) * t * t);
  }
}
