package org.plumbline.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.io.support.ColumnNames;
import org.plumbline.io.support.ColumnTypes;
import org.plumbline.io.support.FormulaGuard;
import org.plumbline.io.support.ReadLimits;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.io.table.Sheet.Line;
import org.plumbline.layer.feature.Schema;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.feature.TableOrigin;
import org.plumbline.layer.text.Notation;
import org.plumbline.layer.text.Notation.Mark;

/** The rows of a sheet below its header, as features whose attributes are the cells' text. */
public final class SheetTable {
  private static final Set<String> TOTALS =
      Set.of("Total", "TOTAL", "total", "Sum", "Mean", "Average");

  private final Sheet sheet;
  private final Monitor monitor;
  private final TableHead heading;
  private final List<String> names;
  private final TableOrigin origin;
  private final SimpleFeatureType type;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private @Nullable List<Class<?>> narrowTypes;

  private SheetTable(Sheet sheet, String name, ReadOptions options, Monitor monitor)
      throws IOException {
    this.sheet = sheet;
    this.monitor = monitor;
    List<Line> head = head(sheet, name);
    this.heading = TableHead.of(head, sheet.keepsEmptyCells());
    List<Line> data =
        head.stream().filter(l -> !l.comment() && l.number() > heading.lastLine()).toList();
    if (data.isEmpty()) {
      throw new BadInputException(
          name + (head.isEmpty() ? ": the file is empty" : ": there are no rows of numbers"));
    }
    if (heading.names().isEmpty() && options.columns() == null) {
      throw new BadInputException(
          Message.of("%s: there is no header; name the columns, as in {columns} id,lat,lon", name));
    }
    if (head.stream().anyMatch(line -> !line.comment() && line.number() < heading.firstLine())) {
      monitor.note(
          "%s: passing over the text above %s %d"
              .formatted(name, sheet.rowWord(), heading.firstLine()));
    }
    int width = data.stream().mapToInt(Line::width).max().orElse(0);
    String given = options.columns();
    // One heading may stand over the blank-separated parts of an angle, and then names no column.
    boolean spanning =
        given != null
            && width > heading.names().size()
            && given.split(",", -1).length > heading.names().size();
    this.names = ColumnNames.of(spanning ? List.of() : heading.names(), width, given, name);
    if (given != null && !heading.names().isEmpty()) {
      monitor.note("%s: the given names replace the header %s".formatted(name, heading.names()));
    }
    boolean semicolons = sheet instanceof TextSheet text && text.separator() == ';';
    Notation notation = options.notation();
    Mark mark = notation.decimal() == null ? DecimalMark.of(data, semicolons) : notation.decimal();
    this.origin = new TableOrigin(name, sheet.rowWord(), notation.withDecimal(mark), options.crs());
    Schema schema = new Schema();
    for (int i = 0; i < names.size(); i++) {
      int column = i;
      schema.add(names.get(i), String.class, () -> narrowTypes().get(column));
    }
    this.type = schema.build("table", origin);
  }

  public static SimpleFeatureCollection read(
      Sheet sheet, String name, ReadOptions options, Monitor monitor) throws IOException {
    SheetTable table = new SheetTable(sheet, name, options, monitor);
    return StreamedFeatures.of(table.type, table::open);
  }

  private static List<Line> head(Sheet sheet, String name) throws IOException {
    List<Line> head = new ArrayList<>();
    try (Sheet.Pass pass = sheet.open()) {
      int rows = 0;
      long size = 0;
      while (rows < TableHead.ROWS && size < TableHead.CHARACTERS) {
        Line line = pass.next();
        if (line == null) {
          break;
        }
        try {
          ReadLimits.COLUMNS.check(line.comment() ? 0 : line.width());
        } catch (BadInputException e) {
          throw e.at(name + ", " + sheet.rowWord() + " " + line.number());
        }
        head.add(line);
        rows += line.comment() ? 0 : 1;
        size += line.cells().stream().mapToLong(cell -> cell.length() + 1).sum();
      }
    }
    return head;
  }

  private StreamedFeatures.Cursor open() {
    try {
      return new Rows(sheet.open());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private synchronized List<Class<?>> narrowTypes() {
    if (narrowTypes == null) {
      narrowTypes =
          ColumnTypes.of(StreamedFeatures.of(type, this::open), origin.notation().decimal());
    }
    return narrowTypes;
  }

  private void warnOnce(Line line, String cause) {
    if (warned.add(cause)) {
      monitor.warn(origin.place(line.number()) + ": " + cause);
    }
  }

  private @Nullable Object[] values(Line line) {
    int count = line.cells().size();
    if (TOTALS.contains(line.cells().get(0))) {
      warnOnce(line, "this looks like a row of totals, but is read as any other");
    }
    if (line.width() > names.size()) {
      throw new BadInputException(
          Message.of(
              "%s: %d cells, but only %d columns; does a value hold the separator?%s",
              origin.place(line.number()),
              line.width(),
              names.size(),
              sheet.keepsEmptyCells()
                  ? ""
                  : Message.of(
                      " The parts of an angle can be named, as in {columns} id,lat_d,lat_m,lat_s,lat_h,…")));
    }
    if (count < names.size() && !sheet.dropsTrailingCells()) {
      if (line.cut() || !sheet.keepsEmptyCells()) {
        throw new BadInputException(
            "%s: %d cells, but %d columns; %s"
                .formatted(
                    origin.place(line.number()),
                    count,
                    names.size(),
                    line.cut() ? "is the file cut short?" : "write - for an empty cell"));
      }
      warnOnce(line, "rows with too few cells are read as if the last ones were empty");
    }
    @Nullable Object[] values = new Object[names.size()];
    for (int i = 0; i < Math.min(count, values.length); i++) {
      String cell = line.cells().get(i);
      values[i] = cell.isEmpty() ? null : FormulaGuard.unguard(cell);
    }
    return values;
  }

  private final class Rows implements StreamedFeatures.Cursor {
    private final Sheet.Pass pass;

    Rows(Sheet.Pass pass) {
      this.pass = pass;
    }

    @Override
    public @Nullable SimpleFeature next() {
      try {
        for (Line line = pass.next(); line != null; line = pass.next()) {
          if (line.comment()) {
            if (line.cells().size() == names.size() && TableHead.values(line.cells()) > 1) {
              warnOnce(line, "rows that begin with # are comments, and are left out");
            }
          } else if (line.number() > heading.lastLine() && !line.cells().equals(heading.names())) {
            return Schema.feature(type, line.number(), values(line));
          }
        }
        return null;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public double fraction() {
      return pass.fraction();
    }

    @Override
    public void close() {
      try {
        pass.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
