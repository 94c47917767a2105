package org.plumbline.surface.internal.report;

import net.sf.geographiclib.Geodesic;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Worst;
import org.plumbline.surface.internal.fit.FieldFit;
import org.plumbline.surface.internal.fit.GeoidProblem;
import org.plumbline.surface.internal.fit.ObservedGroup;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.RunSummary;

/** Says how far the geoid reaches, and warns where the observations cannot carry it. */
record ReachReporter(RunSummary summary, Monitor monitor) {
  /** With fewer marks alone, the covariance is that of the prior. */
  private static final int FEW_MARKS = 5;

  void report(FieldFit fit) {
    GeoidProblem problem = fit.problem();
    summary.put("method", "max_distance_km", fit.reach() / 1000);
    if (problem.coverage().choosesReach()) {
      monitor.note(
          "Nodes more than "
              + Phrases.distance(fit.reach())
              + " from any observation get no value.");
    }
    if (problem.marksAlone()) {
      marksAlone(problem.known(), fit.screening().all().region());
    } else {
      fit.removal().of(Group.CONTROL).ifPresent(control -> farControl(fit, control.observed()));
    }
  }

  private void farControl(FieldFit fit, ObservedGroup control) {
    Region survey = fit.screening().used().region();
    Worst far = new Worst();
    for (int i = 0; i < control.sites().size(); i++) {
      Site site = control.sites().get(i);
      if (!survey.tree().any(site.position(), fit.reach() + survey.radius())) {
        Site near = survey.tree().site(survey.tree().nearest(site.position(), 1)[0]);
        Geodesic geodesic = survey.ellipsoid().geodesic();
        double metres = geodesic.Inverse(site.lat(), site.lon(), near.lat(), near.lon()).s12;
        far.add(control.ids().apply(i), metres / 1000, "%.0f km");
      }
    }
    if (!far.isEmpty()) {
      monitor.warn(
          Phrases.format(
              "Control lies far outside the %s, and says little about them: %s. Check its coordinates and their order.",
              fit.problem().gravity().isEmpty() ? "stations" : "observations", far));
    }
  }

  private void marksAlone(KnownField known, Region marks) {
    if (known.longWaves().isEmpty()) {
      Message.of(
              "With no reference or model, this is only a smooth surface through the marks. %s knows nothing of the geoid's hills between them but what sigma.tif guesses. Give {reference}, or {model} and {terrain}.",
              marks.size() < 2
                  ? "It"
                  : "They are about " + Phrases.distance(marks.spacing(0.5)) + " apart, and it")
          .warn(monitor);
    } else if (marks.size() < FEW_MARKS) {
      monitor.warn(
          Phrases.count(marks.size(), "mark")
              + " cannot tell how good the field is away from them: the standard errors take it to be right to some centimetres.");
    }
  }
}
