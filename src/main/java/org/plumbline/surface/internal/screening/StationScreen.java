package org.plumbline.surface.internal.screening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.CovarianceFit;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.LeaveOneOut.Misfit;
import org.plumbline.surface.internal.space.Shortlist;
import org.plumbline.surface.internal.support.Robust;

/**
 * Cross-validates the stations and finds their blunders.
 *
 * <p>The worst station is set aside before the next is judged, and one that then fits is taken
 * back, so a blunder does not condemn its neighbours. Each is measured against the scatter around
 * it, since mountains are rougher than one covariance for the whole network expects.
 *
 * <p>In a small survey the fitted covariance can grow until a blunder of any size fits it. There
 * the worst few are also judged by a covariance that never saw them, as in Rosner's many-outlier
 * test.
 *
 * @param misfits each station against its unflagged neighbours
 * @param flagged the suspected stations
 * @param scores for each of those, its misfit over the scatter around it
 * @param covariance fitted to the others
 */
public record StationScreen(
    List<Misfit> misfits, BitSet flagged, Map<Integer, Double> scores, Covariance covariance) {
  /** Standard deviations beyond which a station is flagged. */
  private static final double LIMIT = 5;

  private static final int NEIGHBOURS = 20;
  private static final int CLOSEST = 6;
  private static final int MOST_ROUNDS = 3;

  /** With fewer stations there is no telling which of them is wrong. */
  public static final int FEWEST = 6;

  /** More stations than this hold the covariance against a few blunders. */
  private static final int SMALL = 60;

  /** So many blunders may hide each other in a small survey, and still be found. */
  private static final int MOST_HIDDEN = 3;

  /** How often a sound small survey may have a station flagged by that test, if it is normal. */
  private static final double FALSE_ALARM = 0.001;

  /**
   * Real fields have longer tails than the normal law. This factor on the limit keeps that test
   * quiet on small parts of the Swiss and New Mexican surveys.
   */
  private static final double TAILS = 1.45;

  /** The parameters of a covariance, each of which costs a degree of freedom. */
  private static final int PARAMETERS = 5;

  public static StationScreen of(Survey survey, Covariance fittedToAll, Monitor monitor) {
    Patches patches = new Patches(survey.tree(), Patches.WHOLE);
    List<int[]> members = Parallel.map(patches.indices(), patches::members);
    Rounds rounds = new Rounds(survey, patches, members, monitor);
    Covariance covariance = fittedToAll;
    // A blunder inflates the first covariance and may hide in it, so that round trusts it less.
    StationScreen screen = rounds.judge(covariance, new Rules(true, LIMIT, new BitSet()));
    BitSet fittedWithout = new BitSet();
    for (int round = 1; round < MOST_ROUNDS && !screen.flagged.equals(fittedWithout); round++) {
      BitSet suspects = screen.flagged;
      covariance = new CovarianceFit(survey, i -> !suspects.get(i)).refit(covariance, monitor);
      fittedWithout = suspects;
      screen = rounds.judge(covariance, new Rules(false, LIMIT, new BitSet()));
    }
    return survey.size() >= FEWEST && survey.size() <= SMALL ? rounds.unmask(screen) : screen;
  }

  /**
   * The misfit, in standard deviations, that convicts one station of a survey when the covariance
   * comes from only so many others. It is Student's limit for two components, widened for long
   * tails.
   */
  public static double limit(int stations, int others) {
    double freedom = Math.max(1, 2 * others - PARAMETERS);
    return TAILS
        * Math.max(LIMIT, Math.sqrt(freedom * (Math.pow(stations / FALSE_ALARM, 2 / freedom) - 1)));
  }

  /**
   * How one round judges.
   *
   * @param distrust whether the covariance may be too large
   * @param suspects the stations that start set aside
   */
  private record Rules(boolean distrust, double limit, BitSet suspects) {}

  private record Rounds(Survey survey, Patches patches, List<int[]> members, Monitor monitor) {
    /** Withholds the worst station from the covariance, then the next, and judges them anew. */
    StationScreen unmask(StationScreen screen) {
      int size = survey.size();
      StationScreen result = screen;
      BitSet withheld = (BitSet) screen.flagged.clone();
      Covariance covariance = screen.covariance;
      int most = Math.min(withheld.cardinality() + MOST_HIDDEN, size / 4);
      while (withheld.cardinality() < most) {
        withheld.set(worst(covariance, withheld));
        covariance = without(withheld);
        double limit = limit(size, size - withheld.cardinality());
        BitSet found = judge(covariance, new Rules(false, limit, withheld)).flagged;
        found.or(result.flagged);
        if (!found.equals(result.flagged)) {
          Covariance clean = found.equals(withheld) ? covariance : without(found);
          StationScreen anew = judge(clean, new Rules(false, LIMIT, found));
          result = anew.flagged.cardinality() > result.flagged.cardinality() ? anew : result;
        }
      }
      return result;
    }

    /** From the prior, since a covariance that has absorbed a blunder is a poor start. */
    private Covariance without(BitSet stations) {
      return new CovarianceFit(survey, i -> !stations.get(i)).fit(monitor);
    }

    private int worst(Covariance covariance, BitSet withheld) {
      int[] rest = IntStream.range(0, survey.size()).filter(i -> !withheld.get(i)).toArray();
      LeaveOneOut others = new LeaveOneOut(new Slopes(survey, rest), covariance);
      return rest[
          IntStream.range(0, rest.length)
              .boxed()
              .max(Comparator.comparingDouble(a -> others.misfit(a).distance()))
              .orElseThrow()];
    }

    StationScreen judge(Covariance covariance, Rules rules) {
      List<List<Verdict>> verdicts =
          Parallel.map(
              patches.indices(),
              p ->
                  new Jury(survey, members.get(p), covariance, rules).judge(patches.core(p).size()),
              monitor,
              "cross-validation");
      Misfit[] misfits = new Misfit[survey.size()];
      BitSet flagged = new BitSet();
      Map<Integer, Double> scores = new HashMap<>();
      for (int p = 0; p < patches.count(); p++) {
        for (int a = 0; a < verdicts.get(p).size(); a++) {
          misfits[members.get(p)[a]] = verdicts.get(p).get(a).misfit;
          if (verdicts.get(p).get(a).score > 0) {
            flagged.set(members.get(p)[a]);
            scores.put(members.get(p)[a], verdicts.get(p).get(a).score);
          }
        }
      }
      return new StationScreen(List.of(misfits), flagged, scores, covariance);
    }
  }

  /** The score is 0 for a station that is not suspected. */
  private record Verdict(Misfit misfit, double score) {}

  /** Judges the stations of one patch. */
  private static final class Jury {
    private final Slopes slopes;
    private final LeaveOneOut others;
    private final double limit;
    private final double leastScale;
    private final Misfit[] misfits;

    Jury(Survey survey, int[] members, Covariance covariance, Rules rules) {
      slopes = new Slopes(survey, members);
      limit = rules.limit;
      others = new LeaveOneOut(slopes, covariance);
      IntStream.range(0, members.length)
          .filter(a -> rules.suspects.get(members[a]))
          .forEach(others::toggle);
      misfits = new Misfit[slopes.sites().size()];
      Arrays.setAll(misfits, others::misfit);
      double overall = Robust.scale(Arrays.stream(misfits).flatMapToDouble(Jury::zs));
      leastScale = rules.distrust ? Math.max(0.2, Math.min(1, overall)) : 1;
    }

    /** Verdicts on the first {@code count} stations. */
    List<Verdict> judge(int count) {
      BitSet heard = new BitSet();
      IntStream.range(0, misfits.length).filter(others::isAside).forEach(heard::set);
      int aside = heard.cardinality();
      while (aside < misfits.length / 4 && misfits.length >= FEWEST) {
        int worst = -1;
        for (int a = heard.nextClearBit(0); a < misfits.length; a = heard.nextClearBit(a + 1)) {
          worst = worst < 0 || misfits[a].distance() > misfits[worst].distance() ? a : worst;
        }
        if (worst < 0 || misfits[worst].distance() <= limit * leastScale) {
          break;
        }
        // It is judged while set aside, or it would hide in the scatter that it causes.
        heard.set(worst);
        toggle(worst);
        if (isBlunder(worst)) {
          aside++;
        } else {
          toggle(worst);
        }
      }
      for (int a = 0; a < misfits.length; a++) {
        if (others.isAside(a) && !isBlunder(a)) {
          toggle(a);
        }
      }
      return IntStream.range(0, count)
          .mapToObj(a -> new Verdict(misfits[a], others.isAside(a) ? score(a) : 0))
          .toList();
    }

    private void toggle(int station) {
      others.toggle(station);
      Arrays.setAll(misfits, others::misfit);
    }

    private boolean isBlunder(int station) {
      return score(station) > limit;
    }

    /** The misfit over the scatter around the station. */
    private double score(int station) {
      int[] near = neighbours(station);
      double usual = Math.max(leastScale, Robust.scale(zs(near, NEIGHBOURS)));
      // One rough hill shows only in the closest neighbours. So does a second blunder beside a
      // first, which is why they may raise the scatter only so far.
      double closest = Math.sqrt(zs(near, CLOSEST).map(z -> z * z).average().orElse(0));
      return misfits[station].distance() / Math.max(usual, Math.min(closest, 2 * usual));
    }

    private int[] neighbours(int station) {
      Shortlist near = new Shortlist(NEIGHBOURS);
      for (int a = 0; a < misfits.length; a++) {
        if (a != station && !others.isAside(a)) {
          near.offer(a, slopes.sites().get(a).distance(slopes.sites().get(station)));
        }
      }
      return near.items();
    }

    private DoubleStream zs(int[] stations, int most) {
      return Arrays.stream(stations)
          .limit(most)
          .mapToObj(a -> misfits[a])
          .flatMapToDouble(Jury::zs);
    }

    private static DoubleStream zs(Misfit misfit) {
      return DoubleStream.of(misfit.zXi(), misfit.zEta()).filter(z -> !Double.isNaN(z));
    }
  }
}
