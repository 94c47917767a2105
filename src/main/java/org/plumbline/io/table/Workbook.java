package org.plumbline.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.io.support.Decimals;
import org.plumbline.io.support.LayerChoice;

/** One sheet of an .xlsx file, with each cell as the text that keeps all of its value. */
public final class Workbook implements Sheet {
  private final Path file;
  private final String name;
  private final String sheet;

  /** Without a wish, takes the one visible sheet that holds a row of numbers. */
  public Workbook(Path file, String name, @Nullable String wanted, Monitor monitor)
      throws IOException {
    this.file = file;
    this.name = name;
    List<String> sheets;
    try (ReadableWorkbook book = book()) {
      sheets =
          book.getSheets()
              .filter(s -> wanted != null || s.getVisibility() == SheetVisibility.VISIBLE)
              .map(s -> s.getName())
              .toList();
    }
    List<String> tables = new ArrayList<>();
    for (String candidate : sheets) {
      if (wanted != null || holdsNumbers(candidate)) {
        tables.add(candidate);
      }
    }
    try {
      this.sheet = LayerChoice.choose(tables.isEmpty() ? sheets : tables, wanted);
    } catch (BadInputException e) {
      throw e.at(name);
    }
    if (sheets.size() > 1) {
      monitor.note(name + ": reading the sheet '" + sheet + "'");
    }
  }

  @Override
  public String rowWord() {
    return "row";
  }

  @Override
  public boolean keepsEmptyCells() {
    return true;
  }

  @Override
  public boolean dropsTrailingCells() {
    return true;
  }

  @Override
  public Pass open() throws IOException {
    return new Rows(sheet);
  }

  private boolean holdsNumbers(String candidate) throws IOException {
    try (Pass rows = new Rows(candidate)) {
      for (int i = 0; i < TableHead.ROWS; i++) {
        Line line = rows.next();
        if (line == null || TableHead.values(line.cells()) > 1) {
          return line != null;
        }
      }
    }
    return false;
  }

  private ReadableWorkbook book() {
    try {
      return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  /** The library reports a damaged workbook with exceptions of any kind. */
  private BadInputException damaged(Exception e) {
    return new BadInputException(name + ": the workbook is damaged: " + e.getMessage(), e);
  }

  private static String text(@Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell == null || value == null) {
      // A formula that was never calculated must not pass for an empty cell.
      return cell == null || cell.getFormula() == null ? "" : "=" + cell.getFormula();
    }
    if (!(value instanceof BigDecimal number)) {
      return CellSplitter.trim(value.toString(), 0, value.toString().length());
    }
    String format =
        Objects.requireNonNullElse(cell.getDataFormatString(), "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("\"[^\"]*\"|\\\\.|_.|\\[(?![hms]+\\])[^\\]]*\\]|general", "");
    if (format.matches(".*[dy].*") && number.signum() >= 0 && number.doubleValue() < 3e6) {
      LocalDateTime epoch = LocalDateTime.of(1899, 12, 30, 0, 0);
      LocalDateTime time = epoch.plusSeconds(Math.round(number.doubleValue() * 86_400));
      return (time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time).toString();
    }
    if (format.matches(".*[hs].*")) {
      return sexagesimal(number);
    }
    String digits = Decimals.shortest(number.doubleValue());
    return format.matches("0+") && digits.matches("\\d+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }

  /** A spreadsheet takes a typed 46:57:08.66 for a time, and stores it in days. */
  private static String sexagesimal(BigDecimal days) {
    BigDecimal seconds =
        days.abs().multiply(BigDecimal.valueOf(86_400)).setScale(8, RoundingMode.HALF_EVEN);
    long minutes = seconds.longValue() / 60;
    BigDecimal rest = seconds.subtract(BigDecimal.valueOf(60 * minutes)).stripTrailingZeros();
    return String.format(
        Locale.ROOT,
        "%s%d:%02d:%s%s",
        days.signum() < 0 ? "-" : "",
        minutes / 60,
        minutes % 60,
        rest.intValue() < 10 ? "0" : "",
        rest.toPlainString());
  }

  private final class Rows implements Pass {
    private final ReadableWorkbook book = book();
    private final Stream<Row> stream;
    private final Iterator<Row> rows;

    Rows(String sheet) throws IOException {
      try {
        stream = book.findSheet(sheet).orElseThrow().openStream();
        rows = stream.iterator();
      } catch (IOException | RuntimeException e) {
        book.close();
        throw damaged(e);
      }
    }

    @Override
    public @Nullable Line next() {
      try {
        while (rows.hasNext()) {
          Row row = rows.next();
          List<String> cells = new ArrayList<>();
          row.forEach(cell -> cells.add(text(cell)));
          boolean comment = !cells.isEmpty() && cells.get(0).matches("(?s)#( .*|[^A-Z].*)");
          Line line = new Line(row.getRowNum(), cells, comment, false);
          if (line.width() > 0) {
            return line;
          }
        }
        return null;
      } catch (RuntimeException e) {
        throw damaged(e);
      }
    }

    @Override
    public void close() throws IOException {
      stream.close();
      book.close();
    }
  }
}
