package org.plumbline.buffer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Vector;

/** A point, line or ring to be buffered: distinct vertices, joined by short geodesics. */
record SourceChain(List<Node> nodes) {
  /** A vertex on the map and in space. */
  record Node(Coordinate place, Vector position) {}

  /**
   * Divides long edges, so that each has one shortest line whichever way it is solved.
   *
   * @param least a vertex no farther than this from the one before is left out
   */
  static SourceChain of(Coordinate[] vertices, double least, GroundMetric metric) {
    List<Node> nodes = new ArrayList<>(vertices.length);
    double longest = metric.radius() / 3;
    for (Coordinate place : vertices) {
      if (!(Math.abs(place.y) <= 90 && Math.abs(place.x) <= 1e6)) {
        throw new BadInputException(
            "longitude %s, latitude %s is not a place".formatted(place.x, place.y));
      }
      Node node = new Node(place, metric.position(place));
      if (!nodes.isEmpty()) {
        Node last = nodes.get(nodes.size() - 1);
        double chord = last.position.distance(node.position);
        if (chord <= least) {
          continue;
        } else if (chord > longest) {
          GeodesicLine line =
              metric.library().InverseLine(last.place.y, last.place.x, place.y, place.x);
          int parts = (int) Math.ceil(line.Distance() / longest);
          for (int i = 1; i < parts; i++) {
            GeodesicData point = line.Position(line.Distance() * i / parts);
            Coordinate between = new Coordinate(point.lon2, point.lat2);
            nodes.add(new Node(between, metric.position(between)));
          }
        }
      }
      nodes.add(node);
    }
    return new SourceChain(nodes);
  }

  /**
   * The way along the chain and back, without the end repeated. It cuts across the mouth of each
   * bay on its right that is no wider than given. A disc of radius d reaches only width² / 8d into
   * such a bay, so most of a detailed coast has no bearing on a wide buffer.
   */
  List<Node> circuit(double width, GroundMetric metric) {
    List<Node> back = new ArrayList<>(nodes);
    Collections.reverse(back);
    List<Node> circuit = new ArrayList<>();
    for (List<Node> side : List.of(nodes, back)) {
      List<Node> kept = new ArrayList<>();
      for (Node next : side) {
        while (kept.size() > 1
            && isBay(kept.get(kept.size() - 2), kept.get(kept.size() - 1), next, width, metric)) {
          kept.remove(kept.size() - 1);
        }
        kept.add(next);
      }
      circuit.addAll(kept.subList(0, kept.size() - 1));
    }
    return circuit;
  }

  private static boolean isBay(Node from, Node via, Node to, double width, GroundMetric metric) {
    if (from.position.distance(to.position) > width) {
      return false;
    }
    Vector in = via.position.minus(from.position);
    Vector out = to.position.minus(via.position);
    Vector up = metric.up(via.position);
    double left = in.cross(out).dot(up) / (in.length() * out.length() * up.length());
    // Where the chain doubles back, round-off could make a bay of a spike on both its sides.
    return left < (in.dot(out) > 0 ? 0 : -1e-3);
  }
}
