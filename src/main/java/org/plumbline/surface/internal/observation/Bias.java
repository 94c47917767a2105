package org.plumbline.surface.internal.observation;

import java.util.List;
import org.plumbline.surface.internal.space.Site;

/** An error that all observations of a kind share. Its size is an unknown of the fit. */
public enum Bias {
  /** A constant in the gravity, mGal, which a global model reveals. */
  GRAVITY(10),
  /**
   * The same without a model. It can then hardly be told from a regional anomaly, which would move
   * N against ζ, so it is expected to be as small as on a modern gravity datum.
   */
  MODERN_GRAVITY(1),
  /**
   * What gravity gains on a hill, in mGal a kilometre, if the rock is denser than was taken. Left
   * to the field, that would pass for a vertical gradient, which only a false regional mass can
   * give.
   */
  RELIEF(50),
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

  /** Its standard deviation before the fit. Most are so wide as to say nothing. */
  public double prior() {
    return prior;
  }

  /** What a unit of it adds to an observation, in a network with this centre. */
  public double in(Observation observation, Site centre) {
    Functional functional = observation.functional();
    Site site = observation.site();
    return switch (this) {
      case GRAVITY, MODERN_GRAVITY -> functional.kind() == Functional.Kind.GRAVITY ? 1 : 0;
      case RELIEF -> observation.relief();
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
