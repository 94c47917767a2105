package org.plumbline.surface.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.Level;
import org.plumbline.surface.internal.algebra.Gaussian;
import org.plumbline.surface.internal.covariance.HarmonicCovariance;
import org.plumbline.surface.internal.fit.FieldFit;
import org.plumbline.surface.internal.fit.GeoidProblem;
import org.plumbline.surface.internal.fit.TiltPolicy;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ReliefRate;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.RunSummary;

/** Says which tilts and biases were fitted or seen, and what fixed the constant. */
record DatumReporter(FieldFit fit, RunSummary summary, Monitor monitor) {
  /** mGal. No modern gravity datum is so far off, and an old one is farther. */
  private static final double LARGE_BIAS = 5;

  /** A rise of one arcsecond, in millimetres a kilometre. */
  private static final double MM_PER_KM = 1e6 * Site.ARCSECOND;

  void report() {
    GeoidProblem problem = fit.problem();
    fit.unfittedBias().ifPresent(this::unfittedBias);
    fit.deflectionBias().ifPresent(this::deflectionBias);
    if (!problem.control().isEmpty() && problem.tilts().controlHasOwnTilt()) {
      trend();
    }
    controlNoise();
    fit.removal().of(ObservationKind.GRAVITY).forEach(survey -> gravityBias(survey.group()));
    level();
  }

  private void unfittedBias(TiltPolicy.UnfittedBias bias) {
    Message.of(
            "%s and deflections disagree by a tilt of %s. Deflections on another datum do that; {fitTilt} takes it out.",
            bias.witness(), inWords(bias.tilt()))
        .warn(monitor);
  }

  private void deflectionBias(Gaussian bias) {
    putTilt(bias);
    monitor.note("A bias of " + inWords(bias) + " was taken out of the deflections.");
  }

  private static String inWords(Gaussian tilt) {
    return Phrases.format(
        "%+.2f\" ± %.2f\" in xi and %+.2f\" ± %.2f\" in eta",
        tilt.mean(0), tilt.sigma(0), tilt.mean(1), tilt.sigma(1));
  }

  private void putTilt(Gaussian tilt) {
    summary.put("tilt", "xi_arcsec", tilt.mean(0));
    summary.put("tilt", "eta_arcsec", tilt.mean(1));
    summary.put("tilt", "sigma_xi_arcsec", tilt.sigma(0));
    summary.put("tilt", "sigma_eta_arcsec", tilt.sigma(1));
  }

  /** Reports the trend between the control and everything else. */
  private void trend() {
    Optional<Gaussian> fitted = fit.controlTilt();
    boolean stations = !fit.problem().stations().isEmpty();
    summary.put("control", "trend", fitted.isPresent() ? "tilt" : "shift");
    if (fitted.isEmpty()) {
      if (!stations) {
        monitor.note("Trend (chosen): a shift, since the marks show no tilt or are too few to.");
      } else if (fit.problem().tilts().isAsked()) {
        monitor.note("The marks show no tilt of their own beside that bias, or are too few to.");
      }
      return;
    }
    Gaussian tilt = fitted.get();
    if (!stations) {
      putTilt(tilt);
    }
    for (int axis = 0; axis < 2; axis++) {
      String name = axis == 0 ? "rise_north_mm_per_km" : "rise_east_mm_per_km";
      summary.put("control", name, tilt.mean(axis) * MM_PER_KM);
      summary.put("control", "sigma_" + name, tilt.sigma(axis) * MM_PER_KM);
    }
    monitor.note(
        Phrases.format(
            "Trend (%s): a shift and a tilt, rising %+.2f mm/km northwards and %+.2f mm/km eastwards.",
            fit.problem().tilts().tiltsTrendAsAsked() ? "as asked" : "chosen",
            tilt.mean(0) * MM_PER_KM,
            tilt.mean(1) * MM_PER_KM));
  }

  private void controlNoise() {
    GeoidProblem problem = fit.problem();
    if (problem.control().stream().anyMatch(p -> Double.isNaN(p.sigma()))) {
      double sigma =
          problem.isScreened(Group.CONTROL)
              ? fit.screening().covariance().noise(Group.CONTROL)
              : fit.datum().noise();
      summary.put("control", "estimated_sigma_m", sigma);
      monitor.note("Control points without a sigma were given " + Phrases.digits(sigma, 2) + " m.");
    }
  }

  private void gravityBias(Group survey) {
    Gaussian found = fit.estimate(List.of(fit.problem().bias(survey), new ReliefRate()));
    double bias = found.mean(0);
    double sigma = found.sigma(0);
    summary.put(survey.name(), "bias_mgal", bias);
    summary.put(survey.name(), "sigma_bias_mgal", sigma);
    summary.put(survey.name(), "relief_mgal_per_km", found.mean(1));
    if (fit.screening().covariance() instanceof HarmonicCovariance covariance) {
      summary.put(survey.name(), "relief_variation_mgal_per_km", covariance.reliefRate());
    }
    String text =
        Phrases.format("A bias of %+.2f ± %.2f mGal was taken out of the gravity.", bias, sigma);
    if (Math.abs(bias) > Math.max(LARGE_BIAS, 3 * sigma)) {
      monitor.warn(
          text
              + " That is large. The Potsdam datum leaves 14 mGal, and an old normal gravity as much; or are the values disturbances, or Bouguer anomalies?");
    } else if (isUsed(survey)) {
      monitor.note(text);
    }
  }

  private boolean isUsed(Group group) {
    return fit.screening().used().sitesOf(group).length > 0;
  }

  private void level() {
    GeoidProblem problem = fit.problem();
    Level level = problem.level();
    boolean harmonic = problem.isHarmonic(problem.method());
    String description = describe(level, harmonic);
    summary.put("constant", "fixed_by", level.name().toLowerCase(Locale.ROOT));
    summary.put("constant", "relative", level == Level.RELATIVE);
    summary.put("constant", "description", description);
    if (level != Level.RELATIVE) {
      monitor.note(description);
    } else if (harmonic) {
      Message.of("%s Give {control} or {model} for absolute heights.", description).warn(monitor);
    } else {
      Message.of("%s Give {control}, {anchor} or {reference} for absolute heights.", description)
          .warn(monitor);
    }
  }

  private String describe(Level level, boolean harmonic) {
    Optional<String> held =
        fit.problem().anchor().map(a -> "station " + a.id() + " is held at " + a.n() + " m");
    return switch (level) {
      case RELATIVE ->
          "RELATIVE HEIGHTS ONLY: nothing fixes the constant, so N has mean zero over the "
              + (isUsed(Group.STATIONS) ? "stations" : "gravity points")
              + " and converts height differences, not heights.";
      case REFERENCE ->
          harmonic
              ? "The constant is that of the global model, and may differ from a national height datum by a metre. That is not in the standard errors."
              : "The constant is that of the "
                  + fit.problem().known().longWaves().orElseThrow().name()
                  + ", in the mean over the stations. The error of that"
                  + " mean is not in the standard errors.";
      case ANCHOR ->
          "The constant is fixed by an anchor: "
              + held.orElseThrow()
              + ", and errors are relative to it.";
      case CONTROL ->
          "The constant is fixed by control" + held.map(text -> ", and " + text).orElse("") + ".";
    };
  }
}
