package org.plumbline.layer.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.text.Quantity;

/** One row of a {@link Table}. Numbers come in the unit of their {@link Quantity}. */
public final class Row {
  private final Table table;
  private final SimpleFeature feature;
  private final long ordinal;
  private List<RowWarnings.Warning> warnings = List.of();
  private @Nullable Geometry geometry;

  public Row(Table table, SimpleFeature feature, long ordinal) {
    this.table = table;
    this.feature = feature;
    this.ordinal = ordinal;
  }

  /** The number in the column; an empty cell is refused. */
  public double number(Column column) {
    double value = number(column, Double.NaN);
    if (Double.isNaN(value)) {
      table.require(column);
      throw error(column, "there is no value");
    }
    return value;
  }

  /** The number in the column, or the fallback if the column is absent or the cell is empty. */
  public double number(Column column, double fallback) {
    ColumnSource source = table.source(column.name());
    if (source == null) {
      return fallback;
    }
    try {
      double value = source.number(this);
      return Double.isNaN(value) ? fallback : inRange(value, column.quantity());
    } catch (BadInputException e) {
      throw error(column, e.words());
    }
  }

  /** Whether the row has a value in the column. */
  public boolean has(Column column) {
    return column.quantity() == Quantity.TEXT
        ? !text(column, "").isEmpty()
        : !Double.isNaN(number(column, Double.NaN));
  }

  /** The text in the column, or the fallback if the column is absent or the cell is empty. */
  public String text(Column column, String fallback) {
    Object cell =
        table.source(column.name()) instanceof CellSource source
            ? cell(source.header().index())
            : null;
    if (cell instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return cell == null || cell.toString().isBlank() ? fallback : cell.toString().strip();
  }

  /** Whether the cell of a column of text came typed as a number. */
  public boolean isNumber(Column column) {
    return table.source(column.name()) instanceof CellSource source
        && cell(source.header().index()) instanceof Number;
  }

  /** The text in {@link Column#ID}, or else the row's count from 1. */
  public String id() {
    return text(Column.ID, Long.toString(ordinal));
  }

  /** The geometry with x as longitude and y as latitude in the table's frame; null if empty. */
  public @Nullable Geometry geometry() {
    if (geometry == null
        && feature.getDefaultGeometry() instanceof Geometry raw
        && !raw.isEmpty()) {
      geometry = table.frame().toLonLat(raw);
    }
    return geometry;
  }

  /** The geometry as the table has it. */
  @Nullable Object rawGeometry() {
    return feature.getDefaultGeometry();
  }

  /** The file and the line, for a message. */
  public String place() {
    return table.origin().place(feature.getID());
  }

  /** A refusal that names the file, the line, the column and the cause. */
  public BadInputException error(Column column, String cause) {
    return error(column, Message.text(cause));
  }

  /** A refusal that names the file, the line, the column, and a cause that refers to options. */
  public BadInputException error(Column column, Message cause) {
    ColumnSource source = table.source(column.name());
    String label = source == null ? column.name() : source.label();
    String where = place() + ", " + (label.startsWith("'") ? "column " : "") + label;
    return table.inOwnTerms(new BadInputException(Message.of("%s: %s", where, cause)));
  }

  /** The words as the user is to read them, for a warning of this row or a cell of its result. */
  public String spelled(Message words) {
    return words.spelledFor(table.monitor());
  }

  /** Counts this row towards one warning per cause, given when the last row has been read. */
  public void warn(String cause) {
    warn(cause, "", 0, "");
  }

  /** Warns of a fault that has a size, shown in a format such as {@code "%+.1f m"}. */
  public void warn(String cause, double size, String format) {
    warn(cause, "", size, format);
  }

  /** Warns of a fault that has a size, in a row that has a better name than its id. */
  public void warn(String cause, String name, double size, String format) {
    if (warnings.stream().noneMatch(given -> given.cause().equals(cause))) {
      warnings = new ArrayList<>(warnings);
      warnings.add(new RowWarnings.Warning(cause, name, size, format));
    }
  }

  /** Its id, or else its place within the table. */
  String name() {
    String id = text(Column.ID, "");
    return id.isEmpty() ? place().replace(table.name() + ", ", "") : id;
  }

  List<RowWarnings.Warning> warnings() {
    return warnings;
  }

  public @Nullable Object cell(int index) {
    return feature.getAttribute(index);
  }

  /** The refusal with this row's place in front, unless it names the table already. */
  public BadInputException placed(BadInputException e) {
    String message = String.valueOf(e.getMessage());
    return message.startsWith(place()) || message.startsWith(table.name() + ":")
        ? e
        : table.inOwnTerms(e.at(place()));
  }

  private static double inRange(double value, Quantity quantity) {
    if (quantity == Quantity.LATITUDE && Math.abs(value) > 90) {
      throw new BadInputException("a latitude of " + value + " is not between -90 and 90");
    }
    if (quantity == Quantity.LONGITUDE && Math.abs(value) > 180) {
      if (Math.abs(value) > 360) {
        throw new BadInputException("a longitude of " + value + " is not between -360 and 360");
      }
      // In decimal, so that 253.7 gives the very double that -106.3 does.
      return BigDecimal.valueOf(value)
          .add(BigDecimal.valueOf(value > 0 ? -360 : 360))
          .doubleValue();
    }
    return value;
  }
}
