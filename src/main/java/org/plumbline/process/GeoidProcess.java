package org.plumbline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.geoid.GeoidOperation;
import org.plumbline.layer.parameter.GridParameters;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.layer.parameter.StationParameters;

/**
 * {@code plumbline:Geoid} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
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

  /** Runs the process. */
  public Map<String, Object> execute(
      @Nullable SimpleFeatureCollection stations,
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
      @Nullable SimpleFeatureCollection gravity,
      @Nullable GridCoverage2D gravityGrid,
      @Nullable GridCoverage2D terrain,
      @Nullable Double density,
      @Nullable String model,
      @Nullable Integer degree,
      @Nullable String deflectionsAt,
      @Nullable SimpleFeatureCollection predict,
      @Nullable ProgressListener listener) {
    return new DirectCall(new GeoidOperation(), crs, ellipsoid)
        .with(GeoidOperation.STATIONS, stations)
        .with(GeoidOperation.CONTROL, control)
        .with(GeoidOperation.FIT_TILT, fitTilt)
        .with(GeoidOperation.REFERENCE, reference)
        .with(StationParameters.ANCHOR, anchor)
        .with(GeoidOperation.METHOD, method)
        .with(GeoidOperation.COORDINATES, coordinates)
        .with(GeoidOperation.COMPARE, compare)
        .with(GridParameters.BBOX, bbox)
        .with(GridParameters.SPACING, spacing)
        .with(GeoidOperation.MAX_DISTANCE, maxDistance)
        .with(StationParameters.REJECT, reject)
        .with(GeoidOperation.CONTOUR_INTERVAL, contourInterval)
        .with(GeoidOperation.TO_CRS, toCrs)
        .with(GeoidOperation.MAP_EXTENT, outputBbox)
        .with(GeoidOperation.MAP_WIDTH, outputWidth)
        .with(GeoidOperation.MAP_HEIGHT, outputHeight)
        .with(GeoidOperation.GRAVITY, gravity)
        .with(GeoidOperation.GRAVITY_GRID, gravityGrid)
        .with(MassParameters.TERRAIN, terrain)
        .with(MassParameters.DENSITY, density)
        .withModel(models, model, degree)
        .with(MassParameters.DEFLECTIONS_AT, deflectionsAt)
        .with(GeoidOperation.PREDICT, predict)
        .run(listener)
        .byName();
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
