package org.plumbline.layer.fieldwork;

import java.util.stream.Stream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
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

  /** The sight with its zenith distance in the face in which it was read. */
  static Sight asRead(Row row, Sight sight) {
    return new Sight(
        sight.azimuth(), row.number(ZENITH, Double.NaN), sight.distance(), sight.hi(), sight.ht());
  }

  /** Degrees, in face left. An angle of elevation is refused. */
  static double zenith(Row row, double fallback) {
    double reading = row.number(ZENITH, fallback);
    double zenith = faceLeft(reading);
    if (zenith < 10 || zenith > 170) {
      throw row.error(
          ZENITH,
          Message.of(
              "a zenith distance of %s is not between 10 and 170 degrees, or 190 and 350 in face right; a level sight has 90. %s",
              reading,
              reading < 10
                  ? "Is it an angle of elevation, or in radians?"
                  : Message.of("Is it in gon, which needs {angles} gon?")));
    }
    return zenith;
  }

  static double faceLeft(double reading) {
    return reading > 180 ? 360 - reading : reading;
  }

  /** "A to B", or empty for a sight that names no stations. */
  static String name(Row row) {
    return row.has(FROM) ? row.text(FROM, "") + " to " + row.text(TO, "") : "";
  }
}
