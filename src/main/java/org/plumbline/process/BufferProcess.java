package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.lines.BufferOperation;
import org.plumbline.layer.parameter.DrawingParameters;

/**
 * {@code plumbline:Buffer} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class BufferProcess {
  /** Runs the process. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection features,
      @Nullable Double distance,
      @Nullable Boolean dissolve,
      @Nullable Double tolerance,
      @Nullable String antimeridian,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return new DirectCall(new BufferOperation(), crs, ellipsoid)
        .with(BufferOperation.FEATURES, features)
        .with(BufferOperation.DISTANCE, distance)
        .with(BufferOperation.DISSOLVE, dissolve)
        .with(DrawingParameters.TOLERANCE, tolerance)
        .with(DrawingParameters.ANTIMERIDIAN, antimeridian)
        .run(listener)
        .get(BufferOperation.RESULT);
  }
}
