package org.plumbline.layer.lines;

import java.util.List;
import org.plumbline.geodesic.LineSolver;
import org.plumbline.geodesic.Segment;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;

/** The columns that give a segment: a start, with an end or with an azimuth and a length. */
record SegmentColumns(Column lat1, Column lon1, Column lat2, Column lon2, Column azi, Column s) {
  static final SegmentColumns FIRST = between(1, 2);
  static final SegmentColumns SECOND = between(3, 4);

  /** As a share of the length: what rounding explains of a length or an azimuth given twice. */
  private static final double AGREEMENT = 1e-6;

  private static SegmentColumns between(int from, int to) {
    return new SegmentColumns(
        Column.latitude("" + from),
        Column.longitude("" + from),
        Column.latitude("" + to),
        Column.longitude("" + to),
        Column.of("azi" + from + to, Quantity.ANGLE, "azi" + from, "azimuth" + from),
        Column.of("s" + from + to, Quantity.LENGTH));
  }

  /** With everyday names too, for a table without an end, where they can mean nothing else. */
  SegmentColumns loosely() {
    return new SegmentColumns(
        lat1,
        lon1,
        lat2,
        lon2,
        Column.of(
            azi.name(), Quantity.ANGLE, "azi1", "azimuth1", "azi", "az", "azimuth", "bearing"),
        Column.of(s.name(), Quantity.LENGTH, "distance", "dist", "length"));
  }

  List<Column> all() {
    return List.of(lat1, lon1, lat2, lon2, azi, s);
  }

  boolean areIn(Table table) {
    return table.has(lat1, lon1) && (table.has(lat2, lon2) || table.has(azi, s));
  }

  void require(Table table) {
    table.require(lat1, lon1);
    if (!areIn(table)) {
      throw table.missing(ends());
    }
  }

  /** Solves the row's problem. An end, if it has one, goes before an azimuth and a length. */
  Segment solve(Row row, LineSolver solver) {
    double lat = row.number(lat1);
    double lon = row.number(lon1);
    double endLat = row.number(lat2, Double.NaN);
    double azimuth = row.number(azi, Double.NaN);
    double length = row.number(s, Double.NaN);
    if (Double.isNaN(endLat) && !row.has(lon2)) {
      if (Double.isNaN(azimuth) || Double.isNaN(length)) {
        Column empty = Double.isNaN(azimuth) ? (Double.isNaN(length) ? lat2 : azi) : s;
        throw row.error(empty, "there is no value; give " + ends());
      } else if (length < 0) {
        throw row.error(s, "a length of " + length + " is negative");
      }
      return solver.direct(lat, lon, azimuth, length);
    }
    Segment segment =
        solver.inverse(
            lat, lon, Double.isNaN(endLat) ? row.number(lat2) : endLat, row.number(lon2));
    double turn = Double.isNaN(azimuth) ? 0 : Math.IEEEremainder(azimuth - segment.azi12(), 360);
    if (Math.abs(length - segment.s12()) > AGREEMENT * segment.s12()
        || Math.abs(Math.toRadians(turn)) > AGREEMENT) {
      row.warn(
          "the given %s or %s does not fit the two ends, and is not used"
              .formatted(azi.name(), s.name()));
    }
    return segment;
  }

  private String ends() {
    return "%s and %s, or %s and %s".formatted(lat2.name(), lon2.name(), azi.name(), s.name());
  }
}
