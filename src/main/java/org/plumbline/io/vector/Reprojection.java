package org.plumbline.io.vector;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.DatumRelation;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.crs.Transform;
import org.plumbline.layer.crs.VerticalCrs;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.result.ResultLayer;

/** Carries the geometry of a result into another CRS. */
public final class Reprojection {
  /** Deflections, geoid heights and ellipsoidal heights change with the datum. */
  private static final List<String> BOUND_TO_DATUM = List.of("xi", "eta", "n", "zeta", "h_ellips");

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
    ResolvedCrs from = ResolvedCrs.of(geometry.getCoordinateReferenceSystem());
    ResolvedCrs wanted = ResolvedCrs.of(target);
    // Positions that were shifted only to meet a grid may go back, and leave their columns on it.
    WorkingCrs origin = ResultLayer.shiftedFrom(old);
    boolean back = origin != null && origin.sharesDatum(WorkingCrs.of(wanted.horizontal(), null));
    if (back && from.vertical() != null && from.vertical().ellipsoidal()) {
      monitor.warn("Z is left out, as it would pass for a height above the ellipsoid of " + origin);
      from = from.with(null);
    }
    ResolvedCrs to = wanted.with(heights(from.vertical(), wanted.vertical(), monitor));
    List<Field> fields = Field.untyped(old);
    UnaryOperator<Geometry> transform =
        withHeights(transform(from, to, back ? List.of() : fields, monitor), from, to);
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
            .geometry(GeometryKind.of(geometry.getType().getBinding()).type(), to.crs())
            .build(old.getTypeName(), null);
    return StreamedFeatures.of(type, () -> new Moved(features.features(), fields, transform, type));
  }

  /** Z changes its unit, but never what it counts from, since that would take a geoid. */
  private static @Nullable VerticalCrs heights(
      @Nullable VerticalCrs own, @Nullable VerticalCrs wanted, Monitor monitor) {
    if (own == null || wanted == null) {
      return own;
    } else if (own.ellipsoidal() == wanted.ellipsoidal()
        && (!own.namesDatum() || own.sharesDatum(wanted))) {
      return wanted;
    }
    monitor.warn("Z stays the %s, and is not made the %s".formatted(own.name(), wanted.name()));
    return own;
  }

  private static UnaryOperator<Geometry> withHeights(
      Transform transform, ResolvedCrs from, ResolvedCrs to) {
    double factor =
        from.vertical() == null || to.vertical() == null
            ? 1
            : from.vertical().toMetres(1) / to.vertical().toMetres(1);
    return geometry -> {
      Geometry moved = transform.apply(geometry);
      if (factor != 1) {
        moved = moved.copy();
        moved.apply((CoordinateFilter) vertex -> vertex.setZ(factor * vertex.getZ()));
      }
      return moved;
    };
  }

  private static Transform transform(
      ResolvedCrs source, ResolvedCrs target, List<Field> fields, Monitor monitor) {
    WorkingCrs from = WorkingCrs.of(source.horizontal(), null);
    WorkingCrs to = WorkingCrs.of(target.horizontal(), null);
    boolean inPlace = from.coincides(to);
    Transform transform =
        Transform.between(inPlace ? to.crs() : source.horizontal(), target.horizontal());
    List<String> bound = new ArrayList<>();
    fields.stream().map(Field::name).filter(BOUND_TO_DATUM::contains).forEach(bound::add);
    if (source.vertical() != null && source.vertical().ellipsoidal()) {
      bound.add("Z");
    }
    String before = Crs.name(source.horizontal());
    String after = Crs.name(target.horizontal());
    DatumRelation datums = from.relationTo(to);
    if (!bound.isEmpty() && !datums.goTogether()) {
      throw new BadInputException(
          "the values of %s belong to the datum of %s, and would be wrong in %s; write a GeoPackage or a shapefile in a CRS on the same datum"
              .formatted(String.join(", ", bound), before, after));
    }
    boolean heights = bound.stream().anyMatch(name -> !name.matches("xi|eta"));
    if (datums.kind() == DatumRelation.Kind.OFFSET ? heights : inPlace) {
      datums.report("the data", "the output", Double.NaN, Double.NaN, monitor);
    }
    if (!inPlace) {
      monitor.warn(
          "the geometry is shifted to the datum of %s, which may be good to metres only; the columns stay on %s"
              .formatted(after, before));
    }
    return transform;
  }

  private record Moved(
      SimpleFeatureIterator input,
      List<Field> fields,
      UnaryOperator<Geometry> transform,
      SimpleFeatureType type)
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
      if (feature.getDefaultGeometry() instanceof Geometry geometry && !geometry.isEmpty()) {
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
