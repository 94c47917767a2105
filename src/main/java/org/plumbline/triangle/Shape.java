package org.plumbline.triangle;

/** Compares figures without regard to their size or their longitude. */
final class Shape {
  private Shape() {}

  /**
   * Whether the figures differ by less than the tolerance in latitude and in each side, both in its
   * azimuth and as a share of its length.
   */
  static boolean within(double tolerance, TriangleGeometry a, TriangleGeometry b) {
    if (chord(a.vertex(0).beta(), b.vertex(0).beta()) >= tolerance) {
      return false;
    }
    for (int j = 1; j < a.size(); j++) {
      for (int i = 0; i < j; i++) {
        GeodesicArc p = a.side(i, j);
        GeodesicArc q = b.side(i, j);
        if (Math.abs(p.s12() - q.s12()) >= tolerance * Math.max(p.s12(), q.s12())
            || chord(p.azi1(), q.azi1()) >= tolerance) {
          return false;
        }
      }
    }
    return true;
  }

  private static double chord(Angle a, Angle b) {
    double sin = a.sin() - b.sin();
    double cos = a.cos() - b.cos();
    return Math.sqrt(sin * sin + cos * cos);
  }
}
