package org.plumbline.surface;

/**
 * The fitted field at a point. Whatever the fit cannot tell is NaN.
 *
 * @param height metres above sea level: as given, or else that of the terrain, or else 0
 */
public record Prediction(double height, Values values, Values sigmas) {
  /**
   * The quantities of the field, or their standard errors.
   *
   * @param zeta the height anomaly at the point, metres
   * @param n the geoid height below it, metres
   * @param xi what an astronomer there would observe, arcseconds
   * @param eta the east component of that deflection, arcseconds
   * @param curvXi the deflection on the geoid minus that at the point, arcseconds
   * @param curvEta the east component of that difference, arcseconds
   * @param anomaly the free-air anomaly at the point, mGal
   */
  public record Values(
      double zeta,
      double n,
      double xi,
      double eta,
      double curvXi,
      double curvEta,
      double anomaly) {}
}
