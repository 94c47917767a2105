package org.plumbline.figure;

/**
 * A deflection of the vertical, astronomic minus geodetic, at a geodetic latitude and longitude in
 * degrees. Components and their standard errors are in arcseconds, and NaN if unknown.
 */
public record Deflection(
    double lat, double lon, double xi, double eta, double sigmaXi, double sigmaEta) {
  /** ξ for axis 0, η for axis 1. */
  double component(int axis) {
    return axis == 0 ? xi : eta;
  }

  double sigma(int axis) {
    return axis == 0 ? sigmaXi : sigmaEta;
  }
}
