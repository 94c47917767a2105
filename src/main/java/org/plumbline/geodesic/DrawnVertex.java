package org.plumbline.geodesic;

import org.locationtech.jts.geom.Coordinate;

/**
 * A point of a drawn line. Whole turns are kept apart from the longitude, so that a given vertex
 * comes back to the last bit on whichever side of 180° it is drawn.
 *
 * @param lon in [−180, 180]
 * @param turns how often the line has gone eastwards round the axis
 */
record DrawnVertex(double lon, double lat, int turns) {
  static DrawnVertex of(double lon, double lat) {
    int turns = Math.abs(lon) <= 180 ? 0 : (int) Math.rint(lon / 360);
    return new DrawnVertex(lon - 360.0 * turns, lat, turns);
  }

  /** The unrolled longitude. */
  double x() {
    return lon + 360.0 * turns;
  }

  DrawnVertex turned(int more) {
    return more == 0 ? this : new DrawnVertex(lon, lat, turns + more);
  }

  /** The turns that bring this point nearest to an unrolled longitude. */
  int turnsTo(double x) {
    return (int) Math.rint((x - x()) / 360);
  }

  DrawnVertex near(double x) {
    return turned(turnsTo(x));
  }

  boolean onPole() {
    return Math.abs(lat) == 90;
  }

  /** The position on the copy of the map that lies so many turns to the east. */
  Coordinate onSheet(int sheet) {
    return new Coordinate(lon + 360.0 * (turns - sheet), lat);
  }
}
