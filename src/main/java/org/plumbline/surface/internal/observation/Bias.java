package org.plumbline.surface.internal.observation;

import java.util.List;
import org.plumbline.surface.internal.space.Site;

/** An error that all observations of a kind share. Its size is an unknown of the fit. */
public enum Bias {
  /** A constant in the gravity, mGal. Its prior matters: a uniform anomaly moves N against ζ. */
  GRAVITY(5),
  /** What a horizontal shift of the datum adds to ξ at the centre, arcseconds. */
  XI(100),
  /** Likewise to η. */
  ETA(100),
  /** A constant in the heights of marks, metres. */
  SHIFT(10),
  /** A plane in the heights of marks, by its slope northwards in arcseconds. */
  SLOPE_NORTH(30),
  /** Likewise eastwards. */
  SLOPE_EAST(30);

  private final double prior;

  Bias(double prior) {
    this.prior = prior;
  }

  /** Its standard deviation before the fit. All but the first are so wide as to say nothing. */
  public double prior() {
    return prior;
  }

  /** What a unit of it adds to an observation, in a network with this centre. */
  public double in(Observation observation, Site centre) {
    Functional functional = observation.functional();
    Site site = observation.site();
    return switch (this) {
      case GRAVITY -> functional.kind() == Functional.Kind.GRAVITY ? 1 : 0;
      case XI, ETA ->
          functional.axis() < 0
              ? 0
              : centre.axis(this == XI ? 0 : 1).dot(site.axis(functional.axis()));
      case SHIFT -> functional == Functional.HEIGHT ? 1 : 0;
      case SLOPE_NORTH, SLOPE_EAST ->
          functional != Functional.HEIGHT
              ? 0
              : centre
                      .axis(this == SLOPE_NORTH ? 0 : 1)
                      .dot(site.position().minus(centre.position()))
                  * Site.ARCSECOND;
    };
  }

  /** The same for each of some observations. */
  public double[] in(List<Observation> observations, Site centre) {
    return observations.stream().mapToDouble(o -> in(o, centre)).toArray();
  }
}
