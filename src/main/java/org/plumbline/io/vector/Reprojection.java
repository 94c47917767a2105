package org.plumbline.io.vector;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.Transform;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.feature.StreamedFeatures;

/** Carries the geometry of a result into another CRS. */
public final class Reprojection {
  /** Deflections, geoid heights and ellipsoidal heights change with the datum. */
  private static final List<String> BOUND_TO_DATUM = List.of("xi", "eta", "n", "h_ellips");

  private Reprojection() {}

  /**
   * Refuses a change of datum under columns that would then be wrong, and warns of any other.
   * Points gain the columns x and y, since CSV has no geometry.
   */
  public static SimpleFeatureCollection of(
      SimpleFeatureCollection features, CoordinateReferenceSystem target, Monitor monitor) {
    GeometryDescriptor geometry = features.getSchema().getGeometryDescriptor();
    return of(
        features,
        target,
        geometry != null && geometry.getType().getBinding() == Point.class,
        monitor);
  }

  public static SimpleFeatureCollection of(
      SimpleFeatureCollection features,
      CoordinateReferenceSystem target,
      boolean xy,
      Monitor monitor) {
    SimpleFeatureType old = features.getSchema();
    GeometryDescriptor geometry = old.getGeometryDescriptor();
    if (geometry == null) {
      monitor.warn("the layer " + old.getTypeName() + " has no geometry to reproject");
      return features;
    }
    CoordinateReferenceSystem source = geometry.getCoordinateReferenceSystem();
    List<Field> fields = Field.untyped(old);
    Transform transform = transform(source, target, fields, monitor);
    Schema schema = new Schema();
    for (Field field : fields) {
      schema.add(field.name(), field.type(), Schema.narrowType(old.getDescriptor(field.index())));
    }
    for (String axis : xy ? List.of("x", "y") : List.<String>of()) {
      schema.add(
          Schema.unused(axis, fields.stream().map(Field::name).toList()), Double.class, null);
    }
    SimpleFeatureType type =
        schema
            .geometry(
                GeometryKind.of(geometry.getType().getBinding()).type(), Crs.horizontal(target))
            .build(old.getTypeName(), null);
    return StreamedFeatures.of(type, () -> new Moved(features.features(), fields, transform, type));
  }

  private static Transform transform(
      CoordinateReferenceSystem source,
      CoordinateReferenceSystem target,
      List<Field> fields,
      Monitor monitor) {
    WorkingCrs to = WorkingCrs.of(target, null);
    if (WorkingCrs.of(source, null).coincides(to)) {
      return Transform.between(to.crs(), target);
    }
    Transform transform = Transform.between(source, target);
    List<String> bound = fields.stream().map(Field::name).filter(BOUND_TO_DATUM::contains).toList();
    if (!bound.isEmpty()) {
      throw new BadInputException(
          "the values of %s belong to the datum of %s, and would be wrong in %s; write a GeoPackage or a shapefile in a CRS on the same datum"
              .formatted(String.join(", ", bound), Crs.name(source), Crs.name(target)));
    }
    monitor.warn(
        "the geometry is shifted to the datum of %s, which may be good to metres only; the columns stay on %s"
            .formatted(Crs.name(target), Crs.name(source)));
    return transform;
  }

  private record Moved(
      SimpleFeatureIterator input, List<Field> fields, Transform transform, SimpleFeatureType type)
      implements StreamedFeatures.Cursor {
    @Override
    public @Nullable SimpleFeature next() {
      if (!input.hasNext()) {
        return null;
      }
      SimpleFeature feature = input.next();
      @Nullable Object[] values = new Object[type.getAttributeCount()];
      for (int i = 0; i < fields.size(); i++) {
        values[i] = fields.get(i).value(feature);
      }
      if (feature.getDefaultGeometry() instanceof Geometry geometry) {
        Geometry moved = transform.apply(geometry);
        values[values.length - 1] = moved;
        for (int i = fields.size(); i < values.length - 1; i++) {
          values[i] = moved.getCoordinate().getOrdinate(i - fields.size());
        }
      }
      return Schema.feature(type, 0, values);
    }

    @Override
    public void close() {
      input.close();
    }
  }
}
