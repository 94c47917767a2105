package org.plumbline.surface.internal.villarceau;

import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.surface.Overlap;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.RepeatMerger;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.CrossValidation;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.RunSummary;

/** One of Villarceau's methods with its choices made, so that any stations can be fitted alike. */
public interface Recipe extends CrossValidation.Predictor {
  /**
   * Fits the stations.
   *
   * @param places as {@link RepeatMerger} gives them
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
    void report(RunSummary summary, Monitor monitor, double errorFactor);

    default List<Overlap> overlaps() {
      return List.of();
    }
  }
}
