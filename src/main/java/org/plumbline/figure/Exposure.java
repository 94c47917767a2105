package org.plumbline.figure;

import org.plumbline.geodesic.Ellipsoid;

/**
 * What one standard error of each observation adds to the misclosure of a line.
 *
 * @param own of its length and azimuths together, which no other line shares
 */
record Exposure(double lat1, double lon1, double lat2, double lon2, double own) {
  static Exposure of(Line line, Ellipsoid ellipsoid) {
    return line instanceof Arc arc
        ? arc.exposure(ellipsoid)
        : ((Clairaut) line).exposure(ellipsoid);
  }

  double sigma() {
    return Accuracy.combined(lat1, lon1, lat2, lon2, own);
  }
}
