package org.plumbline.io.vector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** The rings of polygons, in the order and direction that formats ask for. */
public final class Rings {
  private Rings() {}

  /** The shell, then the holes. */
  public static List<LinearRing> of(Polygon polygon) {
    List<LinearRing> rings = new ArrayList<>(List.of(polygon.getExteriorRing()));
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      rings.add(polygon.getInteriorRingN(i));
    }
    return rings;
  }

  /** The shell turning as asked, then the holes turning the other way. */
  public static List<LinearRing> oriented(Polygon polygon, boolean clockwise) {
    List<LinearRing> rings = new ArrayList<>();
    for (LinearRing ring : of(polygon)) {
      boolean wanted = rings.isEmpty() == clockwise;
      rings.add(isClockwise(ring) == wanted ? ring : ring.reverse());
    }
    return rings;
  }

  /** The polygons of a shapefile's rings: shells run clockwise, and holes follow in any order. */
  public static Polygon[] assemble(List<LinearRing> rings) {
    List<List<LinearRing>> polygons = new ArrayList<>();
    STRtree shells = new STRtree();
    for (LinearRing ring : rings.stream().filter(Rings::isClockwise).toList()) {
      shells.insert(ring.getEnvelopeInternal(), polygons.size());
      polygons.add(new ArrayList<>(List.of(ring)));
    }
    for (LinearRing ring : rings.stream().filter(r -> !isClockwise(r)).toList()) {
      List<?> found = shells.query(ring.getEnvelopeInternal());
      // A lone shell is trusted untested, since one across 180° holds nothing on a flat map.
      found.stream()
          .map(index -> polygons.get((Integer) index))
          .filter(polygon -> shells.size() == 1 || encloses(polygon.get(0), ring))
          .min(
              Comparator.comparingDouble(polygon -> polygon.get(0).getEnvelopeInternal().getArea()))
          .ifPresentOrElse(p -> p.add(ring), () -> polygons.add(new ArrayList<>(List.of(ring))));
    }
    return polygons.stream().map(Rings::polygon).toArray(Polygon[]::new);
  }

  /** The polygon of a shell followed by its holes. */
  public static Polygon polygon(List<LinearRing> rings) {
    LinearRing[] holes = rings.subList(1, rings.size()).toArray(LinearRing[]::new);
    return rings.get(0).getFactory().createPolygon(rings.get(0), holes);
  }

  private static boolean encloses(LinearRing shell, LinearRing hole) {
    for (Coordinate vertex : hole.getCoordinates()) {
      int location = PointLocation.locateInRing(vertex, shell.getCoordinates());
      if (location != Location.BOUNDARY) {
        return location == Location.INTERIOR;
      }
    }
    return true;
  }

  private static boolean isClockwise(LinearRing ring) {
    return !Orientation.isCCWArea(ring.getCoordinates());
  }
}
