package org.plumbline.surface;

/**
 * A sight reduced to the ellipsoid. Whatever was not observed, or cannot be reduced, is NaN.
 *
 * @param azimuth of the geodesic between the marks, degrees
 * @param zenith of the straight line from the instrument to the target, from the normal; degrees
 * @param s12 the length of the geodesic, metres
 * @param laplace what the deflection adds to the observed azimuth, arcseconds
 * @param skew what the height of the target and the step from normal section to geodesic add
 * @param target the far mark, as given or else as the sight places it
 */
public record Reduction(
    double azimuth, double zenith, double s12, double laplace, double skew, Landmark target) {}
