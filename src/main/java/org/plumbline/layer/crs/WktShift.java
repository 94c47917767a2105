package org.plumbline.layer.crs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the seven parameters by which a WKT ties its datum to WGS 84. */
final class WktShift {
  private static final List<String> NAMES =
      List.of(
          "X-axis translation",
          "Y-axis translation",
          "Z-axis translation",
          "X-axis rotation",
          "Y-axis rotation",
          "Z-axis rotation",
          "Scale difference");

  private WktShift() {}

  /**
   * Metres, arcseconds that turn the position vector, and parts per million.
   *
   * @param node a TOWGS84 or an ABRIDGEDTRANSFORMATION
   * @return null for another kind of shift, such as one by a grid
   */
  static double @Nullable [] of(WktNode node) {
    double[] shift = new double[NAMES.size()];
    if (node.is("TOWGS84")) {
      for (int i = 0; i < (node.values().size() > 3 ? shift.length : 3); i++) {
        shift[i] = node.number(i);
      }
      return shift;
    }
    String method = node.require("METHOD").name();
    if (!method.matches("(?i)(Geocentric translations|Position Vector|Coordinate Frame).*")) {
      return null;
    }
    double turn = method.matches("(?i)Coordinate Frame.*") ? -1 : 1;
    for (WktNode parameter : node.all("PARAMETER")) {
      int i = NAMES.indexOf(parameter.name());
      if (i < 0) {
        return null;
      }
      double value = parameter.number(1);
      shift[i] = i < 3 ? value : i < 6 ? turn * value : (value - 1) * 1e6;
    }
    return shift;
  }
}
