package org.plumbline.layer.result;

import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.crs.VerticalCrs;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.text.Unit;

/** Gives a result's own heights, and its points' Z, in another unit. Carried columns stay. */
public final class ResultHeights {
  private ResultHeights() {}

  /** The unit of a column that is one of a result's own heights; null for any other. */
  public static @Nullable Unit unit(AttributeDescriptor column) {
    return (Unit) column.getUserData().get(ResultHeights.class);
  }

  static void mark(AttributeDescriptor column, Unit unit) {
    column.getUserData().put(ResultHeights.class, unit);
  }

  static SimpleFeatureCollection in(Unit unit, SimpleFeatureCollection result) {
    SimpleFeatureCollection bare = StreamedFeatures.attributesOf(result);
    return converted(unit, result, bare == result ? null : converted(unit, bare, null));
  }

  private static StreamedFeatures converted(
      Unit unit, SimpleFeatureCollection result, @Nullable StreamedFeatures bare) {
    return new StreamedFeatures(
        () -> type(result.getSchema(), unit), () -> new Pass(result, unit), bare);
  }

  private static SimpleFeatureType type(SimpleFeatureType old, Unit unit) {
    Schema schema = new Schema();
    for (AttributeDescriptor column : old.getAttributeDescriptors()) {
      Class<?> binding = column.getType().getBinding();
      if (column instanceof GeometryDescriptor geometry) {
        schema.geometry(
            binding.asSubclass(Geometry.class), in(unit, geometry.getCoordinateReferenceSystem()));
      } else {
        schema.add(column.getLocalName(), binding, null);
      }
    }
    SimpleFeatureType type = schema.build(old.getTypeName(), null);
    type.getUserData().putAll(old.getUserData());
    for (int i = 0; i < old.getAttributeCount(); i++) {
      type.getDescriptor(i).getUserData().putAll(old.getDescriptor(i).getUserData());
      if (unit(old.getDescriptor(i)) != null) {
        mark(type.getDescriptor(i), unit);
      }
    }
    return type;
  }

  private static CoordinateReferenceSystem in(Unit unit, CoordinateReferenceSystem crs) {
    VerticalCrs z = ResolvedCrs.verticalPart(crs);
    return z == null ? crs : ResolvedCrs.of(crs).with(z.in(unit.convert(1, Unit.METRE))).crs();
  }

  private static final class Pass implements StreamedFeatures.Cursor {
    private final StreamedFeatures.Cursor input;
    private final SimpleFeatureType type;
    private final Unit unit;
    private final List<Integer> heights;
    private long count;

    Pass(SimpleFeatureCollection result, Unit unit) {
      this.unit = unit;
      type = type(result.getSchema(), unit);
      heights =
          IntStream.range(0, type.getAttributeCount())
              .filter(i -> unit(type.getDescriptor(i)) != null)
              .boxed()
              .toList();
      input = StreamedFeatures.cursor(result);
    }

    @Override
    public @Nullable SimpleFeature next() {
      SimpleFeature feature = input.next();
      if (feature == null) {
        return null;
      }
      @Nullable Object[] cells = feature.getAttributes().toArray();
      for (int i : heights) {
        if (cells[i] instanceof Double metres) {
          cells[i] = Unit.METRE.convert(metres, unit);
        }
      }
      if (feature.getDefaultGeometry() instanceof Point point && !point.isEmpty()) {
        double z = Unit.METRE.convert(point.getCoordinate().getZ(), unit);
        cells[cells.length - 1] =
            point.getFactory().createPoint(new Coordinate(point.getX(), point.getY(), z));
      }
      return Schema.feature(type, ++count, cells);
    }

    @Override
    public double fraction() {
      return input.fraction();
    }

    @Override
    public void close() {
      input.close();
    }
  }
}
