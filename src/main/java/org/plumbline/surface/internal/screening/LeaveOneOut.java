package org.plumbline.surface.internal.screening;

import java.util.Arrays;
import java.util.List;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.internal.algebra.Cholesky;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.space.Site;

/**
 * Each site of a patch against what the others predict, all from one factorisation. Sites can be
 * set aside and taken back at a cost of n² each.
 *
 * <p>The covariance matrix K and the values y are kept swept on the values in use: there they hold
 * −K⁻¹ and K⁻¹y, and on the rest the covariance and the residual given those in use.
 */
public final class LeaveOneOut {
  private final List<Site> sites;

  /** Where the one or two values of each site start, and where the last end. */
  private final int[] first;

  /** For each value, 1 if it is η and otherwise 0. */
  private final int[] component;

  private final double[][] swept;
  private final double[] column;
  private final boolean[] aside;

  /** Prepares the sites with these indices in the set, which share the nuisances. */
  public LeaveOneOut(
      ObservationSet set, int[] members, Covariance covariance, List<Nuisance> nuisances) {
    List<Observation> all = set.at(members);
    sites = Arrays.stream(members).mapToObj(set.region().sites()::get).toList();
    first = new int[members.length + 1];
    for (int a = 0; a < members.length; a++) {
      first[a + 1] = first[a] + set.bySite().get(members[a]).size();
    }
    component = all.stream().mapToInt(o -> Math.max(0, o.functional().axis())).toArray();
    Cholesky factor = new Cholesky(covariance.matrix(all, nuisances));
    swept = factor.inverse();
    Arrays.stream(swept).forEach(row -> DenseKernels.scale(row, -1));
    column = factor.solve(all.stream().mapToDouble(Observation::value).toArray());
    aside = new boolean[sites.size()];
  }

  List<Site> sites() {
    return sites;
  }

  boolean isAside(int site) {
    return aside[site];
  }

  /** Sets a site aside, or takes it back. */
  public void toggle(int site) {
    double sign = aside[site] ? 1 : -1;
    aside[site] = !aside[site];
    for (int k = first[site]; k < first[site + 1]; k++) {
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

  public Misfit misfit(int site) {
    int i = first[site];
    int j = first[site + 1] - 1;
    // A lone component is treated as an uncorrelated pair of itself.
    double sign = aside[site] ? 1 : -1;
    double a = sign * swept[i][i];
    double b = i == j ? 0 : sign * swept[i][j];
    double c = sign * swept[j][j];
    double determinant = a * c - b * b;
    double north = (c * column[i] - b * column[j]) / determinant;
    double east = (a * column[j] - b * column[i]) / determinant;
    double square = (north * column[i] + east * column[j]) / (i == j ? 2 : 1);
    double[] residual = {Double.NaN, Double.NaN};
    double[] z = residual.clone();
    residual[component[i]] = aside[site] ? column[i] : north;
    residual[component[j]] = aside[site] ? column[j] : east;
    z[component[i]] = residual[component[i]] / Math.sqrt(aside[site] ? a : c / determinant);
    z[component[j]] = residual[component[j]] / Math.sqrt(aside[site] ? c : a / determinant);
    return new Misfit(residual[0], residual[1], z[0], z[1], Math.sqrt(square));
  }
}
