package org.plumbline.layer.feature;

import java.util.NoSuchElementException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;

/** A feature collection that is read or computed afresh on each pass, and never held in memory. */
public final class StreamedFeatures extends BaseSimpleFeatureCollection {
  public static final Limit ROWS = new Limit("rows", "rows in one table", 1_000_000_000);

  private static final int ROWS_PER_REPORT = 4096;

  private final Supplier<SimpleFeatureType> type;
  private final Supplier<Cursor> passes;
  private final @Nullable StreamedFeatures bare;

  /** One pass over the features. */
  public interface Cursor extends AutoCloseable {
    /** The next feature, or null after the last. */
    @Nullable SimpleFeature next();

    /** Roughly how much of the pass is done, from 0 to 1; 0 if that is not known. */
    default double fraction() {
      return 0;
    }

    @Override
    void close();
  }

  public StreamedFeatures(
      Supplier<SimpleFeatureType> type, Supplier<Cursor> passes, @Nullable StreamedFeatures bare) {
    super(null);
    this.type = type;
    this.passes = passes;
    this.bare = bare;
  }

  /** The features that each new cursor yields. */
  public static SimpleFeatureCollection of(SimpleFeatureType type, Supplier<Cursor> passes) {
    return new StreamedFeatures(() -> type, passes, null);
  }

  /** A pass over any collection. One of another kind is asked for its size first. */
  public static Cursor cursor(SimpleFeatureCollection features) {
    if (features instanceof StreamedFeatures lazy) {
      return lazy.passes.get();
    }
    double size = features.size();
    SimpleFeatureIterator iterator = features.features();
    return new Cursor() {
      private long count;

      @Override
      public @Nullable SimpleFeature next() {
        count++;
        return iterator.hasNext() ? iterator.next() : null;
      }

      @Override
      public double fraction() {
        return size > 0 ? Math.min(1, count / size) : 0;
      }

      @Override
      public void close() {
        iterator.close();
      }
    };
  }

  /** One pass that the monitor can stop, and that refuses more rows than the limit. */
  public static void forEach(
      SimpleFeatureCollection features, Monitor monitor, Consumer<SimpleFeature> action) {
    try (Cursor cursor = cursor(features)) {
      long count = 0;
      for (SimpleFeature feature = cursor.next(); feature != null; feature = cursor.next()) {
        ROWS.check((double) ++count);
        if (count % ROWS_PER_REPORT == 1) {
          monitor.progress("reading", cursor.fraction());
        }
        action.accept(feature);
      }
    }
  }

  /** For a caller that ignores geometry: the same rows, perhaps spared the work of building it. */
  public static SimpleFeatureCollection attributesOf(SimpleFeatureCollection features) {
    return features instanceof StreamedFeatures lazy && lazy.bare != null ? lazy.bare : features;
  }

  @Override
  public synchronized SimpleFeatureType getSchema() {
    if (schema == null) {
      schema = type.get();
    }
    return schema;
  }

  @Override
  public ReferencedEnvelope getBounds() {
    var bounds = new ReferencedEnvelope(getSchema().getCoordinateReferenceSystem());
    try (Cursor cursor = passes.get()) {
      for (SimpleFeature feature = cursor.next(); feature != null; feature = cursor.next()) {
        if (feature.getDefaultGeometry() instanceof Geometry geometry) {
          bounds.expandToInclude(geometry.getEnvelopeInternal());
        }
      }
    }
    return bounds;
  }

  @Override
  public SimpleFeatureIterator features() {
    Cursor cursor = passes.get();
    return new SimpleFeatureIterator() {
      private @Nullable SimpleFeature ahead;
      private boolean ended;

      @Override
      public boolean hasNext() {
        if (ahead == null && !ended) {
          ahead = cursor.next();
          ended = ahead == null;
        }
        return !ended;
      }

      @Override
      public SimpleFeature next() {
        SimpleFeature next = hasNext() ? ahead : null;
        if (next == null) {
          throw new NoSuchElementException();
        }
        ahead = null;
        return next;
      }

      @Override
      public void close() {
        cursor.close();
      }
    };
  }
}
