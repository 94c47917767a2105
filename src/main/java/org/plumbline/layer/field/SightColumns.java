package org.plumbline.layer.field;

import java.util.stream.Stream;
import org.plumbline.core.Monitor;
import org.plumbline.layer.geoid.StationTable;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;
import org.plumbline.surface.Sight;

/** What is observed along a sight. */
final class SightColumns {
  static final Column ZENITH =
      Column.of("zenith", Quantity.ANGLE, "zen", "zd", "zenith_distance", "zenith_angle");

  static final Column FROM = Column.of("from", Quantity.TEXT, "from_id", "id1", "station");
  static final Column TO = Column.of("to", Quantity.TEXT, "to_id", "id2", "target");
  static final Column AZIMUTH =
      Column.of(
          "astro_azi",
          Quantity.ANGLE,
          Stream.concat(StationTable.ASTRO_AZI.aliases().stream(), Stream.of("azimuth", "azi"))
              .toArray(String[]::new));
  static final Column DIST =
      Column.of("dist", Quantity.LENGTH, "distance", "slope_dist", "slope_distance");
  static final Column HI = Column.of("hi", Quantity.LENGTH, "ih", "instrument_height");
  static final Column HT =
      Column.of(
          "ht", Quantity.LENGTH, "th", "target_height", "hr", "reflector_height", "prism_height");

  private SightColumns() {}

  /** One height without the other more often means a heading that was not understood. */
  static void warnOfLoneHeight(Table table, Monitor monitor) {
    if (table.has(HI) != table.has(HT)) {
      monitor.warn(
          "%s has %s but no %s, which is taken as 0"
              .formatted(
                  table.name(),
                  (table.has(HI) ? HI : HT).name(),
                  (table.has(HI) ? HT : HI).name()));
    }
  }

  /** The sight of a row. Without their columns, instrument and target stand on the marks. */
  static Sight sight(Row row, Table table) {
    double distance = row.number(DIST, Double.NaN);
    if (distance <= 0) {
      throw row.error(DIST, "a distance must be above zero");
    }
    return new Sight(
        row.number(AZIMUTH, Double.NaN),
        zenith(row, Double.NaN),
        distance,
        table.has(HI) ? row.number(HI) : 0,
        table.has(HT) ? row.number(HT) : 0);
  }

  /** Degrees. A reading in the second face, or an angle of elevation, is refused. */
  static double zenith(Row row, double fallback) {
    double zenith = row.number(ZENITH, fallback);
    if (zenith < 10 || zenith > 170) {
      throw row.error(
          ZENITH,
          "a zenith distance of "
              + zenith
              + " is not between 10 and 170 degrees; a level sight has 90");
    }
    return zenith;
  }
}
