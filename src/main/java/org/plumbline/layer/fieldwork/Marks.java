package org.plumbline.layer.fieldwork;

import static org.plumbline.layer.geoid.HeightColumns.H_ELLIPS;
import static org.plumbline.layer.geoid.HeightColumns.H_ORTHO;
import static org.plumbline.layer.geoid.HeightColumns.N;
import static org.plumbline.layer.table.Column.ID;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.geoid.HeightColumns;
import org.plumbline.layer.geoid.StationIds;
import org.plumbline.layer.geoid.StationTable;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.surface.Station;

/** The stations that sights name by their id, in the order of their table. */
record Marks(Table table, Map<String, Entry> byId, StationIds ids) {
  /** A station with its row, and the standard errors of its deflection or NaN. */
  record Entry(Row row, Mark mark, double sigmaXi, double sigmaEta) {}

  static Marks read(SimpleFeatureCollection stations, WorkingCrs frame, Monitor monitor) {
    Table table =
        Table.of(stations, frame, StationTable.columns(N, H_ELLIPS, H_ORTHO), monitor)
            .require(ID, LAT, LON);
    Map<String, Entry> byId = new LinkedHashMap<>();
    List<Row> rows =
        table.read(
            row -> {
              if (byId.put(row.id(), entry(row)) != null) {
                throw row.error(ID, "'" + row.id() + "' is the id of an earlier station too");
              }
              return row;
            });
    return new Marks(table, byId, new StationIds(rows));
  }

  private static Entry entry(Row row) {
    Station s = StationTable.observed(row);
    Mark mark =
        new Mark(
            row.number(LAT),
            row.number(LON),
            row.number(H_ELLIPS, Double.NaN),
            row.number(H_ORTHO, Double.NaN),
            HeightColumns.possible(row.number(N, Double.NaN)),
            s == null ? Double.NaN : s.xi(),
            s == null ? Double.NaN : s.eta());
    return new Entry(
        row,
        mark.audited(row),
        s == null ? Double.NaN : s.sigmaXi(),
        s == null ? Double.NaN : s.sigmaEta());
  }

  /** The station that a sight names in a column. */
  Entry named(Row sight, Column column) {
    String id = ids.in(sight, column);
    Entry entry = byId.get(id);
    if (entry == null) {
      throw sight.error(column, "'" + id + "' is the id of no station in " + table.name());
    }
    if (column.equals(SightColumns.TO) && id.equals(ids.in(sight, SightColumns.FROM))) {
      throw sight.error(column, "the sight ends where it starts");
    }
    return entry;
  }
}
