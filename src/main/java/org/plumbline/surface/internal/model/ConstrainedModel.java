package org.plumbline.surface.internal.model;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.space.Site;

/** A model with further terms on its unknowns. */
public record ConstrainedModel(SurfaceModel model, List<NormalTerm> constraints)
    implements SurfaceModel {
  @Override
  public List<Site> unknowns() {
    return model.unknowns();
  }

  @Override
  public List<NormalTerm> equations() {
    return Stream.concat(model.equations().stream(), constraints.stream()).toList();
  }

  @Override
  public List<Cover> cover(List<Site> targets) {
    return model.cover(targets);
  }

  @Override
  public Piece piece(int index) {
    return model.piece(index);
  }
}
