package org.plumbline.surface.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.KnownMasses;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.covariance.MaternFamily;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.screening.SignCheck;

/**
 * Stations as they were observed and less the known field, for the steps that take whole stations.
 */
public record StationResiduals(
    KnownField field, ResidualGroup group, Survey observed, Survey residual) {

  /** Removes some masses from one station or more. */
  public static StationResiduals of(
      Ellipsoid ellipsoid, List<Station> stations, KnownMasses masses, Monitor monitor) {
    List<Station> own = List.copyOf(stations);
    KnownField field = KnownField.of(ellipsoid, masses);
    return of(field, own, ResidualGroup.of(ObservedGroup.stations(field, own), field, monitor));
  }

  static StationResiduals of(KnownField field, List<Station> stations, ResidualGroup group) {
    Survey observed = new Survey(group.set().region(), stations);
    return new StationResiduals(field, group, observed, less(observed, field, group));
  }

  /** What the known field leaves of other deflections at the same stations. */
  public Survey less(Survey whole) {
    return less(whole, field, group);
  }

  private static Survey less(Survey whole, KnownField field, ResidualGroup group) {
    if (field.parts().isEmpty()) {
      return whole;
    }
    return whole.withStations(
        Parallel.mapLight(
            whole.size(),
            i -> {
              Station s = whole.station(i);
              Observables known = group.known().get(i);
              return Components.withDeflection(s, s.xi() - known.xi(), s.eta() - known.eta());
            }));
  }

  /**
   * Fits the residuals' covariance as that of the slopes of one surface, and finds the blunders.
   */
  public Screening<MaternCovariance> screen(boolean reject, Monitor monitor) {
    return new Screening<>(group.set(), new MaternFamily(), reject, monitor);
  }

  /** The known ξ and η at a station, in arcseconds. */
  double[] known(int station) {
    Observables known = group.known().get(station);
    return new double[] {known.xi(), known.eta()};
  }

  /**
   * Whether the deflections would agree with the known field, but for a constant, if a sign or
   * their order were changed.
   *
   * @param sound the stations that are no suspected blunders
   */
  public Optional<String> wrongSign(IntPredicate sound) {
    return field.parts().isEmpty()
        ? Optional.empty()
        : new SignCheck(observed, sound, List.of(), false)
            .against(new SignCheck.Expectation(field.describe(), false, this::known));
  }
}
