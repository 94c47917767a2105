package org.plumbline.layer.fieldwork;

import org.plumbline.layer.table.Row;
import org.plumbline.surface.Landmark;

/** An end of a sight as a table gives it, with NaN for whatever it leaves out. */
record Mark(
    double lat, double lon, double hEllips, double hOrtho, double n, double xi, double eta) {
  /** Metres by which three rounded heights may disagree. */
  private static final double ROUNDING = 0.016;

  /** Metres: it is 106 on a geocentric datum, and may be some hundreds on an old one. */
  private static final double HIGHEST_GEOID = 500;

  /** Its height is h if that is given, and else H + N. */
  Landmark landmark() {
    return new Landmark(lat, lon, Double.isNaN(hEllips) ? hOrtho + n : hEllips, xi, eta);
  }

  /** N as its height implies it: h − H if both are given. */
  double geoidHeight() {
    return Double.isNaN(hEllips - hOrtho) ? n : hEllips - hOrtho;
  }

  Mark withHeights(double newEllips, double newOrtho, double newN) {
    return new Mark(lat, lon, newEllips, newOrtho, newN, xi, eta);
  }

  /** Returns this mark, having warned in its row of heights that contradict each other. */
  Mark audited(Row row) {
    if (Math.abs(hEllips - hOrtho - n) > ROUNDING) {
      row.warn(
          "h_ellips was used, but h_ortho + n gives another value"
              + (Math.abs(hEllips - hOrtho + n) <= ROUNDING ? "; is the sign of n wrong?" : ""),
          hOrtho + n - hEllips,
          "%+.3f m");
    } else if (Math.abs(geoidHeight()) > HIGHEST_GEOID) {
      row.warn(
          "n, or h_ellips - h_ortho, is larger than the geoid's height anywhere; check the units",
          geoidHeight(),
          "%+.0f m");
    }
    return this;
  }

  Mark at(double newLat, double newLon) {
    return new Mark(newLat, newLon, hEllips, hOrtho, n, xi, eta);
  }
}
