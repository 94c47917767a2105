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
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.fieldwork.CheckJob;
import org.plumbline.layer.geoid.MassInputs;

/** {@code plumbline:Check}: Laplace misclosures, loop misclosures and blunders. */
@DescribeProcess(
    title = "Check deflections of the vertical",
    description =
        "Tests the Laplace equation at each station with an azimuth, the closure of each triangle of stations, the field as a whole for a rotation or swapped components, and each station against its neighbours.")
public final class CheckProcess {
  private final ModelSource models;

  /** Takes its models from the folder that the administrator has named. */
  public CheckProcess() {
    this(new ModelFolder());
  }

  /** Takes its models from this source. */
  public CheckProcess(ModelSource models) {
    this.models = models;
  }

  /** Runs the process. GeoTools takes a result marked primary to be optional. */
  @DescribeResults({
    @DescribeResult(
        name = "ranking",
        description =
            "Every station, the most suspect first, with flag = 1 and the cause for a suspected blunder.",
        type = SimpleFeatureCollection.class),
    @DescribeResult(
        name = "laplace",
        description = "The Laplace stations with misclosure and expected size, in arcseconds.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "loops",
        description = "The triangles with misclosure and expected size, in metres.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "verdict",
        description =
            "A line that starts with PASSED, FAILED or NOT TESTED, then one for each test.",
        type = String.class,
        primary = true)
  })
  public Map<String, Object> execute(
      @DescribeParameter(
              name = "stations",
              description =
                  "Points, or rows with lat and lon, that have deflections in any form that plumbline:Geoid takes. A Laplace station has astro_azi and geod_azi besides eta or astro_lon, and optionally sigma_azi and zenith.")
          SimpleFeatureCollection stations,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @DescribeParameter(name = "terrain", description = Descriptions.TERRAIN, min = 0)
          @Nullable GridCoverage2D terrain,
      @DescribeParameter(name = "density", description = Descriptions.DENSITY, min = 0)
          @Nullable Double density,
      @DescribeParameter(name = "model", description = Descriptions.MODEL, min = 0)
          @Nullable String model,
      @DescribeParameter(name = "degree", description = Descriptions.DEGREE, min = 0)
          @Nullable Integer degree,
      @DescribeParameter(name = "deflectionsAt", description = Descriptions.DEFLECTIONS_AT, min = 0)
          @Nullable String deflectionsAt,
      @Nullable ProgressListener listener) {
    Monitor monitor = ListenerMonitor.of(listener);
    MassInputs masses =
        new MassInputs(terrain, density, models.loadIfNamed(model, degree, monitor), deflectionsAt);
    return CheckJob.run(stations, masses, WorkingCrs.of(stations, crs, ellipsoid), monitor);
  }

  /** The process with no terrain and no model. */
  public Map<String, Object> execute(
      SimpleFeatureCollection stations,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return execute(stations, crs, ellipsoid, null, null, null, null, null, listener);
  }
}
