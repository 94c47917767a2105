package org.plumbline.surface.internal.villarceau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Phrases;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.model.BlendWeights;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;
import org.plumbline.surface.internal.support.RunSummary;
import org.plumbline.surface.internal.villarceau.LocalProjection.Spot;

/**
 * A fitted series, as one piece.
 *
 * <p>Its coefficients are too many to be the model's unknowns. Their error is split instead into
 * independent modes of unit variance, which hold all that the linear terms, the mean, the control
 * and a few stations can see of it, and a rest that only adds to the variance.
 */
final class FourierSeries implements Recipe.Model {
  private static final int MOST_CONTROL_MODES = 120;
  private static final int STATION_MODES = 16;

  private final FourierRecipe recipe;
  private final Waves waves;
  private final double[] coefficients;
  private final double[] linearSigmas = new double[Waves.LINEAR];

  /** What a unit of each unknown adds to the coefficients. */
  private final List<double[]> modes = new ArrayList<>();

  /** The modes, with a row for each coefficient. */
  private final double[][] byTerm;

  private final WaveProducts rest;

  /** The variance of the heights that are too short for the series. */
  private final double omitted;

  FourierSeries(Survey places, List<Site> heights, FourierRecipe recipe) {
    this.recipe = recipe;
    waves = recipe.waves();
    double unresolved = recipe.roughness().unresolved();
    FourierEquations equations = new FourierEquations(waves, places, unresolved);
    Cholesky factor = equations.factor(recipe.priors());
    coefficients = factor.solve(equations.right());
    double unit = equations.unitVariance(coefficients);
    omitted = unit * unresolved / Math.pow(waves.highest(), 2);
    double[][] covariance = factor.inverse();
    Arrays.stream(covariance).forEach(row -> DenseKernels.scale(row, unit));
    Arrays.setAll(linearSigmas, t -> Math.sqrt(covariance[t][t]));
    List<double[]> seen = seen(places, heights);
    double[] before =
        seen.stream().mapToDouble(f -> DenseKernels.dot(f, times(covariance, f))).toArray();
    for (int k = 0; k < before.length; k++) {
      double[] mode = times(covariance, seen.get(k));
      double variance = DenseKernels.dot(seen.get(k), mode);
      if (variance > 1e-9 * before[k]) {
        DenseKernels.scale(mode, 1 / Math.sqrt(variance));
        IntStream.range(0, mode.length)
            .forEach(t -> DenseKernels.add(covariance[t], -mode[t], mode));
        modes.add(mode);
      }
    }
    rest = WaveProducts.quadraticForm(waves, covariance);
    byTerm = new double[waves.size()][];
    Arrays.setAll(byTerm, t -> modes.stream().mapToDouble(mode -> mode[t]).toArray());
  }

  /** The linear functions of the coefficients whose errors the modes are to hold. */
  private List<double[]> seen(Survey places, List<Site> heights) {
    List<double[]> seen = new ArrayList<>();
    for (int t = 0; t < Waves.LINEAR; t++) {
      seen.add(new double[waves.size()]);
      seen.get(t)[t] = 1;
    }
    double[] mean = new double[waves.size()];
    places
        .sites()
        .forEach(site -> DenseKernels.add(mean, 1.0 / places.size(), waves.terms(site)[0]));
    seen.add(mean);
    List<Site> sites = new ArrayList<>();
    if (!heights.isEmpty()) {
      // An anchor comes last, and must not be missed by the sample.
      sites.add(heights.get(heights.size() - 1));
      Arrays.stream(new SiteTree(heights).sample(MOST_CONTROL_MODES))
          .forEach(i -> sites.add(heights.get(i)));
    }
    Arrays.stream(places.tree().sample(STATION_MODES)).forEach(i -> sites.add(places.site(i)));
    sites.forEach(site -> seen.add(waves.terms(site)[0]));
    return seen;
  }

  private static double[] times(double[][] symmetric, double[] vector) {
    double[] product = new double[vector.length];
    IntStream.range(0, vector.length)
        .forEach(t -> DenseKernels.add(product, vector[t], symmetric[t]));
    return product;
  }

  @Override
  public List<Site> unknowns() {
    return Collections.nCopies(modes.size(), waves.chart().origin());
  }

  @Override
  public List<NormalTerm> equations() {
    double[][] identity = new double[modes.size()][modes.size()];
    IntStream.range(0, modes.size()).forEach(k -> identity[k][k] = 1);
    return List.of(new NormalTerm(piece(0).unknowns(), identity, new double[modes.size()]));
  }

  @Override
  public List<Cover> cover(List<Site> targets) {
    BlendWeights whole = BlendWeights.inProportion(new int[] {0}, new double[] {1});
    return BlendWeights.byPiece(targets, target -> whole, 1);
  }

  @Override
  public Piece piece(int index) {
    return new Piece() {
      @Override
      public int[] unknowns() {
        return IntStream.range(0, modes.size()).toArray();
      }

      @Override
      public double[][] field(List<Site> targets, double[] values) {
        double[] adjusted = coefficients.clone();
        IntStream.range(0, values.length)
            .forEach(k -> DenseKernels.add(adjusted, values[k], modes.get(k)));
        return FourierRecipe.fields(waves, List.of(adjusted), targets).get(0);
      }

      @Override
      public Response response(List<Site> targets) {
        double[][] terms = new double[waves.size()][targets.size()];
        double[] variance = new double[targets.size()];
        for (int j = 0; j < variance.length; j++) {
          double[] heights = waves.terms(targets.get(j))[0];
          for (int t = 0; t < heights.length; t++) {
            terms[t][j] = heights[t];
          }
          // Outside the stations the series begins to repeat, which its own errors do not know.
          Spot spot = waves.chart().at(targets.get(j));
          double repeating = recipe.roughness().beyond(waves.outside(spot));
          variance[j] = Math.max(0, rest.value(spot)) + omitted + repeating;
        }
        return new Response(DenseKernels.transposeTimes(byTerm, terms), variance);
      }
    };
  }

  @Override
  public void report(RunSummary summary, Monitor monitor, double errorFactor) {
    boolean polar = waves.chart().coordinates() == null;
    summary.put("method", "coordinates", polar ? "tangent plane" : "angular");
    summary.put("method", "order_east", waves.mostI());
    summary.put("method", "order_north", waves.mostJ());
    summary.put("method", "terms", waves.size());
    summary.put("method", "period_east_km", waves.periods().get(0) / 1000);
    summary.put("method", "period_north_km", waves.periods().get(1) / 1000);
    summary.put("method", "shortest_wave_km", 2 * Math.PI / waves.highest() / 1000);
    summary.put("method", "prior_amplitude_m", Math.sqrt(recipe.amplitude()));
    double xi = -coefficients[0] / Site.ARCSECOND;
    double eta = -coefficients[1] / Site.ARCSECOND;
    double sigmaXi = errorFactor * linearSigmas[0] / Site.ARCSECOND;
    double sigmaEta = errorFactor * linearSigmas[1] / Site.ARCSECOND;
    summary.put("linear_terms", "lat", waves.chart().origin().lat());
    summary.put("linear_terms", "lon", waves.chart().origin().lon());
    summary.put("linear_terms", "xi_arcsec", xi);
    summary.put("linear_terms", "eta_arcsec", eta);
    summary.put("linear_terms", "sigma_xi_arcsec", sigmaXi);
    summary.put("linear_terms", "sigma_eta_arcsec", sigmaEta);
    monitor.note(
        Phrases.format(
            "Linear terms: %+.2f\" ± %.2f\" in xi and %+.2f\" ± %.2f\" in eta, %s.",
            xi,
            sigmaXi,
            eta,
            sigmaEta,
            Math.abs(xi) > 3 * sigmaXi || Math.abs(eta) > 3 * sigmaEta
                ? "which is a regional slope or an error of the datum"
                : "which is within three standard errors of zero"));
    if (polar) {
      monitor.note("So near the pole, the series is in the tangent plane.");
    }
    if (waves.list().size() == FourierRecipe.MOST_WAVES) {
      monitor.note("The series has as many terms as it may; other methods can show more detail.");
    }
  }
}
