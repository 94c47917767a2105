package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.geoid.HeightsOperation;

/**
 * {@code plumbline:Heights} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class HeightsProcess {
  /** Runs the process. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection points,
      GridCoverage2D geoid,
      @Nullable GridCoverage2D sigma,
      @Nullable String surface,
      @Nullable Boolean gnssHeights,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return new DirectCall(new HeightsOperation(), crs, ellipsoid)
        .with(HeightsOperation.POINTS, points)
        .with(HeightsOperation.GEOID, geoid)
        .with(HeightsOperation.SIGMA, sigma)
        .with(HeightsOperation.SURFACE, surface)
        .with(HeightsOperation.GNSS_HEIGHTS, gnssHeights)
        .run(listener)
        .get(HeightsOperation.RESULT);
  }

  /** Runs the process with a geoid, and with heights on the datum of the points. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection points,
      GridCoverage2D geoid,
      @Nullable GridCoverage2D sigma,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return execute(points, geoid, sigma, null, null, crs, ellipsoid, listener);
  }
}
