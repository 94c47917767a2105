package org.plumbline.layer.fieldwork;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Worst;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.Landmark;
import org.plumbline.surface.Levelling;

/**
 * Holds the heights that a levelling found against the deflections and the heights known before.
 */
record LevellingAudit(
    Ellipsoid ellipsoid, List<Levelling.Point> points, Levelling levelling, Monitor monitor) {
  /** Metres by which a sight of any length may miss. */
  private static final double SHORT_SIGHT = 0.1;

  /** Metres by which a known height may be out, and a geoid grid from place to place. */
  static final double ROUGH_HEIGHT = 0.3;

  static final double ROUGH_GRID = 2;

  /** Standard errors of the levelling that are allowed on top of those. */
  private static final double SIGMAS = 4;

  void slopes(List<Levelling.Leg> legs) {
    Worst steep = new Worst();
    Set<Set<Integer>> seen = new HashSet<>();
    for (Levelling.Leg leg : legs) {
      if (seen.add(Set.of(leg.from(), leg.to()))) {
        BookedSight.Discrepancy excess =
            BookedSight.of(ellipsoid, found(leg.from()), found(leg.to()), leg.sight(), 0)
                .geoid(SHORT_SIGHT);
        if (excess.ratio() > 1) {
          String line = points.get(leg.from()).id() + " to " + points.get(leg.to()).id();
          steep.add(line, excess.value(), "%+.2f m");
        }
      }
    }
    if (!steep.isEmpty()) {
      monitor.warn(
          "The geoid comes out steeper than the deflections allow: "
              + steep
              + ". Check the units, from and to, hi, ht and h_ortho.");
    }
  }

  /** The known heights fix only the constant, so what is left of them is a check. */
  void knownHeights(String source, double tolerance) {
    Worst off = new Worst();
    for (int i = 0; i < points.size(); i++) {
      Levelling.Height height = levelling.heights().get(i);
      double residual = points.get(i).mark().h() - height.h();
      if (Math.abs(residual) > tolerance + SIGMAS * height.sigma()) {
        off.add(points.get(i).id(), residual, "%+.2f m");
      }
    }
    if (!off.isEmpty()) {
      monitor.warn(
          "The sights disagree with %s, whose mean fixes the constant: %s. Check the first for a lost sign."
              .formatted(source, off));
    }
  }

  private Mark found(int station) {
    Levelling.Point p = points.get(station);
    Landmark m = p.mark();
    double h = levelling.heights().get(station).h();
    return new Mark(m.lat(), m.lon(), h, p.hOrtho(), Double.NaN, m.xi(), m.eta());
  }
}
