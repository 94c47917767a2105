package org.plumbline.surface.internal.observation;

/**
 * What is observed of the disturbing potential T. Each is linear in it: a multiple of T, plus one
 * of r ∂T/∂r, plus one of a horizontal derivative.
 */
public enum Functional {
  /** T/γ in metres: N at sea level, and ζ on the ground. */
  HEIGHT(Kind.MARK, -1),
  /** −(∂T/∂north)/γ in arcseconds. */
  XI(Kind.DEFLECTION, 0),
  /** −(∂T/∂east)/γ in arcseconds. */
  ETA(Kind.DEFLECTION, 1),
  /** −∂T/∂r − 2T/r in mGal. */
  ANOMALY(Kind.GRAVITY, -1),
  /** −∂T/∂r in mGal. */
  DISTURBANCE(Kind.GRAVITY, -1);

  /** Observations of one kind share their noise and their unit. */
  public enum Kind {
    MARK(0.02),
    DEFLECTION(0.5),
    GRAVITY(1);

    private final double usualNoise;

    Kind(double usualNoise) {
      this.usualNoise = usualNoise;
    }

    /** What GNSS on a levelled mark, a zenith camera or a regional gravity survey achieves. */
    public double usualNoise() {
      return usualNoise;
    }
  }

  private final Kind kind;
  private final int axis;

  Functional(Kind kind, int axis) {
    this.kind = kind;
    this.axis = axis;
  }

  public Kind kind() {
    return kind;
  }

  /** That of the horizontal derivative: 0 for north, 1 for east, −1 for none. */
  public int axis() {
    return axis;
  }

  /** ξ for axis 0, η for axis 1. */
  public static Functional deflection(int axis) {
    return axis == 0 ? XI : ETA;
  }
}
