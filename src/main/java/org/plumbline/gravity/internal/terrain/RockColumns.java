package org.plumbline.gravity.internal.terrain;

/**
 * Sums the fields at one point of rectangular columns of unit density, each seen from beside it. A
 * column's field is that of a line mass, with what each {@link ColumnEnd} adds. The column widens
 * upwards as the verticals do. Its own axes are east, north and up at the column.
 *
 * <p>Columns wait in arrays and are summed many at a time, in loops that are short enough for the
 * JIT to vectorise. Mutable, and for one thread.
 */
final class RockColumns {
  /** So many columns wait at most. Fewer make the loops' ends count; more overflow the cache. */
  static final int WAITING = 128;

  /** A line's density is 1 + FLARE · height. */
  private static final double FLARE = 2 / Graticule.RADIUS;

  private int count;

  /** The point, from the column's axis at sea level. */
  private final double[] x = new double[WAITING];

  private final double[] y = new double[WAITING];
  private final double[] z = new double[WAITING];

  /** x² + y², and any softening. */
  private final double[] axis2 = new double[WAITING];

  /** a²/24 and b²/24 for the sides a and b. */
  private final double[] alpha = new double[WAITING];

  private final double[] beta = new double[WAITING];
  private final double[] area = new double[WAITING];

  /** Of the column's latitude, and of its longitude east of the point. */
  private final double[] sinLat = new double[WAITING];

  private final double[] cosLat = new double[WAITING];
  private final double[] sinLon = new double[WAITING];
  private final double[] cosLon = new double[WAITING];
  private final ColumnTerms terms = new ColumnTerms();
  private final ColumnEnd top = new ColumnEnd(1, x, y, terms);
  private final ColumnEnd bottom = new ColumnEnd(-1, x, y, terms);
  private final double[] scratch = new double[WAITING];
  private double[] sums = new double[4];

  /**
   * Adds a column that is far enough for all its terms.
   *
   * @param from the point on the column's axes, from its axis at sea level
   * @param width metres from west to east
   */
  void add(Offset from, Strip strip, double width, HeightMoments upper, HeightMoments lower) {
    top.set(count, from.z, upper, width, strip.length);
    bottom.set(count, from.z, lower, width, strip.length);
    alpha[count] = width * width * (1. / 24);
    beta[count] = strip.length * strip.length * (1. / 24);
    place(from, strip, width, 0);
  }

  /**
   * Adds a small column at the point as a line alone.
   *
   * @param softening square metres that are added to x² + y², in place of the other terms
   */
  void addSoftened(
      Offset from, Strip strip, double width, double upper, double lower, double softening) {
    top.setLevel(count, from.z - upper);
    bottom.setLevel(count, from.z - lower);
    alpha[count] = 0;
    beta[count] = 0;
    place(from, strip, width, softening);
  }

  private void place(Offset from, Strip strip, double width, double softening) {
    x[count] = from.x;
    y[count] = from.y;
    z[count] = from.z;
    axis2[count] = from.x * from.x + from.y * from.y + softening;
    area[count] = width * strip.length;
    sinLat[count] = strip.sin;
    cosLat[count] = strip.cos;
    sinLon[count] = from.sinLon;
    cosLon[count] = from.cosLon;
    if (++count == WAITING) {
      sumWaiting();
    }
  }

  /**
   * The potential of all the columns, and its gradient away from the Earth's axis, eastwards and
   * along the axis. The next sum starts from nought.
   */
  double[] total() {
    sumWaiting();
    double[] total = sums;
    sums = new double[4];
    return total;
  }

  private void sumWaiting() {
    int n = count;
    count = 0;
    top.measure(axis2, n);
    bottom.measure(axis2, n);
    lines(n);
    sections(n);
    top.addRelief(n);
    bottom.addRelief(n);
    turn(n);
  }

  private void lines(int n) {
    double[] log = scratch;
    for (int j = 0; j < n; j++) {
      log[j] = (bottom.z[j] + bottom.r[j]) * top.w[j];
    }
    for (int j = 0; j < n; j++) {
      log[j] = Math.log(log[j]);
    }
    for (int j = 0; j < n; j++) {
      terms.potential[j] = (1 + FLARE * z[j]) * log[j] + FLARE * (top.r[j] - bottom.r[j]);
    }
    for (int j = 0; j < n; j++) {
      terms.radial[j] =
          (1 + FLARE * z[j]) * (bottom.f[j] - top.f[j]) + FLARE * (top.q[j] - bottom.q[j]);
    }
    for (int j = 0; j < n; j++) {
      terms.up[j] =
          (1 + FLARE * z[j]) * (bottom.q[j] - top.q[j])
              + FLARE * (log[j] + top.z[j] * top.q[j] - bottom.z[j] * bottom.q[j]);
    }
  }

  private void sections(int n) {
    for (int j = 0; j < n; j++) {
      terms.trace[j] = alpha[j] + beta[j];
      terms.form[j] = alpha[j] * x[j] * x[j] + beta[j] * y[j] * y[j];
    }
    for (int j = 0; j < n; j++) {
      terms.quartic[j] =
          0.1125 * (alpha[j] * alpha[j] + beta[j] * beta[j]) + 0.125 * alpha[j] * beta[j];
    }
    top.addSection(n);
    bottom.addSection(n);
    for (int j = 0; j < n; j++) {
      double twice = 2 * (bottom.f1[j] - top.f1[j]);
      terms.east[j] = twice * alpha[j] * x[j];
      terms.north[j] = twice * beta[j] * y[j];
    }
  }

  /** Turns each column's gradient onto the point's axes, and adds it to the sums. */
  private void turn(int n) {
    double[] east = terms.east;
    double[] north = terms.north;
    double[] up = terms.up;
    double[] away = scratch;
    for (int j = 0; j < n; j++) {
      east[j] = area[j] * (east[j] + terms.radial[j] * x[j]);
    }
    for (int j = 0; j < n; j++) {
      north[j] = area[j] * (north[j] + terms.radial[j] * y[j]);
      up[j] *= area[j];
    }
    for (int j = 0; j < n; j++) {
      away[j] = up[j] * cosLat[j] - north[j] * sinLat[j];
      up[j] = up[j] * sinLat[j] + north[j] * cosLat[j];
    }
    double potential = 0;
    double outward = 0;
    double eastward = 0;
    double polar = 0;
    for (int j = 0; j < n; j++) {
      potential += area[j] * terms.potential[j];
      outward += away[j] * cosLon[j] - east[j] * sinLon[j];
      eastward += away[j] * sinLon[j] + east[j] * cosLon[j];
      polar += up[j];
    }
    sums[0] += potential;
    sums[1] += outward;
    sums[2] += eastward;
    sums[3] += polar;
  }

  /** A point as a column sees it. */
  static final class Offset {
    /** Metres east, north and up from the column's axis at sea level. */
    double x;

    double y;
    double z;

    /** Of the column's longitude east of the point. */
    double sinLon;

    double cosLon;
  }
}
