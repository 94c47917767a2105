package org.plumbline.surface.internal.report;

import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Worst;
import org.plumbline.surface.ControlFit;
import org.plumbline.surface.internal.fit.GeoidProblem;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.support.Robust;
import org.plumbline.surface.internal.support.RunSummary;

/** Says how well each control point is predicted by all else, and which are suspected. */
record ControlReporter(GeoidProblem problem, RunSummary summary, Monitor monitor) {
  /** Chance gives a larger rms of the standardised misfits to under one set of three in 1,000. */
  private static final double DISAGREEING = 2.5;

  void report(List<ControlFit> fits) {
    if (fits.isEmpty()) {
      return;
    }
    List<ControlFit> clean = fits.stream().filter(f -> !f.flagged()).toList();
    List<ControlFit> flagged = fits.stream().filter(ControlFit::flagged).toList();
    double cross = Robust.rms(clean.stream().mapToDouble(ControlFit::cross));
    double z = Robust.rms(clean.stream().mapToDouble(ControlFit::z));
    ScreeningReporter screening = new ScreeningReporter(summary, monitor);
    List<String> ids = flagged.stream().map(f -> f.point().id()).toList();
    screening.counts(Group.CONTROL, fits.size(), ids, problem.rejects());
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
    flagged.forEach(f -> worst.add(f.point().id(), f.cross(), "%+.3f m"));
    screening.suspects(worst, ObservationKind.MARK, problem.rejects());
    if (z > DISAGREEING) {
      monitor.warn(
          Phrases.format(
              "Control and %s disagree %.1f times more than their errors allow, so the standard errors of the geoid are too small. Check the sigmas, signs and datum.",
              others(), z));
    }
  }

  /** What the control is held against. */
  private String others() {
    return switch (problem.groups().get(0).group().kind()) {
      case DEFLECTION -> "deflections";
      case GRAVITY -> "gravity";
      case MARK -> "its neighbours";
    };
  }
}
