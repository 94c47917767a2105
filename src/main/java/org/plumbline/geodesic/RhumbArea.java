package org.plumbline.geodesic;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.locationtech.jts.geom.Coordinate;

/** The area of a ring of rhumb lines, summed from the strips between its edges and the equator. */
final class RhumbArea {
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(6, 0, 1);

  /** In asinh tan φ. Gauss's rule is exact to round-off over a panel this wide. */
  private static final double PANEL = 0.25;

  private final Ellipsoid ellipsoid;

  RhumbArea(Ellipsoid ellipsoid) {
    this.ellipsoid = ellipsoid;
  }

  double globe() {
    return 4 * Math.PI * strip(1);
  }

  /** That of the smaller side, positive anticlockwise. */
  double of(Coordinate[] ring) {
    // Counting from the first vertex's parallel keeps the digits of a small ring.
    double base = ring.length == 0 ? 0 : strip(Rhumbs.sin(ring[0].y));
    double area = 0;
    double round = 0;
    for (int i = 1; i < ring.length; i++) {
      double dlon = Rhumbs.span(ring[i - 1].x, ring[i].x);
      area -= Math.toRadians(dlon) * (meanStrip(ring[i - 1].y, ring[i].y) - base);
      round += dlon;
    }
    area += 2 * Math.PI * Math.rint(round / 360) * (strip(1) - base);
    return Math.IEEEremainder(area, globe());
  }

  /** The mean over the isometric latitude ψ, in which the longitude is linear. */
  private double meanStrip(double lat1, double lat2) {
    if (Math.abs(lat1) == 90 || Math.abs(lat2) == 90) {
      // The edge follows the meridian of its second end if it can, as it is drawn.
      return strip(Math.signum(Math.abs(lat1) == 90 ? lat1 : lat2));
    }
    double from = Rhumbs.asinh(Rhumbs.sin(lat1) / Rhumbs.cos(lat1));
    double span = Rhumbs.asinh(Rhumbs.sin(lat2) / Rhumbs.cos(lat2)) - from;
    int panels = 1 + (int) (Math.abs(span) / PANEL);
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < panels; i++) {
      for (int k = 0; k < GAUSS.getNumberOfPoints(); k++) {
        double sin = Math.tanh(from + span * (i + GAUSS.getPoint(k)) / panels);
        double weight = GAUSS.getWeight(k) / (1 - ellipsoid.e2() * sin * sin);
        sum += weight * strip(sin);
        weights += weight;
      }
    }
    return sum / weights;
  }

  /** The area between the equator and the parallel of this sine, for a radian of longitude. */
  private double strip(double sin) {
    double e2 = ellipsoid.e2();
    double b = ellipsoid.b();
    return b * b / 2 * (sin / (1 - e2 * sin * sin) + Rhumbs.atanhOverE(e2, 0, sin, sin));
  }
}
