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
import org.plumbline.layer.triangle.Triangles;
import org.plumbline.triangle.Kind;

/** {@code plumbline:Triangle}: spheroidal triangles from any sufficient elements. */
@DescribeProcess(
    title = "Spheroidal triangles",
    description =
        "Solves a triangle of shortest lines on the ellipsoid from any sufficient set of its latitudes, longitudes, sides, azimuths, angles and perpendiculars, one problem per feature. Gives each solution as a geodesic polygon, and adjusts redundant elements by least squares.")
public final class TriangleProcess {
  /** Runs the process. */
  @DescribeResult(
      name = "result",
      description =
          "One polygon per solution, with solution, status, condition, every element, area and excess (arcseconds); after an adjustment also sigma0, residuals (v_...) and standard errors (se_...). A problem with no solution gives one feature with its status and reason.")
  public SimpleFeatureCollection execute(
      @DescribeParameter(
              name = "features",
              description =
                  "One problem each, in degrees and metres; an empty value is an unknown. With I and J from 1 to 3: latI, lonI, angleI, dlonIJ, sIJ, aziIJ, footIJ, perpIJ, meridIJ, psiIJ. Optionally a sigma for each, such as sd_s12 (metres) or sd_azi12 (arcseconds).")
          SimpleFeatureCollection features,
      @DescribeParameter(
              name = "kind",
              description =
                  "general (default) needs five elements; polar (pole, 1, 2) and right (1, foot, 2) need three of side 12.",
              min = 0)
          @Nullable String kind,
      @DescribeParameter(
              name = "effort",
              description =
                  "From 1 (default) to 100: searches that many times as long for further solutions.",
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
      @Nullable ProgressListener listener) {
    Monitor monitor = ListenerMonitor.of(listener);
    WorkingCrs frame = WorkingCrs.of(features, crs, ellipsoid);
    frame.ellipsoid().warnIfInaccurate(monitor);
    Spacing spacing = Spacing.of(tolerance, step, frame.ellipsoid());
    return new Triangles(
            features,
            frame,
            Kind.parse(kind),
            Objects.requireNonNullElse(effort, 1),
            new Drawing(frame.ellipsoid(), spacing, Antimeridian.parse(antimeridian)),
            Objects.requireNonNullElse(strict, false),
            monitor)
        .solutions();
  }
}
