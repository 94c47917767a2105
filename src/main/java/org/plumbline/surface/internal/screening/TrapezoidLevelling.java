package org.plumbline.surface.internal.screening;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.space.Site;

/**
 * Astronomical levelling as it is done by hand (Villarceau, eq. 29–35): each leg of a path adds its
 * length times the mean of the slopes at its ends.
 */
public final class TrapezoidLevelling {
  /** A leg does without a component whose share in its direction is below this, about 1°. */
  private static final double NEGLIGIBLE = 0.02;

  private final Slopes slopes;

  /** The metres by which each slope enters the whole sum. */
  private final double[] weights;

  private final double[] distances;
  private final double[] sums;

  /** Levels along geodesics between the stations with these indices, which may recur. */
  public TrapezoidLevelling(Survey survey, Geodesic geodesic, int... path) {
    int[] visited = Arrays.stream(path).distinct().toArray();
    Map<Integer, Integer> slot = new HashMap<>();
    Arrays.stream(visited).forEach(station -> slot.put(station, slot.size()));
    int[] steps = Arrays.stream(path).map(station -> slot.getOrDefault(station, 0)).toArray();
    slopes = new Slopes(survey, visited);
    weights = new double[slopes.size()];
    distances = new double[path.length];
    sums = new double[path.length];
    for (int k = 1; k < path.length; k++) {
      Site from = survey.site(path[k - 1]);
      Site to = survey.site(path[k]);
      GeodesicData leg = geodesic.Inverse(from.lat(), from.lon(), to.lat(), to.lon());
      distances[k] = distances[k - 1] + leg.s12;
      sums[k] =
          sums[k - 1] + half(steps[k - 1], leg.azi1, leg.s12) + half(steps[k], leg.azi2, leg.s12);
    }
  }

  private double half(int station, double azimuth, double length) {
    double[] shares = {Math.cos(Math.toRadians(azimuth)), Math.sin(Math.toRadians(azimuth))};
    double rise = 0;
    for (int i = slopes.first(station); i < slopes.first(station + 1); i++) {
      double weight = shares[slopes.axis(i)] * length / 2;
      weights[i] += weight;
      rise += weight * slopes.values()[i];
      shares[slopes.axis(i)] = 0;
    }
    return length > 0 && Math.hypot(shares[0], shares[1]) > NEGLIGIBLE ? Double.NaN : rise;
  }

  /** Metres from the start to a step of the path. */
  public double distance(int step) {
    return distances[step];
  }

  /** N there minus N at the start; NaN from the first leg that lacks a component it needs. */
  public double sum(int step) {
    return sums[step];
  }

  /**
   * The standard deviation of the last sum of a closed path. Being √(wᵀKw), it holds both the noise
   * and what the rule misses of the field between the stations.
   */
  public double expectedMisclosure(MaternCovariance covariance) {
    double[][] field = covariance.kernel().field(slopes.sites(), slopes, weights);
    double variance = 0;
    for (int i = 0; i < weights.length; i++) {
      double noise = Math.hypot(covariance.slopeNoise(), slopes.sigma(i));
      variance +=
          weights[i] * (field[1 + slopes.axis(i)][slopes.station(i)] + weights[i] * noise * noise);
    }
    return Math.sqrt(variance);
  }
}
