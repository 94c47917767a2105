package org.plumbline.surface;

import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.support.RunSummary;

/** A tilt in arcseconds of ξ and η, with the variances and the covariance of the two. */
record TiltEstimate(
    double xi, double eta, double varianceXi, double covariance, double varianceEta) {
  /** χ² with two degrees of freedom exceeds these once in twenty times, and once in a thousand. */
  static final double LIKELY = 6;

  static final double CERTAIN = 13.8;

  /** That of a tilted trend. */
  static TiltEstimate ofTrend(Adjustment a) {
    return new TiltEstimate(
        a.coefficient(1),
        a.coefficient(2),
        a.covariance(1, 1),
        a.covariance(1, 2),
        a.covariance(2, 2));
  }

  /** That which two unknowns of the model stand for. */
  static TiltEstimate ofUnknowns(Adjustment a, int xi, int eta) {
    double[] values = a.unknowns(xi, eta);
    double[][] c = a.covarianceOf(xi, eta);
    return new TiltEstimate(values[0], values[1], c[0][0], c[0][1], c[1][1]);
  }

  double chiSquared() {
    return (varianceEta * xi * xi - 2 * covariance * xi * eta + varianceXi * eta * eta)
        / (varianceXi * varianceEta - covariance * covariance);
  }

  void putInto(RunSummary summary) {
    summary.put("tilt", "xi_arcsec", xi);
    summary.put("tilt", "eta_arcsec", eta);
    summary.put("tilt", "sigma_xi_arcsec", Math.sqrt(varianceXi));
    summary.put("tilt", "sigma_eta_arcsec", Math.sqrt(varianceEta));
  }

  @Override
  public String toString() {
    return Phrases.format(
        "%+.2f\" ± %.2f\" in xi and %+.2f\" ± %.2f\" in eta",
        xi, Math.sqrt(varianceXi), eta, Math.sqrt(varianceEta));
  }
}
