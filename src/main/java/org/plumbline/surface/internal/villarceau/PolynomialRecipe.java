package org.plumbline.surface.internal.villarceau;

import java.util.List;
import java.util.Locale;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.Coordinates;
import org.plumbline.surface.internal.covariance.Roughness;
import org.plumbline.surface.internal.model.Blend;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.CrossValidation;
import org.plumbline.surface.internal.space.Site;

/**
 * The polynomial method.
 *
 * @param patch how many places each polynomial is fitted to
 */
public record PolynomialRecipe(int degree, int patch, Coordinates coordinates, Roughness roughness)
    implements Recipe {
  private static final int SMALLEST_PATCH = 16;
  private static final int LARGEST_PATCH = 128;
  private static final int HIGHEST_DEGREE = 8;

  /** Villarceau's own, from which the search starts. */
  private static final int FIRST_DEGREE = 4;

  private record Scored(PolynomialRecipe recipe, double score) {}

  /** Enlarges the patches for as long as that cross-validates better, each at its best degree. */
  public static PolynomialRecipe choose(
      int places, Coordinates coordinates, Roughness roughness, CrossValidation validation) {
    int patch = Math.min(SMALLEST_PATCH, places);
    Scored best =
        new PolynomialRecipe(FIRST_DEGREE, patch, coordinates, roughness).tune(validation);
    while (patch < Math.min(LARGEST_PATCH, places)) {
      patch = Math.min(2 * patch, places);
      Scored larger =
          new PolynomialRecipe(best.recipe.degree + 1, patch, coordinates, roughness)
              .tune(validation);
      if (larger.score >= best.score) {
        break;
      }
      best = larger;
    }
    return best.recipe;
  }

  /** Steps from this degree up, or else down, for as long as that cross-validates better. */
  private Scored tune(CrossValidation validation) {
    int highest = HIGHEST_DEGREE;
    // A patch has two slopes to a place, of which a quarter at least must be to spare.
    while (LocalPolynomial.size(highest) > 1.5 * patch) {
      highest--;
    }
    int start = Math.min(degree, highest);
    Scored best = score(start, validation);
    for (int step = 1; step >= -1 && best.recipe.degree == start; step -= 2) {
      for (int d = start + step; d >= 1 && d <= highest; d += step) {
        Scored next = score(d, validation);
        if (next.score >= best.score) {
          break;
        }
        best = next;
      }
    }
    return best;
  }

  private Scored score(int trialDegree, CrossValidation validation) {
    PolynomialRecipe trial = new PolynomialRecipe(trialDegree, patch, coordinates, roughness);
    return new Scored(
        trial,
        validation
            .scores((places, targets) -> List.<double[][]>of(trial.unchained(places, targets)))[0]);
  }

  /** The slopes do not depend on the chaining, so the choice can do without it. */
  private double[][] unchained(Survey places, List<Site> targets) {
    Model model = fit(places, List.of());
    return Blend.field(model, targets, new double[model.unknowns().size()]);
  }

  @Override
  public Model fit(Survey places, List<Site> heights) {
    return new PolynomialPatches(places, this);
  }

  @Override
  public String choices() {
    return Phrases.format(
        "degree %d in %s coordinates, %d stations to a patch", degree, coordinatesName(), patch);
  }

  String coordinatesName() {
    return coordinates.name().toLowerCase(Locale.ROOT);
  }
}
