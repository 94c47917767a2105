package org.plumbline.triangle;

import org.plumbline.core.internal.Arctangent;

/**
 * Cheap geodesics for the search: great circles on the auxiliary sphere, with each integral along
 * the line taken at the mean of sin² β. The relative error is about f² σ².
 *
 * <p>A plain sphere would not do. Many sets of elements fix a triangle only through small
 * differences between them, or only through the flattening, and an error of order f hides their
 * solutions. Equation numbers are those of Karney, "Algorithms for geodesics" (2013).
 */
final class RoughGeodesics extends GeodesicModel {
  RoughGeodesics(double f) {
    super(f);
  }

  @Override
  GeodesicArc direct(Angle beta1, Angle azi1, double s12) {
    double sigma = s12 / stretch(beta1);
    return arc(beta1, azi1, s12 / meanStretch(beta1, azi1, sigma, Angle.of(sigma)));
  }

  @Override
  GeodesicArc arc(Angle beta1, Angle azi1, double sigma) {
    Angle span = Angle.of(sigma);
    double x = beta1.cos() * span.cos() - beta1.sin() * span.sin() * azi1.cos();
    return measure(beta1, azi1, sigma, span, Arctangent.of(span.sin() * azi1.sin(), x));
  }

  @Override
  GeodesicArc inverse(Angle beta1, Angle beta2, double dlon) {
    double lambda = Angle.wrap(dlon);
    double w = (stretch(beta1) + stretch(beta2)) / 2;
    // The guess for short lines could tip a line that passes a pole to its other side.
    double omega = Math.abs(lambda) < 2 ? lambda / w : lambda;
    for (int pass = 0; ; pass++) {
      Angle turn = Angle.of(omega);
      double east = beta2.cos() * turn.sin();
      double north = beta1.cos() * beta2.sin() - beta1.sin() * beta2.cos() * turn.cos();
      Angle azi1 = Angle.towards(east, north);
      Angle span =
          new Angle(
              east * azi1.sin() + north * azi1.cos(),
              beta1.sin() * beta2.sin() + beta1.cos() * beta2.cos() * turn.cos());
      double sigma = span.radians();
      if (pass == 1) {
        return measure(beta1, azi1, sigma, span, omega);
      }
      omega = lambda + lag(azi1.sin() * beta1.cos(), sigma, w);
    }
  }

  /** As {@link #inverse}, but by Napier's rules for the right triangle with the pole. */
  @Override
  GeodesicArc perpendicular(Angle beta, double dlon) {
    double lambda = Math.min(Math.abs(dlon), Math.PI - Math.abs(dlon));
    double east = eastwards(dlon);
    double w = stretch(beta);
    double omega = lambda < 1 ? lambda / w : lambda;
    for (int pass = 0; ; pass++) {
      Angle turn = Angle.of(omega);
      double north = beta.sin() * turn.sin();
      Angle azi1 = Angle.towards(east * turn.cos(), north);
      Angle span =
          new Angle(beta.cos() * turn.sin(), east * turn.cos() * azi1.sin() + north * azi1.cos());
      double sigma = span.radians();
      if (pass == 1) {
        return measure(beta, azi1, sigma, span, east * omega);
      }
      omega = lambda + lag(east * azi1.sin() * beta.cos(), sigma, w);
    }
  }

  /** ω − λ, eq. 8. */
  private double lag(double sinAlpha0, double sigma, double meanStretch) {
    return f * (2 - f) * sinAlpha0 * sigma / (1 + meanStretch);
  }

  private GeodesicArc measure(Angle beta1, Angle azi1, double sigma, Angle span, double omega) {
    // y = sin β and x = cos α cos β are cos α₀ times the sine and cosine of the arc from the node.
    double y1 = beta1.sin();
    double x1 = azi1.cos() * beta1.cos();
    double y2 = y1 * span.cos() + x1 * span.sin();
    double x2 = x1 * span.cos() - y1 * span.sin();
    double sinAlpha0 = azi1.sin() * beta1.cos();
    double cos2Alpha0 = Math.max(x1 * x1 + y1 * y1, Double.MIN_NORMAL);
    double w1 = stretch(y1 * y1);
    double w2 = stretch(y2 * y2);
    double w = meanStretch(beta1, azi1, sigma, span);
    double j12 = sigma * (w - (1 - f) * (1 - f) / w); // eq. 40, times b
    double rise = w2 - w1;
    return new GeodesicArc(
        new Angle(y2, Math.sqrt(x2 * x2 + sinAlpha0 * sinAlpha0)),
        azi1,
        Angle.towards(sinAlpha0, x2),
        sigma,
        w * sigma, // eq. 7
        w1 * span.sin() + (rise * y2 - x2 * j12) * x1 / cos2Alpha0, // eq. 38
        span.cos() + (rise * y2 - x2 * j12) * y1 / (w1 * cos2Alpha0), // eq. 39
        span.cos() - (rise * y1 - x1 * j12) * y2 / (w2 * cos2Alpha0),
        omega - lag(sinAlpha0, sigma, w));
  }

  private double meanStretch(Angle beta1, Angle azi1, double sigma, Angle span) {
    double y = beta1.sin();
    double x = azi1.cos() * beta1.cos();
    double sinc = sigma == 0 ? 1 : span.sin() / sigma;
    return stretch(
        (x * x + y * y + sinc * ((y * y - x * x) * span.cos() + 2 * x * y * span.sin())) / 2);
  }
}
