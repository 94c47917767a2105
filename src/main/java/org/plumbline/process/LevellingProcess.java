package org.plumbline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.fieldwork.LevellingJob;

/** {@code plumbline:Levelling}: geoid heights from zenith distances and spirit levelling. */
@DescribeProcess(
    title = "Geoid heights from zenith distances",
    description =
        "Adjusts one-way or reciprocal zenith distances between levelled stations with known deflections. Gives geoid heights that serve as control for plumbline:Geoid, and coefficients of refraction.")
public final class LevellingProcess {
  /** Runs the process. GeoTools takes a result marked primary to be optional. */
  @DescribeResults({
    @DescribeResult(
        name = "levelling",
        description =
            "The levelled stations with n and sigma in metres. The column level says what fixed the constant.",
        type = SimpleFeatureCollection.class),
    @DescribeResult(
        name = "sights",
        description =
            "The sights with the coefficient of refraction k, residuals, and flag = 1 for a suspected blunder.",
        type = SimpleFeatureCollection.class,
        primary = true)
  })
  public Map<String, Object> execute(
      @DescribeParameter(
              name = "sights",
              description =
                  "Rows with from, to and zenith (degrees). Optionally dist, hi and ht (slope distance, heights of instrument and target; metres) and sigma (arcseconds).")
          SimpleFeatureCollection sights,
      @DescribeParameter(
              name = "stations",
              description =
                  "Points, or rows with lat and lon, that have id, h_ortho, and a deflection wherever a sight starts. Any n or h_ellips fixes the constant.")
          SimpleFeatureCollection stations,
      @DescribeParameter(
              name = "refraction",
              description =
                  "What has one coefficient: line (default), station or common; or a number to hold it at.",
              min = 0)
          @Nullable String refraction,
      @DescribeParameter(
              name = "anchor",
              description =
                  "ID=N: fixes the constant by the geoid height of one station, in metres.",
              min = 0)
          @Nullable String anchor,
      @DescribeParameter(
              name = "geoid",
              description =
                  "A geoid grid, for the deflections that are missing, and for the constant if nothing else fixes it.",
              min = 0)
          @Nullable GridCoverage2D geoid,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return new LevellingJob(
            sights, stations, WorkingCrs.of(stations, crs, ellipsoid), ListenerMonitor.of(listener))
        .run(refraction, anchor, geoid);
  }
}
