package org.plumbline.surface.internal.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.surface.Check.Standing;
import org.plumbline.surface.LaplaceStation;
import org.plumbline.surface.Loop;
import org.plumbline.surface.Misclosure;
import org.plumbline.surface.internal.covariance.CovarianceFamily;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.covariance.MaternFamily;
import org.plumbline.surface.internal.fit.StationResiduals;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.report.ObservationReporter;
import org.plumbline.surface.internal.report.RemovalReporter;
import org.plumbline.surface.internal.screening.Distortion;
import org.plumbline.surface.internal.screening.DistortionSearch;
import org.plumbline.surface.internal.screening.Misfit;
import org.plumbline.surface.internal.screening.OutlierTest;
import org.plumbline.surface.internal.screening.RemoteSites;
import org.plumbline.surface.internal.screening.Screening;

/** Every test that some stations allow, on what the known masses leave of their deflections. */
public final class StationCheck {
  private final StationResiduals stations;
  private final List<LaplaceStation> laplace;
  private final CheckVerdict verdict;
  private final List<Misclosure> misclosures;
  private final List<Loop> loops;
  private final List<Standing> ranking;

  /**
   * Runs the tests.
   *
   * @param conflicts for the index of a station, its {@link Standing#conflict}
   * @throws BadInputException if the stations allow none
   */
  public StationCheck(
      StationResiduals stations,
      List<LaplaceStation> laplace,
      IntToDoubleFunction conflicts,
      Monitor monitor) {
    this.stations = stations;
    this.laplace = laplace;
    Survey survey = stations.residual();
    new ObservationReporter(monitor).hills(stations.field(), survey.stations());
    verdict = new CheckVerdict(survey);
    misclosures = checkLaplace();
    Screening<MaternCovariance> asGiven = screen(survey, monitor);
    IntPredicate sound = i -> !asGiven.isFlagged(i);
    Optional<Distortion> fault =
        DistortionSearch.of(stations.observed(), survey, sound, asGiven.cleanCovariance(), monitor);
    long whole = survey.stations().stream().filter(Components::hasBoth).count();
    // The noise is that of the mended field, against which the fault shows in the loops.
    Screening<MaternCovariance> screening =
        fault.isPresent() && whole == survey.size()
            ? screen(stations.less(fault.get().undo(stations.observed())), monitor)
            : asGiven;
    loops = LoopCheck.of(survey, screening, monitor);
    if (laplace.isEmpty() && loops.isEmpty() && Reliability.isFew(survey)) {
      throw new BadInputException(
          "there is nothing to check: that takes a Laplace station, a triangle of stations with xi and eta, or "
              + OutlierTest.FEWEST
              + " stations");
    }
    RemoteSites remote = RemoteSites.among(survey.ellipsoid(), survey.sites());
    ranking = rank(new Reliability(survey, screening), remote, conflicts);
    verdict.places(remote);
    verdict.columns(ranking);
    RemovalReporter.inWords(stations).ifPresent(verdict::masses);
    verdict.loops(loops);
    wholeField(fault, stations.wrongSign(sound), loops.isEmpty() ? 0 : whole);
    verdict.neighbours(ranking, screening.cleanCovariance());
    long withAzimuths = laplace.stream().mapToInt(LaplaceStation::station).distinct().count();
    verdict.reliability(ranking, loops.isEmpty() && withAzimuths == survey.size());
  }

  /** Laplace's test takes the deflections as they were observed. */
  private List<Misclosure> checkLaplace() {
    if (laplace.isEmpty()) {
      verdict.noLaplace();
      return List.of();
    }
    LaplaceCheck check = LaplaceCheck.of(stations.observed(), laplace);
    verdict.laplace(laplace, check);
    return check.misclosures();
  }

  private static Screening<MaternCovariance> screen(Survey survey, Monitor monitor) {
    CovarianceFamily<MaternCovariance> family =
        Reliability.isFew(survey)
            ? (set, trusted, start, progress) -> Reliability.ROUGHEST
            : new MaternFamily();
    return new Screening<>(survey.observations(), family, false, monitor);
  }

  private void wholeField(Optional<Distortion> fault, Optional<String> sign, long witnesses) {
    if (fault.isPresent() || sign.isEmpty()) {
      verdict.distortion(fault, witnesses);
      sign.ifPresent(verdict::masses);
    } else {
      verdict.wrongSign(sign.get());
    }
  }

  private List<Standing> rank(
      Reliability neighbours, RemoteSites remote, IntToDoubleFunction conflicts) {
    List<Misfit> misfits = neighbours.screening().misfits();
    double[] z = misfits.stream().mapToDouble(Misfit::distance).toArray();
    boolean[] fails = new boolean[z.length];
    for (int k = 0; k < laplace.size(); k++) {
      int i = laplace.get(k).station();
      z[i] = Math.max(z[i], Math.abs(misclosures.get(k).z()));
      fails[i] |= misclosures.get(k).flagged();
    }
    int[] open = new int[z.length];
    loops.stream()
        .filter(loop -> loop.misclosure().flagged())
        .flatMapToInt(loop -> IntStream.of(loop.a(), loop.b(), loop.c()))
        .forEach(i -> open[i]++);
    boolean[] outliers = neighbours.outliers();
    double[] detectable = neighbours.smallestBlunders();
    BitSet far = new BitSet();
    remote.remote().forEach(site -> far.set(site.index()));
    List<Standing> standings = new ArrayList<>();
    for (int i = 0; i < z.length; i++) {
      standings.add(
          new Standing(
              i,
              misfits.get(i).xi(),
              misfits.get(i).eta(),
              z[i],
              outliers[i],
              fails[i],
              open[i],
              far.get(i),
              conflicts.applyAsDouble(i),
              far.get(i) ? Double.POSITIVE_INFINITY : detectable[i]));
    }
    standings.sort(
        Comparator.comparing(Standing::flagged)
            .thenComparing(Standing::remote)
            .thenComparingDouble(s -> s.contradicted() ? Math.abs(s.conflict()) : 0)
            .thenComparingDouble(Standing::z)
            .reversed());
    return List.copyOf(standings);
  }

  /** Laplace's misclosures in arcseconds, in the order of the Laplace stations. */
  public List<Misclosure> misclosures() {
    return misclosures;
  }

  public List<Loop> loops() {
    return loops;
  }

  /** Every station, the most suspect first. */
  public List<Standing> ranking() {
    return ranking;
  }

  /** Whether the stations could be tested, and nothing was found. */
  public boolean passed() {
    return verdict.passed();
  }

  /** The outcome in a sentence, then one for each test. */
  public List<String> sentences() {
    return verdict.sentences();
  }
}
