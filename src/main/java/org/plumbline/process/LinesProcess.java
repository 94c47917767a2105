package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.lines.LinesOperation;
import org.plumbline.layer.parameter.DrawingParameters;

/**
 * {@code plumbline:Lines} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class LinesProcess {
  /** Runs the process. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection features,
      @Nullable Double tolerance,
      @Nullable Double step,
      @Nullable String antimeridian,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable Boolean rhumb,
      @Nullable Boolean points,
      @Nullable ProgressListener listener) {
    return new DirectCall(new LinesOperation(), crs, ellipsoid)
        .with(LinesOperation.FEATURES, features)
        .with(DrawingParameters.TOLERANCE, tolerance)
        .with(DrawingParameters.STEP, step)
        .with(DrawingParameters.ANTIMERIDIAN, antimeridian)
        .with(LinesOperation.RHUMB, rhumb)
        .with(LinesOperation.POINTS, points)
        .run(listener)
        .get(LinesOperation.RESULT);
  }

  /** Runs the process for geodesics, drawn as lines. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection features,
      @Nullable Double tolerance,
      @Nullable Double step,
      @Nullable String antimeridian,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return execute(features, tolerance, step, antimeridian, crs, ellipsoid, false, false, listener);
  }
}
