package org.plumbline.layer.fieldwork;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.layer.geoid.HeightColumns;
import org.plumbline.layer.geoid.StationTable;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;

/** The columns that describe one end of a sight in the sight's own row. */
record EndColumns(
    Column lat, Column lon, Column hEllips, Column hOrtho, Column n, Column xi, Column eta) {
  /** The station's may also go without their 1. */
  static final EndColumns STATION = numbered("1");

  static final EndColumns TARGET = numbered("2");

  private static EndColumns numbered(String end) {
    return new EndColumns(
        Column.latitude(end),
        Column.longitude(end),
        numbered(HeightColumns.H_ELLIPS, end),
        numbered(HeightColumns.H_ORTHO, end),
        numbered(HeightColumns.N, end),
        numbered(Column.XI, end),
        numbered(Column.ETA, end));
  }

  private static Column numbered(Column plain, String end) {
    List<String> aliases =
        new ArrayList<>(plain.aliases().stream().map(alias -> alias + end).toList());
    if (end.equals("1")) {
      aliases.add(plain.name());
      aliases.addAll(plain.aliases());
    }
    return new Column(plain.name() + end, plain.quantity(), aliases);
  }

  List<Column> all() {
    return List.of(lat, lon, hEllips, hOrtho, n, xi, eta);
  }

  Mark read(Row row) {
    boolean placed = row.has(lat) || row.has(lon);
    return new Mark(
            placed ? row.number(lat) : Double.NaN,
            placed ? row.number(lon) : Double.NaN,
            row.number(hEllips, Double.NaN),
            row.number(hOrtho, Double.NaN),
            row.number(n, Double.NaN),
            StationTable.plausible(row, xi, row.number(xi, Double.NaN)),
            StationTable.plausible(row, eta, row.number(eta, Double.NaN)))
        .audited(row);
  }
}
