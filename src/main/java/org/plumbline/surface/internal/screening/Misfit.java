package org.plumbline.surface.internal.screening;

import java.util.stream.DoubleStream;
import org.plumbline.core.internal.Worst;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.observation.Components;

/**
 * The values of one site against what the others predict. A component that was not observed is NaN.
 * The lone value of a gravity point or a mark stands in the place of ξ, in its own unit.
 *
 * @param xi observed minus predicted, arcseconds
 * @param eta observed minus predicted, arcseconds
 * @param zXi {@code xi} over its standard deviation
 * @param zEta {@code eta} over its standard deviation
 * @param distance the two together in standard deviations, allowing for their correlation
 */
public record Misfit(double xi, double eta, double zXi, double zEta, double distance) {
  /** Observed minus predicted, at a site that has a lone value. */
  public double value() {
    return xi;
  }

  /** The standardised misfits of the values that were observed. */
  public DoubleStream zs() {
    return DoubleStream.of(zXi, zEta).filter(z -> !Double.isNaN(z));
  }

  /** This misfit without any component to which the station gives no weight. */
  public Misfit counting(Station station) {
    boolean north = Components.counts(station, 0);
    boolean east = Components.counts(station, 1);
    return new Misfit(
        north ? xi : Double.NaN,
        east ? eta : Double.NaN,
        north ? zXi : Double.NaN,
        east ? zEta : Double.NaN,
        distance);
  }

  /** Lists a station under this name, by the component that is farther out. */
  public void addTo(Worst worst, String id) {
    boolean north = Double.isNaN(zEta) || Math.abs(zXi) >= Math.abs(zEta);
    worst.add(id, north ? xi : eta, north ? "xi %+.1f\"" : "eta %+.1f\"");
  }
}
