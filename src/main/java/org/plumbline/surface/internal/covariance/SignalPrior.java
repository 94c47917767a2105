package org.plumbline.surface.internal.covariance;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Prior;

/** What is expected of a residual field before any observation, by what was removed from it. */
public enum SignalPrior {
  /** Nothing was removed, or the terrain alone. */
  WHOLE,
  /** A global model holds the long waves to some centimetres. */
  BEYOND_MODEL,
  /** A national geoid holds all waves to centimetres. */
  BEYOND_GEOID;

  /** Each depth costs a square root in every covariance. Nine span 2 to 4,000 km. */
  private static final int MOST_DEPTHS = 9;

  /** From one depth to the next. Closer ones cannot be told apart; wider ones leave holes. */
  private static final double LEAST_RATIO = 2.6;

  /** Metres. A shallower source would make the way down to sea level a wild guess. */
  private static final double SHALLOWEST = 2000;

  /** Metres, for the first depth of a survey that is dense and at sea level. */
  private static final double SHALLOWEST_OF_ALL = 100;

  /**
   * Metres that the last depth reaches at least, so that a small survey still admits the regional
   * slope. A whole field has waves twice as long, which a model or a geoid would have taken.
   */
  private static final double REGIONAL_DEPTH = 150_000;

  /** Metres. A deeper source gives little but degree 0, which the datum takes. */
  private static final double DEEPEST = 3_000_000;

  /** A source at depth D has its power below the degree 2.5 R/D: there e^(−nD/R) is under 0.1. */
  private static final double DEGREES_PER_DEPTH = 2.5;

  /** The rms slope from each depth. */
  private Prior slope() {
    return this == BEYOND_GEOID ? Prior.SLOPE_BEYOND_GEOID : Prior.FIELD_SLOPE;
  }

  /** The most rms height from each depth, if there is a limit. */
  private Optional<Prior> height() {
    return switch (this) {
      case WHOLE -> Optional.empty();
      case BEYOND_MODEL -> Optional.of(Prior.HEIGHT_BEYOND_MODEL);
      case BEYOND_GEOID -> Optional.of(Prior.HEIGHT_BEYOND_GEOID);
    };
  }

  List<Prior> priors() {
    return Stream.concat(Stream.of(slope()), height().stream()).toList();
  }

  /** The expected kernel, at depths from below the spacing of a region to beyond its size. */
  HarmonicKernel kernel(Region region) {
    double first = firstDepth(region);
    double stretch = this == WHOLE ? 2 : 1;
    // A factor of 20 leaves room for four depths, however sparse the sites.
    double last =
        Math.min(
            DEEPEST, Math.max(20 * first, stretch * Math.max(REGIONAL_DEPTH, region.radius())));
    long steps = Math.round(Math.log(last / first) / Math.log(LEAST_RATIO));
    int count = (int) Math.max(2, Math.min(MOST_DEPTHS, 1 + steps));
    double highest = height().map(Prior::value).orElse(Double.POSITIVE_INFINITY);
    double[] depths = new double[count];
    double[] slopes = new double[count];
    for (int k = 0; k < count; k++) {
      depths[k] = first * Math.pow(last / first, k / (count - 1.0));
      slopes[k] = Math.min(slope().value(), highest / depths[k] / Site.ARCSECOND);
    }
    return new HarmonicKernel(region.ellipsoid(), depths, slopes, this == BEYOND_MODEL);
  }

  /**
   * Only a dense survey near sea level can resolve sources above {@link #SHALLOWEST}. Sources above
   * a tenth of the spacing are noise to any.
   */
  private static double firstDepth(Region region) {
    double spacing = region.size() < 2 ? SHALLOWEST : region.spacing(0.25);
    double[] heights = region.sites().stream().mapToDouble(Site::height).sorted().toArray();
    double resolved = Math.max(Math.max(spacing, SHALLOWEST_OF_ALL), heights[heights.length / 2]);
    return Math.max(Math.min(SHALLOWEST, resolved), spacing / 10);
  }

  /**
   * The depth in metres beyond which a model of this degree is believed, and not the likelihood.
   * Surveys on the ground err by a few mGal over hundreds of kilometres, which would pass for a
   * metre of geoid.
   */
  public static double believedFrom(int degree) {
    return Math.max(
        1000 * Prior.SATELLITE_DEPTH.value(),
        DEGREES_PER_DEPTH * Probes.RADIUS / Math.max(2, degree));
  }
}
