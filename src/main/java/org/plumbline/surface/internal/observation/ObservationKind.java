package org.plumbline.surface.internal.observation;

import org.plumbline.surface.internal.support.Prior;

/** What an instrument observes. The observations of one kind share their unit. */
public enum ObservationKind {
  MARK("control point", "m"),
  DEFLECTION("station", "arcsec"),
  GRAVITY("gravity point", "mgal");

  private final String noun;
  private final String unit;

  ObservationKind(String noun, String unit) {
    this.noun = noun;
    this.unit = unit;
  }

  /** What a message calls one site of this kind. */
  public String noun() {
    return noun;
  }

  /** The unit, as it ends a key of the summary. */
  public String unit() {
    return unit;
  }

  /** The noise that is expected of an observation without a sigma. */
  public Prior noise() {
    return switch (this) {
      case MARK -> Prior.MARK_NOISE;
      case DEFLECTION -> Prior.DEFLECTION_NOISE;
      case GRAVITY -> Prior.GRAVITY_NOISE;
    };
  }
}
