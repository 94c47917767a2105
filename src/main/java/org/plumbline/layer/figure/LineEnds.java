package org.plumbline.layer.figure;

import static org.plumbline.layer.figure.LineTable.LAT1;
import static org.plumbline.layer.figure.LineTable.LAT2;
import static org.plumbline.layer.figure.LineTable.LON1;
import static org.plumbline.layer.figure.LineTable.LON2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.plumbline.core.internal.Worst;
import org.plumbline.figure.LineNames;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;

/**
 * Tells which ends of lines are one station: those that have the same latitude, unless their names
 * or their longitudes differ.
 */
final class LineEnds {
  static final Column FROM = Column.of("from", Quantity.TEXT, "station1");
  static final Column TO = Column.of("to", Quantity.TEXT, "station2");

  /** Arcseconds by which two observations of one latitude may differ. */
  private static final double REOBSERVED = 30;

  /** The coordinates count in billionths of a degree; the name and the longitude may be empty. */
  private record End(String name, long lat, String lon) {
    static End of(Row row, Column name, Column lat, Column lon) {
      return new End(
          row.text(name, ""),
          Math.round(1e9 * row.number(lat)),
          row.has(lon) ? Long.toString(Math.round(1e9 * row.number(lon))) : "");
    }
  }

  private LineEnds() {}

  /** One for each row. A row that is not {@code observed} has no stations to share. */
  static List<LineNames> of(Table table, List<Row> rows, Predicate<Row> observed) {
    Map<Long, Set<End>> byLatitude = new HashMap<>();
    Map<String, List<Long>> byName = new LinkedHashMap<>();
    for (Row row : rows.stream().filter(observed).toList()) {
      for (End end : ends(row)) {
        byLatitude.computeIfAbsent(end.lat, unused -> new HashSet<>()).add(end);
        byName.computeIfAbsent(end.name, unused -> new ArrayList<>()).add(end.lat);
      }
    }
    byName.remove("");
    warnOfMovedStations(table, byName);
    Set<Long> crowded = new HashSet<>(byLatitude.keySet());
    crowded.removeIf(lat -> isOneStation(byLatitude.getOrDefault(lat, Set.of())));
    List<LineNames> names = new ArrayList<>();
    for (Row row : rows) {
      String name = row.text(Column.ID, row.place().replace(table.name() + ", ", ""));
      List<String> stations =
          observed.test(row)
              ? ends(row).stream().map(e -> crowded.contains(e.lat) ? "" + e : "" + e.lat).toList()
              : List.of("from " + names.size(), "to " + names.size());
      names.add(new LineNames(name, stations.get(0), stations.get(1)));
    }
    return names;
  }

  static boolean areShared(List<LineNames> names) {
    Set<String> seen = new HashSet<>();
    return names.stream()
        .anyMatch(
            line ->
                !seen.add(line.from()) || !(line.to().equals(line.from()) || seen.add(line.to())));
  }

  private static List<End> ends(Row row) {
    return List.of(End.of(row, FROM, LAT1, LON1), End.of(row, TO, LAT2, LON2));
  }

  private static boolean isOneStation(Set<End> ends) {
    return ends.stream().map(End::name).filter(name -> !name.isEmpty()).distinct().count() < 2
        && ends.stream().map(End::lon).filter(lon -> !lon.isEmpty()).distinct().count() < 2;
  }

  private static void warnOfMovedStations(Table table, Map<String, List<Long>> byName) {
    Worst moved = new Worst();
    byName.forEach(
        (name, latitudes) -> {
          var range = latitudes.stream().mapToLong(lat -> lat).summaryStatistics();
          double arcseconds = 3600e-9 * (range.getMax() - range.getMin());
          if (arcseconds > REOBSERVED) {
            moved.add(name, arcseconds, "%.0f\"");
          }
        });
    if (!moved.isEmpty()) {
      table
          .monitor()
          .warn(
              "%s: the rows disagree on the latitude of %s. Are from and to swapped, or is a sign lost?"
                  .formatted(table.name(), moved));
    }
  }
}
