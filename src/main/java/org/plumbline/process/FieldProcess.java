package org.plumbline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.gravity.FieldOperation;
import org.plumbline.layer.parameter.GridParameters;
import org.plumbline.layer.parameter.MassParameters;

/**
 * {@code plumbline:Field} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class FieldProcess {
  private final ModelSource models;

  /** Finds models in the folder that the system property {@code plumbline.models} names. */
  public FieldProcess() {
    this(new ModelFolder());
  }

  /** Takes its models from this source. */
  public FieldProcess(ModelSource models) {
    this.models = models;
  }

  /** Runs the process. The map has {@code result} for points, and otherwise the grids. */
  public Map<String, Object> execute(
      @Nullable SimpleFeatureCollection points,
      @Nullable String model,
      @Nullable Integer degree,
      @Nullable GridCoverage2D terrain,
      @Nullable Double density,
      @Nullable String bbox,
      @Nullable String spacing,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return new DirectCall(new FieldOperation(), crs, ellipsoid)
        .with(FieldOperation.POINTS, points)
        .withModel(models, model, degree)
        .with(MassParameters.TERRAIN, terrain)
        .with(MassParameters.DENSITY, density)
        .with(GridParameters.BBOX, bbox)
        .with(GridParameters.SPACING, spacing)
        .run(listener)
        .byName();
  }
}
