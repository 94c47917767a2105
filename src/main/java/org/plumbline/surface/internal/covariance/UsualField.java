package org.plumbline.surface.internal.covariance;

import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;

/** What is expected of the rest of a field before any observation, by what was removed from it. */
public enum UsualField {
  /** Nothing was removed, or the terrain alone. */
  WHOLE(1.5, Double.POSITIVE_INFINITY, 300_000),
  /** A global model holds the long waves to some centimetres. */
  BEYOND_MODEL(1.5, 0.06, 150_000),
  /** A national geoid holds all waves to centimetres. */
  BEYOND_GEOID(0.3, 0.02, 150_000);

  /** Metres: waves from deeper than this are those that satellites see best. */
  private static final double SATELLITE_DEPTH = 60_000;

  private static final int MOST_DEPTHS = 9;
  private static final double LEAST_RATIO = 2.6;

  /** Metres. A shallower source would make the way down to sea level a wild guess. */
  private static final double SHALLOWEST = 2000;

  private static final double DEEPEST = 3_000_000;

  private final double slope;
  private final double height;
  private final double depth;

  /**
   * For each depth, the rms slope in arcseconds and the most rms height; then the least last depth.
   */
  UsualField(double slope, double height, double depth) {
    this.slope = slope;
    this.height = height;
    this.depth = depth;
  }

  /**
   * The kernel of such a field, at depths from below the spacing of a region to beyond its size.
   */
  public HarmonicKernel kernel(Region region) {
    double spacing = region.size() < 2 ? SHALLOWEST : region.spacing(0.25);
    double[] heights = region.sites().stream().mapToDouble(Site::height).sorted().toArray();
    double first =
        Math.min(SHALLOWEST, Math.max(Math.max(spacing, 100), heights[heights.length / 2]));
    first = Math.max(first, spacing / 10);
    double last =
        Math.min(
            DEEPEST,
            Math.max(Math.max(depth, 20 * first), (this == WHOLE ? 2 : 1) * region.radius()));
    int count =
        (int)
            Math.max(
                2,
                Math.min(
                    MOST_DEPTHS, 1 + Math.round(Math.log(last / first) / Math.log(LEAST_RATIO))));
    double[] depths = new double[count];
    double[] slopes = new double[count];
    for (int k = 0; k < count; k++) {
      depths[k] = first * Math.pow(last / first, k / (count - 1.0));
      slopes[k] = Math.min(slope, height / depths[k] / Site.ARCSECOND);
    }
    return new HarmonicKernel(region.ellipsoid(), depths, slopes, this == BEYOND_MODEL);
  }

  /**
   * The depth beyond which a model of this degree is believed, and not the likelihood. Surveys on
   * the ground err by a few mGal over hundreds of kilometres, which would pass for a metre of
   * geoid.
   */
  public static double believedFrom(int degree) {
    return Math.max(SATELLITE_DEPTH, 2.5 * Probes.RADIUS / Math.max(2, degree));
  }
}
