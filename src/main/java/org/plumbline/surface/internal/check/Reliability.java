package org.plumbline.surface.internal.check;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.covariance.MaternKernel;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.BlunderSearch;
import org.plumbline.surface.internal.screening.Misfit;
import org.plumbline.surface.internal.screening.OutlierTest;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Robust;

/**
 * The test of stations against their neighbours in a check: whom it convicts, and the smallest
 * blunder that it would find (Baarda's internal reliability).
 */
record Reliability(Survey survey, Screening<MaternCovariance> screening) {
  /** Standard deviations by which a blunder must pass a limit, to be found nine times in ten. */
  static final double MARGIN = 1.3;

  /** Arcseconds: a station at which a slip of one minute would pass counts as not tested. */
  static final double UNTESTED = 60;

  /**
   * Rougher than the Alps. It stands in where the stations are too few to show their own field,
   * since a covariance fitted to them would only repeat their blunder.
   */
  static final MaternCovariance ROUGHEST =
      new MaternCovariance(
          new MaternKernel(20 * Site.ARCSECOND, 60_000, 8 * Site.ARCSECOND, 2000), Site.ARCSECOND);

  /** Of two stations that disagree, neither is the wrong one. */
  static final int FEWEST = 3;

  static boolean isFew(Survey survey) {
    return survey.size() < OutlierTest.FEWEST;
  }

  /** For each station, whether it disagrees with its neighbours. */
  boolean[] outliers() {
    boolean[] outliers = new boolean[survey.size()];
    if (!isFew(survey)) {
      double limit = limit();
      for (int i = 0; i < outliers.length; i++) {
        outliers[i] = screening.score(i) > limit;
      }
    } else if (survey.size() >= FEWEST) {
      double worst = screening.misfits().stream().mapToDouble(Misfit::distance).max().orElseThrow();
      for (int i = 0; i < outliers.length; i++) {
        outliers[i] = worst > BlunderSearch.LIMIT && screening.misfits().get(i).distance() == worst;
      }
    }
    return outliers;
  }

  /**
   * Among thousands of sound stations one will pass the screen's fixed limit, so this one grows.
   */
  private double limit() {
    return Significance.limit(survey.size(), 2 * LoopCheck.NEIGHBOURS);
  }

  /** For each station, arcseconds in its weaker component; infinite if no blunder would show. */
  double[] smallestBlunders() {
    int size = survey.size();
    double limit;
    if (isFew(survey)) {
      limit = size < FEWEST ? Double.POSITIVE_INFINITY : BlunderSearch.LIMIT;
    } else {
      limit =
          Math.max(
              limit(),
              size <= BlunderSearch.SMALL
                  ? BlunderSearch.limit(size, 2 * (size - 1))
                  : BlunderSearch.LIMIT);
    }
    return IntStream.range(0, size)
        .parallel()
        .mapToDouble(i -> (limit + MARGIN) * scatter(i) * sigma(screening.misfits().get(i)))
        .toArray();
  }

  /** The sigma of the less certain prediction. A misfit of exactly nought does not tell it. */
  private double sigma(Misfit m) {
    return DoubleStream.of(m.xi() / m.zXi(), m.eta() / m.zEta())
        .filter(sigma -> sigma > 0)
        .max()
        .orElse(screening.cleanCovariance().noise(Group.STATIONS));
  }

  private double scatter(int station) {
    if (isFew(survey)) {
      return 1;
    }
    int[] near =
        Arrays.stream(
                survey.tree().nearest(survey.site(station).position(), OutlierTest.NEIGHBOURS + 1))
            .filter(i -> i != station && !screening.isFlagged(i))
            .toArray();
    double usual = Math.max(1, Robust.scale(zs(near, OutlierTest.NEIGHBOURS)));
    double closest = Robust.rms(zs(near, OutlierTest.CLOSEST));
    return closest > usual ? Math.min(closest, 2 * usual) : usual;
  }

  private DoubleStream zs(int[] stations, int most) {
    return Arrays.stream(stations)
        .limit(most)
        .mapToObj(screening.misfits()::get)
        .flatMapToDouble(Misfit::zs);
  }
}
