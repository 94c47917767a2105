package org.plumbline.surface;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.internal.observation.KnownField;
import org.plumbline.surface.internal.observation.KnownField.Parts;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.SignCheck;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Robust;

/** The stations of a check or a profile, as observed and less the pull of the known masses. */
final class StationRemainder {
  /** Metres of height among the stations, beyond which the nearest hill rules their deflections. */
  private static final double HILLY = 300;

  final Survey observed;
  final Survey rest;

  private final KnownMasses masses;
  private final KnownField known;
  private final List<Parts> pull;

  StationRemainder(
      Ellipsoid ellipsoid, List<Station> stations, KnownMasses masses, Monitor monitor) {
    this.masses = masses;
    observed = new Survey(ellipsoid, List.copyOf(stations));
    known = new KnownField(ellipsoid, null, masses, false);
    pull = known.atStations(observed.stations(), monitor);
    rest = less(observed);
    if (!known.hasTerrain()) {
      adviseTerrain(stations, monitor);
    }
  }

  /** For a run without a terrain: says what one would bring, if the stations are in hills. */
  static void adviseTerrain(List<Station> stations, Monitor monitor) {
    DoubleSummaryStatistics heights =
        stations.stream()
            .mapToDouble(Station::height)
            .filter(h -> !Double.isNaN(h))
            .summaryStatistics();
    if (heights.getMax() - heights.getMin() > HILLY) {
      monitor.note(
          Phrases.format(
              "The stations' heights span %.0f m, so the nearest hills pull on each plumb line. With a DEM, --terrain takes that pull out and allows for the plumb line's curvature; in mountains that makes the geoid 5 to 15 times as accurate.",
              heights.getMax() - heights.getMin()));
    }
  }

  /** What the masses leave of other deflections at the same stations. */
  Survey less(Survey whole) {
    return masses.isEmpty() ? whole : whole.withStations(KnownField.less(whole.stations(), pull));
  }

  /** The masses' part of the geoid: their field at sea level below the sites. */
  List<Observables> onGeoid(List<Site> sites, Monitor monitor) {
    return known.at(sites.stream().map(site -> site.at(0)).toList(), monitor);
  }

  /** What was taken out, in words; nothing without masses. */
  Optional<String> removal() {
    return masses.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Phrases.format(
                "Known masses: the rms of the deflections is %.2f\", after %s %.2f\".",
                rms(observed), source(), rms(rest)));
  }

  /** Whether the deflections would agree with the masses if a sign or their order were changed. */
  Optional<String> wrongSign(BitSet suspects) {
    if (masses.isEmpty()) {
      return Optional.empty();
    }
    return new SignCheck(observed, suspects, List.of(), false)
        .against(
            new SignCheck.Expectation(
                source(),
                false,
                i -> new double[] {pull.get(i).all().xi(), pull.get(i).all().eta()}));
  }

  private String source() {
    return masses.model() == null
        ? "the terrain's pull"
        : known.hasTerrain() ? "the model and the terrain" : "the model";
  }

  private static double rms(Survey survey) {
    return Robust.rms(
        IntStream.range(0, survey.size())
            .mapToObj(survey::station)
            .flatMapToDouble(s -> DoubleStream.of(s.xi(), s.eta())));
  }
}
