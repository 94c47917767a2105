package org.plumbline.surface.internal.observation;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.space.Site;

/**
 * One value of a functional at a place and a height, in the functional's unit.
 *
 * @param sigma the standard error that came with it, or NaN
 * @param relief kilometres by which gravity on the ground is observed above its neighbours, for
 *     {@link ReliefRate}; 0 for any other observation
 */
public record Observation(
    Site site, Functional functional, double value, double sigma, Group group, double relief) {

  /** An observation to which the relief means nothing. */
  public Observation(Site site, Functional functional, double value, double sigma, Group group) {
    this(site, functional, value, sigma, group, 0);
  }

  /** A value that is wanted or unknown, not observed. */
  public static Observation of(Site site, Functional functional) {
    return new Observation(site, functional, 0, 0, Group.UNOBSERVED);
  }

  /** A wanted or unknown value at each of some sites. */
  public static List<Observation> of(List<Site> sites, Functional functional) {
    List<Observation> all = new ArrayList<>(sites.size());
    for (Site site : sites) {
      all.add(of(site, functional));
    }
    return all;
  }

  /** The components that a station has, at the height of its site. */
  public static List<Observation> of(Station station, Site site) {
    return Components.hasBoth(station)
        ? List.of(component(station, site, 0), component(station, site, 1))
        : List.of(component(station, site, Components.has(station, 0) ? 0 : 1));
  }

  private static Observation component(Station station, Site site, int axis) {
    return new Observation(
        site,
        Functional.deflection(axis),
        Components.component(station, axis),
        Components.sigma(station, axis),
        Group.STATIONS);
  }

  public ObservationKind kind() {
    return functional.kind();
  }

  /** This observation with an amount taken from its value. */
  public Observation less(double amount) {
    return new Observation(site, functional, value - amount, sigma, group, relief);
  }

  /** This observation with another standard error. */
  public Observation withSigma(double error) {
    return new Observation(site, functional, value, error, group, relief);
  }

  /** This observation with a further error, which is independent of its own. */
  public Observation withMoreError(double more) {
    return withSigma(Double.isNaN(sigma) ? more : Math.hypot(sigma, more));
  }
}
