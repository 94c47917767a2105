package org.plumbline.layer.geoid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;

/**
 * Finds a station by an id that may have been made a number. Spreadsheets and GeoServer's CSV
 * reader do that to ids that look like numbers, so that 001 arrives as 1 and 1.10 as 1.1.
 */
public final class StationIds {
  private static final String CAUSE =
      "; ids arrived as numbers, so that 001 is 1 and 1.10 is 1.1. Give them as text, or put a letter in front";

  /** Degrees: about a metre. */
  private static final double SAME_PLACE = 1e-5;

  private final List<Row> rows;
  private final Map<Double, List<Row>> byNumber = new HashMap<>();

  public StationIds(List<Row> rows) {
    this.rows = rows;
    for (Row row : rows) {
      double number = number(row.id());
      if (!Double.isNaN(number)) {
        byNumber.computeIfAbsent(number, unused -> new ArrayList<>()).add(row);
      }
    }
  }

  /**
   * The table's form of an id that the user typed. One that is simply absent comes back as it is.
   *
   * @param what how a message calls the id, such as "the anchor"
   */
  public String typed(String id, String what) {
    if (rows.stream().noneMatch(row -> row.isNumber(Column.ID))) {
      return id;
    }
    List<Row> named = rows.stream().filter(row -> row.id().equals(id)).toList();
    List<Row> found =
        named.isEmpty()
            ? alike(id).stream().filter(row -> row.isNumber(Column.ID)).toList()
            : named;
    if (found.isEmpty()) {
      throw new BadInputException(what + " '" + id + "' is not the id of any station" + CAUSE);
    }
    return one(found, what + " '" + id + "'");
  }

  /** The same for an id in a column of another table. */
  public String in(Row row, Column column) {
    String id = row.text(column, "");
    List<Row> found = alike(id);
    if (!row.isNumber(column)) {
      found = found.stream().filter(station -> station.isNumber(Column.ID)).toList();
    }
    return found.isEmpty() ? id : one(found, "'" + id + "'");
  }

  private List<Row> alike(String id) {
    return byNumber.getOrDefault(number(id), List.of());
  }

  private static String one(List<Row> found, String what) {
    if (found.stream().anyMatch(row -> apart(row, found.get(0)))) {
      throw new BadInputException(what + " is the id of stations at different places" + CAUSE);
    }
    return found.get(0).id();
  }

  private static boolean apart(Row one, Row other) {
    double lat = one.number(Column.LAT);
    double east = Math.IEEEremainder(one.number(Column.LON) - other.number(Column.LON), 360);
    return Math.hypot(lat - other.number(Column.LAT), east * Math.cos(Math.toRadians(lat)))
        > SAME_PLACE;
  }

  /** As GeoServer's CSV reader has it, to which 12E3 and 7F are numbers too; NaN if it is none. */
  private static double number(String id) {
    if (id.isEmpty() || Character.isLetter(id.charAt(0))) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(id);
    } catch (NumberFormatException text) {
      return Double.NaN;
    }
  }
}
