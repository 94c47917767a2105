package org.plumbline.surface.internal.screening;

import java.util.Arrays;
import java.util.List;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Worst;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.Slopes;
import org.plumbline.surface.internal.space.Site;

/**
 * Each station of a patch against what the others predict, all from one factorisation. Stations can
 * be set aside and taken back at a cost of n² each.
 *
 * <p>The covariance matrix K and the slopes y are kept swept on the slopes in use: there they hold
 * −K⁻¹ and K⁻¹y, and on the rest the covariance and the residual given those in use.
 */
public final class LeaveOneOut {
  private final Slopes slopes;
  private final double[][] swept;
  private final double[] column;
  private final boolean[] aside;

  public LeaveOneOut(Slopes slopes, Covariance covariance) {
    this.slopes = slopes;
    Cholesky factor = new Cholesky(covariance.matrix(List.of(), slopes));
    swept = factor.inverse();
    Arrays.stream(swept).forEach(row -> DenseKernels.scale(row, -1));
    column = factor.solve(slopes.values());
    aside = new boolean[slopes.sites().size()];
  }

  /**
   * A deflection against its prediction. A component that was not observed is NaN.
   *
   * @param xi observed minus predicted, arcseconds
   * @param eta likewise
   * @param zXi {@code xi} over its standard deviation
   * @param zEta likewise
   * @param distance the two together in standard deviations, allowing for their correlation
   */
  public record Misfit(double xi, double eta, double zXi, double zEta, double distance) {
    /** This without any component to which the station gives no weight. */
    public Misfit counting(Station station) {
      boolean north = Components.counts(station, 0);
      boolean east = Components.counts(station, 1);
      return new Misfit(
          north ? xi : Double.NaN,
          east ? eta : Double.NaN,
          north ? zXi : Double.NaN,
          east ? zEta : Double.NaN,
          distance);
    }

    /** Lists it under this name, by the component that is farther out. */
    public void addTo(Worst worst, String id) {
      boolean north = Double.isNaN(zEta) || Math.abs(zXi) >= Math.abs(zEta);
      worst.add(id, north ? xi : eta, north ? "xi %+.1f\"" : "eta %+.1f\"");
    }
  }

  boolean isAside(int station) {
    return aside[station];
  }

  /** Sets a station aside, or takes it back. */
  public void toggle(int station) {
    double sign = aside[station] ? 1 : -1;
    aside[station] = !aside[station];
    for (int k = slopes.first(station); k < slopes.first(station + 1); k++) {
      double[] pivotRow = swept[k];
      double pivot = pivotRow[k];
      for (int i = 0; i < swept.length; i++) {
        if (i != k) {
          double ratio = pivotRow[i] / pivot;
          DenseKernels.add(swept[i], -ratio, pivotRow);
          column[i] -= ratio * column[k];
          swept[i][k] = sign * ratio;
        }
      }
      DenseKernels.scale(pivotRow, sign / pivot);
      column[k] *= sign / pivot;
      pivotRow[k] = -1 / pivot;
    }
  }

  public Misfit misfit(int station) {
    int i = slopes.first(station);
    int j = slopes.first(station + 1) - 1;
    // A lone component is treated as an uncorrelated pair of itself.
    double sign = aside[station] ? 1 : -1;
    double a = sign * swept[i][i];
    double b = i == j ? 0 : sign * swept[i][j];
    double c = sign * swept[j][j];
    double determinant = a * c - b * b;
    double first = (c * column[i] - b * column[j]) / determinant;
    double second = (a * column[j] - b * column[i]) / determinant;
    double square = (first * column[i] + second * column[j]) / (i == j ? 2 : 1);
    double[] residual = {Double.NaN, Double.NaN};
    double[] z = residual.clone();
    residual[slopes.axis(i)] = -(aside[station] ? column[i] : first);
    residual[slopes.axis(j)] = -(aside[station] ? column[j] : second);
    z[slopes.axis(i)] = residual[slopes.axis(i)] / Math.sqrt(aside[station] ? a : c / determinant);
    z[slopes.axis(j)] = residual[slopes.axis(j)] / Math.sqrt(aside[station] ? c : a / determinant);
    return new Misfit(
        residual[0] / Site.ARCSECOND, residual[1] / Site.ARCSECOND, z[0], z[1], Math.sqrt(square));
  }
}
