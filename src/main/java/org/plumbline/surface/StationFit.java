package org.plumbline.surface;

/**
 * A station beside the geoid. Residuals are observed minus computed, in arcseconds, after any
 * fitted tilt; they are NaN for a component that was not observed.
 *
 * @param surface the geoid at the station
 * @param residualXi against the geoid
 * @param residualEta against the geoid
 * @param crossXi against what the other stations predict
 * @param crossEta against what the other stations predict
 * @param z the size of that misfit in standard deviations
 * @param flagged whether it is a suspected blunder
 * @param used whether it is part of the solution
 */
public record StationFit(
    Station station,
    SurfacePoint surface,
    double residualXi,
    double residualEta,
    double crossXi,
    double crossEta,
    double z,
    boolean flagged,
    boolean used) {}
