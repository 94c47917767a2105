package org.plumbline.gravity;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;

/** Masses that disturb the normal field. Safe for concurrent use. */
@FunctionalInterface
public interface GravityField {
  /**
   * The disturbance at each point, in their order, whether in the air or inside the rock. One call
   * for many points is much quicker than one for each, and uses all cores.
   */
  List<Disturbance> at(List<Position> points, Monitor monitor);

  /** The disturbance at one point. */
  default Disturbance at(Position point) {
    return at(List.of(point), Monitor.SILENT).get(0);
  }

  /** The field of these masses and those. */
  default GravityField plus(GravityField other) {
    return (points, monitor) -> {
      List<Disturbance> first = at(points, monitor);
      List<Disturbance> second = other.at(points, monitor);
      return IntStream.range(0, points.size())
          .mapToObj(i -> first.get(i).plus(second.get(i)))
          .toList();
    };
  }
}
