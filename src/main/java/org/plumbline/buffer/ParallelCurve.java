package org.plumbline.buffer;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.buffer.CurveSampler.Sample;
import org.plumbline.buffer.ShortGeodesics.Edge;
import org.plumbline.buffer.SourceChain.Node;
import org.plumbline.core.Monitor;

/**
 * The closed curve that keeps the buffer's distance on the right of a circuit: parallels to the
 * edges, joined by arcs, which run backwards at an inner corner. It holds every point of the true
 * outline at any distance, because the shortest line to such a point leaves the source at right
 * angles. It winds round all covered ground and no other, and may cross itself often.
 */
final class ParallelCurve {
  /** In degrees. A turn this near to a half is taken outside, where it can do no harm. */
  private static final double REVERSAL = 179.9999;

  private final GroundMetric metric;
  private final CurveSampler sampler;
  private final double distance;
  private final double tolerance;
  private final List<MapChord> chords = new ArrayList<>();
  private final LineIntersector crossing = new RobustLineIntersector();

  ParallelCurve(GroundMetric metric, ChainTree sources, double distance, double tolerance) {
    this.metric = metric;
    this.sampler = new CurveSampler(metric, distance, tolerance, sources);
    this.distance = distance;
    this.tolerance = tolerance;
  }

  /** All that was added, less what lies deep in covered ground. */
  List<MapChord> chords() {
    return chords;
  }

  void addCircle(Coordinate centre) {
    Sample start = sampler.reach(centre.y, centre.x, 180);
    sampler.arc(centre, 180, 360, start, start, chords);
  }

  void addCircuit(List<Node> circuit, Monitor monitor) {
    int count = circuit.size();
    Coordinate start = circuit.get(0).place();
    Edge before = sampler.edge(circuit.get(count - 1), circuit.get(0));
    Sample first = sampler.reach(start.y, start.x, before.azi2() + 90);
    Sample reached = first;
    List<MapChord> parallel = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Coordinate corner = circuit.get(i).place();
      Coordinate next = circuit.get((i + 1) % count).place();
      Edge edge = sampler.edge(circuit.get(i), circuit.get((i + 1) % count));
      double turn = GroundMetric.wrap(before.azi2() - edge.azi1());
      turn += turn < -REVERSAL ? 360 : 0;
      boolean straight = distance * Math.toRadians(Math.abs(turn)) < tolerance / 20;
      Sample from = straight ? reached : sampler.reach(corner.y, corner.x, edge.azi1() + 90);
      Sample to = i == count - 1 ? first : sampler.reach(next.y, next.x, edge.azi2() + 90);
      parallel.clear();
      sampler.parallel(corner, edge, from, to, parallel);
      if (!straight && !(turn < 0 && mitre(reached, from, parallel))) {
        sampler.arc(corner, before.azi2() + 90, turn, reached, from, chords);
      }
      chords.addAll(parallel);
      reached = to;
      before = edge;
      if (i % 4096 == 4095) {
        monitor.progress("buffer", (double) i / count);
      }
    }
  }

  /** Ends two parallels where they cross, if they do so at once, as at most inner corners. */
  private boolean mitre(Sample reached, Sample from, List<MapChord> parallel) {
    if (chords.isEmpty() || parallel.isEmpty() || distance > metric.radius()) {
      return false;
    }
    MapChord in = chords.get(chords.size() - 1);
    MapChord out = parallel.get(0);
    if (!in.to().equals2D(reached.place())
        || !out.from().equals2D(from.place())
        || in.crosses180()
        || out.crosses180()) {
      return false;
    }
    crossing.computeIntersection(in.from(), in.to(), out.from(), out.to());
    if (!crossing.isProper()) {
      return false;
    }
    Coordinate corner = new Coordinate(crossing.getIntersection(0));
    chords.set(chords.size() - 1, in.until(corner));
    parallel.set(0, out.since(corner));
    return true;
  }
}
