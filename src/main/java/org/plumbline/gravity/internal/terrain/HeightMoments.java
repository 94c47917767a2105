package org.plumbline.gravity.internal.terrain;

/**
 * A surface over a rectangle, reduced to its mean and the moments of its departure d from that
 * mean. Here x and y run from −½ to ½ across the rectangle, and a field such as {@code xdd} is the
 * mean of x d². Mutable, because a sum goes through millions of them.
 */
final class HeightMoments {
  /** How many numbers {@link #store} writes. */
  static final int SIZE = 10;

  /** How many numbers {@link #storeBilinear} writes. */
  static final int BILINEAR = 4;

  double mean;
  double xd;
  double yd;
  double xxd;
  double yyd;
  double xyd;
  double dd;
  double xdd;
  double ydd;
  double ddd;

  /** While parts are being added, d is counted from {@code mean} and this is its sum. */
  private double excess;

  /** Becomes the surface mean + east x + north y + twist x y. */
  void bilinear(double mean, double east, double north, double twist) {
    this.mean = mean;
    xd = east * (1. / 12);
    yd = north * (1. / 12);
    xxd = 0;
    yyd = 0;
    xyd = twist * (1. / 144);
    dd = east * xd + north * yd + twist * xyd;
    xdd = 2 * north * xyd;
    ydd = 2 * east * xyd;
    ddd = 3 * east * xdd;
  }

  /** Becomes the bilinear surface through four corners. */
  void corners(double sw, double se, double nw, double ne) {
    bilinear(
        (sw + se + nw + ne) / 4,
        (se - sw + ne - nw) / 2,
        (nw - sw + ne - se) / 2,
        ne - nw - se + sw);
  }

  /** Becomes a part of a bilinear surface, with its centre at (x, y) and sides w and h. */
  void partOf(HeightMoments whole, double x, double y, double w, double h) {
    bilinear(
        whole.fitted(x, y),
        w * (12 * whole.xd + 144 * whole.xyd * y),
        h * (12 * whole.yd + 144 * whole.xyd * x),
        w * h * 144 * whole.xyd);
  }

  /** The bilinear surface that fits best. */
  double fitted(double x, double y) {
    return mean + 12 * (xd * x + yd * y) + 144 * xyd * x * y;
  }

  /** The variance about {@link #fitted}. */
  double roughness() {
    return Math.max(0, dd - 12 * (xd * xd + yd * yd) - 144 * xyd * xyd);
  }

  /** Starts a sum of parts. The level should be near the mean, to keep digits. */
  void begin(double level) {
    bilinear(level, 0, 0, 0);
    excess = 0;
  }

  /** Adds the part with its centre at (x, y) and sides w and h. */
  void add(HeightMoments part, double x, double y, double w, double h) {
    double area = w * h;
    double e = part.mean - mean;
    double px = w * part.xd;
    double py = h * part.yd;
    double square = part.dd + e * e;
    excess += area * e;
    xd += area * (px + x * e);
    yd += area * (py + y * e);
    xxd += area * (w * w * (part.xxd + e * (1. / 12)) + x * (2 * px + x * e));
    yyd += area * (h * h * (part.yyd + e * (1. / 12)) + y * (2 * py + y * e));
    xyd += area * (area * part.xyd + x * py + y * (px + x * e));
    dd += area * square;
    xdd += area * (w * part.xdd + 2 * e * px + x * square);
    ydd += area * (h * part.ydd + 2 * e * py + y * square);
    ddd += area * (part.ddd + e * (2 * part.dd + square));
  }

  /** Ends the sum, once the parts fill the rectangle. */
  void end() {
    mean += excess;
    xxd -= excess / 12;
    yyd -= excess / 12;
    xdd -= 2 * excess * xd;
    ydd -= 2 * excess * yd;
    ddd -= excess * (3 * dd - 2 * excess * excess);
    dd = Math.max(0, dd - excess * excess);
  }

  /** Writes all that a bilinear surface has. */
  void storeBilinear(double[] to, int at) {
    to[at] = mean;
    to[at + 1] = 12 * xd;
    to[at + 2] = 12 * yd;
    to[at + 3] = 144 * xyd;
  }

  void loadBilinear(double[] from, int at) {
    bilinear(from[at], from[at + 1], from[at + 2], from[at + 3]);
  }

  void store(float[] to, int at) {
    to[at] = (float) mean;
    to[at + 1] = (float) xd;
    to[at + 2] = (float) yd;
    to[at + 3] = (float) xxd;
    to[at + 4] = (float) yyd;
    to[at + 5] = (float) xyd;
    to[at + 6] = (float) dd;
    to[at + 7] = (float) xdd;
    to[at + 8] = (float) ydd;
    to[at + 9] = (float) ddd;
  }

  void load(float[] from, int at) {
    mean = from[at];
    xd = from[at + 1];
    yd = from[at + 2];
    xxd = from[at + 3];
    yyd = from[at + 4];
    xyd = from[at + 5];
    dd = from[at + 6];
    xdd = from[at + 7];
    ydd = from[at + 8];
    ddd = from[at + 9];
  }
}
