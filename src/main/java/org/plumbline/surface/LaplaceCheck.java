package org.plumbline.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.observation.Survey;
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
  /** Arcseconds: a first-order azimuth together with the geodetic one, and a good longitude. */
  private static final double USUAL_MISCLOSURE = 1;

  private static final double USUAL_ETA = 0.5;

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
      values[i] = laplace.get(i).misclosure(survey.ellipsoid(), s);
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
    double limit = Misclosure.limit(count, Misclosure.KNOWN);
    double looseLimit = estimated ? Misclosure.limit(count, scatter.length - 1) : limit;
    List<Misclosure> misclosures = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      misclosures.add(
          Double.isNaN(sigmas[i])
              ? Misclosure.of(values[i], standIn, looseLimit)
              : Misclosure.of(values[i], sigmas[i], limit));
    }
    // A median scatters √(π/2) times as much as a mean. Of two values it is no majority.
    double variance =
        misclosures.stream().mapToDouble(m -> m.expected() * m.expected()).average().orElseThrow();
    Misclosure common =
        Misclosure.of(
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

  private static double trimmedRms(double[] values) {
    double bound = 5 * Math.max(LEAST, Robust.scale(Arrays.stream(values)));
    double[] kept = Arrays.stream(values).filter(v -> Math.abs(v) <= bound).toArray();
    return Math.max(LEAST, Math.sqrt(DenseKernels.dot(kept, kept) / (kept.length - 1)));
  }
}
