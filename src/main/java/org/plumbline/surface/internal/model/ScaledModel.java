package org.plumbline.surface.internal.model;

import java.util.Arrays;
import java.util.List;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.space.Site;

/**
 * The same surface with its standard errors multiplied by a factor. Its unknowns are the model's
 * over that factor, and their equations keep the same matrix.
 */
public record ScaledModel(SurfaceModel model, double factor, List<NormalTerm> equations)
    implements SurfaceModel {
  public ScaledModel(SurfaceModel model, double factor) {
    this(model, factor, model.equations().stream().map(t -> t.withRightTimes(1 / factor)).toList());
  }

  @Override
  public List<Site> unknowns() {
    return model.unknowns();
  }

  @Override
  public List<Cover> cover(List<Site> targets) {
    return model.cover(targets);
  }

  @Override
  public Piece piece(int index) {
    Piece piece = model.piece(index);
    return new Piece() {
      @Override
      public int[] unknowns() {
        return piece.unknowns();
      }

      @Override
      public double[][] field(List<Site> targets, double[] values) {
        return piece.field(targets, Arrays.stream(values).map(v -> v * factor).toArray());
      }

      @Override
      public Response response(List<Site> targets) {
        Response response = piece.response(targets);
        Arrays.stream(response.design).forEach(row -> DenseKernels.scale(row, factor));
        DenseKernels.scale(response.variance, factor * factor);
        return response;
      }
    };
  }
}
