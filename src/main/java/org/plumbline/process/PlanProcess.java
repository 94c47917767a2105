package org.plumbline.process;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.layer.figure.PlanOperation;
import org.plumbline.layer.figure.Sigmas;

/**
 * {@code plumbline:Plan} with its inputs by position. It gains no new input.
 *
 * @deprecated Call the process by its name, through {@code Processors} or {@link
 *     PlumblineProcessFactory}.
 */
@Deprecated
public final class PlanProcess {
  /** Runs the process. */
  public SimpleFeatureCollection execute(
      SimpleFeatureCollection places,
      @Nullable Double length,
      @Nullable Double sigmaLat,
      @Nullable Double sigmaAzi,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable ProgressListener listener) {
    return new DirectCall(new PlanOperation(), crs, ellipsoid)
        .with(PlanOperation.PLACES, places)
        .with(PlanOperation.LENGTH, length)
        .with(Sigmas.SIGMA_LAT, sigmaLat)
        .with(Sigmas.SIGMA_AZI, sigmaAzi)
        .run(listener)
        .get(PlanOperation.RESULT);
  }
}
