package org.plumbline.gravity.internal.terrain;

import org.plumbline.core.internal.Sines;

/** The geometry that the blocks of one row share, taken at their centre of area. Mutable. */
final class Strip {
  double sin;
  double cos;

  /** From the Earth's axis to the ellipsoid, metres. */
  double axial;

  /** From the plane of the equator to the ellipsoid, metres. */
  double polar;

  /** Metres for each cell of a block's width. */
  double cellWidth;

  /** Metres. */
  double length;

  private double middle;
  private double sinMiddle;
  private double cosMiddle;

  /** Becomes the row with its middle at y, which is so many cells long. */
  void set(Graticule cells, double y, double cellsLong) {
    middle = y;
    sinMiddle = Sines.sin(cells.lat(y));
    cosMiddle = Sines.cos(cells.lat(y));
    complete(cells, cellsLong);
  }

  /** As {@link #set}, but quicker for a row within one that is known. */
  void partOf(Strip whole, Graticule cells, double y, double cellsLong) {
    double turn = Math.toRadians((y - whole.middle) * cells.latStep());
    double square = turn * turn;
    if (square > 1e-6) {
      set(cells, y, cellsLong);
      return;
    }
    double sinTurn = turn * (1 - square * (1. / 6));
    double cosTurn = 1 - square * (0.5 - square * (1. / 24));
    middle = y;
    sinMiddle = whole.sinMiddle * cosTurn + whole.cosMiddle * sinTurn;
    cosMiddle = whole.cosMiddle * cosTurn - whole.sinMiddle * sinTurn;
    complete(cells, cellsLong);
  }

  private void complete(Graticule cells, double cellsLong) {
    double span = Math.toRadians(cellsLong * cells.latStep());
    // Meridians converge, which moves the centre of area towards the equator.
    double shift = span * span * sinMiddle / (12 * cosMiddle);
    double shrink = 1 - shift * shift / 2;
    sin = sinMiddle * shrink - cosMiddle * shift;
    cos = cosMiddle * shrink + sinMiddle * shift;
    // (1 − e² sin²)^−½, to 10⁻¹¹.
    double e = Graticule.E2 * sin * sin;
    double ratio = 1 + e * (0.5 + e * (0.375 + e * (0.3125 + e * 0.2734375)));
    double normal = Graticule.A * ratio;
    axial = normal * cos;
    polar = normal * (1 - Graticule.E2) * sin;
    cellWidth = normal * cosMiddle * (1 - span * span * (1. / 24)) * cells.lon(1);
    length = normal * (1 - Graticule.E2) * ratio * ratio * span;
  }
}
