package org.plumbline.io.vector;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.jspecify.annotations.Nullable;
import org.plumbline.io.support.ColumnTypes;
import org.plumbline.io.support.Decimals;
import org.plumbline.io.support.IsoDate;
import org.plumbline.io.support.IsoDateTime;
import org.plumbline.layer.feature.Schema;

/**
 * A column of a file.
 *
 * @param index of the attribute
 * @param type Long, Double, Boolean, byte[], IsoDate, IsoDateTime or String
 */
public record Field(int index, String name, Class<?> type) {
  /** The columns as they are declared. */
  public static List<Field> untyped(SimpleFeatureType schema) {
    List<Field> fields = new ArrayList<>();
    for (int i = 0; i < schema.getAttributeCount(); i++) {
      AttributeDescriptor attribute = schema.getDescriptor(i);
      if (!(attribute instanceof GeometryDescriptor)) {
        fields.add(new Field(i, attribute.getLocalName(), kind(attribute.getType().getBinding())));
      }
    }
    return fields;
  }

  /**
   * The columns with numbers and dates that were read as text made so, and names unlike in any
   * case.
   */
  public static List<Field> typed(SimpleFeatureType schema) {
    List<Field> fields = new ArrayList<>();
    for (Field field : untyped(schema)) {
      Schema.NarrowType narrow = Schema.narrowType(schema.getDescriptor(field.index));
      String name = Schema.unused(field.name, fields.stream().map(Field::name).toList());
      fields.add(new Field(field.index, name, narrow == null ? field.type : narrow.get()));
    }
    return fields;
  }

  /** The value as the field's type; null if there is none. */
  public @Nullable Object value(SimpleFeature feature) {
    return cast(feature.getAttribute(index));
  }

  /** The same, with a date as its text. */
  public @Nullable Object plainValue(SimpleFeature feature) {
    Object value = value(feature);
    return value instanceof IsoDate || value instanceof IsoDateTime ? value.toString() : value;
  }

  public @Nullable Object cast(@Nullable Object value) {
    if (value instanceof Double number && number.isNaN()) {
      return null;
    } else if (value == null || type.isInstance(value)) {
      return value;
    } else if (value instanceof String text) {
      return ColumnTypes.convert(text, type);
    } else if (value instanceof Number number && type != String.class) {
      return type == Long.class ? (Object) number.longValue() : (Object) number.doubleValue();
    }
    return text(value);
  }

  /** Any value for a format that can only hold it as text. */
  public static String text(Object value) {
    if (value instanceof Double number) {
      return Decimals.shortest(number);
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString();
  }

  private static Class<?> kind(Class<?> binding) {
    if (binding == Long.class || binding == Integer.class || binding == Short.class) {
      return Long.class;
    } else if (Number.class.isAssignableFrom(binding)) {
      return Double.class;
    }
    return List.of(Boolean.class, byte[].class, IsoDate.class, IsoDateTime.class).contains(binding)
        ? binding
        : String.class;
  }
}
