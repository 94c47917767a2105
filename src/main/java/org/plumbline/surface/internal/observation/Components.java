package org.plumbline.surface.internal.observation;

import org.plumbline.surface.Station;
import org.plumbline.surface.SurfacePoint;

/** The two components of a deflection by axis: ξ for 0 (north), η for 1 (east). */
public final class Components {
  /** A surface where it is not known. */
  public static final SurfacePoint UNKNOWN =
      new SurfacePoint(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  /** Arcseconds: a sigma beyond this is as large as any deflection, so the value tells nothing. */
  public static final double WEIGHTLESS = 100;

  /** Arcseconds: any larger sigma has the same effect, but its square may overflow. */
  private static final double LARGEST_SIGMA = 1e5;

  private Components() {}

  public static double component(Station station, int axis) {
    return axis == 0 ? station.xi() : station.eta();
  }

  public static double component(SurfacePoint point, int axis) {
    return axis == 0 ? point.xi() : point.eta();
  }

  public static double sigma(Station station, int axis) {
    return Math.min(axis == 0 ? station.sigmaXi() : station.sigmaEta(), LARGEST_SIGMA);
  }

  /** Whether the component is observed, with a sigma that leaves it any weight. */
  public static boolean counts(Station station, int axis) {
    return has(station, axis) && !(sigma(station, axis) > WEIGHTLESS);
  }

  public static boolean has(Station station, int axis) {
    return !Double.isNaN(component(station, axis));
  }

  public static boolean hasBoth(Station station) {
    return has(station, 0) && has(station, 1);
  }

  /** The same station, with its sigmas, and another deflection. */
  public static Station withDeflection(Station s, double xi, double eta) {
    return new Station(s.id(), s.lat(), s.lon(), xi, eta, s.sigmaXi(), s.sigmaEta(), s.height());
  }
}
