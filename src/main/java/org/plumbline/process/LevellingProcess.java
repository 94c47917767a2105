package org.plumbline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.fieldwork.LevellingOperation;
import org.plumbline.layer.parameter.StationParameters;

/**
 * {@code plumbline:Levelling} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class LevellingProcess {
  /** Runs the process. */
  public Map<String, Object> execute(
      SimpleFeatureCollection sights,
      SimpleFeatureCollection stations,
      @Nullable String refraction,
      @Nullable String anchor,
      @Nullable GridCoverage2D geoid,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return new DirectCall(new LevellingOperation(), crs, ellipsoid)
        .with(LevellingOperation.SIGHTS, sights)
        .with(LevellingOperation.STATIONS, stations)
        .with(LevellingOperation.REFRACTION, refraction)
        .with(StationParameters.ANCHOR, anchor)
        .with(LevellingOperation.GEOID, geoid)
        .run(listener)
        .byName();
  }
}
