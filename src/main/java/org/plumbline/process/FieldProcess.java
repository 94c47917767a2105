package org.plumbline.process;

import java.util.LinkedHashMap;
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
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.gravity.FieldJob;
import org.plumbline.layer.gravity.KnownFields;

/** {@code plumbline:Field}: the gravity field of a global model and the terrain, with no fit. */
@DescribeProcess(
    title = "Gravity field of known masses",
    description =
        "Computes deflections of the vertical, geoid heights, height anomalies, gravity anomalies and the curvature of the plumb line from a global model, a DEM or both, at points or on a grid. With both, the result is the model plus the terrain that it lacks.")
public final class FieldProcess {
  private final ModelSource models;

  /** Finds models in the folder that the system property {@code plumbline.models} names. */
  public FieldProcess() {
    this(new ModelFolder());
  }

  /** Finds models there. */
  public FieldProcess(ModelSource models) {
    this.models = models;
  }

  /** Runs the process. The map has {@code result} for points, and otherwise the grids. */
  @DescribeResults({
    @DescribeResult(
        name = "result",
        description =
            "With points: each with height, zeta and n (metres), xi, eta, curv_xi and curv_eta (arcseconds), and anomaly (mGal).",
        type = SimpleFeatureCollection.class),
    @DescribeResult(
        name = "geoid",
        description = "With bbox: the geoid height N in metres.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "deflection",
        description = "With bbox: xi and eta on the ground in arcseconds, as two bands.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "anomaly",
        description = "With bbox: the free-air anomaly on the ground in mGal.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "quasigeoid",
        description = "With bbox and terrain: the height anomaly on the ground in metres.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "curvature",
        description =
            "With bbox and terrain: the deflection on the geoid minus that on the ground in arcseconds, as two bands.",
        type = GridCoverage2D.class,
        primary = true)
  })
  public Map<String, Object> execute(
      @DescribeParameter(
              name = "points",
              description =
                  "Points, or rows with lat and lon; optionally height above sea level in metres. Without it they stand on the terrain, or else at 0.",
              min = 0)
          @Nullable SimpleFeatureCollection points,
      @DescribeParameter(
              name = "model",
              description = "The name of a global gravity model that the server offers.",
              min = 0)
          @Nullable String model,
      @DescribeParameter(
              name = "degree",
              description = "Use the model only up to this degree. Default: all of it.",
              min = 0)
          @Nullable Integer degree,
      @DescribeParameter(
              name = "terrain",
              description = "A DEM in any CRS: heights above sea level in metres.",
              min = 0)
          @Nullable GridCoverage2D terrain,
      @DescribeParameter(
              name = "density",
              description = "Of the terrain's rock, in kg/m³. Default: 2670.",
              min = 0)
          @Nullable Double density,
      @DescribeParameter(
              name = "bbox",
              description =
                  "In place of points: the grids' edges W,S,E,N in degrees. W > E crosses 180.",
              min = 0)
          @Nullable String bbox,
      @DescribeParameter(
              name = "spacing",
              description = "Of the grids: 30s, 1m (minute), 0.01 (degrees), or LON/LAT.",
              min = 0)
          @Nullable String spacing,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    Monitor monitor = ListenerMonitor.of(listener);
    if (points != null && bbox == null && spacing == null) {
      WorkingCrs frame = WorkingCrs.of(points, crs, ellipsoid);
      return Map.of("result", job(model, degree, terrain, density, frame, monitor).points(points));
    }
    if (points != null || bbox == null || spacing == null) {
      throw new BadInputException("give either points, or --bbox and --spacing for grids");
    }
    WorkingCrs frame = WorkingCrs.of(crs, ellipsoid);
    return new LinkedHashMap<>(
        job(model, degree, terrain, density, frame, monitor).grids(bbox, spacing));
  }

  private FieldJob job(
      @Nullable String model,
      @Nullable Integer degree,
      @Nullable GridCoverage2D terrain,
      @Nullable Double density,
      WorkingCrs frame,
      Monitor monitor) {
    HarmonicModel global = models.loadIfNamed(model, degree, monitor);
    return new FieldJob(KnownFields.of(terrain, density, global, frame, monitor), frame, monitor);
  }
}
