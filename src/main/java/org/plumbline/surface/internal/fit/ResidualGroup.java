package org.plumbline.surface.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.internal.known.Ground;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Robust;

/**
 * One group's observations less the known field.
 *
 * @param known the known field at each site
 * @param spreads of the values as observed, and after each part of the known field was removed: the
 *     rms, or for marks, whose level is the datum's, the standard deviation
 */
public record ResidualGroup(
    ObservedGroup observed, ObservationSet set, List<Observables> known, List<Double> spreads) {

  /** mGal. An error from the DEM's edge that is smaller is lost in the best gravimeter's noise. */
  private static final double NEGLIGIBLE = 0.02;

  /** A horizontal pull of so many mGal turns the plumb line by one arcsecond. */
  private static final double MGAL_PER_ARCSECOND = 4.75;

  /** Removes the known field. Refuses a site at which that has no value. */
  static ResidualGroup of(ObservedGroup observed, KnownField field, Monitor monitor) {
    List<Double> spreads = new ArrayList<>(List.of(spread(observed.set())));
    List<Observables> known =
        field.at(
            observed.sites(),
            observed.onGround(),
            sum -> spreads.add(spread(less(observed.set(), sum))),
            monitor);
    for (int i = 0; i < known.size(); i++) {
      if (Double.isNaN(known.get(i).zeta())) {
        Site site = observed.sites().get(i);
        throw new BadInputException(
            Phrases.format(
                "the reference has no value at %s %s (latitude %.5f, longitude %.5f): it lies off the grid or beside nodata",
                observed.group().kind().noun(), observed.ids().apply(i), site.lat(), site.lon()));
      }
    }
    return new ResidualGroup(observed, less(observed.set(), known), known, List.copyOf(spreads));
  }

  private static ObservationSet less(ObservationSet set, List<Observables> field) {
    return set.map((i, o) -> o.less(o.functional().of(field.get(i))));
  }

  private static double spread(ObservationSet set) {
    DoubleStream values = values(set);
    if (set.group(0).kind() != ObservationKind.MARK) {
      return Robust.rms(values);
    }
    return set.size() < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values.toArray()));
  }

  private static DoubleStream values(ObservationSet set) {
    return set.bySite().stream()
        .mapMultiToDouble((own, sink) -> own.forEach(o -> sink.accept(o.value())));
  }

  public Group group() {
    return observed.group();
  }

  /** The residual values of all sites. */
  public DoubleStream values() {
    return values(set);
  }

  /**
   * The residuals as a harmonic covariance takes them. Marks are counted from their median, so that
   * a prior can hold their level; the others have less weight near the edge of the DEM.
   */
  ObservationSet forHarmonicFit(Ground ground) {
    if (group().kind() == ObservationKind.MARK) {
      double median = values().sorted().toArray()[set.size() / 2];
      return set.map((i, o) -> o.less(median));
    }
    double perUnit = group().kind() == ObservationKind.GRAVITY ? 1 : MGAL_PER_ARCSECOND;
    return set.map(
        (i, o) -> {
          double error = ground.edgeError(o.site());
          return error < NEGLIGIBLE ? o : o.withMoreError(error / perUnit);
        });
  }
}
