package org.plumbline.buffer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.plumbline.buffer.SourceChain.Node;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Nearest;
import org.plumbline.geodesic.Segment;

/**
 * Says what lies near a place. The edges are held in nested balls in space, in the order of their
 * chains, so that building the tree takes no sorting of edges and no geodesic.
 */
final class ChainTree {
  private static final int LEAF = 8;
  private static final int HILBERT_LEVEL = 15;

  private final GroundMetric metric;

  /** Edge i runs from starts[i] to ends[i]. Each chain closes with one of no length. */
  private final List<Node> starts = new ArrayList<>();

  private final List<Node> ends = new ArrayList<>();
  private final Ball root;

  private record Ball(
      Vector centre, double radius, int from, int to, @Nullable Ball low, @Nullable Ball high) {}

  ChainTree(List<SourceChain> chains, GroundMetric metric) {
    this.metric = metric;
    for (SourceChain chain :
        chains.stream().sorted(Comparator.comparingInt(ChainTree::hilbertCode)).toList()) {
      List<Node> nodes = chain.nodes();
      starts.addAll(nodes);
      ends.addAll(nodes.subList(1, nodes.size()));
      ends.add(nodes.get(nodes.size() - 1));
    }
    this.root = enclose(0, starts.size());
  }

  private static int hilbertCode(SourceChain chain) {
    Coordinate place = chain.nodes().get(0).place();
    int most = HilbertCode.maxOrdinate(HILBERT_LEVEL);
    return HilbertCode.encode(
        HILBERT_LEVEL,
        (int) ((GroundMetric.wrap(place.x) + 180) / 360 * most),
        (int) ((place.y + 90) / 180 * most));
  }

  private Ball enclose(int from, int to) {
    Vector sum = Vector.ZERO;
    for (int i = from; i < to; i++) {
      sum = sum.plus(starts.get(i).position());
    }
    Vector centre = sum.times(1.0 / (to - from));
    double radius = 0;
    for (int i = from; i < to; i++) {
      Vector start = starts.get(i).position();
      Vector end = ends.get(i).position();
      double farther = Math.max(start.distance(centre), end.distance(centre));
      radius = Math.max(radius, farther + bulge(end.minus(start)));
    }
    int half = (from + to) >>> 1;
    return to - from <= LEAF
        ? new Ball(centre, radius, from, to, null, null)
        : new Ball(centre, radius, from, to, enclose(from, half), enclose(half, to));
  }

  /** An edge lies no farther than this from its chord. */
  private double bulge(Vector chord) {
    return chord.dot(chord) / (7 * metric.radius());
  }

  /** The vertex with the shortest chord to a position, if that is below the limit. */
  @Nullable Node nearestVertex(Vector position, double limit) {
    VertexSearch search = new VertexSearch(position, limit);
    search.visit(root, root.centre.distance(position));
    return search.best;
  }

  private final class VertexSearch {
    private final Vector position;
    private double least;
    private @Nullable Node best;

    VertexSearch(Vector position, double limit) {
      this.position = position;
      this.least = limit;
    }

    void visit(Ball ball, double toCentre) {
      if (toCentre - ball.radius >= least) {
        return;
      }
      if (ball.low == null || ball.high == null) {
        for (int i = ball.from; i < ball.to; i++) {
          double chord = starts.get(i).position().distance(position);
          if (chord < least) {
            least = chord;
            best = starts.get(i);
          }
        }
        return;
      }
      double low = ball.low.centre.distance(position);
      double high = ball.high.centre.distance(position);
      visit(low < high ? ball.low : ball.high, Math.min(low, high));
      visit(low < high ? ball.high : ball.low, Math.max(low, high));
    }
  }

  /** Whether any point of the chains is within a distance of the place, exactly. */
  boolean reaches(Coordinate place, double distance) {
    Vector position = metric.position(place);
    return nearestVertex(position, metric.chordWithin(distance)) != null
        || reaches(root, new Node(place, position), distance, metric.chordBeyond(distance));
  }

  private boolean reaches(Ball ball, Node target, double distance, double chord) {
    if (ball.centre.distance(target.position()) - ball.radius > chord) {
      return false;
    }
    // Chords tell little of long distances.
    if (distance > metric.radius() / 4) {
      double spare = distance - metric.distance(starts.get(ball.from).place(), target.place());
      if (spare >= 0 || -spare > metric.longestArc(2 * ball.radius)) {
        return spare >= 0;
      }
    }
    if (ball.low != null && ball.high != null) {
      return reaches(ball.low, target, distance, chord)
          || reaches(ball.high, target, distance, chord);
    }
    for (int i = ball.from; i < ball.to; i++) {
      if (leastChord(i, target.position()) <= chord && distance(i, target.place()) <= distance) {
        return true;
      }
    }
    return false;
  }

  private double leastChord(int edge, Vector position) {
    Vector along = ends.get(edge).position().minus(starts.get(edge).position());
    Vector offset = position.minus(starts.get(edge).position());
    double ahead = offset.dot(along);
    double share = ahead <= 0 ? 0 : Math.min(1, ahead / along.dot(along));
    return offset.distance(along.times(share)) - bulge(along);
  }

  private double distance(int edge, Coordinate place) {
    Coordinate from = starts.get(edge).place();
    Coordinate to = ends.get(edge).place();
    Segment segment = metric.geodesics().inverse(from.y, from.x, to.y, to.x);
    return Nearest.of(metric.geodesics(), segment, place.y, place.x).dist();
  }
}
