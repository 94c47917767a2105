package org.plumbline.surface.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.surface.Level;
import org.plumbline.surface.internal.algebra.Gaussian;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.datum.ControlScreen;
import org.plumbline.surface.internal.datum.ControlTie;
import org.plumbline.surface.internal.datum.MinimalConstraints;
import org.plumbline.surface.internal.datum.Posterior;
import org.plumbline.surface.internal.datum.Trend;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Prior;

/**
 * Gives a model its trend from whatever there is: control, an anchor, or nothing. The control is
 * tied once, and that tie serves every trend and the trial of the tilts.
 */
final class DatumTie {
  /** So many gravity sites stand for all in a mean. More would move it by under a millimetre. */
  private static final int MEAN_SAMPLE = 2000;

  private final GeoidProblem problem;
  private final FieldModel model;
  private final @Nullable Observation anchor;
  private final int count;

  /** The control that the screening has already flagged; null if it has not seen the control. */
  private final @Nullable BitSet suspects;

  private final @Nullable ControlTie tie;
  private final Monitor monitor;
  private @Nullable TiedDatum last;

  DatumTie(GeoidProblem problem, Removal removal, FieldModel model, Monitor monitor) {
    this.problem = problem;
    this.model = model;
    this.monitor = monitor;
    anchor = removal.marks(Group.ANCHOR).stream().findFirst().orElse(null);
    List<Observation> marks = new ArrayList<>(removal.marks(Group.CONTROL));
    count = marks.size();
    Screening<?> screening = model.screening();
    suspects = problem.isScreened(Group.CONTROL) ? new BitSet() : null;
    for (int i = 0; suspects != null && i < count; i++) {
      Observation mark = marks.get(i);
      suspects.set(i, screening.isFlagged(i));
      if (mark.sigma() != 0) {
        marks.set(i, mark.withSigma(Math.sqrt(screening.covariance().errorVariance(mark))));
      }
    }
    if (anchor != null) {
      marks.add(anchor);
    }
    tie = count == 0 ? null : new ControlTie(model.surface(), marks, monitor);
    if (tie != null && anchor != null) {
      tie.hold(count);
    }
  }

  /** Adjusts the model with a trend that is tilted or not. */
  TiedDatum adjust(boolean tilted) {
    if (last == null || last.adjustment().posterior().trend().tilted() != tilted) {
      // Two at once may not fit the memory.
      last = null;
      Trend trend = problem.tilts().trend(tilted);
      last = tie == null ? withoutControl(trend) : withControl(tie, trend);
    }
    return last;
  }

  private TiedDatum withoutControl(Trend trend) {
    boolean ownLevel = problem.level() == Level.REFERENCE && problem.isHarmonic(problem.method());
    List<Site> meanOver = meanOver();
    Adjustment adjustment =
        ownLevel
            ? MinimalConstraints.none(model.surface(), trend.tilt(), monitor)
            : MinimalConstraints.adjust(model.surface(), meanOver, trend, anchor, monitor);
    return new TiedDatum(adjustment, List.of(), new BitSet(), Double.NaN, meanOver);
  }

  /** The stations at sea level, or else a sample of the other sites. */
  private List<Site> meanOver() {
    ObservationSet used = model.screening().used();
    int[] stations = used.sitesOf(ObservationKind.DEFLECTION);
    int[] sites = stations.length > 0 ? stations : used.region().tree().sample(MEAN_SAMPLE);
    return Site.atSeaLevel(Arrays.stream(sites).mapToObj(used.region().sites()::get).toList());
  }

  private TiedDatum withControl(ControlTie control, Trend trend) {
    BitSet doubtful =
        suspects != null && control.determines(trend, suspects) ? suspects : new BitSet();
    ControlScreen screen = ControlScreen.of(control, count, trend, doubtful);
    boolean keepsSuspects = !problem.rejects() && !screen.flagged().isEmpty();
    ControlTie.Solution solution =
        keepsSuspects ? control.solve(trend, new BitSet()) : screen.clean();
    return new TiedDatum(
        solution.adjustment(),
        screen.clean().checks(),
        screen.flagged(),
        solution.noise(),
        List.of());
  }

  /** What the observations and the unflagged control say of the tilts, if both are left free. */
  TiltTrial trial() {
    TiltPolicy policy = problem.tilts();
    if (!policy.needsTrial()) {
      return TiltTrial.NONE;
    }
    int[] bias = model.unknowns(policy.deflectionBias());
    int held = policy.isAsked() ? 0 : bias.length;
    if (tie == null) {
      Posterior posterior = adjust(policy.startsTilted()).adjustment().posterior();
      return new TiltTrial(freed(posterior.withTilt(bias), held), bias.length);
    }
    BitSet leftOut = new BitSet();
    leftOut.or(suspects != null ? suspects : adjust(policy.startsTilted()).flagged());
    leftOut.set(count, anchor != null && !policy.isAsked());
    Trend trend = policy.trend(policy.triesTilt() && tie.determines(policy.trend(true), leftOut));
    // The control's noise must be judged with the bias free too, or it would swallow the bias.
    ToDoubleFunction<ControlTie.Solution> ifFreed =
        solution -> {
          if (held == 0) {
            return 0;
          }
          Gaussian tilts = solution.posterior().withTilt(bias);
          return freed(tilts, held).deviance() - tilts.deviance();
        };
    Posterior posterior = tie.solve(trend, leftOut, ifFreed).posterior();
    return new TiltTrial(freed(posterior.withTilt(bias), held), bias.length);
  }

  /** The tilts as they would be if the first so many had not been held at nought. */
  private static Gaussian freed(Gaussian tilts, int held) {
    return held == 0
        ? tilts
        : tilts.withPrior(held, Prior.HELD_DEFLECTION_BIAS.value(), Prior.DEFLECTION_BIAS.value());
  }
}
