package org.plumbline.surface;

import org.jspecify.annotations.Nullable;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.gravity.Terrain;

/**
 * What is known of the field before any observation. It is removed from each observation at its own
 * height, and restored in the results.
 *
 * @param model a global model, which holds the long waves
 * @param terrain beside a model, only the part of it that the model lacks counts
 */
public record KnownMasses(
    @Nullable HarmonicModel model, @Nullable Terrain terrain, DeflectionsAt deflectionsAt) {
  /** Nothing is known. */
  public static final KnownMasses NONE = new KnownMasses(null, null, DeflectionsAt.GROUND);

  /** Whether there is neither a model nor a terrain. */
  public boolean isEmpty() {
    return model == null && terrain == null;
  }
}
