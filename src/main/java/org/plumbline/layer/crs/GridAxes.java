package org.plumbline.layer.crs;

import java.util.Locale;
import javax.measure.Unit;
import javax.measure.quantity.Length;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;

/**
 * How a projected CRS counts its two coordinates.
 *
 * @param northFirst whether the one along the meridian comes first
 * @param metres in their unit
 */
record GridAxes(boolean northFirst, boolean west, boolean south, double metres) {
  static GridAxes eastNorth(double metres) {
    return new GridAxes(false, false, false, metres);
  }

  /** From the directions of both axes. About a pole only the first one's name tells the order. */
  static GridAxes of(
      String firstName, String firstDirection, String secondDirection, double metres) {
    String both = (firstDirection + " " + secondDirection).toLowerCase(Locale.ROOT);
    if (both.matches("(east|west) (north|south)|(north|south) (east|west)")) {
      return new GridAxes(
          both.matches("(north|south).*"), both.contains("west"), both.contains("south"), metres);
    }
    return new GridAxes(firstName.matches("(?i)northing.*|.*\\(N\\)|N"), false, false, metres);
  }

  static GridAxes of(CoordinateSystem axes) {
    CoordinateSystemAxis first = axes.getAxis(0);
    return of(
        first.getName().getCode(),
        first.getDirection().name(),
        axes.getAxis(1).getDirection().name(),
        LengthUnits.metres(first.getUnit()));
  }

  /** GDAL swaps the axes of a grid that counts north and east, and of no other. */
  GridAxes asInFiles() {
    return west || south ? this : eastNorth(metres);
  }

  GridAxes in(double unit) {
    return new GridAxes(northFirst, west, south, unit);
  }

  /** From metres east and north to the coordinates. */
  void count(double[] xy) {
    double across = (west ? -xy[0] : xy[0]) / metres;
    double along = (south ? -xy[1] : xy[1]) / metres;
    xy[0] = northFirst ? along : across;
    xy[1] = northFirst ? across : along;
  }

  void toEastNorth(double[] xy) {
    double across = metres * xy[northFirst ? 1 : 0];
    double along = metres * xy[northFirst ? 0 : 1];
    xy[0] = west ? -across : across;
    xy[1] = south ? -along : along;
  }

  CartesianCS system() {
    Unit<Length> unit = LengthUnits.unit(metres);
    var across =
        west
            ? new DefaultCoordinateSystemAxis("Westing", AxisDirection.WEST, unit)
            : new DefaultCoordinateSystemAxis("Easting", AxisDirection.EAST, unit);
    var along =
        south
            ? new DefaultCoordinateSystemAxis("Southing", AxisDirection.SOUTH, unit)
            : new DefaultCoordinateSystemAxis("Northing", AxisDirection.NORTH, unit);
    return new DefaultCartesianCS("Grid", northFirst ? along : across, northFirst ? across : along);
  }
}
