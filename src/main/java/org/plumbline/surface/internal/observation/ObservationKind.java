package org.plumbline.surface.internal.observation;

import org.plumbline.surface.internal.support.Prior;

/** What an instrument observes. The observations of one kind share their unit. */
public enum ObservationKind {
  MARK("control point", "m", Prior.MARK_NOISE),
  DEFLECTION("station", "arcsec", Prior.DEFLECTION_NOISE),
  GRAVITY("gravity point", "mgal", Prior.GRAVITY_NOISE);

  private final String noun;
  private final String unit;
  private final Prior noise;

  ObservationKind(String noun, String unit, Prior noise) {
    this.noun = noun;
    this.unit = unit;
    this.noise = noise;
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
    return noise;
  }
}
