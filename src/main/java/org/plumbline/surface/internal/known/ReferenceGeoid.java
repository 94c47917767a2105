package org.plumbline.surface.internal.known;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.Observables;
import org.plumbline.surface.LevelSurface;
import org.plumbline.surface.internal.space.Site;

/** A geoid grid. It knows one surface, so it heeds no height and tells no gravity. */
record ReferenceGeoid(LevelSurface surface) implements KnownPart {
  @Override
  public String name() {
    return "reference";
  }

  @Override
  public boolean hasLongWaves() {
    return true;
  }

  @Override
  public List<Observables> at(List<Site> sites, IntPredicate onGround, Monitor monitor) {
    return Arrays.stream(
            surface.at(
                sites.stream().mapToDouble(Site::lat).toArray(),
                sites.stream().mapToDouble(Site::lon).toArray()))
        .map(p -> new Observables(p.n(), p.xi(), p.eta(), Double.NaN, Double.NaN))
        .toList();
  }
}
