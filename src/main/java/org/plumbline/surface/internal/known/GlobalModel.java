package org.plumbline.surface.internal.known;

import java.util.List;
import java.util.function.IntPredicate;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.GravityField;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.Position;
import org.plumbline.surface.internal.space.Site;

/** A global model's disturbing field. */
record GlobalModel(GravityField field, NormalGravity normal) implements KnownPart {
  @Override
  public String name() {
    return "model";
  }

  @Override
  public boolean hasLongWaves() {
    return true;
  }

  @Override
  public List<Observables> at(List<Site> sites, IntPredicate onGround, Monitor monitor) {
    List<Position> points = NormalGravity.positions(sites);
    return normal.observe(points, field.at(points, monitor));
  }
}
