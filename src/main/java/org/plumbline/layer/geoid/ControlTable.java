package org.plumbline.layer.geoid;

import static org.plumbline.layer.geoid.HeightColumns.H_ELLIPS;
import static org.plumbline.layer.geoid.HeightColumns.H_ORTHO;
import static org.plumbline.layer.geoid.HeightColumns.N;
import static org.plumbline.layer.table.Column.ID;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;
import org.plumbline.surface.ControlPoint;

/** The control points of a table, beside their rows. */
record ControlTable(Table table, List<Row> rows, List<ControlPoint> points) {
  private static final Column SIGMA =
      Column.of("sigma", Quantity.LENGTH, "σ", "sd", "std", "stdev", "sigma_n");

  /** What fixed the constant, where the points come from a levelling. */
  private static final Column LEVEL = Column.of("level", Quantity.TEXT);

  /** Metres by which n may differ from the two heights through rounding. */
  private static final double ROUNDING = 0.011;

  /** Reads points in {@code frame}, which must be on the datum of {@code target}. */
  static ControlTable read(
      SimpleFeatureCollection features, WorkingCrs frame, WorkingCrs target, Monitor monitor) {
    Table table =
        Table.of(
                features, frame, List.of(ID, LAT, LON, N, H_ELLIPS, H_ORTHO, SIGMA, LEVEL), monitor)
            .require(LAT, LON);
    if (!table.has(N) && !table.has(H_ELLIPS, H_ORTHO)) {
      throw table.missing("n, or h_ellips and h_ortho,");
    }
    if (!frame.sharesDatum(target)) {
      throw new BadInputException(
          ("%s: the control is on %s and the geoid would be on %s, but geoid heights depend on the datum;"
                  + " state the control's CRS with --control-crs, and move the stations to it with --to-crs")
              .formatted(table.name(), frame, target));
    }
    record Read(Row row, ControlPoint point) {}
    List<Read> read = table.read(row -> new Read(row, point(row, table.has(H_ELLIPS, H_ORTHO))));
    if (read.isEmpty()) {
      throw new BadInputException(table.name() + ": there are no control points");
    }
    ControlPoint first = read.get(0).point();
    frame.relationTo(target).report("the control", "the geoid", first.lat(), first.lon(), monitor);
    return new ControlTable(
        table, read.stream().map(Read::row).toList(), read.stream().map(Read::point).toList());
  }

  private static ControlPoint point(Row row, boolean heights) {
    double n = heights && !row.has(N) ? row.number(H_ELLIPS) - row.number(H_ORTHO) : row.number(N);
    HeightColumns.possible(n);
    double excess = row.number(H_ELLIPS, Double.NaN) - row.number(H_ORTHO, Double.NaN) - n;
    if (Math.abs(excess) > ROUNDING) {
      row.warn("n was used, but h_ellips - h_ortho gives another value", excess, "%+.3f m");
    }
    if (row.text(LEVEL, "").equals("relative")) {
      row.warn(
          "the control has RELATIVE HEIGHTS ONLY, so the geoid is off by the same unknown constant");
    }
    return new ControlPoint(
        row.id(), row.number(LAT), row.number(LON), n, StationTable.sigma(row, SIGMA, Double.NaN));
  }
}
