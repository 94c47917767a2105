package org.plumbline.layer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.ForwardingMonitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.text.ColumnChoices;
import org.plumbline.layer.text.Header;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Numbers;
import org.plumbline.layer.text.Quantity;

/** Any feature collection, seen through the columns that a process wants. */
public final class Table {
  private final SimpleFeatureCollection features;
  private final TableOrigin origin;
  private final WorkingCrs frame;
  private final Monitor monitor;

  /** By the column's name, in the order of declaration. */
  private final Map<String, ColumnSource> sources = new LinkedHashMap<>();

  private Table(SimpleFeatureCollection features, WorkingCrs frame, Monitor monitor) {
    this.features = features;
    this.origin = TableOrigin.of(features.getSchema());
    this.frame = frame;
    this.monitor = ForwardingMonitor.about(origin.secondTable(), monitor);
  }

  /**
   * Matches the columns to the attributes, and tells the monitor which was taken for what. Each
   * column is optional until {@link #require} names it.
   */
  public static Table of(
      SimpleFeatureCollection features, WorkingCrs frame, List<Column> columns, Monitor monitor) {
    Table table = new Table(features, frame, monitor);
    table.origin.notation().use().requireOffered();
    try {
      table.match(columns);
    } catch (BadInputException e) {
      throw table.inOwnTerms(e.at(table.name()));
    }
    table.tellSources();
    WholeNumbers.warn(table, columns);
    if (frame.primeMeridian() != 0) {
      monitor.warn(
          "%s: longitudes count from the prime meridian of %s, not from Greenwich"
              .formatted(table.name(), frame));
    }
    return table;
  }

  /** The headings of the attributes but the geometry. */
  public static List<Header> headers(SimpleFeatureType schema) {
    List<Header> headers = new ArrayList<>();
    for (int i = 0; i < schema.getAttributeCount(); i++) {
      if (!(schema.getDescriptor(i) instanceof GeometryDescriptor)) {
        headers.add(Header.of(i, schema.getDescriptor(i).getLocalName()));
      }
    }
    return headers;
  }

  /** The file or layer, as messages call it. */
  public String name() {
    return origin.name();
  }

  /** Where the positions lie. */
  public WorkingCrs frame() {
    return frame;
  }

  /** Whether the table supplies all of the columns. */
  public boolean has(Column... columns) {
    return Arrays.stream(columns).allMatch(c -> sources.containsKey(c.name()));
  }

  /** Whether the column's values are the Z of the table's points. */
  public boolean isFromZ(Column column) {
    return sources.get(column.name()) instanceof ThirdCoordinate z && z.column() == null;
  }

  /** Whether the table is a layer of points with a Z. */
  public boolean hasZ() {
    return ThirdCoordinate.isIn(features);
  }

  /** What {@code --use} would call the source of a column. */
  public String heading(Column column) {
    ColumnSource source = sources.get(column.name());
    return source == null || source.headers().isEmpty()
        ? ColumnChoices.Z
        : source.headers().get(0).name();
  }

  /** Refuses a table that lacks any of the columns. */
  public Table require(Column... columns) {
    if (!has(columns)) {
      throw missing(
          Arrays.stream(columns)
              .filter(c -> !has(c))
              .map(Column::name)
              .collect(Collectors.joining(", ")));
    }
    return this;
  }

  /** The refusal of a table that lacks what is described, such as "n, or h_ellips and h_ortho". */
  public BadInputException missing(String wanted) {
    return missing(Message.text(wanted));
  }

  /** The refusal of a table that lacks what is described in words that name options. */
  public BadInputException missing(Message wanted) {
    String found =
        schema().getAttributeDescriptors().stream()
            .limit(40)
            .map(d -> Numbers.quote(d.getLocalName()))
            .collect(Collectors.joining(", "));
    return new BadInputException(
        Message.of(
                "%s: no column for %s among %s; name the columns in the header[ or with {columns}], or pick one with {use} NAME=COLUMN",
                name(), wanted, found)
            .about(origin.secondTable()));
  }

  /** The refusal with the options of this table in place of those of the main one. */
  BadInputException inOwnTerms(BadInputException e) {
    String table = origin.secondTable();
    return table == null ? e : new BadInputException(e.words().about(table), e);
  }

  /** Reads every row in order. A refusal thrown by the reader gets the row's place. */
  public <T> List<T> read(Function<Row, T> reader) {
    List<T> values = new ArrayList<>();
    RowWarnings warnings = new RowWarnings();
    try {
      StreamedFeatures.forEach(
          features,
          monitor,
          feature -> {
            Row row = new Row(this, feature, values.size() + 1L);
            try {
              values.add(reader.apply(row));
            } catch (BadInputException e) {
              throw row.placed(e);
            }
            warnings.add(row);
          });
    } catch (BadInputException e) {
      throw inOwnTerms(e);
    }
    warnings.tell(monitor);
    return values;
  }

  public SimpleFeatureCollection features() {
    return features;
  }

  public SimpleFeatureType schema() {
    return features.getSchema();
  }

  public TableOrigin origin() {
    return origin;
  }

  public Monitor monitor() {
    return monitor;
  }

  public @Nullable ColumnSource source(String column) {
    return sources.get(column);
  }

  private void match(List<Column> columns) {
    Notation notation = origin.notation();
    ChosenHeaders chosen =
        new ChosenHeaders(
            headers(schema()), notation.use(), columns, () -> ThirdCoordinate.isIn(features));
    HeightUnits lengths = new HeightUnits(notation.heights(), frame, columns, monitor);
    HeaderMatcher headers = new HeaderMatcher(chosen.headers(), notation, lengths, monitor);
    Map<Column, ColumnSource> found = new HashMap<>();
    for (Column column : chosen.fromZ()) {
      found.put(column, ThirdCoordinate.ofGeometry(lengths));
    }
    boolean points =
        columns.containsAll(List.of(Column.LAT, Column.LON))
            && Positions.mayBePoints(schema())
            && !chosen.includesPosition();
    List<Column> pairs =
        columns.stream()
            .filter(c -> c.quantity() == Quantity.LATITUDE && c.name().startsWith("lat"))
            .filter(c -> columns.contains(partner(c)) && !(points && c.equals(Column.LAT)))
            .toList();
    // In a projected CRS the plane comes first, so that the N beside E is not a geoid height.
    if (frame.isProjected()) {
      pairs.stream()
          .filter(lat -> !chosen.includes(lat))
          .forEach(lat -> Positions.fromPlane(lat, partner(lat), headers, frame, found));
    }
    Positions.setNorthingAside(headers, frame);
    found.putAll(headers.take(columns.stream().filter(c -> !found.containsKey(c)).toList()));
    for (Column lat : pairs) {
      if (!found.containsKey(lat) && !found.containsKey(partner(lat))) {
        Positions.fromPlane(lat, partner(lat), headers, frame, found);
      }
    }
    if (points) {
      Positions.fromGeometry(found);
    }
    ThirdCoordinate.assign(this, columns, headers, lengths, found);
    notation
        .use()
        .record(columns.stream().map(Column::name).toList(), chosen.taken(headers.left()));
    for (Column column : columns) {
      ColumnSource source = found.get(column);
      if (source != null) {
        sources.put(column.name(), source);
      }
    }
  }

  private static Column partner(Column lat) {
    return Column.longitude(lat.name().substring("lat".length()));
  }

  private void tellSources() {
    List<String> taken = new ArrayList<>();
    sources.forEach(
        (name, source) ->
            taken.add(
                source.label().equals("'" + name + "'") ? name : name + " from " + source.label()));
    if (!taken.isEmpty()) {
      monitor.note(name() + ": using " + String.join(", ", taken));
    }
  }
}
