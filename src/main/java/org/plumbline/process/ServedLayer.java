package org.plumbline.process;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A result that has been gone through once. A bad row then fails the request, and does not cut its
 * response short; and encoders, which ask for the size and the bounds first, get them for nothing.
 * A small result is kept from that pass, and a large one is computed again as it is written.
 */
final class ServedLayer extends BaseSimpleFeatureCollection {
  /** Cells and vertices: some tens of megabytes. */
  private static final long MOST_KEPT = 500_000;

  private final SimpleFeatureCollection source;
  private final ReferencedEnvelope bounds;
  private final int size;

  ServedLayer(SimpleFeatureCollection result) {
    super(Labels.coded(result.getSchema()));

    bounds = new ReferencedEnvelope(schema.getCoordinateReferenceSystem());
    List<SimpleFeature> kept = new ArrayList<>();
    int count = 0;
    long weight = 0;
    try (SimpleFeatureIterator features = result.features()) {
      for (; features.hasNext(); count++) {
        SimpleFeature feature = features.next();
        weight += feature.getAttributeCount();
        if (feature.getDefaultGeometry() instanceof Geometry geometry) {
          bounds.expandToInclude(geometry.getEnvelopeInternal());
          weight += geometry.getNumPoints();
        }
        if (weight <= MOST_KEPT) {
          kept.add(feature);
        }
      }
    }
    size = count;
    source = kept.size() == size ? new ListFeatureCollection(result.getSchema(), kept) : result;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public ReferencedEnvelope getBounds() {
    return new ReferencedEnvelope(bounds);
  }

  @Override
  public SimpleFeatureIterator features() {
    SimpleFeatureIterator features = source.features();

    return new SimpleFeatureIterator() {
      @Override
      public boolean hasNext() {
        return features.hasNext();
      }

      @Override
      public SimpleFeature next() {
        SimpleFeature feature = features.next();
        // An identifier in GML may not start with a digit.
        var id = new FeatureIdImpl(schema.getTypeName() + "." + feature.getID());
        return new SimpleFeatureImpl(feature.getAttributes().toArray(), schema, id, false);
      }

      @Override
      public void close() {
        features.close();
      }
    };
  }
}
