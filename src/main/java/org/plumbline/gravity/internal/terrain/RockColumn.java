package org.plumbline.gravity.internal.terrain;

/**
 * The field of a rectangular column of unit density, seen from beside it. It is that of a line
 * mass, with the second-order terms of the cross-section and with a dipole and a quadrupole for the
 * relief of each end. The column widens upwards as the verticals do. Axes are east, north and up at
 * the column. Mutable: the fields hold the last result.
 */
final class RockColumn {
  double potential;
  double east;
  double north;
  double up;

  /**
   * For the point (x, y, z), counted from the axis at sea level, and sides a and b.
   *
   * @param softening added to x² + y², in place of the other terms, for a small column at the point
   */
  void set(
      double x,
      double y,
      double z,
      double a,
      double b,
      HeightMoments top,
      HeightMoments bottom,
      double softening) {
    double axis2 = x * x + y * y + softening;
    double zTop = z - top.mean;
    double zBottom = z - bottom.mean;
    double rTop = Math.sqrt(axis2 + zTop * zTop);
    double rBottom = Math.sqrt(axis2 + zBottom * zBottom);
    double sTop = zTop + rTop;
    double sBottom = zBottom + rBottom;
    // One division gives all four reciprocals.
    double pTop = sTop * rTop;
    double pBottom = sBottom * rBottom;
    double both = 1 / (pTop * pBottom);
    double fTop = both * pBottom;
    double fBottom = both * pTop;
    double qTop = fTop * sTop;
    double qBottom = fBottom * sBottom;
    double log = Math.log(sBottom * fTop * rTop);

    // The line's density is 1 + flare · height.
    double flare = 2 / Graticule.RADIUS;
    double weight = 1 + flare * z;
    double radial = weight * (fBottom - fTop) + flare * (qTop - qBottom);
    potential = weight * log + flare * (rTop - rBottom);
    east = radial * x;
    north = radial * y;
    up = weight * (qBottom - qTop) + flare * (log + zTop * qTop - zBottom * qBottom);
    if (softening == 0) {
      addSection(1, x, y, zTop, a, b, qTop, fTop * rTop);
      addSection(-1, x, y, zBottom, a, b, qBottom, fBottom * rBottom);
      addRelief(1, x, y, zTop, a, b, qTop, top);
      if (bottom.dd != 0) {
        addRelief(-1, x, y, zBottom, a, b, qBottom, bottom);
      }
    }
  }

  /**
   * (a² ∂²/∂x² + b² ∂²/∂y²) / 24 of −ln(z + r), where q = 1/r and w = 1/(z + r). Of the fourth
   * order it takes the part that is alike in all directions, which a ring of columns does not
   * cancel.
   */
  private void addSection(
      double sign, double x, double y, double z, double a, double b, double q, double w) {
    double alpha = sign * a * a * (1. / 24);
    double beta = sign * b * b * (1. / 24);
    double trace = alpha + beta;
    double form = alpha * x * x + beta * y * y;
    double q2 = q * q;
    double f = w * q;
    double f1 = -f * q * (w + q);
    double f2 = f * q2 * (2 * w * w + 3 * (f + q2));
    double fourth =
        sign * (0.1125 * (alpha * alpha + beta * beta) + 0.125 * alpha * beta) * q2 * q2 * q;
    double cos2 = z * z * q2;
    double common = trace * f1 + form * f2 + fourth * z * q2 * (105 * cos2 - 45);
    potential += fourth * z * (15 * cos2 - 9) - trace * f - form * f1;
    east -= x * (common + 2 * alpha * f1);
    north -= y * (common + 2 * beta * f1);
    up += q * q2 * (trace - 3 * form * q2) - fourth * (9 - cos2 * (90 - 105 * cos2));
  }

  /** The mass between an end and its mean level. */
  private void addRelief(
      double sign, double x, double y, double z, double a, double b, double q, HeightMoments end) {
    double dx = a * end.xd;
    double dy = b * end.yd;
    double dz = 0.5 * end.dd;
    double xx = a * a * end.xxd;
    double yy = b * b * end.yyd;
    double zz = end.ddd * (1. / 3);
    double third = (xx + yy + zz) * (1. / 3);
    double xy = a * b * end.xyd;
    double xz = 0.5 * a * end.xdd;
    double yz = 0.5 * b * end.ydd;
    double tx = (xx - third) * x + xy * y + xz * z;
    double ty = xy * x + (yy - third) * y + yz * z;
    double tz = xz * x + yz * y + (zz - third) * z;
    double q2 = q * q;
    double q3 = sign * q * q2;
    double q5 = 3 * q3 * q2;
    double dipole = (dx * x + dy * y + dz * z) * q3;
    double quadrupole = 0.5 * (tx * x + ty * y + tz * z) * q5;
    double radial = (3 * dipole + 5 * quadrupole) * q2;
    potential += dipole + quadrupole;
    east += dx * q3 + tx * q5 - radial * x;
    north += dy * q3 + ty * q5 - radial * y;
    up += dz * q3 + tz * q5 - radial * z;
  }
}
