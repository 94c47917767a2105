package org.plumbline.layer.geoid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.Position;
import org.plumbline.layer.gravity.KnownFields;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.text.Quantity;

/** The heights above sea level of observations, and their check against a terrain. */
public final class PointHeights {
  /** It is declared beside {@link HeightColumns#H_ELLIPS}, so that h is not taken for H. */
  public static final Column HEIGHT =
      Column.of(
          "height", Quantity.LENGTH, "H", "h_ortho", "h_normal", "elevation", "elev", "altitude");

  private PointHeights() {}

  /**
   * Holds some points against the terrain, and says where those without a height are put.
   *
   * @param what the points in the plural, such as "stations"
   * @param onGround whether their heights should be those of the terrain
   */
  public static <T> void check(
      KnownFields fields,
      List<T> points,
      Function<T, double[]> latLonHeight,
      String what,
      boolean onGround,
      Monitor monitor) {
    List<Position> places = new ArrayList<>();
    List<Position> given = new ArrayList<>();
    for (T point : points) {
      double[] p = latLonHeight.apply(point);
      Position position = new Position(p[0], p[1], Double.isNaN(p[2]) ? 0 : p[2]);
      places.add(position);
      if (!Double.isNaN(p[2])) {
        given.add(position);
      }
    }
    fields.checkCoverage(places, what, monitor);
    if (!onGround) {
      return;
    }
    if (!given.isEmpty()) {
      fields.checkHeights(given, what, monitor);
    }
    if (given.size() < places.size()) {
      String which =
          given.isEmpty()
              ? "The " + what
              : Phrases.format("%,d of the %s", places.size() - given.size(), what);
      if (fields.terrain() != null) {
        monitor.note(which + " have no height, and are put on the terrain.");
      } else {
        Message.of(
                "%s have no height, and are taken to be at sea level. Give them a column height, or give {terrain}.",
                which)
            .warn(monitor);
      }
    }
  }
}
