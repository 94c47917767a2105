package org.plumbline.process;

import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.lines.IntersectJob;

/** {@code plumbline:Intersect}: where two geodesics cross. */
@DescribeProcess(
    title = "Intersection of geodesics",
    description =
        "Finds where two geodesic segments, or two rays, cross, exactly on the ellipsoid and at any length. Pairs that do not cross get a status such as no_crossing, parallel or coincident.")
public final class IntersectProcess {
  /** Runs the process. */
  @DescribeResult(
      name = "result",
      description =
          "The crossings, with lat, lon, their distances along1 and along2 from the two starts (metres), and status.")
  public SimpleFeatureCollection execute(
      @DescribeParameter(
              name = "features",
              description =
                  "Rows with the segments 1-2 and 3-4 (lat1, lon1 to lat4, lon4), or with two rays (lat1, lon1, azi1, lat2, lon2, azi2), in degrees.")
          SimpleFeatureCollection features,
      @DescribeParameter(
              name = "extend",
              description =
                  "Whether lines that do not meet get the nearest crossing of their prolongations. Default: false.",
              min = 0)
          @Nullable Boolean extend,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    WorkingCrs frame = WorkingCrs.of(features, crs, ellipsoid);
    return IntersectJob.run(
        features, frame, Objects.requireNonNullElse(extend, false), ListenerMonitor.of(listener));
  }
}
