package org.plumbline.layer.geoid;

import static org.plumbline.layer.geoid.HeightColumns.H_ELLIPS;
import static org.plumbline.layer.geoid.HeightColumns.H_NORMAL;
import static org.plumbline.layer.geoid.HeightColumns.H_ORTHO;
import static org.plumbline.layer.geoid.HeightColumns.N;
import static org.plumbline.layer.geoid.HeightColumns.ZETA;
import static org.plumbline.layer.table.Column.ID;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.HeightSurface;

/** The control points of a table, beside their rows. */
record ControlTable(Table table, List<Row> rows, List<ControlPoint> points) {
  private static final Column SIGMA =
      Column.of("sigma", Quantity.LENGTH, "σ", "sd", "std", "stdev", "sigma_n");

  private static final Column HEIGHT = Column.of("height", Quantity.LENGTH);

  /** What fixed the constant, where the points come from a levelling. */
  private static final Column LEVEL = Column.of("level", Quantity.TEXT);

  /** Metres by which n may differ from the two heights through rounding. */
  private static final double ROUNDING = 0.011;

  /** Reads points in {@code frame}, which must be on the datum of {@code target}. */
  static ControlTable read(
      SimpleFeatureCollection features, WorkingCrs frame, WorkingCrs target, Monitor monitor) {
    Table table =
        Table.of(
                features,
                frame,
                List.of(ID, LAT, LON, N, ZETA, H_ELLIPS, H_ORTHO, H_NORMAL, HEIGHT, SIGMA, LEVEL),
                monitor)
            .require(LAT, LON);
    if (!table.has(N)
        && !table.has(ZETA)
        && !table.has(H_ELLIPS, H_ORTHO)
        && !table.has(H_ELLIPS, H_NORMAL)) {
      throw table.missing(
          "n, or h_ellips and h_ortho, or for the quasigeoid zeta, or h_ellips and h_normal,");
    }
    if (!frame.sharesDatum(target)) {
      throw new BadInputException(
          Message.of(
              "%s: the control is on %s and the geoid would be on %s, but geoid heights depend on the datum;"
                  + " state the control's CRS with {controlCrs}, and move the stations to it with {toCrs}",
              table.name(), frame, target));
    }
    record Read(Row row, ControlPoint point) {}
    List<Read> read = table.read(row -> new Read(row, point(row, table)));
    if (read.isEmpty()) {
      throw new BadInputException(table.name() + ": there are no control points");
    }
    ControlPoint first = read.get(0).point();
    frame.relationTo(target).report("the control", "the geoid", first.lat(), first.lon(), monitor);
    return new ControlTable(
        table, read.stream().map(Read::row).toList(), read.stream().map(Read::point).toList());
  }

  /** A row that gives both surfaces is taken on the geoid. */
  private static ControlPoint point(Row row, Table table) {
    boolean hasGeoid = table.has(N) || table.has(H_ELLIPS, H_ORTHO);
    boolean normal =
        !hasGeoid || (!row.has(N) && !row.has(H_ORTHO) && (row.has(ZETA) || row.has(H_NORMAL)));
    Column separation = normal ? ZETA : N;
    Column levelled = normal ? H_NORMAL : H_ORTHO;
    double n =
        table.has(H_ELLIPS, levelled) && !row.has(separation)
            ? row.number(H_ELLIPS) - row.number(levelled)
            : row.number(separation);
    HeightColumns.possible(n);
    double excess = row.number(H_ELLIPS, Double.NaN) - row.number(levelled, Double.NaN) - n;
    if (Math.abs(excess) > ROUNDING) {
      row.warn(
          "%s was used, but h_ellips - %s gives another value"
              .formatted(separation.name(), levelled.name()),
          excess,
          "%+.3f m");
    }
    if (row.text(LEVEL, "").equals("relative")) {
      row.warn(
          "the control has RELATIVE HEIGHTS ONLY, so the geoid is off by the same unknown constant");
    }
    return new ControlPoint(
        row.id(),
        row.number(LAT),
        row.number(LON),
        n,
        StationTable.sigma(row, SIGMA, Double.NaN),
        normal ? HeightSurface.QUASIGEOID : HeightSurface.GEOID,
        normal ? height(row, n) : Double.NaN);
  }

  private static double height(Row row, double zeta) {
    return row.has(H_NORMAL)
        ? row.number(H_NORMAL)
        : row.has(H_ELLIPS) ? row.number(H_ELLIPS) - zeta : row.number(HEIGHT, Double.NaN);
  }
}
