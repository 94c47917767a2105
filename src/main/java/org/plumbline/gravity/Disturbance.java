package org.plumbline.gravity;

/**
 * The disturbing potential T at a point, and its gradient along the axes of the ellipsoid's normal
 * there. T is positive near a surplus of mass, and its gradient points towards that mass.
 *
 * @param potential m²/s²
 * @param north m/s²
 * @param east m/s²
 * @param up m/s²; negative above a surplus of mass
 */
public record Disturbance(double potential, double north, double east, double up) {
  /** That of no masses. */
  public static final Disturbance NONE = new Disturbance(0, 0, 0, 0);

  /** That of both sets of masses. */
  public Disturbance plus(Disturbance other) {
    return new Disturbance(
        potential + other.potential, north + other.north, east + other.east, up + other.up);
  }
}
