package org.plumbline.surface.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.surface.Method;
import org.plumbline.surface.MethodScore;
import org.plumbline.surface.internal.collocation.SiteNetwork;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.model.Blend;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.screening.Misfit;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Robust;

/**
 * Scores every method on the same folds. A station that either screening flags has no say.
 *
 * @param collocated the observations as collocation takes them, the stations first
 * @param nuisances those of that collocation
 */
record MethodComparison(
    VillarceauMethods methods, Screening<?> collocated, List<Nuisance> nuisances) {

  List<MethodScore> scores() {
    return Arrays.stream(Method.values()).map(this::score).toList();
  }

  private MethodScore score(Method method) {
    if (method == Method.COLLOCATION) {
      return score(method, methods.validation().misfits(this::collocate), collocationRemark());
    }
    try {
      VillarceauMethods.Trial trial = methods.trial(method);
      String remark = trial.recipe().choices() + (hasGravity() ? "; cannot take the gravity" : "");
      return score(method, trial.result().misfits(), remark);
    } catch (BadInputException e) {
      return new MethodScore(
          method, Double.NaN, Double.NaN, Double.NaN, String.valueOf(e.getMessage()));
    }
  }

  private String collocationRemark() {
    if (collocated.covariance() instanceof MaternCovariance) {
      return "covariance fitted by likelihood";
    }
    return "harmonic covariance fitted by likelihood" + (hasGravity() ? "; with the gravity" : "");
  }

  private boolean hasGravity() {
    return collocated.used().sitesOf(ObservationKind.GRAVITY).length > 0;
  }

  /** Rows of the ξ and η that the stations of a fold should show, by all the other observations. */
  private double[][] collocate(int[] fold) {
    ObservationSet all = collocated.all();
    ObservationSet others =
        all.subset(i -> collocated.isUsed(i) && Arrays.binarySearch(fold, i) < 0);
    FieldModel model =
        FieldModel.collocate(
            collocated, SiteNetwork.of(others, List.of()), nuisances, Monitor.SILENT);
    double[] unknowns = model.surface().solve(Monitor.SILENT);
    List<Site> sites = Arrays.stream(fold).mapToObj(all.region().sites()::get).toList();
    List<Functional> both = List.of(Functional.XI, Functional.ETA);
    double[][] rows = Blend.values(model.surface(), sites, unknowns, both, Monitor.SILENT);
    for (int j = 0; j < fold.length; j++) {
      for (Observation o : all.bySite().get(fold[j])) {
        rows[o.functional().axis()][j] += model.nuisance(o, k -> unknowns[k]);
      }
    }
    return rows;
  }

  private MethodScore score(Method method, List<Misfit> misfits, String remark) {
    List<Misfit> clean =
        IntStream.range(0, misfits.size())
            .filter(i -> !methods.screening().isFlagged(i) && !collocated.isFlagged(i))
            .mapToObj(i -> misfits.get(i).counting(methods.stations().station(i)))
            .toList();
    return new MethodScore(
        method,
        Robust.rms(clean.stream().mapToDouble(Misfit::xi)),
        Robust.rms(clean.stream().mapToDouble(Misfit::eta)),
        Robust.rms(clean.stream().flatMapToDouble(m -> DoubleStream.of(m.xi(), m.eta()))),
        remark);
  }
}
