package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Geodesics;
import org.plumbline.geodesic.LineSolver;
import org.plumbline.geodesic.Rhumbs;
import org.plumbline.geodesic.Spacing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.lines.LinesJob;

/** {@code plumbline:Lines}: geodesic lines from a table, or a layer densified and measured. */
@DescribeProcess(
    title = "Geodesic lines",
    description =
        "Solves direct and inverse problems from a table, or measures a layer of lines or polygons, and draws the true shortest lines so that they are right on a flat map, also at the poles and across 180 degrees. Can be used as a rendering transformation.")
public final class LinesProcess {
  /** Runs the process. */
  @DescribeResult(
      name = "result",
      description =
          "Lines with lat1, lon1, lat2, lon2, azi12, azi21 and s12; or the layer with length, or with area and perimeter. The status is ok unless there is a caveat, such as not_unique.")
  public SimpleFeatureCollection execute(
      @DescribeParameter(
              name = "features",
              description =
                  "Lines or polygons; or rows with lat1, lon1 and either lat2, lon2 or azi12, s12 (degrees and metres).")
          SimpleFeatureCollection features,
      @DescribeParameter(
              name = "tolerance",
              description =
                  "How far the drawn line may stray from the geodesic, in metres. Default: 10.",
              min = 0)
          @Nullable Double tolerance,
      @DescribeParameter(
              name = "step",
              description =
                  "Instead of a tolerance: divides each geodesic evenly into parts of at most this many metres.",
              min = 0)
          @Nullable Double step,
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
      @DescribeParameter(
              name = "rhumb",
              description = "Lines of constant azimuth in place of geodesics. Default: false.",
              min = 0)
          @Nullable Boolean rhumb,
      @DescribeParameter(
              name = "points",
              description =
                  "Gives the vertices as points, with dist from the start and azi. Default: false.",
              min = 0)
          @Nullable Boolean points,
      @Nullable ProgressListener listener) {
    WorkingCrs frame = WorkingCrs.of(features, crs, ellipsoid);
    LineSolver solver =
        Boolean.TRUE.equals(rhumb)
            ? new Rhumbs(frame.ellipsoid())
            : new Geodesics(frame.ellipsoid());
    Spacing spacing = Spacing.of(tolerance, step, frame.ellipsoid());
    Drawing drawing = new Drawing(solver, spacing, Antimeridian.parse(antimeridian));
    return LinesJob.run(
        features,
        frame,
        solver,
        drawing,
        Boolean.TRUE.equals(points),
        ListenerMonitor.of(listener));
  }

  /** Runs the process for geodesics, drawn as lines. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection features,
      @Nullable Double tolerance,
      @Nullable Double step,
      @Nullable String antimeridian,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return execute(features, tolerance, step, antimeridian, crs, ellipsoid, false, false, listener);
  }
}
