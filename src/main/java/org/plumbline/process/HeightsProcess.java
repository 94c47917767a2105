package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.geoid.HeightSystem;
import org.plumbline.layer.geoid.HeightsJob;

/** {@code plumbline:Heights}: applies a geoid grid to points. */
@DescribeProcess(
    title = "Heights from a geoid grid",
    description =
        "Reads the geoid height and the deflection of the vertical from a grid at each point, interpolating as PROJ does, and converts ellipsoidal heights to orthometric ones or back. A point off the grid, or without a position, gets no value.")
public final class HeightsProcess {
  /** Runs the process. */
  @DescribeResult(
      name = "result",
      description = "The points with n (metres), xi and eta (arcseconds), and both heights.")
  public SimpleFeatureCollection execute(
      @DescribeParameter(
              name = "points",
              description =
                  "Points, or rows with lat and lon. A column h_ellips is converted to h_ortho, and the reverse (metres).")
          SimpleFeatureCollection points,
      @DescribeParameter(
              name = "geoid",
              description = "Geoid heights in metres, on a grid in latitude and longitude.")
          GridCoverage2D geoid,
      @DescribeParameter(
              name = "sigma",
              description = "Standard errors of the geoid heights, likewise.",
              min = 0)
          @Nullable GridCoverage2D sigma,
      @DescribeParameter(
              name = "surface",
              description =
                  "What the grid is: geoid (default), or quasigeoid, which gives zeta and converts h_normal.",
              min = 0)
          @Nullable String surface,
      @DescribeParameter(
              name = "gnssHeights",
              description =
                  "Whether h_ellips is on the grid's datum, though the coordinates are on an older one. Default: false.",
              min = 0)
          @Nullable Boolean gnssHeights,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    var model =
        new HeightsJob.Model(
            geoid, sigma, HeightSystem.named(surface), Boolean.TRUE.equals(gnssHeights));
    return HeightsJob.run(
        points, WorkingCrs.of(points, crs, ellipsoid), model, ListenerMonitor.of(listener));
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
