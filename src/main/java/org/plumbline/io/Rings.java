package org.plumbline.io;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The rings of polygons, in the order and direction that formats ask for. */
final class Rings {
  private Rings() {}

  /** The shell, then the holes. */
  static List<LinearRing> of(Polygon polygon) {
    List<LinearRing> rings = new ArrayList<>(List.of(polygon.getExteriorRing()));
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      rings.add(polygon.getInteriorRingN(i));
    }
    return rings;
  }

  /** The shell turning as asked, then the holes turning the other way. */
  static List<LinearRing> oriented(Polygon polygon, boolean clockwise) {
    List<LinearRing> rings = new ArrayList<>();
    for (LinearRing ring : of(polygon)) {
      boolean wanted = rings.isEmpty() == clockwise;
      rings.add(isClockwise(ring) == wanted ? ring : ring.reverse());
    }
    return rings;
  }

  static boolean isClockwise(LinearRing ring) {
    return !Orientation.isCCWArea(ring.getCoordinates());
  }
}
