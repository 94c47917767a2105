package org.plumbline.surface.internal.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.surface.Method;
import org.plumbline.surface.MethodScore;
import org.plumbline.surface.internal.covariance.HarmonicFamily;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.space.Site;

/**
 * The steps between remove and restore: fit the covariance, screen, model, and tie the control.
 * Each screening is done when it is first needed, and a comparison of the methods shares it.
 */
public final class FieldFitter {
  private final GeoidProblem problem;
  private final Removal removal;
  private final Monitor monitor;
  private final Map<HarmonicFamily, Screening<?>> harmonic = new HashMap<>();
  private @Nullable Screening<MaternCovariance> slopes;
  private @Nullable VillarceauMethods methods;

  public FieldFitter(GeoidProblem problem, Removal removal, Monitor monitor) {
    this.problem = problem;
    this.removal = removal;
    this.monitor = monitor;
  }

  /** Fits the residuals by the problem's method. */
  public FieldFit fit() {
    TiltPolicy policy = problem.tilts();
    FieldModel model = model(policy.startsTilted());
    DatumTie tie = new DatumTie(problem, removal, model, monitor);
    TiltTrial trial = tie.trial();
    boolean tilted = policy.tiltsTrend(trial);
    // Marks that tell their own covariance must do so under the trend that they end up with.
    if (!policy.inCovariance(tilted).equals(policy.inCovariance(policy.startsTilted()))) {
      model = model(tilted);
      tie = new DatumTie(problem, removal, model, monitor);
    }
    Screening<?> screening = model.screening();
    return new FieldFit(
        problem,
        removal,
        model,
        tie.adjust(tilted),
        policy.unfittedBias(trial, tilted),
        problem.coverage().reach(screening.used().region(), screening.covariance().kernel()));
  }

  private FieldModel model(boolean trendTilted) {
    List<Site> marks = problem.sites(ObservationKind.MARK);
    if (problem.method() == Method.COLLOCATION) {
      Screening<?> screening = screening(Method.COLLOCATION, trendTilted);
      return FieldModel.collocate(screening, marks, collocationNuisances(), monitor);
    }
    VillarceauMethods.Fit fit = methods().fit(problem.method(), marks);
    return new FieldModel(slopes(), fit.surface(), fit.misfits(), Map.of(), Optional.of(fit));
  }

  /** The observations as the problem's own method screens them. */
  public Screening<?> screening() {
    return screening(problem.method(), problem.tilts().startsTilted());
  }

  private Screening<?> screening(Method method, boolean trendTilted) {
    if (!problem.isHarmonic(method)) {
      return slopes();
    }
    return harmonic.computeIfAbsent(
        problem.harmonicFamily(trendTilted),
        family -> {
          List<ObservationSet> sets =
              removal.groups().stream()
                  .filter(g -> problem.isScreened(g.group()))
                  .map(g -> g.forHarmonicFit(problem.known().ground()))
                  .toList();
          return new Screening<>(ObservationSet.join(sets), family, problem.rejects(), monitor);
        });
  }

  private List<Nuisance> collocationNuisances() {
    return problem.isHarmonic(Method.COLLOCATION) ? problem.nuisances() : List.of();
  }

  private Screening<MaternCovariance> slopes() {
    if (slopes == null) {
      slopes = removal.stations().orElseThrow().screen(problem.rejects(), monitor);
    }
    return slopes;
  }

  private VillarceauMethods methods() {
    if (methods == null) {
      Survey stations = removal.stations().orElseThrow().residual();
      methods = new VillarceauMethods(stations, slopes(), problem.coordinates(), monitor);
    }
    return methods;
  }

  /**
   * Cross-validates every method on the same folds of the stations, as each would fit the geoid.
   */
  public List<MethodScore> compare() {
    Screening<?> collocated = screening(Method.COLLOCATION, problem.tilts().startsTilted());
    return new MethodComparison(methods(), collocated, collocationNuisances()).scores();
  }
}
