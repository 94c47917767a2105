package org.plumbline.surface.internal.screening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.surface.internal.space.Shortlist;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Robust;

/**
 * Judges the sites of one patch.
 *
 * <p>The worst is set aside before the next is judged, and one that then fits is taken back, so a
 * blunder does not condemn its neighbours. Each is measured against the scatter around it, since
 * mountains are rougher than one covariance for the whole network expects.
 */
public final class OutlierTest {
  /** With fewer sites there is no telling which of them is wrong. */
  public static final int FEWEST = 6;

  /** So many neighbours give the scatter around a site: enough for a median, and still local. */
  public static final int NEIGHBOURS = 20;

  /** The first ring of neighbours, which feel the same hill. They may double the scatter. */
  public static final int CLOSEST = 6;

  /** A covariance that blunders have inflated is taken to be too large by this factor at most. */
  private static final double MOST_INFLATION = 5;

  /** The score is 0 for a site that is not suspected. */
  record Verdict(Misfit misfit, double score) {}

  private final List<Site> sites;
  private final LeaveOneOut others;
  private final double limit;
  private final double leastScale;
  private final Misfit[] misfits;

  /**
   * @param suspects the sites that start set aside; any others are taken back
   * @param distrust whether the covariance may be too large
   */
  OutlierTest(LeaveOneOut others, IntPredicate suspects, double limit, boolean distrust) {
    this.others = others;
    this.limit = limit;
    sites = others.sites();
    IntStream.range(0, sites.size())
        .filter(a -> suspects.test(a) != others.isAside(a))
        .forEach(others::toggle);
    misfits = new Misfit[sites.size()];
    Arrays.setAll(misfits, others::misfit);
    double overall = Robust.scale(Arrays.stream(misfits).flatMapToDouble(Misfit::zs));
    leastScale = distrust ? Math.max(1 / MOST_INFLATION, Math.min(1, overall)) : 1;
  }

  /** Verdicts on the first {@code count} sites. */
  List<Verdict> judge(int count) {
    BitSet tested = new BitSet();
    IntStream.range(0, misfits.length).filter(others::isAside).forEach(tested::set);
    int aside = tested.cardinality();
    while (aside < misfits.length / 4 && misfits.length >= FEWEST) {
      int worst = -1;
      for (int a = tested.nextClearBit(0); a < misfits.length; a = tested.nextClearBit(a + 1)) {
        worst = worst < 0 || misfits[a].distance() > misfits[worst].distance() ? a : worst;
      }
      if (worst < 0 || misfits[worst].distance() <= limit * leastScale) {
        break;
      }
      // It is judged while set aside, or it would hide in the scatter that it causes.
      tested.set(worst);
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

  private void toggle(int site) {
    others.toggle(site);
    Arrays.setAll(misfits, others::misfit);
  }

  private boolean isBlunder(int site) {
    return score(site) > limit;
  }

  /** The misfit over the scatter around the site. */
  private double score(int site) {
    int[] near = neighbours(site);
    double usual = Math.max(leastScale, Robust.scale(zs(near, NEIGHBOURS)));
    // One rough hill shows only in the closest neighbours. So does a second blunder beside a
    // first, which is why they may raise the scatter only so far.
    double closest = Math.sqrt(zs(near, CLOSEST).map(z -> z * z).average().orElse(0));
    return misfits[site].distance() / Math.max(usual, Math.min(closest, 2 * usual));
  }

  private int[] neighbours(int site) {
    Shortlist near = new Shortlist(NEIGHBOURS);
    for (int a = 0; a < misfits.length; a++) {
      if (a != site && !others.isAside(a)) {
        near.offer(a, sites.get(a).distance(sites.get(site)));
      }
    }
    return near.items();
  }

  private DoubleStream zs(int[] indices, int most) {
    return Arrays.stream(indices).limit(most).mapToObj(a -> misfits[a]).flatMapToDouble(Misfit::zs);
  }
}
