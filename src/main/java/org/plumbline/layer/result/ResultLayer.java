package org.plumbline.layer.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.crs.VerticalCrs;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;

/**
 * Builds a result: declare the columns, then either {@link #add} features and take {@link
 * #features}, or {@link #stream} them from a table. Values come in the order of declaration, with
 * NaN or null for none. Geometry has x as longitude and y as latitude.
 */
public final class ResultLayer {
  /** What a shapefile allows. */
  private static final int LONGEST_NAME = 10;

  private final String name;
  private final WorkingCrs frame;
  private final Map<String, Class<?>> columns = new LinkedHashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable Class<? extends Geometry> geometryType;
  private @Nullable Table carried;
  private @Nullable VerticalCrs vertical;
  private @Nullable WorkingCrs origin;

  /** Turns one row into any number of features. Several threads call it at once. */
  public interface Mapper {
    /** A refusal thrown here gets the row's place. */
    void map(Row row, Sink out);
  }

  /** Takes the features of one row. */
  public interface Sink {
    /** Adds a feature. The geometry is asked for at once, or never if the output has none. */
    void add(Supplier<? extends @Nullable Geometry> geometry, @Nullable Object... values);
  }

  private record Entry(
      @Nullable Row row, @Nullable Geometry geometry, List<@Nullable Object> values) {}

  private ResultLayer(String name, WorkingCrs frame) {
    this.name = name;
    this.frame = frame;
  }

  /** A layer with no columns and no geometry yet. */
  public static ResultLayer named(String name, WorkingCrs frame) {
    return new ResultLayer(name, frame);
  }

  /** Sets the one type of geometry. Single geometries are wrapped to suit a multiple type. */
  public ResultLayer geometry(Class<? extends Geometry> type) {
    geometryType = type;
    return this;
  }

  /** Says what the Z of the geometry is. It must be in metres. */
  public ResultLayer withZ(VerticalCrs heights) {
    vertical = heights;
    return this;
  }

  /** Says that the positions came on another datum, to which they may therefore go back. */
  public ResultLayer shiftedFrom(WorkingCrs datum) {
    origin = datum;
    return this;
  }

  /** The datum that a result's positions came on, if it is not the result's own. */
  public static @Nullable WorkingCrs shiftedFrom(SimpleFeatureType result) {
    return (WorkingCrs) result.getUserData().get(WorkingCrs.class);
  }

  /** Adds columns of doubles. */
  public ResultLayer numbers(String... names) {
    return declare(Double.class, names);
  }

  /** Adds columns of integers. */
  public ResultLayer integers(String... names) {
    return declare(Integer.class, names);
  }

  /** Adds columns of text. */
  public ResultLayer texts(String... names) {
    return declare(String.class, names);
  }

  /**
   * Carries the table's attributes through. One that was read as a column of this layer's gives way
   * to it; any other that clashes gets {@code _in} after its name.
   */
  public ResultLayer carrying(Table table) {
    carried = table;
    return this;
  }

  /** Adds a feature in memory, with the attributes of the row if the layer carries its table. */
  public void add(@Nullable Row row, @Nullable Geometry geometry, @Nullable Object... values) {
    entries.add(new Entry(row, geometry, Arrays.asList(values.clone())));
  }

  /** The features added so far. */
  public SimpleFeatureCollection features() {
    List<Entry> all = List.copyOf(entries);
    return collection(
        (layout, type) -> {
          Iterator<Entry> rest = all.iterator();
          return new StreamedFeatures.Cursor() {
            private long count;

            @Override
            public @Nullable SimpleFeature next() {
              if (!rest.hasNext()) {
                return null;
              }
              Entry entry = rest.next();
              var cells = layout.cells(entry.row(), entry::geometry, entry.values().toArray());
              return Schema.feature(type, ++count, cells);
            }

            @Override
            public void close() {}
          };
        });
  }

  /**
   * The features of each row of the table, which is carried through. They are computed on all cores
   * while they are read, and come in the order of the rows.
   */
  public SimpleFeatureCollection stream(Table table, Mapper mapper) {
    return carrying(table)
        .collection((layout, type) -> new MappedRows(table, mapper, layout, type));
  }

  private SimpleFeatureCollection collection(
      BiFunction<ResultLayout, SimpleFeatureType, StreamedFeatures.Cursor> pass) {
    ResultLayout full = new ResultLayout(columns, carried, geometryType);
    ResultLayout bare = new ResultLayout(columns, carried, null);
    if (carried != null) {
      full.renamings().forEach(carried.monitor()::note);
    }
    return new StreamedFeatures(
        () -> type(full),
        () -> pass.apply(full, type(full)),
        new StreamedFeatures(() -> type(bare), () -> pass.apply(bare, type(bare)), null));
  }

  private SimpleFeatureType type(ResultLayout layout) {
    SimpleFeatureType type =
        layout.type(
            name,
            () -> vertical == null ? frame.crs() : new ResolvedCrs(frame.crs(), vertical).crs());
    if (origin != null) {
      type.getUserData().putIfAbsent(WorkingCrs.class, origin);
    }
    return type;
  }

  private ResultLayer declare(Class<?> type, String... names) {
    for (String column : names) {
      if (column.length() > LONGEST_NAME || columns.put(column, type) != null) {
        throw new IllegalArgumentException("column name too long or repeated: " + column);
      }
    }
    return this;
  }
}
