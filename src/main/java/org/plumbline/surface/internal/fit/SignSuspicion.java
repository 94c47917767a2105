package org.plumbline.surface.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.HarmonicFamily;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.screening.DeflectionsFromGravity;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.screening.SignCheck;
import org.plumbline.surface.internal.space.Site;

/** Gathers what a fit knows of the deflections from elsewhere, and has their signs checked. */
public record SignSuspicion(FieldFit fit, Monitor monitor) {
  /** The fault in words, if there are unflagged stations and they seem to have one. */
  public Optional<String> find() {
    return fit.removal().stations().flatMap(this::find);
  }

  private Optional<String> find(StationResiduals stations) {
    Screening<?> screening = fit.screening();
    IntPredicate sound = i -> !screening.isFlagged(i);
    if (IntStream.range(0, stations.observed().size()).noneMatch(sound)) {
      return Optional.empty();
    }
    GeoidProblem problem = fit.problem();
    KnownField known = problem.known();
    Optional<SignCheck.Expectation> expected = fromGravity(stations);
    if (expected.isEmpty() && !known.parts().isEmpty()) {
      boolean complete = known.longWaves().isPresent();
      expected =
          Optional.of(new SignCheck.Expectation(known.describe(), complete, stations::known));
    }
    MaternCovariance ofWholeDeflections =
        known.parts().isEmpty() && screening.cleanCovariance() instanceof MaternCovariance c
            ? c
            : null;
    List<Site> control =
        fit.removal().marks(Group.CONTROL).stream().map(Observation::site).toList();
    return new SignCheck(stations.observed(), sound, problem.control(), problem.tilts().isAsked())
        .suspicion(expected.orElse(null), ofWholeDeflections, control, fit.reach());
  }

  /** What the known field and the gravity together say of each station, if gravity was used. */
  private Optional<SignCheck.Expectation> fromGravity(StationResiduals stations) {
    Screening<?> screening = fit.screening();
    int[] sites = screening.all().sitesOf(ObservationKind.GRAVITY);
    if (Arrays.stream(sites).noneMatch(screening::isUsed)) {
      return Optional.empty();
    }
    GeoidProblem problem = fit.problem();
    // Deflections with a wrong sign would make the joint covariance all noise.
    HarmonicFamily family =
        new HarmonicFamily(
            problem.harmonicFamily(false).signal(),
            Double.POSITIVE_INFINITY,
            problem.gravityNuisances());
    ObservationSet gravity =
        ObservationSet.join(
            fit.removal().of(ObservationKind.GRAVITY).stream()
                .map(survey -> survey.forHarmonicFit(problem.known().ground()))
                .toList());
    Covariance own = family.fit(gravity, i -> screening.isUsed(sites[i]), null, monitor);
    DeflectionsFromGravity implied = new DeflectionsFromGravity(gravity, own);
    return Optional.of(
        new SignCheck.Expectation(
            "what the gravity implies",
            false,
            i -> {
              double[] deflection = implied.at(stations.observed().site(i));
              DenseKernels.add(deflection, 1, stations.known(i));
              return deflection;
            }));
  }
}
