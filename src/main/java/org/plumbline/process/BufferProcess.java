package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.plumbline.buffer.Buffer;
import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Spacing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.lines.BufferJob;

/** {@code plumbline:Buffer}: all ground within a distance of points, lines or polygons. */
@DescribeProcess(
    title = "Geodesic buffer",
    description =
        "All ground within a distance of each point, line or polygon, measured on the ellipsoid. Right at any size, at the poles and across 180 degrees. Can be used as a rendering transformation.")
public final class BufferProcess {
  /** Runs the process. */
  @DescribeResult(
      name = "result",
      description =
          "Valid polygons with distance, area (square metres) and status, which is ok or empty.")
  public SimpleFeatureCollection execute(
      @DescribeParameter(
              name = "features",
              description =
                  "Points, lines or polygons; or rows with lat and lon. A column distance serves row by row.")
          SimpleFeatureCollection features,
      @DescribeParameter(
              name = "distance",
              description =
                  "In metres, for the rows that have none of their own. A negative one shrinks a polygon.",
              min = 0)
          @Nullable Double distance,
      @DescribeParameter(
              name = "dissolve",
              description = "Unites all the results in one feature. Default: false.",
              min = 0)
          @Nullable Boolean dissolve,
      @DescribeParameter(
              name = "tolerance",
              description =
                  "How far the drawn outline may stray from the true one, in metres. Default: 10. It never strays more than 1/200 of the distance.",
              min = 0)
          @Nullable Double tolerance,
      @DescribeParameter(
              name = "antimeridian",
              description =
                  "cut (default) splits geometry at 180 degrees; unroll lets longitudes run on.",
              min = 0)
          @Nullable String antimeridian,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    WorkingCrs frame = WorkingCrs.of(features, crs, ellipsoid);
    double within = Spacing.of(tolerance, null, frame.ellipsoid()).length();
    Buffer buffer = new Buffer(frame.ellipsoid(), within, Antimeridian.parse(antimeridian));
    BufferJob job = new BufferJob(features, frame, buffer, distance, ListenerMonitor.of(listener));
    return Boolean.TRUE.equals(dissolve) ? job.dissolved() : job.each();
  }
}
