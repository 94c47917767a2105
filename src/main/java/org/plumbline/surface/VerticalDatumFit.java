package org.plumbline.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.surface.GeoidSolver.Settings;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.datum.BiasAndTilt;
import org.plumbline.surface.internal.datum.ControlScreen;
import org.plumbline.surface.internal.datum.ControlTie;
import org.plumbline.surface.internal.datum.ControlTie.Check;
import org.plumbline.surface.internal.datum.ControlTie.Solution;
import org.plumbline.surface.internal.datum.MinimalConstraints;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.space.Site;

/**
 * Gives a model its constant and its tilt, from whatever the user has: control, anchor or nothing.
 */
record VerticalDatumFit(
    SurfaceModel model, Survey survey, Settings settings, RunReporter findings, Monitor monitor) {
  /** The adjustment, with a check of each control point and the suspected ones. */
  record Result(Adjustment adjustment, List<Check> checks, BitSet flagged) {}

  /**
   * Adjusts the model.
   *
   * @param sites those of the control, then that of the anchor
   */
  Result fix(List<ControlPoint> control, @Nullable ControlPoint anchor, List<Site> sites) {
    BiasAndTilt trend = new BiasAndTilt(survey, settings.fitTilt());
    if (!trend.determinedBy(control.isEmpty() ? survey.sites() : sites)) {
      throw new BadInputException(
          "a tilt needs at least 3 "
              + (control.isEmpty() ? "stations" : "control points")
              + " that are not on one line");
    }
    if (control.isEmpty()) {
      return new Result(
          MinimalConstraints.adjust(model, survey, trend, anchor, monitor),
          List.of(),
          new BitSet());
    }
    List<ControlPoint> points = new ArrayList<>(control);
    if (anchor != null) {
      points.add(anchor);
    }
    ControlTie tie = new ControlTie(model, points, sites, monitor);
    if (anchor != null) {
      tie.hold(control.size());
    }
    ControlScreen screen = ControlScreen.of(tie, control.size(), trend);
    BiasAndTilt tilted = new BiasAndTilt(survey, true);
    if (!trend.tilted() && tie.determines(tilted, screen.flagged())) {
      findings.unfittedTilt(tie.solve(tilted, screen.flagged()).adjustment());
    }
    boolean keepsSuspects = !settings.reject() && !screen.flagged().isEmpty();
    Solution solution = keepsSuspects ? tie.solve(trend, new BitSet()) : screen.clean();
    findings.controlNoise(solution.noise());
    return new Result(solution.adjustment(), screen.clean().checks(), screen.flagged());
  }
}
