package org.plumbline.surface.internal.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.RepeatMerger;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.space.Site;

/**
 * Cross-validates any method on the same five folds.
 *
 * <p>The places are dealt to the folds in order of neighbourhood, so a place that is left out keeps
 * most of its neighbours. Its repeats go with it, or they would give it away.
 */
public final class CrossValidation {
  /**
   * Each fold keeps four fifths of the stations. More would cost a fit each, and tell little more.
   */
  public static final int FOLDS = 5;

  /** Choices and the spread of the heights are judged on this many stations at most. */
  private static final int SAMPLE = 3000;

  private final Survey stations;
  private final IntPredicate flagged;
  private final double floor;
  private final Monitor monitor;
  private final int[] foldOf;
  private final List<Survey> trainings = new ArrayList<>();
  private final Survey probes;

  /** A method as cross-validation sees it. */
  public interface Predictor {
    /** Rows of N, north slope and east slope at the targets, from these places alone. */
    double[][] field(Survey places, List<Site> targets);
  }

  /**
   * What a method achieved.
   *
   * @param misfits each station against the folds that it is not in
   * @param heightVariance the jackknife's variance of N about its mean over the probes, in m²
   */
  public record Result(List<Misfit> misfits, double heightVariance) {}

  /**
   * Makes the folds.
   *
   * @param stations all that are to be predicted
   * @param places those to be fitted, as {@link RepeatMerger} gives them
   * @param flagged stations that are predicted but have no say in any choice
   * @param floor the variance of a slope on top of its given sigma, in radians squared
   */
  public CrossValidation(
      Survey stations, Survey places, IntPredicate flagged, double floor, Monitor monitor) {
    this.stations = stations;
    this.flagged = flagged;
    this.floor = floor / (Site.ARCSECOND * Site.ARCSECOND);
    this.monitor = monitor;
    int[] order = places.tree().root().members();
    int[] fold = new int[order.length];
    IntStream.range(0, order.length).forEach(k -> fold[order[k]] = k % FOLDS);
    IntStream.range(0, Math.min(FOLDS, order.length))
        .forEach(k -> trainings.add(places.subset(i -> fold[i] != k)));
    foldOf =
        stations.sites().stream()
            .mapToInt(site -> fold[places.tree().nearest(site.position(), 1)[0]])
            .toArray();
    probes = places.subset(sample(places)::get);
  }

  private static BitSet sample(Survey survey) {
    BitSet sample = new BitSet();
    Arrays.stream(survey.tree().sample(SAMPLE)).forEach(sample::set);
    return sample;
  }

  /** The places at which the spread of the heights is taken. */
  public Survey probes() {
    return probes;
  }

  /** The weighted sum of squared misfits of each of the fields that one fit gives. */
  public double[] scores(BiFunction<Survey, List<Site>, List<double[][]>> candidates) {
    BitSet judges = sample(stations);

    List<double[]> sums =
        Parallel.map(
            IntStream.range(0, trainings.size()).boxed().toList(),
            k -> {
              int[] left =
                  judges.stream().filter(i -> foldOf[i] == k && !flagged.test(i)).toArray();
              return candidates.apply(trainings.get(k), sites(left)).stream()
                  .mapToDouble(field -> score(left, field))
                  .toArray();
            },
            monitor,
            "cross-validation");
    sums.stream().skip(1).forEach(sum -> DenseKernels.add(sums.get(0), 1, sum));
    return sums.get(0);
  }

  private double score(int[] left, double[][] field) {
    double sum = 0;
    for (int j = 0; j < left.length; j++) {
      for (int axis = 0; axis < 2; axis++) {
        double residual = residual(left[j], axis, field, j);
        sum += Double.isNaN(residual) ? 0 : residual * residual / (given(left[j], axis) + floor);
      }
    }
    return sum;
  }

  /** A method that takes the stations themselves, and not their places. */
  public interface StationPredictor {
    /**
     * Rows of the ξ and the η, in arcseconds, that the stations of a fold should show.
     *
     * @param fold the indices of those stations, rising; it must not learn from them
     */
    double[][] deflections(int[] fold);
  }

  /** Each station against a prediction from the other folds. The folds take turns. */
  public List<Misfit> misfits(StationPredictor method) {
    double[][] residuals = new double[stations.size()][2];
    for (int k = 0; k < trainings.size(); k++) {
      monitor.progress("cross-validation", k / (double) trainings.size());
      int[] left = fold(k);
      double[][] predicted = method.deflections(left);
      for (int j = 0; j < left.length; j++) {
        for (int axis = 0; axis < 2; axis++) {
          residuals[left[j]][axis] =
              Components.component(stations.station(left[j]), axis) - predicted[axis][j];
        }
      }
    }
    return misfits(residuals);
  }

  private int[] fold(int k) {
    return IntStream.range(0, foldOf.length).filter(i -> foldOf[i] == k).toArray();
  }

  public Result of(Predictor method) {
    double[][] residuals = new double[stations.size()][2];
    List<double[]> heights =
        Parallel.map(
            IntStream.range(0, trainings.size()).boxed().toList(),
            k -> {
              int[] left = fold(k);
              List<Site> targets = new ArrayList<>(sites(left));
              targets.addAll(probes.sites());
              double[][] field = method.field(trainings.get(k), targets);
              for (int j = 0; j < left.length; j++) {
                residuals[left[j]][0] = residual(left[j], 0, field, j);
                residuals[left[j]][1] = residual(left[j], 1, field, j);
              }
              return Arrays.copyOfRange(field[0], left.length, targets.size());
            },
            monitor,
            "cross-validation");
    return new Result(misfits(residuals), jackknife(heights));
  }

  /**
   * The grouped jackknife: (K − 1)/K times the sum of squares of the K surfaces about their mean.
   */
  private static double jackknife(List<double[]> surfaces) {
    int count = surfaces.size();
    double[] mean = new double[surfaces.get(0).length];
    for (double[] n : surfaces) {
      double level = Arrays.stream(n).average().orElseThrow();
      Arrays.setAll(n, j -> n[j] - level);
      DenseKernels.add(mean, 1.0 / count, n);
    }
    surfaces.forEach(n -> DenseKernels.add(n, -1, mean));
    return surfaces.stream().mapToDouble(n -> DenseKernels.dot(n, n)).sum()
        * (count - 1)
        / (count * mean.length);
  }

  /** Standardises by each station's own sigma together with what the misfits show beyond those. */
  private List<Misfit> misfits(double[][] residuals) {
    double excess =
        IntStream.range(0, 2 * residuals.length)
            .filter(k -> !flagged.test(k / 2) && !Double.isNaN(residuals[k / 2][k % 2]))
            .filter(k -> Components.counts(stations.station(k / 2), k % 2))
            .mapToDouble(k -> Math.pow(residuals[k / 2][k % 2], 2) - given(k / 2, k % 2))
            .average()
            .orElse(0);
    double extra = Math.max(excess, floor);
    List<Misfit> misfits = new ArrayList<>();
    for (int i = 0; i < residuals.length; i++) {
      double zXi = residuals[i][0] / Math.sqrt(given(i, 0) + extra);
      double zEta = residuals[i][1] / Math.sqrt(given(i, 1) + extra);
      double distance = Math.hypot(Double.isNaN(zXi) ? 0 : zXi, Double.isNaN(zEta) ? 0 : zEta);
      misfits.add(new Misfit(residuals[i][0], residuals[i][1], zXi, zEta, distance));
    }
    return misfits;
  }

  /** Observed minus predicted, in arcseconds. A deflection is minus the slope. */
  private double residual(int station, int axis, double[][] field, int column) {
    return Components.component(stations.station(station), axis)
        + field[1 + axis][column] / Site.ARCSECOND;
  }

  private double given(int station, int axis) {
    double sigma = Components.sigma(stations.station(station), axis);
    return Double.isNaN(sigma) ? 0 : sigma * sigma;
  }

  private List<Site> sites(int[] indices) {
    return Arrays.stream(indices).mapToObj(stations::site).toList();
  }
}
