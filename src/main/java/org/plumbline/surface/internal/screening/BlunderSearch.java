package org.plumbline.surface.internal.screening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.CovarianceFamily;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.support.Robust;

/**
 * Cross-validates observations of any kind, and finds their blunders: an {@link OutlierTest} for
 * each patch, then a covariance without the suspects, and so on in turn.
 *
 * <p>In a small survey the fitted covariance can grow until a blunder of any size fits it. There
 * the worst few are also judged by a covariance that never saw them, as in Rosner's many-outlier
 * test. So are those of a small survey beside a large one, since its own noise can grow likewise.
 *
 * @param <C> the type of the covariance
 */
public final class BlunderSearch<C extends Covariance> {
  /**
   * Standard deviations beyond which a site is flagged. One sound station in 270,000 passes it if
   * the field is normal; a lower limit flags rough hills.
   */
  public static final double LIMIT = 5;

  /** Two refits settle the flags, but for sites on the very limit, which would alternate. */
  private static final int MOST_ROUNDS = 3;

  /** More stations than this hold the covariance against a few blunders. */
  public static final int SMALL = 60;

  /** So many blunders may hide each other in a small survey, and still be found. */
  private static final int MOST_HIDDEN = 3;

  /** How often a sound small survey may have a station flagged by that test, if it is normal. */
  private static final double FALSE_ALARM = 0.001;

  /**
   * Real fields have longer tails than the normal law. This factor on the limit keeps that test
   * quiet on small parts of the Swiss and New Mexican surveys.
   */
  private static final double TAILS = 1.45;

  /** One sound station in 90 is so far beyond the scatter of its survey, if the field is normal. */
  private static final double STANDS_OUT = 3;

  /** The parameters of a covariance, each of which costs a degree of freedom. */
  private static final int PARAMETERS = 5;

  private final ObservationSet set;
  private final CovarianceFamily<C> family;
  private final int size;
  private final Patches patches;
  private final List<int[]> members;
  private final Monitor monitor;

  /**
   * What was found.
   *
   * @param misfits each site against its unflagged neighbours
   * @param scores for each flagged site, its misfit over the scatter around it
   * @param covariance fitted to the others
   */
  record Outcome<C>(
      List<Misfit> misfits, BitSet flagged, Map<Integer, Double> scores, C covariance) {}

  /** Of one patch, by a covariance that may be too large and by the same taken at its word. */
  private record FirstVerdicts(
      List<OutlierTest.Verdict> wary, List<OutlierTest.Verdict> trusting) {}

  BlunderSearch(ObservationSet set, CovarianceFamily<C> family, Monitor monitor) {
    this.set = set;
    this.family = family;
    this.monitor = monitor;
    size = set.size();
    patches = new Patches(set.region().tree(), Patches.WHOLE);
    members = Parallel.map(patches.indices(), patches::members);
  }

  Outcome<C> from(C fittedToAll) {
    Outcome<C> screen = inRounds(fittedToAll);
    if (size <= SMALL) {
      return size < OutlierTest.FEWEST
          ? screen
          : unmask(screen, IntStream.range(0, size).toArray());
    }
    for (Group group : set.groups()) {
      int[] survey = set.sitesOf(group);
      if (survey.length >= OutlierTest.FEWEST
          && survey.length <= SMALL
          && hasOutsider(screen, survey)) {
        screen = unmask(screen, survey);
      }
    }
    return screen;
  }

  private Outcome<C> inRounds(C fittedToAll) {
    // A blunder inflates the first covariance and may hide in it, so that round trusts it less.
    // In a large set a few suspects leave the covariance as it is, so the same factors also give
    // the next round's verdicts.
    BitSet none = new BitSet();
    List<FirstVerdicts> first =
        eachPatch(
            fittedToAll,
            (p, others) ->
                new FirstVerdicts(
                    verdicts(p, others, true, LIMIT, none),
                    verdicts(p, others, false, LIMIT, none)));
    Outcome<C> screen = outcome(first.stream().map(FirstVerdicts::wary).toList(), fittedToAll);
    BitSet fittedWithout = none;
    for (int round = 1; round < MOST_ROUNDS && !screen.flagged.equals(fittedWithout); round++) {
      fittedWithout = screen.flagged;
      C refitted = fit(fittedWithout, screen.covariance);
      if (round > 1 && refitted.equals(screen.covariance)) {
        break;
      }
      screen =
          refitted.equals(fittedToAll)
              ? outcome(first.stream().map(FirstVerdicts::trusting).toList(), refitted)
              : judge(refitted, LIMIT, none);
    }
    return screen;
  }

  /**
   * Whether an unflagged site stands out among its own survey. Only then are the further fits of a
   * large set worth their time.
   */
  private static boolean hasOutsider(Outcome<?> screen, int[] survey) {
    List<Misfit> misfits =
        Arrays.stream(survey)
            .filter(i -> !screen.flagged.get(i))
            .mapToObj(screen.misfits::get)
            .toList();
    double usual = Robust.scale(misfits.stream().flatMapToDouble(Misfit::zs));
    return misfits.stream().anyMatch(misfit -> misfit.distance() > STANDS_OUT * usual);
  }

  /**
   * The misfit, in standard deviations, that convicts one site of a survey when the covariance
   * comes from only so many other values. It is Student's limit for two components, widened for
   * long tails.
   */
  public static double limit(int sites, int otherValues) {
    double freedom = Math.max(1, otherValues - PARAMETERS);
    return TAILS
        * Math.max(LIMIT, Math.sqrt(freedom * (Math.pow(sites / FALSE_ALARM, 2 / freedom) - 1)));
  }

  /**
   * Withholds the worst site of a survey from the covariance, then the next, and judges them anew.
   * Each fit starts afresh, since a covariance that has absorbed a blunder is a poor start.
   */
  private Outcome<C> unmask(Outcome<C> screen, int[] survey) {
    Outcome<C> result = screen;
    BitSet withheld = (BitSet) screen.flagged.clone();
    C covariance = screen.covariance;
    long stations =
        Arrays.stream(survey)
            .filter(i -> set.group(i).kind() == ObservationKind.DEFLECTION)
            .count();
    int valuesPerSite = 2 * stations > survey.length ? 2 : 1;
    int out = (int) Arrays.stream(survey).filter(withheld::get).count();
    int most = Math.min(out + MOST_HIDDEN, survey.length / 4);
    while (out < most) {
      withheld.set(worst(survey, covariance, withheld));
      out++;
      covariance = fit(withheld, null);
      double limit = limit(survey.length, valuesPerSite * (survey.length - out));
      BitSet found = judge(covariance, limit, withheld).flagged;
      found.or(result.flagged);
      if (!found.equals(result.flagged)) {
        C clean = found.equals(withheld) ? covariance : fit(found, null);
        Outcome<C> anew = judge(clean, LIMIT, found);
        result = anew.flagged.cardinality() > result.flagged.cardinality() ? anew : result;
      }
    }
    return result;
  }

  private C fit(BitSet without, @Nullable C start) {
    return family.fit(set, i -> !without.get(i), start, monitor);
  }

  private LeaveOneOut leaveOneOut(int[] sites, C covariance) {
    return new LeaveOneOut(set, sites, covariance, family.nuisances());
  }

  /** The site of a survey, given in rising order, that fits worst once the withheld are gone. */
  private int worst(int[] survey, C covariance, BitSet withheld) {
    int worst = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int p = 0; p < patches.count(); p++) {
      int[] rest = Arrays.stream(members.get(p)).filter(i -> !withheld.get(i)).toArray();
      int core =
          (int)
              Arrays.stream(members.get(p), 0, patches.core(p).size())
                  .filter(i -> !withheld.get(i))
                  .count();
      int[] candidates =
          IntStream.range(0, core).filter(a -> Arrays.binarySearch(survey, rest[a]) >= 0).toArray();
      if (candidates.length > 0) {
        LeaveOneOut others = leaveOneOut(rest, covariance);
        for (int a : candidates) {
          double distance = others.misfit(a).distance();
          if (worst < 0 || distance > most) {
            worst = rest[a];
            most = distance;
          }
        }
      }
    }
    return worst;
  }

  private Outcome<C> judge(C covariance, double limit, BitSet suspects) {
    return outcome(
        eachPatch(covariance, (p, others) -> verdicts(p, others, false, limit, suspects)),
        covariance);
  }

  private <T> List<T> eachPatch(C covariance, BiFunction<Integer, LeaveOneOut, T> work) {
    return Parallel.map(
        patches.indices(),
        p -> work.apply(p, leaveOneOut(members.get(p), covariance)),
        monitor,
        "cross-validation");
  }

  private List<OutlierTest.Verdict> verdicts(
      int patch, LeaveOneOut others, boolean distrust, double limit, BitSet suspects) {
    return new OutlierTest(others, a -> suspects.get(members.get(patch)[a]), limit, distrust)
        .judge(patches.core(patch).size());
  }

  private Outcome<C> outcome(List<List<OutlierTest.Verdict>> verdicts, C covariance) {
    Misfit[] misfits = new Misfit[size];
    BitSet flagged = new BitSet();
    Map<Integer, Double> scores = new HashMap<>();
    for (int p = 0; p < patches.count(); p++) {
      for (int a = 0; a < verdicts.get(p).size(); a++) {
        OutlierTest.Verdict verdict = verdicts.get(p).get(a);
        misfits[members.get(p)[a]] = verdict.misfit();
        if (verdict.score() > 0) {
          flagged.set(members.get(p)[a]);
          scores.put(members.get(p)[a], verdict.score());
        }
      }
    }
    return new Outcome<>(List.of(misfits), flagged, scores, covariance);
  }
}
