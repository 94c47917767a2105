package org.plumbline.surface.internal.known;

import java.util.List;
import org.plumbline.core.internal.Parallel;
import org.plumbline.gravity.Disturbance;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.Position;
import org.plumbline.surface.internal.space.Site;

/** Turns the fields of masses into observables that add up, against one normal field. */
record NormalGravity(NormalField field) {
  static List<Position> positions(List<Site> sites) {
    return sites.stream().map(s -> new Position(s.lat(), s.lon(), s.height())).toList();
  }

  /** What is observed where nothing disturbs the field: the curvature of the normal plumb line. */
  Observables undisturbed(Site site) {
    return new Observables(0, field.curvature(site.lat(), site.height()), 0, 0, 0);
  }

  /** What each disturbance adds to the {@link #undisturbed} observables at its point. */
  List<Observables> observe(List<Position> points, List<Disturbance> disturbances) {
    return Parallel.mapLight(
        points.size(),
        i -> {
          Position p = points.get(i);
          Observables whole = field.observe(p, disturbances.get(i));
          return new Observables(
              whole.zeta(),
              whole.xi() - field.curvature(p.lat(), p.height()),
              whole.eta(),
              whole.disturbance(),
              whole.anomaly());
        });
  }
}
