package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.fieldwork.ReduceOperation;

/**
 * {@code plumbline:Reduce} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class ReduceProcess {
  /** Runs the process. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection sights,
      @Nullable SimpleFeatureCollection stations,
      @Nullable GridCoverage2D geoid,
      @Nullable Double refraction,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return new DirectCall(new ReduceOperation(), crs, ellipsoid)
        .with(ReduceOperation.SIGHTS, sights)
        .with(ReduceOperation.STATIONS, stations)
        .with(ReduceOperation.GEOID, geoid)
        .with(ReduceOperation.REFRACTION, refraction)
        .run(listener)
        .get(ReduceOperation.RESULT);
  }
}
