package org.plumbline.surface.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.index.kdtree.KdTree;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.plumbline.core.BadInputException;

/**
 * The Delaunay triangulation of places, anywhere on the globe. Places are named by their index.
 *
 * <p>It is made in the stereographic plane about their centre, which keeps circles, so it is that
 * of their normals on the sphere. The triangles fill the convex hull in that plane, and those along
 * the rim may be long and thin. Places within about a metre on the Earth share one vertex. Places
 * on one line give a chain of edges and no triangle.
 */
public final class Triangulation {
  /** Radians within which places are the same. A triangle a tenth as high is flat. */
  private static final double SAME = 1.5e-7;

  /** A seeded nudge, in radians, that breaks the ties of a regular grid. */
  private static final double NUDGE = SAME / 200;

  private final int[] vertex;
  private final List<Triangle> triangles = new ArrayList<>();
  private final Set<Edge> edges =
      new TreeSet<>(Comparator.comparingInt(Edge::from).thenComparingInt(Edge::to));

  /** Three vertices, anticlockwise from above, the lowest index first. */
  public record Triangle(int a, int b, int c) {}

  /** Two vertices, the lower index first. */
  public record Edge(int from, int to) {}

  /**
   * Triangulates places given in degrees.
   *
   * @throws BadInputException if they surround the globe, so that they have no centre
   */
  public Triangulation(double[] lat, double[] lon) {
    Coordinate[] plane = project(lat, lon);
    vertex = merge(plane);
    List<Coordinate> distinct =
        IntStream.range(0, plane.length)
            .filter(i -> vertex[i] == i)
            .mapToObj(i -> plane[i])
            .toList();
    if (distinct.size() == 2) {
      edges.add(edge(distinct.get(0), distinct.get(1)));
    } else if (distinct.size() > 2) {
      triangulate(distinct);
    }
  }

  /** The index that stands for a place in triangles and edges: the first one at that spot. */
  int vertex(int index) {
    return vertex[index];
  }

  /** The triangles, in order of their vertices. */
  public List<Triangle> triangles() {
    return Collections.unmodifiableList(triangles);
  }

  /** Each edge once, in order of their vertices. They connect all vertices. */
  public List<Edge> edges() {
    return List.copyOf(edges);
  }

  /** Coordinates in radians at the centre, with the index as z. */
  private static Coordinate[] project(double[] lat, double[] lon) {
    Vector3D[] normals = new Vector3D[lat.length];
    Arrays.setAll(normals, i -> new Vector3D(Math.toRadians(lon[i]), Math.toRadians(lat[i])));
    Vector3D sum = Arrays.stream(normals).reduce(Vector3D.ZERO, Vector3D::add);
    Vector3D up = sum.getNorm() > 0 ? sum.normalize() : Vector3D.PLUS_K;
    Vector3D u = up.orthogonal();
    Vector3D v = up.crossProduct(u);
    Random random = new Random(0);
    Coordinate[] plane = new Coordinate[lat.length];
    for (int i = 0; i < plane.length; i++) {
      double scale = 2 / (1 + normals[i].dotProduct(up));
      if (!(scale > 0 && scale < 1e4)) {
        throw new BadInputException("places all round the globe cannot be triangulated");
      }
      plane[i] =
          new Coordinate(
              scale * normals[i].dotProduct(u) + random.nextDouble(-NUDGE, NUDGE),
              scale * normals[i].dotProduct(v) + random.nextDouble(-NUDGE, NUDGE),
              i);
    }
    return plane;
  }

  private static int[] merge(Coordinate[] plane) {
    List<Coordinate> shuffled = new ArrayList<>(List.of(plane));
    Collections.shuffle(shuffled, new Random(0)); // Sorted input would unbalance the tree.
    KdTree tree = new KdTree(SAME);
    int[] group = new int[plane.length];
    shuffled.forEach(p -> group[index(p)] = index(tree.insert(p).getCoordinate()));
    int[] first = new int[plane.length];
    for (int i = plane.length - 1; i >= 0; i--) {
      first[group[i]] = i;
    }
    return Arrays.stream(group).map(g -> first[g]).toArray();
  }

  private void triangulate(List<Coordinate> distinct) {
    DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
    builder.setSites(distinct);
    List<Edge> flatBases = new ArrayList<>();
    List<Edge> sides = new ArrayList<>();
    for (Object item : builder.getSubdivision().getTriangleCoordinates(false)) {
      Coordinate[] ring = (Coordinate[]) item;
      int longest = 0;
      int lowest = 0;
      for (int k = 0; k < 3; k++) {
        boolean longer = ring[k].distance(ring[k + 1]) > ring[longest].distance(ring[longest + 1]);
        longest = longer ? k : longest;
        lowest = index(ring[k]) < index(ring[lowest]) ? k : lowest;
      }
      if (2 * Area.ofRing(ring) < SAME / 10 * ring[longest].distance(ring[longest + 1])) {
        flatBases.add(edge(ring[longest], ring[longest + 1]));
      } else {
        triangles.add(
            new Triangle(
                index(ring[lowest]), index(ring[lowest + 1]), index(ring[(lowest + 2) % 3])));
        IntStream.range(0, 3).forEach(k -> sides.add(edge(ring[k], ring[k + 1])));
      }
    }
    for (Object item : builder.getSubdivision().getPrimaryEdges(false)) {
      var edge = (QuadEdge) item;
      edges.add(edge(edge.orig().getCoordinate(), edge.dest().getCoordinate()));
    }
    flatBases.forEach(edges::remove);
    edges.addAll(sides);
    triangles.sort(Comparator.comparingInt(Triangle::a).thenComparingInt(Triangle::b));
  }

  private static Edge edge(Coordinate p, Coordinate q) {
    return new Edge(Math.min(index(p), index(q)), Math.max(index(p), index(q)));
  }

  private static int index(Coordinate point) {
    return (int) point.getZ();
  }
}
