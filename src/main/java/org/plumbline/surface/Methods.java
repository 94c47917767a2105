package org.plumbline.surface;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Vector;
import org.plumbline.surface.GeoidSolver.Settings;
import org.plumbline.surface.internal.collocation.Collocation;
import org.plumbline.surface.internal.covariance.Covariance;
import org.plumbline.surface.internal.covariance.Roughness;
import org.plumbline.surface.internal.datum.BiasAndTilt;
import org.plumbline.surface.internal.datum.MinimalConstraints;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.model.ScaledModel;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.RepeatMerger;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.CrossValidation;
import org.plumbline.surface.internal.screening.LeaveOneOut.Misfit;
import org.plumbline.surface.internal.screening.StationScreen;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Robust;
import org.plumbline.surface.internal.support.RunSummary;
import org.plumbline.surface.internal.villarceau.AstroLevellingModel;
import org.plumbline.surface.internal.villarceau.FourierRecipe;
import org.plumbline.surface.internal.villarceau.PolynomialRecipe;
import org.plumbline.surface.internal.villarceau.Recipe;

/** Villarceau's three methods on one set of stations, and their comparison with collocation. */
final class Methods {
  private static final Limit STATIONS =
      new Limit("methodStations", "stations for a method other than collocation", 100_000);
  private static final Limit FOURIER_CONTROL =
      new Limit("fourierControl", "control points for the fourier method", 1000);

  /** Each component must be observed at this many places. */
  private static final int FEWEST = 3;

  /** Degrees from the centre, within which one plane can stand for the ellipsoid. */
  private static final int WIDEST = 60;

  private final Settings settings;
  private final Monitor monitor;
  private final Survey stations;
  private final Survey places;
  private final BitSet flagged;
  private final Roughness roughness;
  private final CrossValidation validation;
  private final Map<Method, Trial> trials = new EnumMap<>(Method.class);

  /** A model with its errors calibrated, and the evidence for it. */
  record Fit(SurfaceModel model, List<Misfit> misfits, List<Overlap> overlaps) {}

  private record Trial(Recipe recipe, CrossValidation.Result result) {}

  /**
   * Prepares the folds.
   *
   * @param used those of the stations that are to be fitted
   */
  Methods(Survey stations, Survey used, StationScreen screen, Settings settings, Monitor monitor) {
    this.stations = stations;
    this.settings = settings;
    this.monitor = monitor;
    Covariance covariance = screen.covariance();
    places = RepeatMerger.of(used, covariance.noise());
    flagged = screen.flagged();
    roughness = new Roughness(covariance, places.spacing(0.5));
    if (places.size() < FEWEST) {
      throw new BadInputException("too few stations: they are within a metre of each other");
    }
    double floor = Math.pow(covariance.noise(), 2) + roughness.unresolved();
    validation = new CrossValidation(stations, places, flagged, floor, monitor);
  }

  static String name(Method method) {
    return method.name().toLowerCase(Locale.ROOT);
  }

  /** Refuses what is too large for a method, before any work is done. */
  static void checkSize(Method method, int stations, int control) {
    if (method != Method.COLLOCATION) {
      STATIONS.check(stations);
    }
    if (method == Method.FOURIER) {
      FOURIER_CONTROL.check(control);
    }
  }

  /** Fits by the method of the settings, which is not collocation. */
  Fit fit(List<Site> heights, RunSummary summary) {
    Trial trial = trial(settings.method());
    Recipe.Model model = trial.recipe.fit(places, heights);
    double factor = errorFactor(model, trial.result.heightVariance());
    monitor.note("Method " + name(settings.method()) + ": " + trial.recipe.choices() + ".");
    model.report(summary, monitor, factor);
    summary.put("method", "error_factor", factor);
    summary.put("cross_validation", "folds", Math.min(CrossValidation.FOLDS, places.size()));
    if (factor > 1.05) {
      monitor.note(
          Phrases.format(
              "The formal errors were multiplied by %.2f to match how the folds differ.", factor));
    }
    return new Fit(new ScaledModel(model, factor), trial.result.misfits(), model.overlaps());
  }

  /** What raises the formal errors of N to the jackknife's. They are never lowered. */
  private double errorFactor(SurfaceModel model, double jackknife) {
    Survey probes = validation.probes();
    SurfacePoint[] points =
        MinimalConstraints.adjust(
                model, probes.region(), new BiasAndTilt(probes.region(), false), null, monitor)
            .at(probes.sites(), monitor);
    double formal = Robust.rms(Arrays.stream(points).mapToDouble(SurfacePoint::sigma));

    return Math.max(1, Math.sqrt(jackknife) / formal);
  }

  /** Every method on the same folds. */
  List<MethodScore> compare() {
    return Arrays.stream(Method.values()).map(this::score).toList();
  }

  private MethodScore score(Method method) {
    if (method == Method.COLLOCATION) {
      Covariance signal = roughness.covariance().withNoise(0);
      CrossValidation.Predictor collocation =
          (training, targets) ->
              new Collocation(training, List.of(), signal, Patches.WHOLE, Monitor.SILENT)
                  .field(targets);
      return score(method, validation.of(collocation), "covariance fitted by likelihood");
    }
    try {
      checkSize(method, places.size(), 0);
      Trial trial = trial(method);
      return score(method, trial.result, trial.recipe.choices());
    } catch (BadInputException e) {
      return new MethodScore(
          method, Double.NaN, Double.NaN, Double.NaN, String.valueOf(e.getMessage()));
    }
  }

  private MethodScore score(Method method, CrossValidation.Result result, String remark) {
    List<Misfit> clean = RunReporter.unflagged(stations, result.misfits(), flagged);
    return new MethodScore(
        method,
        Robust.rms(clean.stream().mapToDouble(Misfit::xi)),
        Robust.rms(clean.stream().mapToDouble(Misfit::eta)),
        Robust.rms(clean.stream().flatMapToDouble(m -> DoubleStream.of(m.xi(), m.eta()))),
        remark);
  }

  private Trial trial(Method method) {
    return trials.computeIfAbsent(
        method,
        m -> {
          requireSuitable(m);
          Recipe recipe = recipe(m);
          return new Trial(recipe, validation.of(recipe));
        });
  }

  private Recipe recipe(Method method) {
    return switch (method) {
      case POLYNOMIAL ->
          PolynomialRecipe.choose(places.size(), settings.coordinates(), roughness, validation);
      case FOURIER -> FourierRecipe.choose(places, roughness, validation);
      case NETWORK -> AstroLevellingModel.recipe(roughness);
      case COLLOCATION -> throw new IllegalArgumentException("collocation has no recipe");
    };
  }

  private void requireSuitable(Method method) {
    String needs = "the " + name(method) + " method needs ";
    for (int axis : new int[] {0, 1}) {
      long count =
          IntStream.range(0, places.size())
              .filter(i -> Components.has(places.station(i), axis))
              .count();
      if (count < FEWEST) {
        throw new BadInputException(
            Phrases.format(
                "%s%s at %d places or more, and there are %d; collocation can do without",
                needs, axis == 0 ? "xi" : "eta", FEWEST, count));
      }
    }
    Vector up = places.centre().up();
    if (places.sites().stream().anyMatch(s -> s.up().dot(up) < Math.cos(Math.toRadians(WIDEST)))) {
      throw new BadInputException(
          needs + "every station within " + WIDEST + "° of their centre; collocation does not");
    }
  }
}
