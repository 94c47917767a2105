package org.plumbline.surface.internal.fit;

import java.util.List;
import java.util.Optional;
import org.plumbline.surface.internal.algebra.Gaussian;
import org.plumbline.surface.internal.datum.Posterior;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.screening.Screening;

/**
 * The residual field of a problem, fitted and tied to its datum.
 *
 * @param unfittedBias a bias of the deflections that is evident and was not asked for
 * @param reach metres from the observations within which the geoid has a value
 */
public record FieldFit(
    GeoidProblem problem,
    Removal removal,
    FieldModel model,
    TiedDatum datum,
    Optional<TiltPolicy.UnfittedBias> unfittedBias,
    double reach) {

  public Screening<?> screening() {
    return model.screening();
  }

  private Posterior posterior() {
    return datum.adjustment().posterior();
  }

  /** The estimates of those of these nuisances that the model has. */
  public Gaussian estimate(List<Nuisance> nuisances) {
    int[] unknowns = model.unknowns(nuisances);
    return posterior().withTilt(unknowns).marginal(0, unknowns.length);
  }

  /** The bias in ξ and η that was taken out of the deflections, in arcseconds, if one was. */
  public Optional<Gaussian> deflectionBias() {
    TiltPolicy policy = problem.tilts();
    if (!policy.isAsked() || policy.deflectionBias().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        policy.biasIsTrend() ? posterior().withTilt() : estimate(policy.deflectionBias()));
  }

  /** The control's own rise northwards and eastwards, in arcseconds, if it was fitted. */
  public Optional<Gaussian> controlTilt() {
    return problem.tilts().controlHasOwnTilt() && posterior().trend().tilted()
        ? Optional.of(posterior().withTilt())
        : Optional.empty();
  }

  /** An observation less the fitted nuisances, and less the fitted field's value for it. */
  double residual(Observation observation, double fitted) {
    return observation.value() - model.nuisance(observation, posterior()::value) - fitted;
  }
}
