package org.plumbline.surface.internal.collocation;

import java.util.BitSet;
import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.datum.ControlTie;
import org.plumbline.surface.internal.datum.Trend;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.DatumTilt;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;

/** Ties a model to control in the plainest way. */
final class Ties {
  private Ties() {}

  /** The adjustment with a constant, and with every point used. */
  static Adjustment shift(SurfaceModel model, List<ControlPoint> control, Ellipsoid ellipsoid) {
    List<Observation> marks =
        control.stream()
            .map(
                p ->
                    new Observation(
                        Site.of(ellipsoid, p.lat(), p.lon()),
                        Functional.HEIGHT,
                        p.n(),
                        p.sigma(),
                        Group.CONTROL))
            .toList();
    Trend constant = new Trend(new DatumTilt(ellipsoid, marks.get(0).site()), false);
    return new ControlTie(model, marks, Monitor.SILENT).solve(constant, new BitSet()).adjustment();
  }
}
