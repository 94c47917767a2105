package org.plumbline.layer.geoid;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.OptionNumber;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.ColumnSource;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;

/** A station whose geoid height the user states, in metres. */
public record Anchor(String id, double n) {
  private static final Pattern TEXT =
      Pattern.compile("(.+)=\\s*(" + OptionNumber.PATTERN + ")\\s*");

  /** Reads ID=N. */
  public static Anchor parse(String text) {
    Matcher anchor = TEXT.matcher(text);
    if (!anchor.matches()) {
      throw new BadInputException("the anchor '" + text + "' is not ID=N, such as S12=47.31");
    }
    return new Anchor(anchor.group(1).strip(), OptionNumber.parse(anchor.group(2)));
  }

  /**
   * The anchor under the id that its station has in a table. Spreadsheets and GeoServer's CSV
   * reader make numbers of ids that look like them, so that 001 arrives as 1 and 1.10 as 1.1.
   */
  public Anchor among(Table table, List<Row> rows) {
    ColumnSource ids = table.source(Column.ID.name());
    if (ids == null || ids.headers().isEmpty()) {
      return this;
    }
    int index = ids.headers().get(0).index();
    List<Row> numbered = rows.stream().filter(row -> row.cell(index) instanceof Number).toList();
    double number = number(id);
    List<Row> equal =
        numbered.stream()
            .filter(row -> row.cell(index) instanceof Number cell && cell.doubleValue() == number)
            .toList();
    List<Row> named = rows.stream().filter(row -> row.id().equals(id)).toList();
    List<Row> found = named.isEmpty() ? equal : named;
    String cause =
        "; the ids of %s arrived as numbers, so that 001 is 1 and 1.10 is 1.1. Give them as text, or put a letter in front"
            .formatted(table.name());
    if (found.isEmpty() && !numbered.isEmpty()) {
      throw new BadInputException("the anchor '" + id + "' is not the id of any station" + cause);
    }
    if (!equal.isEmpty() && found.stream().anyMatch(row -> apart(row, found.get(0)))) {
      throw new BadInputException(
          "the anchor '" + id + "' is the id of stations at different places" + cause);
    }
    return found.isEmpty() ? this : new Anchor(found.get(0).id(), n);
  }

  /** By more than about a metre. */
  private static boolean apart(Row one, Row other) {
    double lat = one.number(Column.LAT);
    double east = Math.IEEEremainder(one.number(Column.LON) - other.number(Column.LON), 360);
    return Math.hypot(lat - other.number(Column.LAT), east * Math.cos(Math.toRadians(lat))) > 1e-5;
  }

  /** As GeoServer's CSV reader has it, to which 12E3 and 7F are numbers too; NaN if it is none. */
  private static double number(String id) {
    try {
      return Double.parseDouble(id);
    } catch (NumberFormatException text) {
      return Double.NaN;
    }
  }
}
