package org.plumbline.surface;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Indices;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.check.StationCheck;
import org.plumbline.surface.internal.fit.Prerequisites;
import org.plumbline.surface.internal.fit.StationResiduals;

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
   * @param crossEta observed minus predicted η, in arcseconds; NaN if not observed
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

    /** A standing with nothing known of its place, its other columns and its reliability. */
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
   * Runs every test on stations whose deflection is given twice.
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

  /** Runs every test on what known masses leave of deflections that are given twice. */
  public static Check of(
      Ellipsoid ellipsoid,
      List<Station> stations,
      List<LaplaceStation> laplace,
      IntToDoubleFunction conflicts,
      KnownMasses masses,
      Monitor monitor) {
    Prerequisites.STATIONS.check(stations.size());
    if (stations.isEmpty()) {
      throw new BadInputException("there are no stations");
    }
    laplace.forEach(l -> Indices.check("station", l.station(), stations.size()));
    StationCheck check =
        new StationCheck(
            StationResiduals.of(ellipsoid, stations, masses, monitor), laplace, conflicts, monitor);
    return new Check(
        check.misclosures(), check.loops(), check.ranking(), check.passed(), check.sentences());
  }
}
