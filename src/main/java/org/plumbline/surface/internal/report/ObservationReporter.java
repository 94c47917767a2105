package org.plumbline.surface.internal.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Worst;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.fit.ObservedGroup;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.screening.RemoteSites;

/** Says what is wrong with observations, or lacking, before any is compared with another. */
public record ObservationReporter(Monitor monitor) {
  /** Metres of height among the stations, beyond which the nearest hill rules their deflections. */
  private static final double HILLY = 300;

  /** Warns of sites that lie far from all the others of their group. */
  void places(ObservedGroup group) {
    RemoteSites.among(group.set().region().ellipsoid(), group.sites())
        .warning(group.group().kind().noun(), group.ids())
        .ifPresent(monitor::warn);
  }

  /** Warns of sigmas so large that their values have no weight. */
  void sigmas(List<Station> stations) {
    Worst weightless = new Worst();
    for (Station s : stations) {
      for (int axis = 0; axis < 2; axis++) {
        if (Components.has(s, axis) && !Components.counts(s, axis)) {
          weightless.add(s.id(), axis == 0 ? s.sigmaXi() : s.sigmaEta(), "%.4g\"");
          break;
        }
      }
    }
    if (!weightless.isEmpty()) {
      monitor.warn(
          "A sigma larger than any deflection leaves its value without weight: "
              + weightless
              + ". Leave the cell empty if the sigma is unknown.");
    }
  }

  /** Says what a terrain would bring, if there is none and the stations are in hills. */
  public void hills(KnownField known, List<Station> stations) {
    DoubleSummaryStatistics heights =
        stations.stream()
            .mapToDouble(Station::height)
            .filter(h -> !Double.isNaN(h))
            .summaryStatistics();
    if (!known.ground().isKnown() && heights.getMax() - heights.getMin() > HILLY) {
      Message.of(
              "The stations' heights span %.0f m, so the nearest hills pull on each plumb line. With a DEM, {terrain} takes that pull out and allows for the plumb line's curvature; in mountains that makes the geoid 5 to 15 times as accurate.",
              heights.getMax() - heights.getMin())
          .note(monitor);
    }
  }
}
