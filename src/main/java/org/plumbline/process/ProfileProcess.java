package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.fieldwork.ProfileOperation;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.layer.parameter.StationParameters;

/**
 * {@code plumbline:Profile} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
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
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection stations,
      @Nullable String along,
      @Nullable SimpleFeatureCollection line,
      @Nullable Double step,
      @Nullable Boolean closed,
      @Nullable Boolean reject,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable GridCoverage2D terrain,
      @Nullable Double density,
      @Nullable String model,
      @Nullable Integer degree,
      @Nullable String deflectionsAt,
      @Nullable ProgressListener listener) {
    return new DirectCall(new ProfileOperation(), crs, ellipsoid)
        .with(ProfileOperation.STATIONS, stations)
        .with(ProfileOperation.ALONG, along)
        .with(ProfileOperation.LINE, line)
        .with(ProfileOperation.STEP, step)
        .with(ProfileOperation.CLOSED, closed)
        .with(StationParameters.REJECT, reject)
        .with(MassParameters.TERRAIN, terrain)
        .with(MassParameters.DENSITY, density)
        .withModel(models, model, degree)
        .with(MassParameters.DEFLECTIONS_AT, deflectionsAt)
        .run(listener)
        .get(ProfileOperation.RESULT);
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
