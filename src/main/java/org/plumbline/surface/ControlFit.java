package org.plumbline.surface;

/**
 * A control point beside the geoid. Residuals are given minus computed, in metres.
 *
 * @param surface the geoid at the point, or the quasigeoid if the point is on that
 * @param cross the residual against the stations and the other points; NaN if they cannot tell
 * @param z that residual in standard deviations
 * @param flagged whether it is a suspected blunder
 * @param used whether it is part of the solution
 */
public record ControlFit(
    ControlPoint point,
    SurfacePoint surface,
    double cross,
    double z,
    boolean flagged,
    boolean used) {
  /** The residual against the geoid. */
  public double residual() {
    return point.n() - surface.n();
  }
}
