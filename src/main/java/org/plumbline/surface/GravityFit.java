package org.plumbline.surface;

/**
 * A gravity point beside the fitted field. All is in mGal, and residuals are observed minus
 * computed, after the bias.
 *
 * @param reduced the anomaly or the disturbance that was fitted
 * @param cross the residual against what the other observations predict
 * @param z the size of that misfit in standard deviations
 * @param flagged whether it is a suspected blunder
 * @param used whether it is part of the solution
 */
public record GravityFit(
    GravityPoint point,
    double reduced,
    double residual,
    double cross,
    double z,
    boolean flagged,
    boolean used) {}
