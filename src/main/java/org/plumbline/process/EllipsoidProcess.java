package org.plumbline.process;

import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.figure.EllipsoidOperation;
import org.plumbline.layer.figure.Sigmas;

/**
 * {@code plumbline:Ellipsoid} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class EllipsoidProcess {
  /** Runs the process. */
  public Map<String, Object> execute(
      SimpleFeatureCollection observations,
      @Nullable String from,
      @Nullable String hold,
      @Nullable String origin,
      @Nullable Double sigmaLat,
      @Nullable Double sigmaAzi,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return new DirectCall(new EllipsoidOperation(), crs, ellipsoid)
        .with(EllipsoidOperation.OBSERVATIONS, observations)
        .with(EllipsoidOperation.FROM, from)
        .with(EllipsoidOperation.HOLD, hold)
        .with(EllipsoidOperation.ORIGIN, origin)
        .with(Sigmas.SIGMA_LAT, sigmaLat)
        .with(Sigmas.SIGMA_AZI, sigmaAzi)
        .run(listener)
        .byName();
  }
}
