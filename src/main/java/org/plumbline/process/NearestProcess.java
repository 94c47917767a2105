package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.lines.NearestJob;

/** {@code plumbline:Nearest}: the nearest point on a geodesic, and the distance. */
@DescribeProcess(
    title = "Nearest point on a geodesic",
    description =
        "Finds for each point the nearest one on a geodesic segment, or on a layer of lines or polygon outlines, exactly on the ellipsoid and at any distance.")
public final class NearestProcess {
  /** Runs the process. */
  @DescribeResult(
      name = "result",
      description =
          "The nearest points, with dist and along (metres), foot_lat, foot_lon, side and status.")
  public SimpleFeatureCollection execute(
      @DescribeParameter(
              name = "features",
              description =
                  "Points, or rows with lat and lon. Unless lines are given, each also holds its segment: lat1, lon1 and either lat2, lon2 or azi12, s12.")
          SimpleFeatureCollection features,
      @DescribeParameter(
              name = "lines",
              description =
                  "Lines or polygons, of which each point takes the nearest. The result names it in the column line.",
              min = 0)
          @Nullable SimpleFeatureCollection lines,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    WorkingCrs frame = WorkingCrs.of(features, crs, ellipsoid);
    Monitor monitor = ListenerMonitor.of(listener);
    return lines == null
        ? NearestJob.run(features, frame, monitor)
        : NearestJob.run(features, frame, lines, monitor);
  }
}
