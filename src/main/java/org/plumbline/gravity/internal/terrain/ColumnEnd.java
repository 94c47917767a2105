package org.plumbline.gravity.internal.terrain;

/**
 * The tops or the bottoms of waiting {@link RockColumns}, and what each adds to a line mass: the
 * terms of the cross-section, and a dipole and a quadrupole for its relief.
 */
final class ColumnEnd {
  private static final HeightMoments LEVEL = new HeightMoments();

  /** The point's height above the end's mean level. */
  final double[] z = row();

  /** The point's distance from the end. */
  final double[] r = row();

  /** 1/r. */
  final double[] q = row();

  /** 1/(z + r). */
  final double[] w = row();

  /** q w, which is the derivative of ln(z + r) away from the axis, over the distance from that. */
  final double[] f = row();

  /** The derivative of {@link #f} away from the axis, over the distance from that. */
  final double[] f1 = row();

  /** The dipole of the mass between the end and its mean level, by x, y and z. */
  private final double[][] dipole = {row(), row(), row()};

  // Its quadrupole, without the trace.
  private final double[] xx = row();
  private final double[] yy = row();
  private final double[] zz = row();
  private final double[] xy = row();
  private final double[] xz = row();
  private final double[] yz = row();

  private final double sign;
  private final double[] x;
  private final double[] y;
  private final ColumnTerms terms;

  /** Whether any end has had relief. Sea level has none, which spares half the work. */
  private boolean rough;

  /**
   * @param sign 1 for tops and −1 for bottoms
   */
  ColumnEnd(double sign, double[] x, double[] y, ColumnTerms terms) {
    this.sign = sign;
    this.x = x;
    this.y = y;
    this.terms = terms;
  }

  private static double[] row() {
    return new double[RockColumns.WAITING];
  }

  /** Sets the end of column j, with sides a and b, for a point at this height above sea level. */
  void set(int j, double height, HeightMoments end, double a, double b) {
    z[j] = height - end.mean;
    rough |= end.dd != 0;
    if (rough) {
      double alongX = a * a * end.xxd;
      double alongY = b * b * end.yyd;
      double alongZ = end.ddd * (1. / 3);
      double third = (alongX + alongY + alongZ) * (1. / 3);
      dipole[0][j] = a * end.xd;
      dipole[1][j] = b * end.yd;
      dipole[2][j] = 0.5 * end.dd;
      xx[j] = alongX - third;
      yy[j] = alongY - third;
      zz[j] = alongZ - third;
      xy[j] = a * b * end.xyd;
      xz[j] = 0.5 * a * end.xdd;
      yz[j] = 0.5 * b * end.ydd;
    }
  }

  /** Gives column j an end without relief, which the point is so many metres above. */
  void setLevel(int j, double above) {
    set(j, above, LEVEL, 0, 0);
  }

  /** Finds the distances to the first n ends, and their reciprocals by one division. */
  void measure(double[] axis2, int n) {
    for (int j = 0; j < n; j++) {
      double distance = Math.sqrt(axis2[j] + z[j] * z[j]);
      double sum = z[j] + distance;
      double both = 1 / (sum * distance);
      r[j] = distance;
      f[j] = both;
      q[j] = both * sum;
      w[j] = both * distance;
    }
  }

  /**
   * Adds (α ∂²/∂x² + β ∂²/∂y²) of −ln(z + r), but for the part of its gradient that {@link #f1}
   * gives. Of the fourth order it takes the part that is alike in all directions, which a ring of
   * columns does not cancel.
   */
  void addSection(int n) {
    double[] f2 = terms.scratch[0];
    double[] fourth = terms.scratch[1];
    double[] cos2 = terms.scratch[2];
    double[] trace = terms.trace;
    double[] form = terms.form;
    for (int j = 0; j < n; j++) {
      double fq = f[j] * q[j];
      f1[j] = -fq * (w[j] + q[j]);
      f2[j] = fq * q[j] * (2 * w[j] * w[j] + 3 * (f[j] + q[j] * q[j]));
    }
    for (int j = 0; j < n; j++) {
      double q2 = q[j] * q[j];
      fourth[j] = sign * terms.quartic[j] * q2 * q2 * q[j];
      cos2[j] = z[j] * z[j] * q2;
    }
    for (int j = 0; j < n; j++) {
      terms.potential[j] +=
          fourth[j] * z[j] * (15 * cos2[j] - 9) - sign * (trace[j] * f[j] + form[j] * f1[j]);
    }
    for (int j = 0; j < n; j++) {
      terms.radial[j] -= sign * (trace[j] * f1[j] + form[j] * f2[j]);
    }
    for (int j = 0; j < n; j++) {
      terms.radial[j] -= fourth[j] * z[j] * q[j] * q[j] * (105 * cos2[j] - 45);
    }
    for (int j = 0; j < n; j++) {
      double q2 = q[j] * q[j];
      terms.up[j] +=
          sign * q[j] * q2 * (trace[j] - 3 * form[j] * q2)
              - fourth[j] * (9 - cos2[j] * (90 - 105 * cos2[j]));
    }
  }

  /** Adds the field of the mass between each of the first n ends and its mean level. */
  void addRelief(int n) {
    if (!rough) {
      return;
    }
    double[] tx = terms.scratch[0];
    double[] ty = terms.scratch[1];
    double[] tz = terms.scratch[2];
    double[] first = terms.scratch[3];
    double[] second = terms.scratch[4];
    project(xx, xy, xz, tx, n);
    project(xy, yy, yz, ty, n);
    project(xz, yz, zz, tz, n);
    project(dipole[0], dipole[1], dipole[2], first, n);
    project(tx, ty, tz, second, n);
    for (int j = 0; j < n; j++) {
      double q2 = q[j] * q[j];
      double q3 = sign * q[j] * q2;
      double quadrupole = 1.5 * second[j] * q2;
      terms.potential[j] += q3 * (first[j] + quadrupole);
      first[j] = q3 * q2 * (3 * first[j] + 5 * quadrupole);
    }
    for (int j = 0; j < n; j++) {
      terms.radial[j] -= first[j];
      terms.up[j] -= first[j] * z[j];
    }
    addGradient(dipole[0], tx, terms.east, n);
    addGradient(dipole[1], ty, terms.north, n);
    addGradient(dipole[2], tz, terms.up, n);
  }

  /** The product of each vector (a, b, c) with that from the end to the point. */
  private void project(double[] a, double[] b, double[] c, double[] out, int n) {
    for (int j = 0; j < n; j++) {
      out[j] = a[j] * x[j] + b[j] * y[j] + c[j] * z[j];
    }
  }

  private void addGradient(double[] ofDipole, double[] ofQuadrupole, double[] sum, int n) {
    for (int j = 0; j < n; j++) {
      double q2 = q[j] * q[j];
      sum[j] += sign * q[j] * q2 * (ofDipole[j] + 3 * q2 * ofQuadrupole[j]);
    }
  }
}
