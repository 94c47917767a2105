package org.plumbline.layer.geoid;

import org.plumbline.core.internal.Message;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.grid.Coverages;

/**
 * What a geoid is asked for with, as the process receives it. Whatever is null is left to the data.
 */
public record GeoidRequest(Tables tables, Fields fields, Options options) {
  /** The vector inputs. */
  public record Tables(
      @Nullable SimpleFeatureCollection stations,
      @Nullable SimpleFeatureCollection control,
      @Nullable SimpleFeatureCollection gravity,
      @Nullable SimpleFeatureCollection predict) {}

  /** The grids, and the global model. */
  public record Fields(
      @Nullable GridCoverage2D reference,
      @Nullable GridCoverage2D gravity,
      @Nullable GridCoverage2D terrain,
      @Nullable HarmonicModel model) {}

  /** All that is not data. */
  public record Options(
      @Nullable String anchor,
      boolean fitTilt,
      boolean reject,
      @Nullable String method,
      @Nullable String coordinates,
      boolean compare,
      @Nullable Double maxDistanceKm,
      @Nullable Double density,
      @Nullable String deflectionsAt,
      @Nullable CoordinateReferenceSystem crs,
      @Nullable String ellipsoid,
      @Nullable CoordinateReferenceSystem toCrs) {}

  /** Whether the observations' heights count. */
  boolean usesHeights() {
    return tables.gravity != null
        || fields.gravity != null
        || fields.terrain != null
        || fields.model != null;
  }

  /**
   * The frame of the observations: that of the stations, or else of the control, since geoid
   * heights depend on the datum, or else of the gravity.
   */
  WorkingCrs source(@Nullable String ellipsoid) {
    if (tables.stations != null) {
      return WorkingCrs.of(tables.stations, options.crs, ellipsoid);
    }
    SimpleFeatureCollection first = tables.control != null ? tables.control : tables.gravity;
    if (first != null) {
      return WorkingCrs.of(
          first, TableOrigin.of(first.getSchema()).crs() == null ? options.crs : null, ellipsoid);
    }
    if (fields.gravity == null) {
      throw new BadInputException(
          Message.of("there is nothing to fit: name the stations, or give {gravity} or {control}"));
    }
    return WorkingCrs.of(
        Coverages.statesCrs(fields.gravity)
            ? fields.gravity.getCoordinateReferenceSystem2D()
            : options.crs,
        ellipsoid);
  }
}
