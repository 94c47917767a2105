package org.plumbline.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.FastNodingValidator;
import org.locationtech.jts.noding.IntersectionAdder;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.Noder;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * The faces into which directed strands divide the map. Any choice of them makes valid polygons,
 * and neither 180° nor a pole is a special case: they are the map's frame.
 */
final class Arrangement {
  /** Steps in a degree, about a micrometre, for strands that floating point cannot divide. */
  private static final double GRID = 1e11;

  private final List<Edge> edges = new ArrayList<>();

  /** By the first segment of the way along an edge that has the side on its right. */
  private final Map<LineSegment, Side> sides = new HashMap<>();

  /** Decides on a face. */
  interface Choice {
    /**
     * Whether the face is kept.
     *
     * @param inner a point inside it
     * @param onLeft the share of the strands round it, by length, that have it on their left
     */
    boolean keeps(Coordinate inner, double onLeft);
  }

  private record Edge(LineString line, Side left, Side right) {}

  private static final class Side {
    private final int segments;
    private double strandLength;
    private boolean onLeft;
    private boolean kept;

    Side(int segments) {
      this.segments = segments;
    }
  }

  Arrangement(List<Coordinate[]> strands) {
    var exact = new MCIndexNoder(new IntersectionAdder(new RobustLineIntersector()));
    List<SegmentString> pieces = Dangles.without(node(strands, exact));
    // Rounding a crossing moves two pieces, which may then cross a third.
    if (!new FastNodingValidator(pieces).isValid()) {
      pieces = Dangles.without(node(strands, new SnapRoundingNoder(new PrecisionModel(GRID))));
    }
    pieces.forEach(this::add);
  }

  private static Collection<?> node(List<Coordinate[]> strands, Noder noder) {
    List<SegmentString> all = new ArrayList<>();
    strands.forEach(strand -> all.add(new NodedSegmentString(strand, true)));
    all.add(new NodedSegmentString(MapPolygons.frame(), false));
    noder.computeNodes(all);
    return noder.getNodedSubstrings();
  }

  private void add(SegmentString piece) {
    Coordinate[] points = CoordinateArrays.removeRepeatedPoints(piece.getCoordinates());
    int last = points.length - 1;
    if (last == 0) {
      return;
    }
    LineString line = MapPolygons.JTS.createLineString(points);
    Side right = sides.get(new LineSegment(points[0], points[1]));
    boolean known = right != null;
    right = sides.computeIfAbsent(new LineSegment(points[0], points[1]), key -> new Side(last));
    Side left =
        sides.computeIfAbsent(
            new LineSegment(points[last], points[last - 1]), key -> new Side(last));
    if (!known) {
      edges.add(new Edge(line, left, right));
    }
    if (piece.getData().equals(true)) {
      left.onLeft = true;
      left.strandLength = line.getLength();
      right.strandLength = left.strandLength;
    }
  }

  /**
   * The union of the faces that are kept.
   *
   * @param spurious whether a part or a hole of that union should join its surroundings after all
   */
  List<Polygon> select(Choice choice, Predicate<Polygon> spurious) {
    for (Polygon face : faces(edges)) {
      List<Side> around = around(face);
      double length = 0;
      double onLeft = 0;
      for (Side side : around) {
        length += side.strandLength;
        onLeft += side.onLeft ? side.strandLength : 0;
      }
      Coordinate inner = face.getInteriorPoint().getCoordinate();
      boolean kept = choice.keeps(inner, onLeft > 0 ? onLeft / length : 0);
      around.forEach(side -> side.kept = kept);
    }
    List<Edge> outline = parting(edges);
    List<Polygon> regions = faces(outline);
    List<Polygon> flipped = regions.stream().filter(spurious).toList();
    flipped.forEach(region -> around(region).forEach(side -> side.kept = !side.kept));
    return (flipped.isEmpty() ? regions : faces(parting(outline)))
        .stream().filter(region -> side(region.getExteriorRing(), 0).kept).toList();
  }

  private static List<Edge> parting(List<Edge> edges) {
    return edges.stream().filter(edge -> edge.left.kept != edge.right.kept).toList();
  }

  private List<Side> around(Polygon face) {
    List<Side> around = new ArrayList<>();
    collect(face.getExteriorRing(), around);
    for (int i = 0; i < face.getNumInteriorRing(); i++) {
      collect(face.getInteriorRingN(i), around);
    }
    return around;
  }

  /** Each has its inside on the right of all its rings, which start at the end of an edge. */
  private static List<Polygon> faces(List<Edge> edges) {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.setCheckRingsValid(false);
    edges.forEach(edge -> polygonizer.add(edge.line));
    Collection<?> faces = polygonizer.getPolygons();
    return Arrays.asList(faces.toArray(new Polygon[0]));
  }

  private void collect(LinearRing ring, List<Side> around) {
    int i = 0;
    while (i < ring.getNumPoints() - 1) {
      Side side = side(ring, i);
      around.add(side);
      i += side.segments;
    }
  }

  private Side side(LinearRing ring, int i) {
    return Objects.requireNonNull(
        sides.get(new LineSegment(ring.getCoordinateN(i), ring.getCoordinateN(i + 1))));
  }
}
