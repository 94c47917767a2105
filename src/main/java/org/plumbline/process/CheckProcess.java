package org.plumbline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.fieldwork.CheckOperation;
import org.plumbline.layer.parameter.MassParameters;

/**
 * {@code plumbline:Check} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class CheckProcess {
  private final ModelSource models;

  /** Takes its models from the folder that the administrator has named. */
  public CheckProcess() {
    this(new ModelFolder());
  }

  /** Takes its models from this source. */
  public CheckProcess(ModelSource models) {
    this.models = models;
  }

  /** Runs the process. */
  public Map<String, Object> execute(
      SimpleFeatureCollection stations,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable GridCoverage2D terrain,
      @Nullable Double density,
      @Nullable String model,
      @Nullable Integer degree,
      @Nullable String deflectionsAt,
      @Nullable ProgressListener listener) {
    return new DirectCall(new CheckOperation(), crs, ellipsoid)
        .with(CheckOperation.STATIONS, stations)
        .with(MassParameters.TERRAIN, terrain)
        .with(MassParameters.DENSITY, density)
        .withModel(models, model, degree)
        .with(MassParameters.DEFLECTIONS_AT, deflectionsAt)
        .run(listener)
        .byName();
  }

  /** The process with no terrain and no model. */
  public Map<String, Object> execute(
      SimpleFeatureCollection stations,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return execute(stations, crs, ellipsoid, null, null, null, null, null, listener);
  }
}
