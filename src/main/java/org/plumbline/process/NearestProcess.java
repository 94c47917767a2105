package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.lines.NearestOperation;

/**
 * {@code plumbline:Nearest} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class NearestProcess {
  /** Runs the process. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection features,
      @Nullable SimpleFeatureCollection lines,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return new DirectCall(new NearestOperation(), crs, ellipsoid)
        .with(NearestOperation.FEATURES, features)
        .with(NearestOperation.LINES, lines)
        .run(listener)
        .get(NearestOperation.RESULT);
  }
}
