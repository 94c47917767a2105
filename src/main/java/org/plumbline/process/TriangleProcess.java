package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.parameter.DrawingParameters;
import org.plumbline.layer.triangle.TriangleOperation;

/**
 * {@code plumbline:Triangle} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class TriangleProcess {
  /** Runs the process. */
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
      @Nullable String side,
      @Nullable String elements,
      @Nullable ProgressListener listener) {
    return new DirectCall(new TriangleOperation(), crs, ellipsoid)
        .with(TriangleOperation.FEATURES, features)
        .with(TriangleOperation.KIND, kind)
        .with(TriangleOperation.EFFORT, effort)
        .with(TriangleOperation.STRICT, strict)
        .with(DrawingParameters.TOLERANCE, tolerance)
        .with(DrawingParameters.STEP, step)
        .with(DrawingParameters.ANTIMERIDIAN, antimeridian)
        .with(TriangleOperation.SIDE, side)
        .with(TriangleOperation.ELEMENTS, elements)
        .run(listener)
        .get(TriangleOperation.RESULT);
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
