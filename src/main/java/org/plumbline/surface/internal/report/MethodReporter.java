package org.plumbline.surface.internal.report;

import java.util.Comparator;
import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.DeflectionsAt;
import org.plumbline.surface.MethodScore;
import org.plumbline.surface.internal.collocation.Collocation;
import org.plumbline.surface.internal.fit.FieldFit;
import org.plumbline.surface.internal.fit.GeoidProblem;
import org.plumbline.surface.internal.fit.VillarceauMethods;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.support.RunSummary;

/** Says what the method chose, and how the methods compare. */
record MethodReporter(RunSummary summary, Monitor monitor) {
  /** A smaller factor on the errors is within the scatter of five folds, and not worth a word. */
  private static final double NOTABLE_FACTOR = 1.05;

  void fit(FieldFit fit) {
    if (fit.model().surface() instanceof Collocation collocation) {
      summary.put("method", "patches", collocation.patchCount());
    }
    fit.model().villarceau().ifPresent(own -> villarceau(fit.problem(), own));
  }

  private void villarceau(GeoidProblem problem, VillarceauMethods.Fit fit) {
    monitor.note("Method " + VillarceauMethods.name(problem.method()) + ": " + fit.choices() + ".");
    fit.model().report(summary, monitor, fit.errorFactor());
    summary.put("method", "error_factor", fit.errorFactor());
    summary.put("cross_validation", "folds", fit.folds());
    if (fit.errorFactor() > NOTABLE_FACTOR) {
      monitor.note(
          Phrases.format(
              "The formal errors were multiplied by %.2f to match how the folds differ.",
              fit.errorFactor()));
    }
    KnownField known = problem.known();
    if (known.ground().isKnown() && known.masses().deflectionsAt() == DeflectionsAt.GROUND) {
      monitor.note(
          "This method fits what the terrain leaves as one surface, whatever the stations' heights. The standard errors omit that, and can be under half the true ones; collocation allows for it.");
    }
  }

  void comparison(List<MethodScore> scores) {
    monitor.note("Cross-validated error of each method, on the same folds:");
    for (MethodScore score : scores) {
      String name = VillarceauMethods.name(score.method());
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
        .ifPresent(
            best -> summary.put("comparison", "best", VillarceauMethods.name(best.method())));
  }
}
