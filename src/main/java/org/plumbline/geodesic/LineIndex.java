package org.plumbline.geodesic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.core.internal.Limit;
import org.plumbline.geodesic.Nearest.Side;
import org.plumbline.geodesic.Nearest.Status;

/**
 * Finds the nearest point on many lines and rings, whose vertices are joined by shortest lines.
 *
 * <p>The edges are held in a tree of balls in space. No line on the surface is shorter than its
 * chord, so a ball that is farther than the best foot so far can be passed over. Threads may share
 * an index.
 */
public final class LineIndex {
  private static final Limit EDGES = new Limit("indexedEdges", "edges to search", 1_000_000);

  private final Geodesics geodesics;
  private final Ball root;

  /**
   * The nearest point. Its {@code along} and its status refer to the whole geometry, with its parts
   * and rings in their order.
   *
   * @param geometry counts the geometries from 0, as they were added
   */
  public record Hit(int geometry, Nearest foot) {}

  /**
   * An edge with its neighbours, which are null at the ends of a line.
   *
   * @param start the length of the geometry before this edge
   */
  private record Edge(
      Segment segment,
      int geometry,
      double start,
      @Nullable Segment before,
      @Nullable Segment after) {}

  /** Holds either one edge or two smaller balls. */
  private record Ball(Vector3D centre, double radius, @Nullable Edge edge, List<Ball> halves) {}

  private record Visit(Ball ball, double gap) {}

  /** Collects the geometries. */
  public static final class Builder {
    private final Geodesics geodesics;
    private final List<Ball> leaves = new ArrayList<>();
    private int count;

    /** An empty collection. */
    public Builder(Geodesics geodesics) {
      this.geodesics = geodesics;
    }

    /** Adds lines, or the rings of polygons, with x as longitude and y as latitude. */
    public void add(Geometry geometry) {
      EDGES.check((double) leaves.size() + geometry.getNumPoints());
      boolean ring = geometry.getDimension() == 2;
      double start = 0;
      for (List<Coordinate[]> part : Parts.of(geometry)) {
        for (Coordinate[] points : part) {
          List<Segment> path = segments(points);
          int n = path.size();
          for (int i = 0; i < n; i++) {
            Segment before = ring || i > 0 ? path.get((i + n - 1) % n) : null;
            Segment after = ring || i < n - 1 ? path.get((i + 1) % n) : null;
            leaves.add(enclose(new Edge(path.get(i), count, start, before, after)));
            start += path.get(i).s12();
          }
        }
      }
      count++;
    }

    /** Leaves out repeated vertices, which have no direction, unless there is nothing else. */
    private List<Segment> segments(Coordinate[] points) {
      List<Segment> path = new ArrayList<>();
      for (int i = 1; i < points.length; i++) {
        Segment segment = geodesics.inverse(points[i - 1], points[i]);
        if (segment.s12() > 0 || (path.isEmpty() && i == points.length - 1)) {
          path.add(segment);
        }
      }
      return path;
    }

    /** The index of what was added, which must be one edge at least. */
    public LineIndex build() {
      if (leaves.isEmpty()) {
        throw new IllegalStateException("no line was added");
      }
      return new LineIndex(geodesics, enclose(new ArrayList<>(leaves)));
    }

    /** The chords from both ends to a point of the edge add up to no more than its length. */
    private Ball enclose(Edge edge) {
      Vector3D from = geodesics.ellipsoid().position(edge.segment.lat1(), edge.segment.lon1());
      Vector3D to = geodesics.ellipsoid().position(edge.segment.lat2(), edge.segment.lon2());
      return new Ball(new Vector3D(0.5, from, 0.5, to), edge.segment.s12() / 2, edge, List.of());
    }

    /** Halves the balls across the direction of the outermost. */
    private static Ball enclose(List<Ball> balls) {
      if (balls.size() == 1) {
        return balls.get(0);
      }
      Vector3D sum = balls.stream().map(Ball::centre).reduce(Vector3D.ZERO, Vector3D::add);
      Vector3D centre = sum.scalarMultiply(1.0 / balls.size());
      ToDoubleFunction<Ball> reach = ball -> ball.centre.distance(centre) + ball.radius;
      double radius = balls.stream().mapToDouble(reach).max().orElseThrow();
      Vector3D axis =
          Collections.max(balls, Comparator.comparingDouble(ball -> ball.centre.distanceSq(centre)))
              .centre
              .subtract(centre);
      balls.sort(Comparator.comparingDouble(ball -> ball.centre.dotProduct(axis)));
      int half = balls.size() / 2;
      return new Ball(
          centre,
          radius,
          null,
          List.of(enclose(balls.subList(0, half)), enclose(balls.subList(half, balls.size()))));
    }
  }

  private LineIndex(Geodesics geodesics, Ball root) {
    this.geodesics = geodesics;
    this.root = root;
  }

  /** The point of all the geometries that is nearest to this one. */
  public Hit nearest(double lat, double lon) {
    Geodesics.checkPoint(lat, lon);
    Vector3D point = geodesics.ellipsoid().position(lat, lon);
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::gap));
    queue.add(new Visit(root, 0));
    List<Hit> hits = new ArrayList<>();
    double best = Double.POSITIVE_INFINITY;
    while (!queue.isEmpty() && queue.element().gap <= best) {
      Ball ball = queue.remove().ball;
      for (Ball half : ball.halves) {
        queue.add(new Visit(half, leastArc(half.centre.distance(point) - half.radius)));
      }
      Edge edge = ball.edge;
      if (edge != null) {
        Hit hit = hit(edge, Nearest.of(geodesics, edge.segment, lat, lon));
        hits.add(hit);
        best = Math.min(best, hit.foot.dist());
      }
    }
    return Collections.min(hits, Comparator.comparingDouble(hit -> hit.foot.dist()));
  }

  /** A line on the surface is no shorter than the arc over its chord on the flattest sphere. */
  private double leastArc(double chord) {
    Ellipsoid body = geodesics.ellipsoid();
    double diameter = 2 * Math.max(body.primeVerticalRadius(90), body.meridianRadius(0));
    return diameter * Math.asin(Math.max(0, Math.min(1, chord / diameter)));
  }

  private Hit hit(Edge edge, Nearest foot) {
    Segment in = foot.status() == Status.AT_START ? edge.before : edge.segment;
    Segment out = foot.status() == Status.AT_END ? edge.after : edge.segment;
    Side side = foot.side();
    Status status = foot.status();
    if ((status == Status.AT_START || status == Status.AT_END) && in != null && out != null) {
      status = Status.OK;
      // A point nearest to a corner is outside the bend, whichever side of one edge it is on.
      double turn = Math.IEEEremainder(out.azi12() - in.azi21() - 180, 360);
      if (Math.abs(turn) > 45 && foot.dist() > geodesics.roundOff()) {
        side = turn > 0 ? Side.LEFT : Side.RIGHT;
      }
    }
    double along = edge.start + foot.along();
    return new Hit(
        edge.geometry, new Nearest(foot.lat(), foot.lon(), foot.dist(), along, side, status));
  }
}
