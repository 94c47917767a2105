package org.plumbline.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Indices;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.CovarianceFit;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.Distortion;
import org.plumbline.surface.internal.screening.DistortionSearch;
import org.plumbline.surface.internal.screening.LeaveOneOut.Misfit;
import org.plumbline.surface.internal.screening.RemoteSites;
import org.plumbline.surface.internal.screening.StationScreen;

/**
 * Stations held against Villarceau's first and third theorems, and against each other.
 *
 * @param laplace arcseconds, in the order of the Laplace stations given
 * @param loops the triangles of the stations that have both components
 * @param ranking every station, the most suspect first
 * @param passed whether the stations could be tested, and nothing was found
 * @param verdict the outcome in a sentence, then one for each test
 */
public record Check(
    List<Misclosure> laplace,
    List<Loop> loops,
    List<Standing> ranking,
    boolean passed,
    List<String> verdict) {
  /**
   * The evidence against one station.
   *
   * @param station its index
   * @param crossXi observed minus what the others predict, in arcseconds; NaN if not observed
   * @param crossEta likewise
   * @param z the larger of that misfit and its Laplace misclosure, in standard deviations
   * @param outlier whether it disagrees with its neighbours
   * @param laplace whether it fails the first theorem
   * @param loops how many of its loops fail the third
   * @param remote whether it lies far from all the others
   * @param conflict arcseconds by which its astronomic coordinates contradict its deflection; NaN
   *     unless it has both
   * @param detectable the smallest blunder in arcseconds that its neighbours would show nine times
   *     in ten; infinite if they would show none
   */
  public record Standing(
      int station,
      double crossXi,
      double crossEta,
      double z,
      boolean outlier,
      boolean laplace,
      int loops,
      boolean remote,
      double conflict,
      double detectable) {
    /** Arcseconds: what rounding a deflection to whole seconds can do, and a little. */
    private static final double ROUNDING = 0.6;

    /** With nothing known of its place, its other columns and its reliability. */
    public Standing(
        int station,
        double crossXi,
        double crossEta,
        double z,
        boolean outlier,
        boolean laplace,
        int loops) {
      this(station, crossXi, crossEta, z, outlier, laplace, loops, false, Double.NaN, Double.NaN);
    }

    /** Whether its conflict is more than rounding. */
    public boolean contradicted() {
      return Math.abs(conflict) > ROUNDING;
    }

    /** Whether it is a suspected blunder. A loop alone does not tell which corner is wrong. */
    public boolean flagged() {
      return outlier || laplace || remote || contradicted();
    }
  }

  /**
   * Runs every test that the observations allow.
   *
   * @throws BadInputException if they allow none
   */
  public static Check of(
      Ellipsoid ellipsoid, List<Station> stations, List<LaplaceStation> laplace, Monitor monitor) {
    return of(ellipsoid, stations, laplace, station -> Double.NaN, monitor);
  }

  /**
   * The same for stations whose deflection is given twice.
   *
   * @param conflicts for the index of a station, its {@link Standing#conflict}
   */
  public static Check of(
      Ellipsoid ellipsoid,
      List<Station> stations,
      List<LaplaceStation> laplace,
      IntToDoubleFunction conflicts,
      Monitor monitor) {
    return of(ellipsoid, stations, laplace, conflicts, KnownMasses.NONE, monitor);
  }

  /** The tests of what known masses leave of the deflections. Laplace's takes them as observed. */
  public static Check of(
      Ellipsoid ellipsoid,
      List<Station> stations,
      List<LaplaceStation> laplace,
      KnownMasses masses,
      Monitor monitor) {
    return of(ellipsoid, stations, laplace, station -> Double.NaN, masses, monitor);
  }

  /** With both the conflicts and the masses. */
  public static Check of(
      Ellipsoid ellipsoid,
      List<Station> stations,
      List<LaplaceStation> laplace,
      IntToDoubleFunction conflicts,
      KnownMasses masses,
      Monitor monitor) {
    GeoidRun.STATIONS.check(stations.size());
    if (stations.isEmpty()) {
      throw new BadInputException("there are no stations");
    }
    laplace.forEach(l -> Indices.check("station", l.station(), stations.size()));
    StationRemainder remainder = new StationRemainder(ellipsoid, stations, masses, monitor);
    Survey observed = remainder.observed;
    Survey survey = remainder.rest;
    CheckVerdict verdict = new CheckVerdict(survey);
    List<Misclosure> misclosures = List.of();
    if (laplace.isEmpty()) {
      verdict.noLaplace();
    } else {
      LaplaceCheck first = LaplaceCheck.of(observed, laplace);
      misclosures = first.misclosures();
      verdict.laplace(laplace, first);
    }

    StationScreen screen = screen(survey, monitor);
    BitSet suspects = screen.flagged();
    IntPredicate whole = i -> Components.hasBoth(survey.station(i));
    Optional<Distortion> fault =
        DistortionSearch.of(observed, survey, i -> !suspects.get(i), screen.covariance(), monitor);
    if (fault.isPresent() && IntStream.range(0, survey.size()).allMatch(whole)) {
      // The noise is that of the mended field, against which the fault shows in the loops.
      screen = screen(remainder.less(fault.get().undo(observed)), monitor);
    }
    List<Loop> loops = Loop.all(survey, screen, monitor);
    if (laplace.isEmpty() && loops.isEmpty() && survey.size() < StationScreen.FEWEST) {
      throw new BadInputException(
          "there is nothing to check: that takes a Laplace station, a triangle of stations with xi and eta, or "
              + StationScreen.FEWEST
              + " stations");
    }
    RemoteSites remote = RemoteSites.among(ellipsoid, survey.sites());
    List<Standing> ranking =
        rank(new Reliability(survey, screen), laplace, misclosures, loops, remote, conflicts);
    verdict.places(remote);
    verdict.columns(ranking);
    remainder.removal().ifPresent(verdict::masses);
    verdict.loops(loops);
    long witnesses = loops.isEmpty() ? 0 : IntStream.range(0, survey.size()).filter(whole).count();
    Optional<String> sign = remainder.wrongSign(suspects);
    if (fault.isPresent() || sign.isEmpty()) {
      verdict.distortion(fault, witnesses);
      sign.ifPresent(verdict::masses);
    } else {
      verdict.wrongSign(sign.get());
    }
    verdict.neighbours(ranking, screen.covariance());
    boolean onlyLaplace =
        loops.isEmpty()
            && laplace.stream().mapToInt(LaplaceStation::station).distinct().count()
                == survey.size();
    verdict.reliability(ranking, onlyLaplace);
    return new Check(misclosures, loops, ranking, verdict.passed(), verdict.sentences());
  }

  private static StationScreen screen(Survey survey, Monitor monitor) {
    Covariance covariance =
        Reliability.isFew(survey)
            ? Reliability.ROUGHEST
            : new CovarianceFit(survey, i -> true).fit(monitor);
    return StationScreen.of(survey, covariance, monitor);
  }

  private static List<Standing> rank(
      Reliability neighbours,
      List<LaplaceStation> laplace,
      List<Misclosure> misclosures,
      List<Loop> loops,
      RemoteSites remote,
      IntToDoubleFunction conflicts) {
    StationScreen screen = neighbours.screen();
    int count = screen.misfits().size();
    double[] z = screen.misfits().stream().mapToDouble(Misfit::distance).toArray();
    boolean[] fails = new boolean[count];
    for (int k = 0; k < laplace.size(); k++) {
      int i = laplace.get(k).station();
      z[i] = Math.max(z[i], Math.abs(misclosures.get(k).z()));
      fails[i] |= misclosures.get(k).flagged();
    }
    int[] open = new int[count];
    loops.stream()
        .filter(loop -> loop.misclosure().flagged())
        .flatMapToInt(loop -> Arrays.stream(new int[] {loop.a(), loop.b(), loop.c()}))
        .forEach(i -> open[i]++);
    boolean[] outliers = neighbours.outliers();
    double[] detectable = neighbours.smallestBlunders();
    BitSet far = new BitSet();
    remote.remote().forEach(site -> far.set(site.index()));
    List<Standing> ranking = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Misfit m = screen.misfits().get(i);
      ranking.add(
          new Standing(
              i,
              m.xi(),
              m.eta(),
              z[i],
              outliers[i],
              fails[i],
              open[i],
              far.get(i),
              conflicts.applyAsDouble(i),
              far.get(i) ? Double.POSITIVE_INFINITY : detectable[i]));
    }
    ranking.sort(
        Comparator.comparing(Standing::flagged)
            .thenComparing(Standing::remote)
            .thenComparingDouble(s -> s.contradicted() ? Math.abs(s.conflict()) : 0)
            .thenComparingDouble(Standing::z)
            .reversed());
    return List.copyOf(ranking);
  }
}
