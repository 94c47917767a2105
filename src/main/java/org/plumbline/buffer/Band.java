package org.plumbline.buffer;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.core.Monitor;

/** The ground within a distance of some points and lines, on both their sides. */
final class Band {
  /** The shares of the tolerance that go to the chords, and to cutting across narrow bays. */
  private static final double FOR_CHORDS = 0.8;

  private static final double FOR_BAYS = 0.1;

  /** Of a gap between chords. */
  private static final int MOST_CORNERS = 12;

  private final GroundMetric metric;
  private final List<SourceChain> chains;
  private final ChainTree tree;
  private final double distance;
  private final double tolerance;

  /** Takes one line at least. A point is a line of one vertex. */
  Band(List<Coordinate[]> lines, double distance, double tolerance, GroundMetric metric) {
    this.metric = metric;
    this.chains =
        lines.stream().map(line -> SourceChain.of(line, tolerance / 100, metric)).toList();
    this.tree = new ChainTree(chains, metric);
    this.distance = distance;
    this.tolerance = tolerance;
  }

  /** Chords, cut at 180°, that hold the whole outline and lie nowhere outside it. */
  List<MapChord> chords(Monitor monitor) {
    ParallelCurve curve = new ParallelCurve(metric, tree, distance, FOR_CHORDS * tolerance);
    // Near the antipode a circle is small again, and a bay must be narrower to match.
    double bend = Math.min(distance, Math.max(0, Math.PI * metric.radius() - distance));
    double bay = Math.sqrt(8 * bend * FOR_BAYS * tolerance);
    for (int i = 0; i < chains.size(); i++) {
      SourceChain chain = chains.get(i);
      if (chain.nodes().size() == 1) {
        curve.addCircle(chain.nodes().get(0).place());
      } else {
        curve.addCircuit(chain.circuit(bay, metric), monitor);
      }
      if (i % 256 == 255) {
        monitor.progress("buffer", (double) i / chains.size());
      }
    }
    return MapChord.cut(curve.chords());
  }

  /**
   * Whether a face among the chords is covered. The true distance of a point in it decides, unless
   * that is within the tolerance of the outline, where the chords' own directions do. Free ground
   * is on the right of every chord round it, but for slivers where a drawn arc runs backwards.
   */
  boolean covers(Coordinate inner, double onLeft) {
    return tree.reaches(inner, distance + (onLeft > 0.02 ? tolerance : -tolerance));
  }

  /**
   * Whether a face is a gap that only chords leave, where the true curves overlap. A true gap has
   * no corner deeper than the tolerance; and if nearly convex, it is open at its centroid.
   */
  boolean isFalseGap(Polygon face) {
    Envelope box = face.getEnvelopeInternal();
    // A face at the edge of the map may be the tip of a larger one.
    if (box.getMinX() == -180 || box.getMaxX() == 180 || face.getNumInteriorRing() > 0) {
      return false;
    }
    Coordinate inner = face.getInteriorPoint().getCoordinate();
    if (tree.reaches(inner, distance - tolerance) || !tree.reaches(inner, distance)) {
      return false;
    }
    boolean compact =
        face.getNumPoints() <= MOST_CORNERS && face.convexHull().getArea() <= 2 * face.getArea();
    return (compact && tree.reaches(face.getCentroid().getCoordinate(), distance))
        || Arrays.stream(face.getCoordinates())
            .anyMatch(corner -> tree.reaches(corner, distance - tolerance));
  }
}
