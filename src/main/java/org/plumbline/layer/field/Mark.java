package org.plumbline.layer.field;

import org.plumbline.surface.Landmark;

/** An end of a sight as a table gives it, with NaN for whatever it leaves out. */
record Mark(
    double lat, double lon, double hEllips, double hOrtho, double n, double xi, double eta) {
  /** Its height is h if that is given, and else H + N. */
  Landmark landmark() {
    return new Landmark(lat, lon, Double.isNaN(hEllips) ? hOrtho + n : hEllips, xi, eta);
  }

  Mark at(double newLat, double newLon) {
    return new Mark(newLat, newLon, hEllips, hOrtho, n, xi, eta);
  }
}
