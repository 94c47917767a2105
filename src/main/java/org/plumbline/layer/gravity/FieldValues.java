package org.plumbline.layer.gravity;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.Disturbance;
import org.plumbline.gravity.GravityField;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.Position;

/** What is observed at a point, and at sea level below it. */
record FieldValues(Observables point, Observables geoid) {
  /** One call to the field serves both heights of all the points. */
  static List<FieldValues> at(
      List<Position> points, GravityField field, NormalField normal, Monitor monitor) {
    List<Position> both = new ArrayList<>();
    for (Position point : points) {
      both.add(point);
      if (point.height() != 0) {
        both.add(new Position(point.lat(), point.lon(), 0));
      }
    }
    List<Disturbance> sums = field.at(both, monitor);
    List<FieldValues> values = new ArrayList<>(points.size());
    int next = 0;
    for (Position point : points) {
      Observables own = normal.observe(point, sums.get(next++));
      values.add(
          new FieldValues(
              own, point.height() == 0 ? own : normal.observe(both.get(next), sums.get(next++))));
    }
    return values;
  }

  /** The deflection on the geoid minus that at the point, arcseconds. */
  double curvatureXi() {
    return geoid.xi() - point.xi();
  }

  /** As {@link #curvatureXi}. */
  double curvatureEta() {
    return geoid.eta() - point.eta();
  }
}
