package org.plumbline.surface.internal.datum;

import org.plumbline.surface.internal.observation.Functional;

/** A quantity of a fitted field that is wanted at some sites, with its standard error. */
public record Estimand(Functional functional, Where where) {
  /** Where on a site's vertical the functional is taken. */
  public enum Where {
    /** At the site's own height. */
    SITE,
    /** At sea level below it. */
    SEA_LEVEL,
    /** At sea level, less its value at the site. */
    DROP
  }

  /** The estimand from the functional's values at the site and at sea level. */
  public double of(double atSite, double atSeaLevel) {
    return switch (where) {
      case SITE -> atSite;
      case SEA_LEVEL -> atSeaLevel;
      case DROP -> atSeaLevel - atSite;
    };
  }
}
