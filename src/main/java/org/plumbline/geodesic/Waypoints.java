package org.plumbline.geodesic;

import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;
import org.plumbline.core.internal.Arctangent;
import org.plumbline.core.internal.Sines;

/**
 * Points of one geodesic, several times as fast as from GeographicLib and within 50 nm of its own.
 *
 * <p>On the auxiliary sphere the line is a great circle. With τ the distance from the equator
 * scaled to π for half a circuit, the arc σ and the longitude differ from that circle's by a
 * multiple of τ and a short series in sin 2τ, sin 4τ, …, which is fitted to the library's points.
 */
final class Waypoints {
  /** Beyond this flattening, a little more than that of Mars, the series need more terms. */
  static final double FLATTEST = 1 / 165.0;

  /** Also the number of the library's points that the fit costs. */
  static final int TERMS = 5;

  private static final int MASK = GeodesicMask.STANDARD | GeodesicMask.LONG_UNROLL;
  private static final double[] SINES = new double[2 * (TERMS + 1)];

  static {
    for (int i = 0; i < SINES.length; i++) {
      SINES[i] = Math.sin(i * Math.PI / (TERMS + 1));
    }
  }

  private final double squash;
  private final double sinAlpha0;
  private final double cosAlpha0;
  private final double nodeDistance;
  private final double nodeLongitude;
  private final double tauPerLength;
  private final double degreesPerTau;
  private final double[] arcSeries = new double[TERMS];
  private final double[] longitudeSeries = new double[TERMS];

  Waypoints(GeodesicLine line) {
    squash = 1 - line.Flattening();
    sinAlpha0 = Math.sin(Math.toRadians(line.EquatorialAzimuth()));
    // As a sine, so that a line along the equator stays exactly on it.
    cosAlpha0 = Math.sin(Math.toRadians(90 - Math.abs(line.EquatorialAzimuth())));
    GeodesicData node = line.ArcPosition(-line.EquatorialArc(), MASK);
    GeodesicData next = line.ArcPosition(180 - line.EquatorialArc(), MASK);
    nodeDistance = node.s12;
    nodeLongitude = node.lon2;
    tauPerLength = Math.PI / (next.s12 - node.s12);
    degreesPerTau = (next.lon2 - node.lon2) / Math.PI;
    for (int j = 1; j <= TERMS; j++) {
      double tau = j * Math.PI / 2 / (TERMS + 1);
      GeodesicData point = line.Position(nodeDistance + tau / tauPerLength, MASK);
      double sigma = Math.toRadians(point.a12 + line.EquatorialArc());
      double lead = point.lon2 - longitude(tau, sigma - tau, Math.sin(sigma), Math.cos(sigma));
      // The discrete sine transform.
      for (int k = 1; k <= TERMS; k++) {
        double weight = 2 * SINES[j * k % SINES.length] / (TERMS + 1);
        arcSeries[k - 1] += weight * (sigma - tau);
        longitudeSeries[k - 1] += weight * lead;
      }
    }
  }

  /** The point at this distance from the line's start, with its longitude unrolled. */
  DrawnVertex at(double s) {
    double tau = (s - nodeDistance) * tauPerLength;
    double sinTau = Sines.sin(tau);
    double cosTau = Sines.cos(tau);
    double sin2 = 2 * sinTau * cosTau;
    double cos2 = (cosTau - sinTau) * (cosTau + sinTau);
    double d = sin2 * clenshaw(arcSeries, cos2);
    // |σ − τ| is below 0.002, so Taylor's series give its sine and cosine.
    double sinD = d - d * d * d * (1. / 6 - d * d * (1. / 120));
    double cosD = 1 - d * d * (0.5 - d * d * (1. / 24));
    double sin = sinTau * cosD + cosTau * sinD;
    double cos = cosTau * cosD - sinTau * sinD;
    double cosBeta = Math.sqrt(cos * cos + sinAlpha0 * sinAlpha0 * sin * sin);
    return DrawnVertex.of(
        longitude(tau, d, sin, cos) + sin2 * clenshaw(longitudeSeries, cos2),
        Math.toDegrees(Arctangent.of(cosAlpha0 * sin, squash * cosBeta)));
  }

  /** All but the series, from τ, σ − τ and the sine and cosine of σ. */
  private double longitude(double tau, double d, double sin, double cos) {
    double a = Math.abs(sinAlpha0);
    // The sphere's longitude less σ, which needs no unrolling.
    double lag = Arctangent.of((a - 1) * sin * cos, cos * cos + a * sin * sin);
    return nodeLongitude
        + degreesPerTau * tau
        + Math.copySign(1, degreesPerTau) * Math.toDegrees(d + lag);
  }

  /** The sum of c[k − 1] sin kx, over sin x. */
  private static double clenshaw(double[] c, double cosX) {
    double now = 0;
    double before = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      double sum = c[k] - before + 2 * cosX * now;
      before = now;
      now = sum;
    }
    return now;
  }
}
