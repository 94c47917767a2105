package org.plumbline.surface.internal.datum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.NormalEquations;
import org.plumbline.surface.internal.model.Blend;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.DatumTilt;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;

/**
 * Fixes the trend without control, by as many conditions as it has coefficients: the mean over the
 * stations is zero (Villarceau's minimum of ΣN²) or an anchor has its height, and, with a tilt, the
 * stations' best plane is level. Standard errors are then relative to those conditions.
 */
public final class MinimalConstraints {
  private MinimalConstraints() {}

  /** Adds nothing to a model whose level is its own, as it is beside a global model. */
  public static Adjustment none(SurfaceModel model, DatumTilt tilt, Monitor monitor) {
    NormalEquations equations =
        new NormalEquations(model.unknowns(), 0, model.equations(), monitor);
    double[] values = equations.solve(equations.right(model.equations()));
    double[][] withTrend = new double[1][values.length + 1];
    return new Adjustment(
        model,
        new Posterior(new Trend(tilt, false), values, new double[1], withTrend, equations::solve),
        equations.inverse());
  }

  /**
   * Fixes the trend by the conditions.
   *
   * @param meanOver the places over which the mean and the best plane are taken
   * @param anchor a height to be held, at a site that the model has as a mark
   */
  public static Adjustment adjust(
      SurfaceModel model,
      List<Site> meanOver,
      Trend trend,
      @Nullable Observation anchor,
      Monitor monitor) {
    List<Site> sites = new ArrayList<>();
    if (anchor != null) {
      sites.add(anchor.site());
    }
    int first = sites.size();
    if (anchor == null || trend.tilted()) {
      sites.addAll(meanOver);
    }
    double[][] heights =
        sites.stream().map(s -> trend.partials(s, Functional.HEIGHT)).toArray(double[][]::new);
    double[][] conditions = conditions(heights, first);

    NormalEquations equations =
        new NormalEquations(model.unknowns(), 0, model.equations(), monitor);
    double[] values = equations.solve(equations.right(model.equations()));
    double[] coefficients = new double[trend.size()];
    if (anchor != null) {
      DenseKernels.add(coefficients, anchor.value(), conditions[0]);
    }

    // The coefficients are linear in the unknowns, β = R u + constant, and so are their errors.
    double[][] r = new double[trend.size()][values.length];
    Blend.each(
        model,
        sites,
        piece ->
            chunk ->
                piece.evaluate(chunk, DenseKernels.pick(values, piece.unknowns())).heightRows(),
        (target, weight, unknowns, rows, column) -> {
          for (int k = 0; k < r.length; k++) {
            double share = weight * conditions[target][k];
            coefficients[k] -= share * rows[unknowns.length][column];
            for (int a = 0; a < unknowns.length; a++) {
              r[k][unknowns[a]] -= share * rows[a][column];
            }
          }
        },
        monitor);
    double[][] withTrend = new double[r.length][];
    for (int k = 0; k < r.length; k++) {
      withTrend[k] = Arrays.copyOf(equations.solve(r[k]), values.length + r.length);
      for (int l = 0; l < r.length; l++) {
        withTrend[k][values.length + l] = DenseKernels.dot(r[l], withTrend[k]);
      }
    }
    return new Adjustment(
        model,
        new Posterior(trend, values, coefficients, withTrend, equations::solve),
        equations.inverse());
  }

  /** For each site, what a unit misfit there adds to each coefficient. */
  private static double[][] conditions(double[][] heights, int first) {
    int size = heights[0].length;
    double[] mean = new double[size];
    for (int j = first; j < heights.length; j++) {
      DenseKernels.add(mean, 1.0 / (heights.length - first), heights[j]);
    }
    double[][] weights = new double[heights.length][size];
    for (int j = 0; j < heights.length; j++) {
      weights[j][0] = first == 0 || j == 0 ? 1 : 0;
      for (int k = 1; k < size && j >= first; k++) {
        weights[j][k] = heights[j][k] - mean[k];
      }
    }
    var inverse =
        MatrixUtils.inverse(
            MatrixUtils.createRealMatrix(DenseKernels.transposeTimes(weights, heights)));
    return Arrays.stream(weights).map(inverse::operate).toArray(double[][]::new);
  }
}
