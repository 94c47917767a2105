package org.plumbline.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.Check.Standing;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.Distortion;
import org.plumbline.surface.internal.screening.DistortionSearch;
import org.plumbline.surface.internal.screening.StationScreen;
import org.plumbline.surface.internal.space.Site;

/** Puts the outcome of a check into words. */
final class CheckVerdict {
  private final Survey survey;
  private final List<String> faults = new ArrayList<>();
  private final List<String> details = new ArrayList<>();

  CheckVerdict(Survey survey) {
    this.survey = survey;
  }

  void noLaplace() {
    details.add("Laplace: not tested, since no station has both a longitude and two azimuths.");
  }

  void laplace(List<LaplaceStation> stations, LaplaceCheck check) {
    List<Misclosure> all = check.misclosures();
    List<String> failed =
        IntStream.range(0, all.size())
            .filter(k -> all.get(k).flagged())
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -Math.abs(all.get(k).z())))
            .map(
                k ->
                    Phrases.format(
                        "%s (%+.1f\")", id(stations.get(k).station()), all.get(k).value()))
            .toList();
    String sigma =
        Phrases.format(
            check.estimated()
                ? " Their scatter of %.2f\" stood in for missing sigmas."
                : " %.1f\" was assumed for missing sigmas.",
            check.standIn());
    details.add(
        Phrases.format(
            "Laplace: %s, rms misclosure %.2f\"; %s.%s",
            Phrases.count(all.size(), "station"),
            rms(all.stream().mapToDouble(Misclosure::value)),
            failed.isEmpty() ? "none is too large" : "too large at " + Phrases.list(failed),
            Double.isNaN(check.standIn()) ? "" : sigma));
    if (!failed.isEmpty()) {
      faults.add(Phrases.count(failed.size(), "Laplace error"));
    }
    if (check.common().flagged()) {
      faults.add("a rotation of the azimuths");
      details.add(
          Phrases.format(
              "The Laplace misclosures share %+.2f\" ± %.2f\": the geodetic network is wrongly"
                  + " oriented, or the longitudes have a common error.",
              check.common().value(), check.common().expected()));
    }
  }

  void loops(List<Loop> loops) {
    if (loops.isEmpty()) {
      details.add(
          "Loops: not tested, since no three stations with both components span a triangle.");
      return;
    }
    List<String> failed =
        loops.stream()
            .filter(loop -> loop.misclosure().flagged())
            .sorted(Comparator.comparingDouble(loop -> -Math.abs(loop.misclosure().z())))
            .map(loop -> id(loop.a()) + "/" + id(loop.b()) + "/" + id(loop.c()))
            .toList();
    details.add(
        Phrases.format(
            "Loops: %s, rms misclosure %s m, %.2f times the expected size; %s.",
            Phrases.count(loops.size(), "triangle"),
            Phrases.digits(rms(loops.stream().mapToDouble(loop -> loop.misclosure().value())), 2),
            rms(loops.stream().mapToDouble(loop -> loop.misclosure().z())),
            failed.isEmpty() ? "none is too large" : "the worst is " + failed.get(0)));
    if (!failed.isEmpty()) {
      faults.add(Phrases.count(failed.size(), "open loop"));
    }
  }

  void distortion(Optional<Distortion> fault, long stations) {
    if (fault.isPresent()) {
      faults.add(
          0,
          fault.get().kind() == Distortion.Kind.MIRROR
              ? "a mirrored field"
              : "a rotation of the field");
      details.add(fault.get().describe());
    } else if (stations < DistortionSearch.FEWEST) {
      details.add(
          "Whole field: not tested, since that takes "
              + DistortionSearch.FEWEST
              + " stations with both components.");
    } else {
      details.add("Whole field: no sign that it is turned or mirrored.");
    }
  }

  void neighbours(List<Standing> ranking, Covariance covariance) {
    if (survey.size() < StationScreen.FEWEST) {
      details.add(
          "Neighbours: not tested, since that takes " + StationScreen.FEWEST + " stations.");
      return;
    }
    List<String> failed =
        ranking.stream().filter(Standing::outlier).map(s -> id(s.station())).toList();
    DoubleStream misfits =
        ranking.stream()
            .filter(s -> !s.outlier())
            .flatMapToDouble(s -> DoubleStream.of(s.crossXi(), s.crossEta()))
            .filter(Double::isFinite);
    boolean sigmas = survey.stations().stream().anyMatch(s -> s.sigmaXi() > 0 || s.sigmaEta() > 0);
    details.add(
        Phrases.format(
            "Neighbours: they predict a station to %.2f\" rms, with a noise of %.2f\"%s; %s.",
            rms(misfits),
            covariance.noise() / Site.ARCSECOND,
            sigmas ? " on top of the given sigmas" : "",
            failed.isEmpty() ? "none stands out" : "they disagree with " + Phrases.list(failed)));
    if (!failed.isEmpty()) {
      faults.add(Phrases.count(failed.size(), "suspected blunder"));
    }
  }

  boolean passed() {
    return faults.isEmpty();
  }

  List<String> sentences() {
    String outcome =
        passed()
            ? "PASSED: nothing is wrong that these tests can see."
            : "FAILED: " + String.join(", ", faults) + ".";
    return Stream.concat(Stream.of(outcome), details.stream()).toList();
  }

  private String id(int station) {
    return survey.station(station).id();
  }

  private static double rms(DoubleStream values) {
    return Math.sqrt(values.map(v -> v * v).average().orElse(0));
  }
}
