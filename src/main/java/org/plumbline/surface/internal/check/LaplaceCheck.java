package org.plumbline.surface.internal.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.LaplaceStation;
import org.plumbline.surface.Misclosure;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.space.Horizon;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Prior;
import org.plumbline.surface.internal.support.Robust;

/**
 * Villarceau's first theorem at each Laplace station.
 *
 * @param misclosures arcseconds, in the order of the Laplace stations
 * @param common what most of them share, which is an error in the orientation of the network
 * @param standIn the sigma taken for those without one, in arcseconds; NaN if there are none
 * @param estimated whether that comes from their scatter, or is assumed
 * @param detectable the smallest error that half of the stations would show, in arcseconds
 */
record LaplaceCheck(
    List<Misclosure> misclosures,
    Misclosure common,
    double standIn,
    boolean estimated,
    double detectable) {
  /** Arcseconds: the misclosure of a first-order azimuth together with the geodetic one. */
  private static final double USUAL_MISCLOSURE = 1;

  /** Arcseconds: the error of an η that came without a sigma. */
  private static final double USUAL_ETA = Prior.DEFLECTION_NOISE.value();

  /** Arcseconds below which no azimuth is taken to be good, however well they agree. */
  private static final double LEAST = 0.2;

  /** Fewer misclosures do not tell their own scatter. */
  private static final int FEWEST = 8;

  /** There must be at least one Laplace station. */
  static LaplaceCheck of(Survey survey, List<LaplaceStation> laplace) {
    int count = laplace.size();
    double[] values = new double[count];
    double[] sigmas = new double[count];
    for (int i = 0; i < count; i++) {
      Station s = survey.station(laplace.get(i).station());
      double eta = Double.isNaN(s.sigmaEta()) ? USUAL_ETA : s.sigmaEta();
      values[i] = misclosure(survey.ellipsoid(), laplace.get(i), s);
      sigmas[i] =
          Math.max(
              1e-3, Math.hypot(laplace.get(i).sigma(), eta * Math.tan(Math.toRadians(s.lat()))));
    }
    double median = new Median().evaluate(values);
    double[] scatter =
        IntStream.range(0, count)
            .filter(i -> Double.isNaN(sigmas[i]))
            .mapToDouble(i -> values[i] - median)
            .toArray();
    boolean estimated = scatter.length >= FEWEST;
    double standIn = estimated ? trimmedRms(scatter) : USUAL_MISCLOSURE;
    double limit = Significance.limit(count, Significance.KNOWN);
    double looseLimit = estimated ? Significance.limit(count, scatter.length - 1) : limit;
    List<Misclosure> misclosures = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      misclosures.add(
          Double.isNaN(sigmas[i])
              ? Significance.judge(values[i], standIn, looseLimit)
              : Significance.judge(values[i], sigmas[i], limit));
    }
    // A median scatters √(π/2) times as much as a mean. Of two values it is no majority.
    double variance =
        misclosures.stream().mapToDouble(m -> m.expected() * m.expected()).average().orElseThrow();
    Misclosure common =
        Significance.judge(
            median,
            Math.sqrt(Math.PI / 2 * variance / count),
            count < 3 ? Double.POSITIVE_INFINITY : looseLimit);
    double[] detectable = new double[count];
    Arrays.setAll(
        detectable,
        i ->
            ((Double.isNaN(sigmas[i]) ? looseLimit : limit) + Reliability.MARGIN)
                * misclosures.get(i).expected());
    return new LaplaceCheck(
        List.copyOf(misclosures),
        common,
        scatter.length > 0 ? standIn : Double.NaN,
        estimated,
        new Median().evaluate(detectable));
  }

  /** A − α − η tan φ for a level sight, in arcseconds (Villarceau, eq. 27 and 28). */
  private static double misclosure(Ellipsoid ellipsoid, LaplaceStation laplace, Station at) {
    Vector sight =
        Horizon.plumb(ellipsoid, at.lat(), at.lon(), at.xi(), at.eta())
            .direction(laplace.astroAzi(), laplace.zenith());
    double azimuth = Horizon.of(Site.of(ellipsoid, at.lat(), at.lon())).azimuth(sight);
    return Horizon.turn(azimuth, laplace.geodAzi());
  }

  private static double trimmedRms(double[] values) {
    double bound = 5 * Math.max(LEAST, Robust.scale(Arrays.stream(values)));
    double[] kept = Arrays.stream(values).filter(v -> Math.abs(v) <= bound).toArray();
    return Math.max(LEAST, Math.sqrt(DenseKernels.dot(kept, kept) / (kept.length - 1)));
  }
}
