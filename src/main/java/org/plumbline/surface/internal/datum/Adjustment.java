package org.plumbline.surface.internal.datum;

import java.util.Arrays;
import java.util.List;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.surface.SurfacePoint;
import org.plumbline.surface.internal.algebra.SparseInverse;
import org.plumbline.surface.internal.model.Blend;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.model.SurfaceModel.Piece;
import org.plumbline.surface.internal.model.SurfaceModel.Response;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.space.Site;

/** A model with its unknowns and its trend estimated, which gives the field with its errors. */
public final class Adjustment {
  private final SurfaceModel model;
  private final Posterior posterior;
  private final Trend trend;
  private final SparseInverse covariance;

  /**
   * @param covariance of the model's unknowns
   */
  Adjustment(SurfaceModel model, Posterior posterior, SparseInverse covariance) {
    this.model = model;
    this.posterior = posterior;
    this.covariance = covariance;
    trend = posterior.trend;
  }

  public Posterior posterior() {
    return posterior;
  }

  /** N with its standard error, and the deflections, at each target's own height. */
  public SurfacePoint[] at(List<Site> targets, Monitor monitor) {
    return points(targets, Blend.sum(model, targets, 4, this::surface, monitor));
  }

  /** N and the deflections without the standard errors, which are most of the work. */
  public SurfacePoint[] withoutErrors(List<Site> targets, Monitor monitor) {
    return points(targets, Blend.field(model, targets, posterior.values, monitor));
  }

  private SurfacePoint[] points(List<Site> targets, double[][] sums) {
    SurfacePoint[] points = new SurfacePoint[targets.size()];
    for (int j = 0; j < points.length; j++) {
      Site site = targets.get(j);
      points[j] =
          new SurfacePoint(
              sums[0][j] + trend(site, Functional.HEIGHT),
              sums.length > 3 ? Math.sqrt(Math.max(0, sums[3][j])) : Double.NaN,
              -sums[1][j] / Site.ARCSECOND + trend(site, Functional.XI),
              -sums[2][j] / Site.ARCSECOND + trend(site, Functional.ETA));
    }
    return points;
  }

  private double trend(Site site, Functional functional) {
    return DenseKernels.dot(posterior.coefficients, trend.partials(site, functional));
  }

  /** A row for each functional of the model's own field, which the observations see: no trend. */
  public double[][] withoutTrend(List<Site> targets, List<Functional> wanted, Monitor monitor) {
    return Blend.values(model, targets, posterior.values, wanted, monitor);
  }

  /**
   * Any quantities, in one pass over the pieces. What the model cannot tell is NaN.
   *
   * @return a row of values for each estimand, then a row of standard errors for each
   */
  public double[][] estimate(List<Site> targets, List<Estimand> wanted, Monitor monitor) {
    double[][] rows =
        Blend.sum(model, targets, 2 * wanted.size(), piece -> estimates(piece, wanted), monitor);
    for (int k = wanted.size(); k < rows.length; k++) {
      rows[k] = Arrays.stream(rows[k]).map(v -> Math.sqrt(Math.max(0, v))).toArray();
    }
    return rows;
  }

  private Blend.Work estimates(Piece piece, List<Estimand> wanted) {
    double[] local = DenseKernels.pick(posterior.values, piece.unknowns());
    double[][] joint = joint(piece.unknowns());
    List<Functional> functionals = wanted.stream().map(Estimand::functional).distinct().toList();
    return sites -> {
      List<Site> below = Site.atSeaLevel(sites);
      double[][] atSites = piece.values(sites, local, functionals);
      double[][] atSeaLevel =
          below.equals(sites) ? atSites : piece.values(below, local, functionals);
      double[][] rows = DenseKernels.zeros(2 * wanted.size(), sites.size());
      for (int k = 0; k < wanted.size(); k++) {
        Estimand estimand = wanted.get(k);
        Functional functional = estimand.functional();
        int f = functionals.indexOf(functional);
        for (int j = 0; j < sites.size(); j++) {
          double datum = trend(sites.get(j), functional);
          rows[k][j] = estimand.of(atSites[f][j] + datum, atSeaLevel[f][j] + datum);
        }
        boolean drop = estimand.where() == Estimand.Where.DROP;
        List<Site> at = estimand.where() == Estimand.Where.SEA_LEVEL ? below : sites;
        double[][] byTrend =
            drop ? DenseKernels.zeros(trend.size(), at.size()) : trend.partials(at, functional);
        rows[wanted.size() + k] = variances(piece.response(at, functional, drop), joint, byTrend);
      }
      return rows;
    };
  }

  /** Variances are blended like heights, since overlapping pieces err alike. */
  private Blend.Work surface(Piece piece) {
    double[] local = DenseKernels.pick(posterior.values, piece.unknowns());
    double[][] joint = joint(piece.unknowns());
    return targets -> {
      SurfaceModel.Evaluation at = piece.evaluate(targets, local);
      double[] variances =
          variances(at.response, joint, trend.partials(targets, Functional.HEIGHT));
      return new double[][] {at.field[0], at.field[1], at.field[2], variances};
    };
  }

  /**
   * The piece's own variances, plus those that come from its unknowns and from the trend.
   *
   * @param joint what {@link #joint} gives for the piece
   */
  private double[] variances(Response response, double[][] joint, double[][] byTrend) {
    double[][] design = Arrays.copyOf(response.design, joint.length);
    System.arraycopy(byTrend, 0, design, response.design.length, byTrend.length);
    double[][] product = DenseKernels.lowerTransposeTimes(joint, design);
    for (int i = 0; i < joint.length; i++) {
      DenseKernels.addProducts(response.variance, 2, design[i], product[i]);
    }
    return response.variance;
  }

  /**
   * The covariance matrix C of some unknowns followed by the trend, as the lower triangle L for
   * which L + Lᵀ = C. Then dᵀC d = 2 dᵀL d, at half the cost.
   */
  private double[][] joint(int[] unknowns) {
    int m = unknowns.length;
    double[][] among = covariance.among(unknowns);
    double[][] joint = DenseKernels.zeros(m + trend.size(), m + trend.size());
    for (int i = 0; i < joint.length; i++) {
      if (i < m) {
        System.arraycopy(among[i], 0, joint[i], 0, i + 1);
      }
      int place = i < m ? unknowns[i] : posterior.values.length + i - m;
      for (int k = Math.max(0, i - m); k < trend.size(); k++) {
        joint[m + k][i] = posterior.withTrend[k][place];
      }
      joint[i][i] /= 2;
    }
    return joint;
  }
}
