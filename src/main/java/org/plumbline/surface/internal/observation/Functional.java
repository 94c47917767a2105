package org.plumbline.surface.internal.observation;

import java.util.List;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.internal.space.Site;

/**
 * What is observed of the disturbing potential T. Each is linear in it: a multiple of T, plus one
 * of r ∂T/∂r, plus one of a horizontal derivative.
 */
public enum Functional {
  /** T/γ in metres: N at sea level, and ζ on the ground. */
  HEIGHT(ObservationKind.MARK, -1),
  /** −(∂T/∂north)/γ in arcseconds. */
  XI(ObservationKind.DEFLECTION, 0),
  /** −(∂T/∂east)/γ in arcseconds. */
  ETA(ObservationKind.DEFLECTION, 1),
  /** −∂T/∂r − 2T/r in mGal. */
  ANOMALY(ObservationKind.GRAVITY, -1),
  /** −∂T/∂r in mGal. */
  DISTURBANCE(ObservationKind.GRAVITY, -1);

  /** What a level surface has: its height and its two deflections. */
  public static final List<Functional> SURFACE = List.of(HEIGHT, XI, ETA);

  private final ObservationKind kind;
  private final int axis;

  Functional(ObservationKind kind, int axis) {
    this.kind = kind;
    this.axis = axis;
  }

  public ObservationKind kind() {
    return kind;
  }

  /** The axis of the horizontal derivative: 0 for north, 1 for east, −1 for none. */
  public int axis() {
    return axis;
  }

  /** ξ for axis 0, η for axis 1. */
  public static Functional deflection(int axis) {
    return axis == 0 ? XI : ETA;
  }

  /** This functional among a field's observables. */
  public double of(Observables field) {
    return switch (this) {
      case HEIGHT -> field.zeta();
      case XI -> field.xi();
      case ETA -> field.eta();
      case ANOMALY -> field.anomaly();
      case DISTURBANCE -> field.disturbance();
    };
  }

  /**
   * A row for each wanted functional of a surface. Gravity, which a surface cannot tell, is NaN.
   *
   * @param field rows of N in metres, and of the north and the east slope in radians
   */
  public static double[][] ofSurface(double[][] field, List<Functional> wanted) {
    double[][] rows = new double[wanted.size()][];
    for (int k = 0; k < rows.length; k++) {
      Functional functional = wanted.get(k);
      rows[k] = field[1 + functional.axis].clone();
      if (functional != HEIGHT) {
        DenseKernels.scale(rows[k], functional.axis < 0 ? Double.NaN : -1 / Site.ARCSECOND);
      }
    }
    return rows;
  }
}
