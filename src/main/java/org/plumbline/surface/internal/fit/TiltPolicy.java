package org.plumbline.surface.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.BadInputException;
import org.plumbline.surface.internal.algebra.Gaussian;
import org.plumbline.surface.internal.datum.Trend;
import org.plumbline.surface.internal.observation.DatumTilt;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.GroupOffset;
import org.plumbline.surface.internal.observation.GroupTilt;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Prior;

/**
 * Decides which tilts a fit has. There are two, each a {@link DatumTilt}.
 *
 * <ul>
 *   <li>The deflections' bias is fitted if it is asked for. If not, and it is evident, the user is
 *       warned: it means a wrong datum, which only they can confirm.
 *   <li>The control's own tilt is a fault of the height datum, which the geoid must follow. It
 *       exists wherever something other than deflections tells the field's slope, and is fitted if
 *       it is evident. Asking lowers the bar, or removes it if there are no deflections to blame.
 * </ul>
 */
public final class TiltPolicy {
  /** χ² with two degrees of freedom exceeds this once in twenty times. */
  private static final double LIKELY = 6;

  /** χ² with two degrees of freedom exceeds this once in a thousand times. */
  private static final double CERTAIN = 13.8;

  // Bars that every χ² passes, and that none does.
  private static final double ALWAYS = 0;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** A plane through fewer marks would swallow a blunder, so it is not fitted unasked. */
  private static final int FEWEST_UNASKED = 5;

  /** What tells the regional slope of the field, before any control is tied to it. */
  enum Slope {
    /** Deflections, as the slopes of one surface. Their bias is then the trend's tilt. */
    OF_A_SURFACE,
    /** Deflections in a harmonic field. Their bias is a nuisance, which only control can show. */
    FROM_DEFLECTIONS,
    /** A global model, beside deflections. */
    FROM_A_MODEL,
    /** Gravity, with or without a model and deflections. */
    FROM_GRAVITY,
    /** A reference or a model, where only marks are observed. */
    KNOWN,
    /** Nothing: there are only the marks. */
    UNKNOWN
  }

  private final DatumTilt form;
  private final Slope slope;
  private final boolean asked;
  private final boolean hasStations;
  private final int marks;

  /** The χ² beyond which the trend is tilted. */
  private final double bar;

  /**
   * Refuses a tilt that is asked for and that nothing determines.
   *
   * @param marks the sites of the heights that have a say in the tilts
   */
  TiltPolicy(DatumTilt form, Slope slope, boolean asked, List<Site> stations, List<Site> marks) {
    this.form = form;
    this.slope = slope;
    this.asked = asked;
    this.marks = marks.size();
    hasStations = !stations.isEmpty();
    boolean restsOnPlane = !hasStations || !controlHasOwnTilt();
    if (asked && restsOnPlane && !form.isDeterminedBy(marks.isEmpty() ? stations : marks)) {
      throw new BadInputException(
          "a tilt needs at least 3 "
              + (marks.isEmpty() ? "stations" : "control points")
              + " that are not on one line");
    }
    bar = biasIsTrend() || form.isDeterminedBy(marks) ? bar() : NEVER;
  }

  private double bar() {
    return switch (slope) {
      case OF_A_SURFACE -> asked ? ALWAYS : NEVER;
      case FROM_DEFLECTIONS -> NEVER;
      case FROM_A_MODEL, FROM_GRAVITY -> {
        if (asked) {
          yield hasStations ? LIKELY : ALWAYS;
        }
        yield marks < FEWEST_UNASKED ? NEVER : CERTAIN;
      }
      // Marks alone are there to correct the known field, so a likely tilt is wanted.
      case KNOWN -> asked ? ALWAYS : LIKELY;
      // A geoid always slopes.
      case UNKNOWN -> ALWAYS;
    };
  }

  /** Whether the user asked for a tilt. */
  public boolean isAsked() {
    return asked;
  }

  /** Whether control could have a tilt that is not the deflections' bias. */
  public boolean controlHasOwnTilt() {
    return slope != Slope.OF_A_SURFACE && slope != Slope.FROM_DEFLECTIONS;
  }

  /** Whether the trend is tilted because the user asked, whatever the control shows. */
  public boolean tiltsTrendAsAsked() {
    return asked && bar == ALWAYS;
  }

  boolean biasIsTrend() {
    return slope == Slope.OF_A_SURFACE;
  }

  Trend trend(boolean tilted) {
    return new Trend(form, tilted);
  }

  /** Whether the first fit has a tilted trend. Marks that tell their own covariance start so. */
  boolean startsTilted() {
    return bar == ALWAYS || (slope == Slope.KNOWN && bar != NEVER);
  }

  /** The deflections' bias as two nuisances: free if it is asked for, and else held at nought. */
  List<Nuisance> deflectionBias() {
    Prior prior = asked ? Prior.DEFLECTION_BIAS : Prior.HELD_DEFLECTION_BIAS;
    return hasStations ? GroupTilt.both(Group.STATIONS, form, prior) : List.of();
  }

  /** What the search for a harmonic covariance must not take for the field. */
  List<Nuisance> inCovariance(boolean trendTilted) {
    List<Nuisance> nuisances = new ArrayList<>();
    if (slope == Slope.KNOWN || slope == Slope.UNKNOWN) {
      nuisances.add(new GroupOffset(Group.CONTROL, Prior.MARK_SHIFT));
      if (trendTilted) {
        nuisances.addAll(GroupTilt.both(Group.CONTROL, form, Prior.MARK_TILT));
      }
    } else if (hasStations && (asked || slope == Slope.FROM_GRAVITY)) {
      // Against gravity a bias is no field at all, and would spoil the covariance even unasked.
      nuisances.addAll(GroupTilt.both(Group.STATIONS, form, Prior.DEFLECTION_BIAS));
    }
    return nuisances;
  }

  /** Whether a trial adjustment would tell anything: which trend to take, or what to warn of. */
  boolean needsTrial() {
    return (bar != ALWAYS && bar != NEVER) || couldWarn();
  }

  /** Whether a trial has a tilted trend. */
  boolean triesTilt() {
    return biasIsTrend() || bar != NEVER;
  }

  private boolean couldWarn() {
    return hasStations && !asked && (controlHasOwnTilt() || marks >= 3);
  }

  /**
   * Whether the trend is tilted. Control that agrees with the deflections as they stand, or would
   * once their bias is out, has no tilt of its own.
   */
  boolean tiltsTrend(TiltTrial trial) {
    return bar == ALWAYS
        || Stream.of(asked, true)
            .allMatch(free -> trial.trend(free).filter(t -> t.chiSquared() > bar).isPresent());
  }

  /**
   * A bias of the deflections that is evident and was not fitted.
   *
   * @param witness what they disagree with, to begin a sentence
   * @param tilt in ξ and η, arcseconds
   */
  public record UnfittedBias(String witness, Gaussian tilt) {}

  /** The bias to warn of, if there is one, in a fit whose trend is tilted or not. */
  Optional<UnfittedBias> unfittedBias(TiltTrial trial, boolean trendTilted) {
    String witness =
        marks >= 3 && !trendTilted
            ? "Control"
            : slope == Slope.FROM_GRAVITY ? "Gravity" : "The model";
    return (biasIsTrend() ? trial.trend(false) : trial.bias(trendTilted))
        .filter(tilt -> couldWarn() && tilt.chiSquared() > CERTAIN)
        .map(tilt -> new UnfittedBias(witness, tilt));
  }
}
