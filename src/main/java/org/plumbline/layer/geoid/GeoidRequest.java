package org.plumbline.layer.geoid;

import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * What a geoid is asked for with, as the process receives it. Whatever is null is left to the data.
 */
public record GeoidRequest(
    SimpleFeatureCollection stations,
    @Nullable SimpleFeatureCollection control,
    @Nullable GridCoverage2D reference,
    @Nullable String anchor,
    boolean fitTilt,
    boolean reject,
    @Nullable String method,
    @Nullable String coordinates,
    boolean compare,
    @Nullable Double maxDistanceKm,
    @Nullable CoordinateReferenceSystem crs,
    @Nullable String ellipsoid,
    @Nullable CoordinateReferenceSystem toCrs) {
  /** The same options for other inputs. */
  GeoidRequest with(
      SimpleFeatureCollection stations,
      @Nullable SimpleFeatureCollection control,
      @Nullable GridCoverage2D reference) {
    return new GeoidRequest(
        stations,
        control,
        reference,
        anchor,
        fitTilt,
        reject,
        method,
        coordinates,
        compare,
        maxDistanceKm,
        crs,
        ellipsoid,
        toCrs);
  }
}
