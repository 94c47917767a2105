package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.lines.IntersectOperation;

/**
 * {@code plumbline:Intersect} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class IntersectProcess {
  /** Runs the process. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection features,
      @Nullable Boolean extend,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return new DirectCall(new IntersectOperation(), crs, ellipsoid)
        .with(IntersectOperation.FEATURES, features)
        .with(IntersectOperation.EXTEND, extend)
        .run(listener)
        .get(IntersectOperation.RESULT);
  }
}
