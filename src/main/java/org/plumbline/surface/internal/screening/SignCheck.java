package org.plumbline.surface.internal.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Vector;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.covariance.MaternFamily;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * Asks whether the deflections would make more sense with a sign reversed or with ξ and η swapped.
 * What else is known of the field, the control and the deflections' own consistency are asked in
 * turn.
 */
public final class SignCheck {
  /** Another reading must leave at most this share of the squared misfit. */
  private static final double BETTER = 0.5;

  private static final String CONVENTION =
      " Both are astronomic minus geodetic, with north and east positive.";

  /** A wrong sign is common to all stations, so a sample of them shows it. */
  private static final int SAMPLE = 500;

  /** Places between two marks at which the stations are asked for the slope. */
  private static final int STEPS = 16;

  private final Survey survey;

  /** For each station of the survey, its index among all. */
  private final int[] indices;

  private final List<ControlPoint> control;
  private final boolean fitTilt;

  /**
   * What other evidence says of the deflections.
   *
   * @param source its name in a message
   * @param complete whether it has the long waves; if not, it may be off by a constant
   * @param at ξ and η for a station's index; NaN where it cannot tell
   */
  public record Expectation(String source, boolean complete, IntFunction<double[]> at) {}

  /**
   * Prepares to judge the stations as they were observed.
   *
   * @param sound those that are no suspected blunders, of which there must be one
   */
  public SignCheck(
      Survey observed, IntPredicate sound, List<ControlPoint> control, boolean fitTilt) {
    survey = observed.subset(sound);
    indices = IntStream.range(0, observed.size()).filter(sound).toArray();
    this.control = control;
    this.fitTilt = fitTilt;
  }

  /** What the ξ and η columns would have to be turned into: ξ = a ξ + b η, η = c ξ + d η. */
  private enum Reading {
    AS_GIVEN(1, 0, 0, 1, ""),
    BOTH_REVERSED(-1, 0, 0, -1, "the signs of both xi and eta are flipped"),
    XI_REVERSED(-1, 0, 0, 1, "the sign of xi is flipped"),
    ETA_REVERSED(1, 0, 0, -1, "the sign of eta is flipped"),
    SWAPPED(0, 1, 1, 0, "xi and eta are swapped"),
    SWAPPED_BOTH(0, -1, -1, 0, "xi and eta are swapped, and both signs flipped"),
    SWAPPED_FIRST(0, 1, -1, 0, "xi and eta are swapped, and the sign in the xi column flipped"),
    SWAPPED_SECOND(0, -1, 1, 0, "xi and eta are swapped, and the sign in the eta column flipped");

    private final int a;
    private final int b;
    private final int c;
    private final int d;
    private final String fault;

    Reading(int a, int b, int c, int d, String fault) {
      this.a = a;
      this.b = b;
      this.c = c;
      this.d = d;
      this.fault = fault;
    }

    /** The deflection along a direction with these north and east parts. */
    double along(double xi, double eta, double north, double east) {
      return (a * xi + b * eta) * north + (c * xi + d * eta) * east;
    }
  }

  /**
   * Outside evidence: the true deflection along a unit direction, beside the observed one there.
   */
  private record Witness(double truth, double xi, double eta, double north, double east) {}

  /**
   * The fault, in words.
   *
   * @param covariance that of the whole deflections, if it is at hand
   */
  public Optional<String> suspicion(
      @Nullable Expectation expected,
      @Nullable MaternCovariance covariance,
      List<Site> controlSites,
      double reach) {
    return Optional.ofNullable(expected)
        .flatMap(e -> verdict(witnesses(e), e.source, fitTilt || !e.complete))
        .or(() -> verdict(fromControl(controlSites, reach), "the control", fitTilt))
        .or(() -> fromLoops(covariance))
        .map(text -> text + CONVENTION);
  }

  /** The fault, in words, as far as this evidence alone shows it. */
  public Optional<String> against(Expectation expected) {
    return verdict(witnesses(expected), expected.source, fitTilt || !expected.complete)
        .map(text -> text + CONVENTION);
  }

  private List<Witness> witnesses(Expectation expected) {
    List<Witness> witnesses = new ArrayList<>();
    for (int i : survey.tree().sample(SAMPLE)) {
      Station s = survey.station(i);
      double[] truth = expected.at.apply(indices[i]);
      for (int axis = 0; axis < 2; axis++) {
        if (Components.counts(s, axis) && !Double.isNaN(truth[axis])) {
          witnesses.add(new Witness(truth[axis], orZero(s.xi()), orZero(s.eta()), 1 - axis, axis));
        }
      }
    }
    return witnesses;
  }

  /** The mean slope between pairs of control points, beside the stations along the way. */
  private List<Witness> fromControl(List<Site> sites, double reach) {
    List<Witness> witnesses = new ArrayList<>();
    if (sites.size() < 2) {
      return witnesses;
    }
    SiteTree tree = new SiteTree(sites);
    double shortest = survey.spacing(0.5);
    for (int i : tree.sample(SAMPLE)) {
      for (int j : tree.nearest(tree.position(i), 4, shortest)) {
        double rise = control.get(j).n() - control.get(i).n();
        between(sites.get(i), sites.get(j), rise, reach).ifPresent(witnesses::add);
      }
    }
    return witnesses;
  }

  private Optional<Witness> between(Site from, Site to, double rise, double reach) {
    Vector chord = to.position().minus(from.position());
    double[] mean = new double[2];
    for (int step = 0; step < STEPS; step++) {
      Vector position = from.position().plus(chord.times((step + 0.5) / STEPS));
      int[] near = survey.tree().nearest(position, 3);
      if (survey.tree().position(near[0]).distance(position) > reach) {
        return Optional.empty();
      }
      for (int axis = 0; axis < 2; axis++) {
        int k = axis;
        mean[axis] +=
            Arrays.stream(near)
                    .mapToObj(survey::station)
                    .filter(s -> Components.counts(s, k))
                    .mapToDouble(s -> Components.component(s, k))
                    .average()
                    .orElse(0)
                / STEPS;
      }
    }
    Site middle = Site.under(survey.ellipsoid(), from.up().plus(to.up()));
    double length = chord.length();
    return Optional.of(
        new Witness(
            -rise / length / Site.ARCSECOND,
            mean[0],
            mean[1],
            chord.dot(middle.north()) / length,
            chord.dot(middle.east()) / length));
  }

  private Optional<String> verdict(List<Witness> witnesses, String source, boolean tilted) {
    // Each pair of control points may be counted from both ends.
    if (witnesses.size() < (tilted ? 12 : 6)) {
      return Optional.empty();
    }
    Reading best =
        Stream.of(Reading.values())
            .min(Comparator.comparing(r -> misfit(r, witnesses, tilted)))
            .orElseThrow();
    double given = misfit(Reading.AS_GIVEN, witnesses, tilted);
    double other = misfit(best, witnesses, tilted);
    if (!(other < BETTER * given)) {
      return Optional.empty();
    }
    return Optional.of(
        Phrases.format(
            "It looks as if %s: read that way, the deflections differ from %s by %.1f\" rms, not %.1f\".",
            best.fault, source, Math.sqrt(other), Math.sqrt(given)));
  }

  /** The mean square, less any part that a tilt, if one is allowed, takes up. */
  private static double misfit(Reading reading, List<Witness> witnesses, boolean tilted) {
    RealVector misfit =
        new ArrayRealVector(
            witnesses.stream()
                .mapToDouble(w -> reading.along(w.xi, w.eta, w.north, w.east) - w.truth)
                .toArray());
    if (tilted) {
      RealMatrix tilt =
          MatrixUtils.createRealMatrix(
              witnesses.stream().map(w -> new double[] {w.north, w.east}).toArray(double[][]::new));
      misfit =
          misfit.subtract(
              tilt.operate(new SingularValueDecomposition(tilt).getSolver().solve(misfit)));
    }
    return misfit.dotProduct(misfit) / witnesses.size();
  }

  /**
   * Slopes of a surface close around every loop; after a swap, or with one sign wrong, they do not.
   */
  private Optional<String> fromLoops(@Nullable MaternCovariance covariance) {
    if (survey.size() < DistortionSearch.FEWEST) {
      return Optional.empty();
    }
    // It is the whole deflection that gets turned, and not what a reference leaves of it.
    MaternCovariance whole =
        covariance != null ? covariance : MaternFamily.fit(survey, Monitor.SILENT);
    return DistortionSearch.of(survey, i -> true, whole, Monitor.SILENT).map(Distortion::describe);
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
