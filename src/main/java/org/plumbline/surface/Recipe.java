package org.plumbline.surface;

import java.util.List;
import org.plumbline.core.Monitor;

/** One of Villarceau's methods with its choices made, so that any stations can be fitted alike. */
interface Recipe extends CrossValidation.Predictor {
  /**
   * Fits the stations.
   *
   * @param places as {@link Places} gives them
   * @param heights where control or an anchor will be applied
   */
  Model fit(Survey places, List<Site> heights);

  /** The choices, as a phrase. */
  String choices();

  @Override
  default double[][] field(Survey places, List<Site> targets) {
    return fit(places, List.of()).field(targets);
  }

  /** A model that can account for itself. */
  interface Model extends SurfaceModel {
    /** Reports what was chosen and found, with standard errors multiplied by the factor. */
    void report(Summary summary, Monitor monitor, double errorFactor);

    default List<Overlap> overlaps() {
      return List.of();
    }
  }
}
