package org.plumbline.layer.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.layer.feature.Geometries;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.table.ColumnSource;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.HeightNames;
import org.plumbline.layer.text.Notation.Mark;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Unit;

/** Where a result's own columns and the carried ones stand in its features. */
final class ResultLayout {
  private final List<Slot> slots = new ArrayList<>();
  private final List<String> renamings = new ArrayList<>();
  private final int ownCount;
  private final @Nullable Class<? extends Geometry> geometryType;
  private final @Nullable Mark mark;
  private @Nullable SimpleFeatureType type;

  /** The index counts the result's own values, or the input's attributes if that is given. */
  private record Slot(String name, Class<?> type, int index, @Nullable AttributeDescriptor input) {}

  ResultLayout(
      Map<String, Class<?>> own,
      @Nullable Table table,
      @Nullable Class<? extends Geometry> geometryType) {
    this.ownCount = own.size();
    this.geometryType = geometryType;
    this.mark = table == null ? null : table.origin().notation().decimal();
    own.forEach((name, kind) -> slots.add(new Slot(name, kind, slots.size(), null)));
    if (table != null) {
      carry(table, List.copyOf(own.keySet()));
    }
  }

  /** What to tell the user of carried columns that changed their names. */
  List<String> renamings() {
    return renamings;
  }

  synchronized SimpleFeatureType type(String name, Supplier<CoordinateReferenceSystem> crs) {
    if (type == null) {
      Schema schema = new Schema();
      for (Slot slot : slots) {
        AttributeDescriptor input = slot.input();
        schema.add(slot.name(), slot.type(), input == null ? null : Schema.narrowType(input));
      }
      if (geometryType != null) {
        schema.geometry(geometryType, crs.get());
      }
      type = schema.build(name, null);
      for (int i = 0; i < slots.size(); i++) {
        Slot slot = slots.get(i);
        if (slot.input() == null
            && slot.type() == Double.class
            && HeightNames.includes(name, slot.name())) {
          ResultHeights.mark(type.getDescriptor(i), Unit.METRE);
        }
      }
    }
    return type;
  }

  @Nullable Object[] cells(
      @Nullable Row row,
      Supplier<? extends @Nullable Geometry> geometry,
      @Nullable Object[] values) {
    if (values.length != ownCount) {
      throw new IllegalArgumentException(values.length + " values for " + ownCount + " columns");
    }
    @Nullable Object[] cells = new Object[slots.size() + (geometryType == null ? 0 : 1)];
    for (int i = 0; i < slots.size(); i++) {
      Slot slot = slots.get(i);
      if (slot.input() == null) {
        cells[i] = own(values[slot.index()], slot.type());
      } else if (row != null) {
        cells[i] = carried(row.cell(slot.index()));
      }
    }
    if (geometryType != null) {
      cells[slots.size()] = Geometries.as(geometryType, geometry.get());
    }
    return cells;
  }

  private static @Nullable Object own(@Nullable Object value, Class<?> type) {
    if (type == Double.class && value instanceof Number number) {
      if (Double.isNaN(number.doubleValue())) {
        return null;
      }
      return value instanceof Double ? value : (Object) number.doubleValue();
    }
    return type.cast(value);
  }

  /** Numbers leave with a point and no grouping, whatever the input had. */
  private @Nullable Object carried(@Nullable Object cell) {
    if (mark != null
        && cell instanceof String text
        && (text.contains(",") || (mark == Mark.COMMA && text.contains(".")))) {
      String plain = Numbers.plain(text, mark);
      return plain == null ? text : plain;
    }
    return cell;
  }

  /** The own columns go where the first that they replace stood, so that an id stays in front. */
  private void carry(Table table, List<String> own) {
    TreeSet<Integer> replaced = new TreeSet<>();
    for (String name : own) {
      ColumnSource source = table.source(name);
      if (source != null) {
        source.headers().forEach(header -> replaced.add(header.index()));
      }
    }
    List<AttributeDescriptor> inputs = table.schema().getAttributeDescriptors();
    List<String> taken = new ArrayList<>(own);
    List<String> reserved = new ArrayList<>(own);
    inputs.forEach(input -> reserved.add(input.getLocalName()));
    int front = 0;
    for (int i = 0; i < inputs.size(); i++) {
      AttributeDescriptor input = inputs.get(i);
      if (replaced.contains(i) || input instanceof GeometryDescriptor) {
        continue;
      }
      String name = input.getLocalName();
      if (taken.stream().anyMatch(name::equalsIgnoreCase)) {
        name = Schema.unused(name + "_in", reserved);
        reserved.add(name);
        renamings.add(table.name() + ": '" + input.getLocalName() + "' is kept as '" + name + "'");
      }
      taken.add(name);
      Slot slot = new Slot(name, input.getType().getBinding(), i, input);
      slots.add(replaced.lower(i) == null ? front++ : slots.size(), slot);
    }
  }
}
