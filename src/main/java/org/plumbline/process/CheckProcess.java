package org.plumbline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.field.CheckJob;

/** {@code plumbline:Check}: Laplace misclosures, loop misclosures and blunders. */
@DescribeProcess(
    title = "Check deflections of the vertical",
    description =
        "Tests the Laplace equation at each station with an azimuth, the closure of each triangle of stations, the field as a whole for a rotation or swapped components, and each station against its neighbours.")
public final class CheckProcess {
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
      @Nullable ProgressListener listener) {
    return CheckJob.run(
        stations, WorkingCrs.of(stations, crs, ellipsoid), ListenerMonitor.of(listener));
  }
}
