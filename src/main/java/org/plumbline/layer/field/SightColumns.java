package org.plumbline.layer.field;

import org.plumbline.layer.Column;
import org.plumbline.layer.Quantity;
import org.plumbline.layer.Row;

/** What is observed along a sight. */
final class SightColumns {
  static final Column ZENITH =
      Column.of("zenith", Quantity.ANGLE, "zen", "zd", "zenith_distance", "zenith_angle");

  private SightColumns() {}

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
