package org.plumbline.io.vector;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A layer in a GIS format. {@link VectorTable} makes features of it. */
public interface VectorFile {
  List<Field> fields();

  /** Null for a plain table. */
  @Nullable GeometryKind kind();

  /** Whether the vertices have a third coordinate. */
  boolean hasZ();

  /** Null if the file does not say. It is not asked for if the user names one. */
  @Nullable CoordinateReferenceSystem crs() throws IOException;

  /** Starts a pass from the first feature. */
  Pass open() throws IOException;

  /** One pass over the features. */
  interface Pass extends Closeable {
    @Nullable Item next() throws IOException;

    /** The number by which other programs know the feature that was last asked for. */
    long id();
  }

  /** A feature: one value per field, and its geometry. */
  record Item(List<@Nullable Object> values, @Nullable Geometry geometry) {}
}
