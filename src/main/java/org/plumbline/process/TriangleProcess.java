package org.plumbline.process;

import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Antimeridian;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Spacing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.triangle.TriangleJob;

/** {@code plumbline:Triangle}: spheroidal triangles from any sufficient elements. */
@DescribeProcess(
    title = "Spheroidal triangles",
    description =
        "Solves a triangle of shortest lines on the ellipsoid from any sufficient set of its latitudes, longitudes, sides, azimuths, angles and perpendiculars, one problem per feature. Gives each solution as a geodesic polygon, and adjusts redundant elements by least squares. Also finds a station by resection from three known points.")
public final class TriangleProcess {
  /** Runs the process. */
  @DescribeResult(
      name = "result",
      description =
          "One polygon per solution, with solution, side, status, condition, every element, area and excess (arcseconds); after an adjustment also sigma0, residuals (v_...) and standard errors (se_...). A problem with no solution gives one feature with its status and reason. A resection gives a point, with lat, lon and its distance from the danger circle.")
  public SimpleFeatureCollection execute(
      @DescribeParameter(
              name = "features",
              description =
                  "One problem each, in degrees and metres; an empty value is an unknown. With I and J from 1 to 3: latI, lonI, angleI, dlonIJ, sIJ, aziIJ, footIJ, perpIJ, meridIJ, psiIJ. Optionally a sigma for each, such as sd_s12 (metres) or sd_azi12 (arcseconds).")
          SimpleFeatureCollection features,
      @DescribeParameter(
              name = "kind",
              description =
                  "general (default) needs five elements; polar (pole, 1, 2) and right (1, foot, 2) need three of side 12. resection finds a station from lat1 to lon3 and its directions dir1, dir2, dir3 or clockwise angles angle12, angle23.",
              min = 0)
          @Nullable String kind,
      @DescribeParameter(
              name = "effort",
              description =
                  "From 1 to 100: how long to search for further solutions. Default: 10 for five elements of a general triangle, else 4.",
              min = 0)
          @Nullable Integer effort,
      @DescribeParameter(
              name = "strict",
              description =
                  "Fails on a bad value or too few elements, instead of saying so in the status. Default: false.",
              min = 0)
          @Nullable Boolean strict,
      @DescribeParameter(
              name = "tolerance",
              description =
                  "How far a drawn side may stray from the geodesic, in metres. Default: 10.",
              min = 0)
          @Nullable Double tolerance,
      @DescribeParameter(
              name = "step",
              description =
                  "Instead of a tolerance: divides each side evenly into parts of at most this many metres.",
              min = 0)
          @Nullable Double step,
      @DescribeParameter(
              name = "antimeridian",
              description =
                  "cut (default) splits polygons at 180 degrees; unroll lets longitudes run on.",
              min = 0)
          @Nullable String antimeridian,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @DescribeParameter(
              name = "side",
              description =
                  "left or right: keeps the solutions with vertex 3 on that side, seen along 1 to 2. An attribute side does so for its own feature. Default: both.",
              min = 0)
          @Nullable String side,
      @DescribeParameter(
              name = "elements",
              description =
                  "The elements of the result beside those given: all (default), usual, or a list of names and families such as s13,angle,lat3.",
              min = 0)
          @Nullable String elements,
      @Nullable ProgressListener listener) {
    Monitor monitor = ListenerMonitor.of(listener);
    WorkingCrs frame = WorkingCrs.of(features, crs, ellipsoid);
    frame.ellipsoid().warnIfInaccurate(monitor);
    Spacing spacing = Spacing.of(tolerance, step, frame.ellipsoid());
    Drawing drawing = new Drawing(frame.ellipsoid(), spacing, Antimeridian.parse(antimeridian));
    return new TriangleJob(kind, side, elements, effort, Objects.requireNonNullElse(strict, false))
        .run(features, frame, drawing, monitor);
  }

  /** Runs the process for both sides and every element. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection features,
      @Nullable String kind,
      @Nullable Integer effort,
      @Nullable Boolean strict,
      @Nullable Double tolerance,
      @Nullable Double step,
      @Nullable String antimeridian,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return execute(
        features,
        kind,
        effort,
        strict,
        tolerance,
        step,
        antimeridian,
        crs,
        ellipsoid,
        null,
        null,
        listener);
  }
}
