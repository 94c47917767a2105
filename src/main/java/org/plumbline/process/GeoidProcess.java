package org.plumbline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.geotools.process.factory.DescribeResults;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.layer.geoid.GeoidJob;
import org.plumbline.layer.geoid.GeoidRequest;
import org.plumbline.layer.geoid.GeoidTiles;
import org.plumbline.layer.grid.Tile;

/**
 * {@code plumbline:Geoid}: from deflections, gravity or levelled marks to a geoid grid with its
 * errors.
 */
@DescribeProcess(
    title = "Geoid from deflections, gravity or levelled marks",
    description =
        "Fits a geoid to deflections of the vertical, gravity and GNSS/levelling control, of which any one is enough, beside a terrain and a global model or a reference geoid. Gives the grid, its standard errors, cross-validation and suspected blunders.")
public final class GeoidProcess {
  private final ModelSource models;

  /** Takes its models from the folder that the administrator has named. */
  public GeoidProcess() {
    this(new ModelFolder());
  }

  /** Takes its models from this source. */
  public GeoidProcess(ModelSource models) {
    this.models = models;
  }

  /** Runs the process. GeoTools takes a result marked primary to be optional. */
  @DescribeResults({
    @DescribeResult(
        name = "geoid",
        description =
            "Geoid height N in metres. Relative, with mean zero over the stations, unless control, an anchor or a reference is given.",
        type = GridCoverage2D.class),
    @DescribeResult(
        name = "sigma",
        description = "Standard error of N in metres.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "deflection",
        description = "xi and eta in arcseconds, as two bands.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "shaded",
        description = "For maps: N, and as a second band the light on its relief, from 0 to 1.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "stations",
        description = "The stations with n, residuals, and flag = 1 for a suspected blunder.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "control",
        description = "The control points with their residuals and flags.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "deflections",
        description = "An arrow for each station.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "contours",
        description = "Lines of equal N.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "overlaps",
        description =
            "For the polynomial method, a line between each pair of neighbouring patches with their disagreement in metres.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "gravity",
        description = "The gravity points with their residuals and flags.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "predicted",
        description = "The fitted field, with its standard errors, at the points of predict.",
        type = SimpleFeatureCollection.class,
        primary = true),
    @DescribeResult(
        name = "quasigeoid",
        description =
            "The height anomaly in metres, on the terrain. There is one only with terrain, or if all control is on the quasigeoid.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "quasigeoidSigma",
        description = "Its standard error in metres.",
        type = GridCoverage2D.class,
        primary = true),
    @DescribeResult(
        name = "summary",
        description =
            "JSON: how the constant was fixed, warnings, fitted parameters and cross-validation.",
        type = String.class,
        primary = true)
  })
  public Map<String, Object> execute(
      @DescribeParameter(
              name = "stations",
              description =
                  "Points, or rows with lat and lon, that have xi and eta (arcseconds, astronomic minus geodetic), or astro_lat with astro_lon or with astro_azi and geod_azi. Optionally id, and sigma or sigma_xi and sigma_eta, and height.",
              min = 0)
          @Nullable SimpleFeatureCollection stations,
      @DescribeParameter(
              name = "control",
              description =
                  "Known geoid heights: points with n, or with h_ellips and h_ortho (metres); on the quasigeoid, zeta, or h_ellips and h_normal. Optionally id and sigma.",
              min = 0)
          @Nullable SimpleFeatureCollection control,
      @DescribeParameter(
              name = "fitTilt",
              description =
                  "Estimate a bias in xi and in eta, as an old datum leaves. Needs control, a reference, a model or gravity. Default: false.",
              min = 0)
          @Nullable Boolean fitTilt,
      @DescribeParameter(
              name = "reference",
              description =
                  "A geoid such as EGM96, in metres, that is removed before the fit and restored after it.",
              min = 0)
          @Nullable GridCoverage2D reference,
      @DescribeParameter(
              name = "anchor",
              description = "ID=N: holds the geoid at N metres at that station.",
              min = 0)
          @Nullable String anchor,
      @DescribeParameter(
              name = "method",
              description =
                  "How the surface is fitted: collocation (default), polynomial, fourier or network.",
              min = 0)
          @Nullable String method,
      @DescribeParameter(
              name = "coordinates",
              description = "The variables of the polynomial method: linear (default) or angular.",
              min = 0)
          @Nullable String coordinates,
      @DescribeParameter(
              name = "compare",
              description =
                  "Add each method's cross-validated error to the summary. Default: false.",
              min = 0)
          @Nullable Boolean compare,
      @DescribeParameter(
              name = "bbox",
              description =
                  "The grid's edges as W,S,E,N in degrees; W > E crosses 180. Default: around the stations.",
              min = 0)
          @Nullable String bbox,
      @DescribeParameter(
              name = "spacing",
              description =
                  "Between nodes: 30s, 1m (minute) or 0.01 (degrees), or LON/LAT. Default: to suit the stations.",
              min = 0)
          @Nullable String spacing,
      @DescribeParameter(
              name = "maxDistance",
              description =
                  "Nodes more kilometres than this from any observation are nodata. Default: to suit the stations.",
              min = 0)
          @Nullable Double maxDistance,
      @DescribeParameter(
              name = "reject",
              description =
                  "Leave suspected blunders out, and do not only flag them. Default: false.",
              min = 0)
          @Nullable Boolean reject,
      @DescribeParameter(
              name = "contourInterval",
              description =
                  "Metres between contours. Default: a round number that gives at most 25 levels.",
              min = 0)
          @Nullable Double contourInterval,
      @DescribeParameter(name = "crs", description = Descriptions.CRS, min = 0)
          @Nullable CoordinateReferenceSystem crs,
      @DescribeParameter(name = "ellipsoid", description = Descriptions.ELLIPSOID, min = 0)
          @Nullable String ellipsoid,
      @DescribeParameter(
              name = "toCrs",
              description =
                  "The results are geographic, on the datum of this CRS; stations and deflections are moved to it. Default: the stations' datum.",
              min = 0)
          @Nullable CoordinateReferenceSystem toCrs,
      @DescribeParameter(
              name = "outputBBOX",
              description =
                  "For a style: the map's extent, env('wms_bbox'). The only result is then geoid, or shaded if output says so, on the map's pixels and in its CRS, and the fit is kept for the next map.",
              min = 0)
          @Nullable ReferencedEnvelope outputBbox,
      @DescribeParameter(
              name = "outputWidth",
              description = "With outputBBOX: the map's width in pixels, env('wms_width').",
              min = 0)
          @Nullable Integer outputWidth,
      @DescribeParameter(
              name = "outputHeight",
              description = "With outputBBOX: the map's height in pixels, env('wms_height').",
              min = 0)
          @Nullable Integer outputHeight,
      @DescribeParameter(
              name = "gravity",
              description =
                  "Points with height and anomaly (free-air), disturbance or observed gravity, in mGal. Optionally id and sigma.",
              min = 0)
          @Nullable SimpleFeatureCollection gravity,
      @DescribeParameter(
              name = "gravityGrid",
              description = "In place of gravity: free-air anomalies in mGal, on the ground.",
              min = 0)
          @Nullable GridCoverage2D gravityGrid,
      @DescribeParameter(
              name = "terrain",
              description = "A DEM in metres above sea level, whose pull is removed and restored.",
              min = 0)
          @Nullable GridCoverage2D terrain,
      @DescribeParameter(
              name = "density",
              description = "Of the terrain, in kg/m3. Default: 2670.",
              min = 0)
          @Nullable Double density,
      @DescribeParameter(
              name = "model",
              description =
                  "A global model to remove and restore: the name of a .gfc file in the folder of models.",
              min = 0)
          @Nullable String model,
      @DescribeParameter(
              name = "degree",
              description = "The highest degree of the model to use. Default: all.",
              min = 0)
          @Nullable Integer degree,
      @DescribeParameter(
              name = "deflectionsAt",
              description =
                  "ground (default), or geoid for deflections that are already reduced for the curvature of the plumb line.",
              min = 0)
          @Nullable String deflectionsAt,
      @DescribeParameter(
              name = "predict",
              description = "Points at which the fitted field is wanted, optionally with height.",
              min = 0)
          @Nullable SimpleFeatureCollection predict,
      @Nullable ProgressListener listener) {
    Monitor monitor = ListenerMonitor.of(listener);
    GeoidRequest request =
        new GeoidRequest(
            new GeoidRequest.Tables(stations, control, gravity, predict),
            new GeoidRequest.Fields(
                reference, gravityGrid, terrain, models.loadIfNamed(model, degree, monitor)),
            new GeoidRequest.Options(
                anchor,
                Boolean.TRUE.equals(fitTilt),
                Boolean.TRUE.equals(reject),
                method,
                coordinates,
                Boolean.TRUE.equals(compare),
                maxDistance,
                density,
                deflectionsAt,
                crs,
                ellipsoid,
                toCrs));
    if (outputBbox != null || outputWidth != null || outputHeight != null) {
      return GeoidTiles.draw(
          request, bbox, spacing, Tile.of(outputBbox, outputWidth, outputHeight), monitor);
    }
    return GeoidJob.run(request, bbox, spacing, contourInterval, monitor);
  }

  /** The process for stations, with no gravity, terrain or model. */
  public Map<String, Object> execute(
      SimpleFeatureCollection stations,
      @Nullable SimpleFeatureCollection control,
      @Nullable Boolean fitTilt,
      @Nullable GridCoverage2D reference,
      @Nullable String anchor,
      @Nullable String method,
      @Nullable String coordinates,
      @Nullable Boolean compare,
      @Nullable String bbox,
      @Nullable String spacing,
      @Nullable Double maxDistance,
      @Nullable Boolean reject,
      @Nullable Double contourInterval,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable CoordinateReferenceSystem toCrs,
      @Nullable ReferencedEnvelope outputBbox,
      @Nullable Integer outputWidth,
      @Nullable Integer outputHeight,
      @Nullable ProgressListener listener) {
    return execute(
        stations,
        control,
        fitTilt,
        reference,
        anchor,
        method,
        coordinates,
        compare,
        bbox,
        spacing,
        maxDistance,
        reject,
        contourInterval,
        crs,
        ellipsoid,
        toCrs,
        outputBbox,
        outputWidth,
        outputHeight,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        listener);
  }
}
