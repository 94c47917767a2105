package org.plumbline.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.surface.ControlTie.Check;
import org.plumbline.surface.ControlTie.Solution;
import org.plumbline.surface.GeoidSolver.Settings;

/**
 * Gives a model its constant and its tilt, from whatever the user has: control, anchor or nothing.
 */
record Datum(
    SurfaceModel model, Survey survey, Settings settings, Findings findings, Monitor monitor) {
  /** The adjustment, with a check of each control point and the suspected ones. */
  record Result(Adjustment adjustment, List<Check> checks, BitSet flagged) {}

  /**
   * Adjusts the model.
   *
   * @param sites those of the control, then that of the anchor
   */
  Result fix(List<ControlPoint> control, @Nullable ControlPoint anchor, List<Site> sites) {
    Trend trend = new Trend(survey, settings.fitTilt());
    if (!trend.determinedBy(control.isEmpty() ? survey.sites() : sites)) {
      throw new BadInputException(
          "a tilt needs at least 3 "
              + (control.isEmpty() ? "stations" : "control points")
              + " that are not on one line");
    }
    if (control.isEmpty()) {
      return new Result(
          FreeLevel.adjust(model, survey, trend, anchor, monitor), List.of(), new BitSet());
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
    Trend tilted = new Trend(survey, true);
    if (!trend.tilted() && tie.determines(tilted, screen.flagged())) {
      findings.unfittedTilt(tie.solve(tilted, screen.flagged()).adjustment());
    }
    boolean keepsSuspects = !settings.reject() && !screen.flagged().isEmpty();
    Solution solution = keepsSuspects ? tie.solve(trend, new BitSet()) : screen.clean();
    findings.controlNoise(solution.noise());
    return new Result(solution.adjustment(), screen.clean().checks(), screen.flagged());
  }
}
