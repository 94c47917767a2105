package org.plumbline.surface.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Worst;
import org.plumbline.surface.Check.Standing;
import org.plumbline.surface.LaplaceStation;
import org.plumbline.surface.Loop;
import org.plumbline.surface.Misclosure;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.Distortion;
import org.plumbline.surface.internal.screening.DistortionSearch;
import org.plumbline.surface.internal.screening.OutlierTest;
import org.plumbline.surface.internal.screening.RemoteSites;

/** Puts the outcome of a check into words. */
final class CheckVerdict {
  private final Survey survey;
  private final List<String> faults = new ArrayList<>();
  private final List<String> details = new ArrayList<>();

  /** What a verdict of passed does not cover. */
  private final List<String> untested = new ArrayList<>();

  /** Why finding nothing means nothing; empty if it means something. */
  private String excuse = "";

  CheckVerdict(Survey survey) {
    this.survey = survey;
  }

  void noLaplace() {
    details.add("Laplace: not tested, since no station has both a longitude and two azimuths.");
  }

  void laplace(List<LaplaceStation> stations, LaplaceCheck check) {
    List<Misclosure> all = check.misclosures();
    Worst failed = new Worst();
    for (int k = 0; k < all.size(); k++) {
      if (all.get(k).flagged()) {
        failed.add(id(stations.get(k).station()), all.get(k).value(), "%+.1f\"");
      }
    }
    String sigma =
        Phrases.format(
            check.estimated()
                ? " Their scatter of %.2f\" stood in for missing sigmas."
                : " %.1f\" was assumed for missing sigmas.",
            check.standIn());
    details.add(
        Phrases.format(
            "Laplace: %s, rms misclosure %.2f\"; %s. An error of %s\" would show.%s",
            Phrases.count(all.size(), "station"),
            rms(all.stream().mapToDouble(Misclosure::value)),
            failed.isEmpty() ? "none is too large" : "too large at " + failed,
            Phrases.digits(check.detectable(), 2),
            Double.isNaN(check.standIn()) ? "" : sigma));
    if (!failed.isEmpty()) {
      faults.add(Phrases.count(failed.count(), "Laplace error"));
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
    Worst failed = new Worst();
    for (Loop loop : loops) {
      if (loop.misclosure().flagged()) {
        String corners = id(loop.a()) + "/" + id(loop.b()) + "/" + id(loop.c());
        failed.add(corners, loop.misclosure().value(), "%+.3f m");
      }
    }
    details.add(
        Phrases.format(
            "Loops: %s, rms misclosure %s m, %.2f times %s; %s.",
            Phrases.count(loops.size(), "triangle"),
            Phrases.digits(rms(loops.stream().mapToDouble(loop -> loop.misclosure().value())), 2),
            rms(loops.stream().mapToDouble(loop -> loop.misclosure().z())),
            Reliability.isFew(survey) ? "what the roughest mountains give" : "the expected size",
            failed.isEmpty() ? "none is too large" : "too large in " + failed));
    if (!failed.isEmpty()) {
      faults.add(Phrases.count(failed.count(), "open loop"));
    }
  }

  void distortion(Optional<Distortion> fault, long stations) {
    if (fault.isPresent()) {
      faults.add(
          0,
          fault.get().kind() == Distortion.Kind.MIRROR
              ? "a mirrored field"
              : fault.get().isReversal() ? "a reversed field" : "a rotation of the field");
      details.add(fault.get().describe());
    } else if (stations < DistortionSearch.FEWEST) {
      untested.add("whether the whole field is turned or mirrored");
      details.add(
          "Whole field: not tested, since that takes "
              + DistortionSearch.FEWEST
              + " stations with both components, and not in one line.");
    } else {
      details.add("Whole field: no sign that it is turned or mirrored.");
    }
  }

  /** What the known masses took out, or what they add to a fault that is already named. */
  void masses(String sentence) {
    details.add(sentence);
  }

  /** In place of {@link #distortion}, where the known masses show a fault that it does not. */
  void wrongSign(String fault) {
    faults.add(0, "a wrong sign or order of xi and eta");
    details.add(fault);
  }

  void places(RemoteSites remote) {
    remote
        .warning("station", this::id)
        .ifPresent(
            sentence -> {
              faults.add(Phrases.count(remote.remote().size(), "remote station"));
              details.add("Places: " + sentence);
            });
  }

  void columns(List<Standing> ranking) {
    Worst failed = new Worst();
    ranking.stream()
        .filter(Standing::contradicted)
        .forEach(s -> failed.add(id(s.station()), s.conflict(), "%+.1f\""));
    if (!failed.isEmpty()) {
      faults.add(Phrases.count(failed.count(), "contradictory row"));
      details.add(
          "Columns: the astronomic coordinates contradict the deflection at " + failed + ".");
    }
  }

  void neighbours(List<Standing> ranking, Covariance covariance) {
    Worst failed = new Worst();
    for (Standing s : ranking) {
      if (s.outlier()) {
        boolean north =
            Double.isNaN(s.crossEta()) || Math.abs(s.crossXi()) >= Math.abs(s.crossEta());
        failed.add(
            id(s.station()),
            north ? s.crossXi() : s.crossEta(),
            north ? "xi %+.1f\"" : "eta %+.1f\"");
      }
    }
    if (!failed.isEmpty()) {
      faults.add(Phrases.count(failed.count(), "suspected blunder"));
    }
    if (Reliability.isFew(survey)) {
      details.add(
          failed.isEmpty()
              ? "Neighbours: not tested, since that takes "
                  + OutlierTest.FEWEST
                  + " stations; only a blunder too large for the roughest mountains would show."
              : "Neighbours: even in the roughest mountains they would disagree with "
                  + failed
                  + ".");
      return;
    }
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
            covariance.noise(Group.STATIONS),
            sigmas ? " on top of the given sigmas" : "",
            failed.isEmpty() ? "none stands out" : "they disagree with " + failed));
  }

  /**
   * Says what could have been found, and so whether finding nothing means anything.
   *
   * @param onlyLaplace whether the table is plainly meant for that test alone
   */
  void reliability(List<Standing> ranking, boolean onlyLaplace) {
    List<Standing> byReach =
        ranking.stream()
            .filter(s -> Double.isFinite(s.detectable()))
            .sorted(Comparator.comparingDouble(Standing::detectable))
            .toList();
    if (!byReach.isEmpty()) {
      Standing weakest = byReach.get(byReach.size() - 1);
      details.add(
          Phrases.format(
              "Smallest blunder that would have been found: %s\" at half of the stations, and %s\" at the weakest, %s.",
              Phrases.digits(byReach.get(byReach.size() / 2).detectable(), 2),
              Phrases.digits(weakest.detectable(), 2),
              id(weakest.station())));
    }
    Worst blind = new Worst();
    byReach.stream()
        .filter(s -> s.detectable() > Reliability.UNTESTED)
        .forEach(s -> blind.add(id(s.station()), s.detectable(), "%.0f\""));
    if (Reliability.isFew(survey) || 2 * blind.count() > survey.size()) {
      untested.add(0, "the deflections against each other");
      if (!onlyLaplace) {
        excuse =
            Reliability.isFew(survey)
                ? "the stations are too few to check each other"
                : "the stations predict each other so poorly that a blunder of a minute would pass";
      }
    } else if (!blind.isEmpty()) {
      untested.add(0, Phrases.count(blind.count(), "station"));
      details.add("Not tested, since a blunder of a minute would pass there: " + blind + ".");
    }
  }

  boolean passed() {
    return faults.isEmpty() && excuse.isEmpty();
  }

  List<String> sentences() {
    return Stream.concat(Stream.of(outcome()), details.stream()).toList();
  }

  private String outcome() {
    if (!faults.isEmpty()) {
      return "FAILED: " + String.join(", ", faults) + ".";
    } else if (!excuse.isEmpty()) {
      return "NOT TESTED: " + excuse + ".";
    }
    return "PASSED: nothing is wrong that these tests can see."
        + (untested.isEmpty()
            ? ""
            : " They could not test " + String.join(", nor ", untested) + ".");
  }

  private String id(int station) {
    return survey.station(station).id();
  }

  private static double rms(DoubleStream values) {
    return Math.sqrt(values.map(v -> v * v).average().orElse(0));
  }
}
