package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.fieldwork.ProfileJob;
import org.plumbline.layer.geoid.MassInputs;

/** {@code plumbline:Profile}: astronomical levelling along a traverse or any line. */
@DescribeProcess(
    title = "Geoid profile by astronomical levelling",
    description =
        "Integrates deflections of the vertical along the stations in their order, or along a meridian, a parallel or any line through them. Gives geoid heights from the start with their standard errors, and the misclosure of a closed traverse.")
public final class ProfileProcess {
  private final ModelSource models;

  /** Takes its models from the folder that the administrator has named. */
  public ProfileProcess() {
    this(new ModelFolder());
  }

  /** Takes its models from this source. */
  public ProfileProcess(ModelSource models) {
    this.models = models;
  }

  /** Runs the process. */
  @DescribeResult(
      name = "result",
      description =
          "Points with dist, n and sigma in metres; n is 0 at the start. The last row of a closed traverse has misclosure and expected.")
  public SimpleFeatureCollection execute(
      @DescribeParameter(
              name = "stations",
              description =
                  "Points, or rows with lat and lon, that have deflections in any form that plumbline:Geoid takes.")
          SimpleFeatureCollection stations,
      @DescribeParameter(
              name = "along",
              description =
                  "meridian=LON, parallel=LAT, stations=ID,ID,... or LINESTRING(lon lat, lon lat, ...), in degrees. Default: the stations in their order.",
              min = 0)
          @Nullable String along,
      @DescribeParameter(
              name = "line",
              description =
                  "In place of along: a layer with one line, or with its vertices as points.",
              min = 0)
          @Nullable SimpleFeatureCollection line,
      @DescribeParameter(
              name = "step",
              description =
                  "Metres between the points of a line. Default: a round step that gives 200 to 400.",
              min = 0)
          @Nullable Double step,
      @DescribeParameter(
              name = "closed",
              description = "Whether a traverse returns from its last station to its first.",
              min = 0)
          @Nullable Boolean closed,
      @DescribeParameter(
              name = "reject",
              description = "Whether suspected blunders are left out, and not only flagged.",
              min = 0)
          @Nullable Boolean reject,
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
    boolean close = Boolean.TRUE.equals(closed);
    boolean traverse = along == null && line == null;
    if (along != null && line != null) {
      throw new BadInputException("give the line as text or as a layer, not both");
    } else if (traverse && step != null) {
      throw new BadInputException(
          "a step needs a line to go along; a traverse stops at its stations");
    } else if (close && !traverse) {
      throw new BadInputException("only a traverse can be closed, and not a line to go along");
    }
    Monitor monitor = ListenerMonitor.of(listener);
    MassInputs masses =
        new MassInputs(terrain, density, models.loadIfNamed(model, degree, monitor), deflectionsAt);
    ProfileJob job =
        new ProfileJob(
            stations,
            masses,
            WorkingCrs.of(stations, crs, ellipsoid),
            Boolean.TRUE.equals(reject),
            monitor);
    if (along != null) {
      return job.along(along, step);
    }
    return line != null ? job.along(line, step) : job.traverse(close);
  }

  /** The process with no terrain and no model. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection stations,
      @Nullable String along,
      @Nullable SimpleFeatureCollection line,
      @Nullable Double step,
      @Nullable Boolean closed,
      @Nullable Boolean reject,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return execute(
        stations, along, line, step, closed, reject, crs, ellipsoid, null, null, null, null, null,
        listener);
  }
}
