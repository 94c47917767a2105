package org.plumbline.surface.internal.villarceau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.covariance.Roughness;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.CrossValidation;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.villarceau.Waves.Wave;

/**
 * The Fourier method. It is regularised by a power law, as in Kaula's rule: the prior variance of a
 * wave's coefficients falls with a power of its wavenumber.
 *
 * @param amplitude the prior variance of a coefficient of the longest wave, in square metres
 */
public record FourierRecipe(Waves waves, double amplitude, Roughness roughness) implements Recipe {
  /** The time grows with the cube of this. */
  static final int MOST_WAVES = 600;

  private static final double POWER = 5;

  /** Trial amplitudes, over that at which the waves' slopes vary as much as the stations' do. */
  private static final double[] AMPLITUDES = {0.1, 1, 10, 100};

  /** The order and the amplitude that cross-validate best. */
  public static FourierRecipe choose(
      Survey places, Roughness roughness, CrossValidation validation) {
    Waves all = new Waves(places, roughness.spacing(), Math.min(MOST_WAVES, 8 + places.size()));
    double unit = 0;
    for (Wave wave : all.list()) {
      unit += Math.pow(wave.k(), 2) / 2 * Math.pow(all.list().get(0).k() / wave.k(), POWER);
    }
    double natural = roughness.change(places.radius()) / 2 / unit;
    int[] orders =
        IntStream.iterate(all.list().size(), count -> count >= 2, count -> count * 3 / 4).toArray();
    double[] scores =
        validation.scores(
            (training, targets) -> {
              var equations = new FourierEquations(all, training, roughness.unresolved());
              List<double[]> solutions = new ArrayList<>();
              for (double amplitude : AMPLITUDES) {
                Cholesky factor =
                    equations.factor(
                        new FourierRecipe(all, natural * amplitude, roughness).priors());
                for (int order : orders) {
                  solutions.add(factor.solveLeading(equations.right(), Waves.LINEAR + 2 * order));
                }
              }
              return fields(all, solutions, targets);
            });
    int best =
        IntStream.range(0, scores.length)
            .reduce((a, b) -> scores[b] < scores[a] ? b : a)
            .orElseThrow();
    return new FourierRecipe(
        new Waves(places, roughness.spacing(), orders[best % orders.length]),
        natural * AMPLITUDES[best / orders.length],
        roughness);
  }

  /** For each set of coefficients, rows of N, north slope and east slope at the targets. */
  static List<double[][]> fields(Waves waves, List<double[]> solutions, List<Site> targets) {
    List<double[][]> fields = solutions.stream().map(s -> new double[3][targets.size()]).toList();
    for (int j = 0; j < targets.size(); j++) {
      double[][] terms = waves.terms(targets.get(j));
      for (int s = 0; s < solutions.size(); s++) {
        for (int row = 0; row < 3; row++) {
          fields.get(s)[row][j] = DenseKernels.dot(solutions.get(s), terms[row]);
        }
      }
    }
    return fields;
  }

  /** The prior variance of each coefficient. The linear terms are all but free, within a degree. */
  double[] priors() {
    double[] priors = new double[waves.size()];
    Arrays.fill(priors, Math.pow(Math.toRadians(1), 2));
    for (int t = Waves.LINEAR; t < priors.length; t++) {
      double k = waves.list().get((t - Waves.LINEAR) / 2).k();
      priors[t] = amplitude * Math.pow(waves.list().get(0).k() / k, POWER);
    }
    return priors;
  }

  @Override
  public Model fit(Survey places, List<Site> heights) {
    return new FourierSeries(places, heights, this);
  }

  /** Spares the covariances that a model has. */
  @Override
  public double[][] field(Survey places, List<Site> targets) {
    var equations = new FourierEquations(waves, places, roughness.unresolved());
    double[] solution = equations.factor(priors()).solve(equations.right());
    return fields(waves, List.<double[]>of(solution), targets).get(0);
  }

  @Override
  public String choices() {
    return Phrases.format(
        "order %d eastwards and %d northwards, %,d terms, shortest wave %s",
        waves.mostI(),
        waves.mostJ(),
        waves.size(),
        Phrases.distance(2 * Math.PI / waves.highest()));
  }
}
