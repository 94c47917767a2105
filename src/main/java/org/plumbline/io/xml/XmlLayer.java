package org.plumbline.io.xml;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.support.IsoDate;
import org.plumbline.io.support.IsoDateTime;
import org.plumbline.io.support.ReadLimits;
import org.plumbline.io.vector.Field;
import org.plumbline.io.vector.GeometryKind;
import org.plumbline.io.vector.VectorFile;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.crs.VerticalCrs;

/**
 * Features on WGS 84, with heights above sea level, whose values are all text. A first pass finds
 * the columns, and the narrowest type that loses nothing of each.
 */
public final class XmlLayer implements VectorFile {
  private static final Pattern WHOLE = Pattern.compile("-?(0|[1-9]\\d{0,14})");
  private static final Pattern DECIMAL =
      Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d{1,25}([eE][-+]?\\d\\d?)?|e[-+]\\d\\d)");

  private final Source source;
  private final List<Field> fields = new ArrayList<>();
  private @Nullable GeometryKind kind;
  private boolean hasZ;

  /** A feature as the file has it. */
  public record Entry(Map<String, String> values, @Nullable Geometry geometry) {}

  /** One pass over a file. */
  public interface Entries extends Closeable {
    @Nullable Entry next() throws IOException;

    /** The type that the file gives a column, as far as it has been read; null for none. */
    @Nullable Class<?> declared(String column);
  }

  /** Starts passes. */
  public interface Source {
    Entries open() throws IOException;
  }

  public XmlLayer(Source source) throws IOException {
    this.source = source;
    Map<String, Class<?>> types = new LinkedHashMap<>();
    try (Entries entries = source.open()) {
      for (Entry entry = entries.next(); entry != null; entry = entries.next()) {
        entry
            .values()
            .forEach(
                (name, text) ->
                    types.merge(name, type(name, text, entries.declared(name)), XmlLayer::wider));
        ReadLimits.COLUMNS.check(types.size());
        Geometry geometry = entry.geometry();
        if (geometry != null) {
          GeometryKind own = GeometryKind.of(geometry.getClass());
          kind = kind == null ? own : kind.or(own);
          geometry.apply((CoordinateFilter) vertex -> hasZ |= !Double.isNaN(vertex.getZ()));
        }
      }
    }
    types.forEach(
        (name, type) ->
            fields.add(new Field(fields.size(), name, type == Void.class ? String.class : type)));
  }

  /** Another value under a name that is taken gets a number. */
  public static void put(Map<String, String> values, String name, String text) {
    String free = name;
    for (int i = 2; !values.getOrDefault(free, text).equals(text); i++) {
      free = name + "_" + i;
    }
    values.put(free, text);
    ReadLimits.COLUMNS.check(values.size());
  }

  private static Class<?> type(String name, String text, @Nullable Class<?> declared) {
    if (text.isEmpty()) {
      return Void.class;
    } else if (declared == Boolean.class && text.matches("[01]|true|false")) {
      return Boolean.class;
    } else if (IsoDate.fits(text) || IsoDateTime.fits(text)) {
      return IsoDate.fits(text) ? IsoDate.class : IsoDateTime.class;
    } else if (declared == String.class || name.equals("name")) {
      return String.class;
    } else if (WHOLE.matcher(text).matches()) {
      return declared == Double.class ? Double.class : Long.class;
    }
    // The stations 1.1 and 1.10 are two.
    boolean label = declared == null && name.equalsIgnoreCase("id");
    return !label
            && (declared == Double.class
                ? XmlInput.isNumber(text)
                : DECIMAL.matcher(text).matches())
        ? Double.class
        : String.class;
  }

  private static Class<?> wider(Class<?> one, Class<?> other) {
    if (one == other || one == Void.class || other == Void.class) {
      return one == Void.class ? other : one;
    }
    return Number.class.isAssignableFrom(one) && Number.class.isAssignableFrom(other)
        ? Double.class
        : String.class;
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public @Nullable GeometryKind kind() {
    return kind;
  }

  @Override
  public boolean hasZ() {
    return hasZ;
  }

  @Override
  public CoordinateReferenceSystem crs() {
    VerticalCrs heights = hasZ ? VerticalCrs.gravityRelated(1) : null;
    return new ResolvedCrs(DefaultGeographicCRS.WGS84, heights).crs();
  }

  @Override
  public Pass open() throws IOException {
    Entries entries = source.open();
    return new Pass() {
      private long id;

      @Override
      public @Nullable Item next() throws IOException {
        id++;
        Entry entry = entries.next();
        if (entry == null) {
          return null;
        }
        List<@Nullable Object> values = new ArrayList<>();
        fields.forEach(field -> values.add(value(field, entry.values().get(field.name()))));
        return new Item(values, entry.geometry());
      }

      @Override
      public long id() {
        return id;
      }

      @Override
      public void close() throws IOException {
        entries.close();
      }
    };
  }

  private static @Nullable Object value(Field field, @Nullable String text) {
    if (text == null || text.isEmpty()) {
      return null;
    }
    return field.type() == Boolean.class ? (Object) text.matches("1|true") : field.cast(text);
  }
}
