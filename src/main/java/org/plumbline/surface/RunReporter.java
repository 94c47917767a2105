package org.plumbline.surface;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Worst;
import org.plumbline.surface.GeoidSolver.Anchor;
import org.plumbline.surface.GeoidSolver.Settings;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.LeaveOneOut.Misfit;
import org.plumbline.surface.internal.screening.RemoteSites;
import org.plumbline.surface.internal.screening.StationScreen;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Robust;
import org.plumbline.surface.internal.support.RunSummary;

/** Says what a run chose and found: in words to the monitor, and in figures to the summary. */
record RunReporter(RunSummary summary, Monitor monitor) {
  /** With fewer stations the covariance rests more on its prior than on them. */
  private static final int FEW = 10;

  /**
   * The misfits that tell how good the fit is: not those of suspects, or of values without weight.
   */
  static List<Misfit> unflagged(Survey survey, List<Misfit> misfits, BitSet flagged) {
    return IntStream.range(0, misfits.size())
        .filter(i -> !flagged.get(i))
        .mapToObj(i -> misfits.get(i).counting(survey.station(i)))
        .toList();
  }

  /** What is wrong with the stations before any is compared with another. */
  void survey(Survey survey) {
    RemoteSites.among(survey.ellipsoid(), survey.sites())
        .warning("station", i -> survey.station(i).id())
        .ifPresent(monitor::warn);
    Worst weightless = new Worst();
    for (Station s : survey.stations()) {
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

  /** Keeps the summary's keys in a run without stations, and looks at the sites that it has. */
  void noStations(String noun, List<Site> sites, Settings settings, IntFunction<String> ids) {
    summary.put("stations", "count", 0);
    summary.put("stations", "used", 0);
    summary.put("stations", "flagged", List.of());
    RemoteSites.among(settings.ellipsoid(), sites).warning(noun, ids).ifPresent(monitor::warn);
  }

  void stations(Survey survey, StationScreen screen, boolean reject) {
    stations(survey, screen.misfits(), screen.flagged(), reject, true);
  }

  /** {@code expected} says that a covariance, and not their own size, standardised the misfits. */
  void stations(
      Survey survey, List<Misfit> misfits, BitSet suspects, boolean reject, boolean expected) {
    List<Misfit> clean = unflagged(survey, misfits, suspects);
    double xi = Robust.rms(clean.stream().mapToDouble(Misfit::xi));
    double eta = Robust.rms(clean.stream().mapToDouble(Misfit::eta));
    double z = Robust.rms(clean.stream().flatMapToDouble(m -> DoubleStream.of(m.zXi(), m.zEta())));
    List<String> flagged = ids(survey, suspects);
    summary.put("stations", "count", survey.size());
    summary.put("stations", "used", survey.size() - (reject ? flagged.size() : 0));
    summary.put("stations", "flagged", flagged);
    summary.put("cross_validation", "rms_xi_arcsec", xi);
    summary.put("cross_validation", "rms_eta_arcsec", eta);

    summary.put("cross_validation", "rms_standardised", expected ? z : Double.NaN);
    monitor.note(
        Phrases.format(
            "Cross-validation of %s: rms %s in xi, %s in eta%s.",
            Phrases.count(clean.size(), "unflagged station"),
            arcseconds(xi),
            arcseconds(eta),
            expected ? Phrases.format(", %.2f times what the covariance expects", z) : ""));
    blunders(survey, misfits, suspects, reject);
    if (survey.size() < FEW) {
      monitor.warn(
          Phrases.count(survey.size(), "station")
              + " can hardly tell the covariance or show a blunder: take the standard errors as rough.");
    }
    if (Double.isNaN(xi) || Double.isNaN(eta)) {
      monitor.warn(
          Double.isNaN(xi)
              ? "No station has xi: the slope from south to north is not observed."
              : "No station has eta: the slope from west to east is not observed.");
    }
  }

  void comparison(List<MethodScore> scores) {
    monitor.note("Cross-validated error of each method, on the same folds:");
    for (MethodScore score : scores) {
      String name = Methods.name(score.method());
      summary.put("comparison", name + "_rms_xi_arcsec", score.rmsXi());
      summary.put("comparison", name + "_rms_eta_arcsec", score.rmsEta());
      summary.put("comparison", name + "_rms_arcsec", score.rms());
      summary.put("comparison", name + "_remark", score.remark());
      String error = Double.isNaN(score.rms()) ? "none" : Phrases.format("%.3f\"", score.rms());
      monitor.note(Phrases.format("  %-11s %8s  %s", name, error, score.remark()));
    }
    scores.stream()
        .filter(score -> !Double.isNaN(score.rms()))
        .min(Comparator.comparingDouble(MethodScore::rms))
        .ifPresent(best -> summary.put("comparison", "best", Methods.name(best.method())));
  }

  void covariance(Covariance c, Survey survey) {
    summary.put("covariance", "long_slope_arcsec", c.longSlope() / Site.ARCSECOND);
    summary.put("covariance", "long_length_km", c.longLength() / 1000);
    summary.put("covariance", "short_slope_arcsec", c.shortSlope() / Site.ARCSECOND);
    summary.put("covariance", "short_length_km", c.shortLength() / 1000);
    summary.put("covariance", "noise_arcsec", c.noise() / Site.ARCSECOND);
    boolean sigmas = survey.stations().stream().anyMatch(s -> s.sigmaXi() > 0 || s.sigmaEta() > 0);
    monitor.note(
        Phrases.format(
            "Covariance: slopes of %s over %s and of %s over %s; noise %s%s.",
            arcseconds(c.longSlope() / Site.ARCSECOND),
            Phrases.distance(c.longLength()),
            arcseconds(c.shortSlope() / Site.ARCSECOND),
            Phrases.distance(c.shortLength()),
            arcseconds(c.noise() / Site.ARCSECOND),
            sigmas ? " on top of the given sigmas" : ""));
  }

  void reach(double reach, Settings settings, List<Site> sites, Region survey, String noun) {
    List<ControlPoint> control = settings.control();
    summary.put("method", "max_distance_km", reach / 1000);
    if (Double.isNaN(settings.maxDistance())) {
      monitor.note(
          "Nodes more than " + Phrases.distance(reach) + " from any observation get no value.");
    }
    Worst far = new Worst();
    for (int i = 0; i < sites.size(); i++) {
      Site site = sites.get(i);
      if (!survey.tree().any(site.position(), reach + survey.radius())) {
        Site near = survey.tree().site(survey.tree().nearest(site.position(), 1)[0]);
        double metres =
            survey
                .ellipsoid()
                .geodesic()
                .Inverse(site.lat(), site.lon(), near.lat(), near.lon())
                .s12;
        far.add(control.get(i).id(), metres / 1000, "%.0f km");
      }
    }
    if (!far.isEmpty()) {
      monitor.warn(
          "Control lies far outside the "
              + noun
              + ", and says little about them: "
              + far
              + ". Check its coordinates and their order.");
    }
  }

  void controlNoise(double sigma) {
    summary.put("control", "estimated_sigma_m", sigma);
    if (!Double.isNaN(sigma)) {
      monitor.note("Control points without a sigma were given " + Phrases.digits(sigma, 2) + " m.");
    }
  }

  /** {@code others} is what the control is held against. */
  void control(List<ControlFit> fits, boolean reject, String others) {
    if (fits.isEmpty()) {
      return;
    }
    List<ControlFit> clean = fits.stream().filter(f -> !f.flagged()).toList();
    double cross = Robust.rms(clean.stream().mapToDouble(ControlFit::cross));
    double z = Robust.rms(clean.stream().mapToDouble(ControlFit::z));
    List<String> flagged =
        fits.stream().filter(ControlFit::flagged).map(f -> f.point().id()).toList();
    summary.put("control", "count", fits.size());
    summary.put("control", "used", (int) fits.stream().filter(ControlFit::used).count());
    summary.put("control", "flagged", flagged);
    summary.put(
        "control",
        "rms_residual_m",
        Robust.rms(fits.stream().filter(ControlFit::used).mapToDouble(ControlFit::residual)));
    summary.put("cross_validation", "rms_control_m", cross);
    summary.put("cross_validation", "rms_control_standardised", z);
    monitor.note(
        Double.isNaN(cross)
            ? "The control is just enough to fix the geoid, so nothing checks it."
            : Phrases.format(
                "Cross-validation of %s: rms %.3f m, %.2f times what was expected.",
                Phrases.count(clean.size(), "unflagged control point"), cross, z));
    Worst worst = new Worst();
    fits.stream()
        .filter(ControlFit::flagged)
        .forEach(f -> worst.add(f.point().id(), f.cross(), "%+.3f m"));
    blunders(worst, "control point", reject);
    if (z > 2.5) {
      monitor.warn(
          Phrases.format(
              "Control and %s disagree %.1f times more than their errors allow, so the standard errors of the geoid are too small. Check the sigmas, signs and datum.",
              others, z));
    }
  }

  /**
   * Looks at the tilt that some other evidence would give the deflections, in a run that fits none.
   */
  void unfittedTilt(String evidence, TiltEstimate tilt) {
    if (tilt.chiSquared() > TiltEstimate.CERTAIN) {
      monitor.warn(
          evidence
              + " and deflections disagree by a tilt of "
              + tilt
              + ". Deflections on another datum do that; --fit-tilt takes it out.");
    }
  }

  void fittedTilt(TiltEstimate tilt) {
    tilt.putInto(summary);
    monitor.note("A bias of " + tilt + " was taken out of the deflections.");
  }

  void level(Settings settings, boolean stations, boolean harmonic) {
    String description = describeLevel(settings, stations, harmonic);
    summary.put("constant", "fixed_by", settings.level().name().toLowerCase(Locale.ROOT));
    summary.put("constant", "relative", settings.level() == Level.RELATIVE);
    summary.put("constant", "description", description);
    if (settings.level() == Level.RELATIVE) {
      monitor.warn(
          description
              + (harmonic
                  ? " Give --control or --model"
                  : " Give --control, --anchor or --reference")
              + " for absolute heights.");
    } else {
      monitor.note(description);
    }
  }

  private static String describeLevel(Settings settings, boolean stations, boolean harmonic) {
    Anchor anchor = settings.anchor();
    String held =
        anchor == null ? "" : "station " + anchor.id() + " is held at " + anchor.n() + " m";
    return switch (settings.level()) {
      case RELATIVE ->
          "RELATIVE HEIGHTS ONLY: nothing fixes the constant, so N has mean zero over the "
              + (stations ? "stations" : "gravity points")
              + " and converts height differences, not heights.";
      case REFERENCE ->
          harmonic
              ? "The constant is that of the global model, and may differ from a national height datum by a metre. That is not in the standard errors."
              : "The constant is that of the "
                  + (settings.reference() != null ? "reference" : "model")
                  + ", in the mean over the stations. The error of that"
                  + " mean is not in the standard errors.";
      case ANCHOR ->
          "The constant is fixed by an anchor: " + held + ", and errors are relative to it.";
      case CONTROL ->
          "The constant is fixed by control" + (anchor == null ? "." : ", and " + held + ".");
    };
  }

  void blunders(Survey survey, List<Misfit> misfits, BitSet suspects, boolean reject) {
    Worst worst = new Worst();
    suspects.stream().forEach(i -> misfits.get(i).addTo(worst, survey.station(i).id()));
    blunders(worst, "station", reject);
  }

  private static List<String> ids(Survey survey, BitSet stations) {
    return stations.stream().mapToObj(i -> survey.station(i).id()).toList();
  }

  void blunders(Worst worst, String noun, boolean reject) {
    if (!worst.isEmpty()) {
      monitor.warn(
          Phrases.format(
              "%s flagged on suspicion of a blunder, and %s: %s.",
              Phrases.count(worst.count(), noun),
              reject ? "left out" : "still used (--reject leaves them out)",
              worst));
    }
  }

  private static String arcseconds(double value) {
    return Double.isNaN(value) ? "unknown" : Phrases.format("%.2f\"", value);
  }
}
