package org.plumbline.surface.internal.fit;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Phrases;
import org.plumbline.core.internal.Vector;
import org.plumbline.surface.Coordinates;
import org.plumbline.surface.Method;
import org.plumbline.surface.SurfacePoint;
import org.plumbline.surface.internal.covariance.MaternCovariance;
import org.plumbline.surface.internal.covariance.Roughness;
import org.plumbline.surface.internal.datum.MinimalConstraints;
import org.plumbline.surface.internal.datum.Trend;
import org.plumbline.surface.internal.model.ScaledModel;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.observation.DatumTilt;
import org.plumbline.surface.internal.observation.RepeatMerger;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.CrossValidation;
import org.plumbline.surface.internal.screening.Misfit;
import org.plumbline.surface.internal.screening.Screening;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Robust;
import org.plumbline.surface.internal.villarceau.AstroLevellingModel;
import org.plumbline.surface.internal.villarceau.FourierRecipe;
import org.plumbline.surface.internal.villarceau.PolynomialRecipe;
import org.plumbline.surface.internal.villarceau.Recipe;

/** Villarceau's three methods on one set of stations, with the folds that judge them. */
public final class VillarceauMethods {
  private static final Limit STATIONS =
      new Limit("methodStations", "stations for a method other than collocation", 100_000);
  private static final Limit FOURIER_CONTROL =
      new Limit("fourierControl", "control points for the fourier method", 1000);

  /** Each component must be observed at this many places, or a fold may be left without it. */
  private static final int FEWEST = 3;

  /** Degrees from the centre, within which one plane can stand for the ellipsoid. */
  private static final int WIDEST = 60;

  private final Survey stations;
  private final Screening<MaternCovariance> screening;
  private final Coordinates coordinates;
  private final Monitor monitor;
  private final Survey places;
  private final Roughness roughness;
  private final CrossValidation validation;
  private final Map<Method, Trial> trials = new EnumMap<>(Method.class);

  /**
   * What a method made of all the stations.
   *
   * @param choices what it chose, as a phrase
   * @param errorFactor what raises its formal errors to those that the folds show
   * @param misfits each station against the folds that it is not in
   */
  public record Fit(
      Recipe.Model model, String choices, double errorFactor, int folds, List<Misfit> misfits) {

    /** The model with its errors raised. */
    SurfaceModel surface() {
      return new ScaledModel(model, errorFactor);
    }
  }

  /** A method with its choices made, and how it fared on the folds. */
  record Trial(Recipe recipe, CrossValidation.Result result) {}

  /**
   * Prepares the folds.
   *
   * @param screening of those stations
   */
  VillarceauMethods(
      Survey stations,
      Screening<MaternCovariance> screening,
      Coordinates coordinates,
      Monitor monitor) {
    this.stations = stations;
    this.screening = screening;
    this.coordinates = coordinates;
    this.monitor = monitor;
    MaternCovariance covariance = screening.cleanCovariance();
    places = RepeatMerger.of(stations.subset(screening::isUsed), covariance.slopeNoise());
    roughness = new Roughness(covariance.kernel(), places.spacing(0.5));
    if (places.size() < FEWEST) {
      throw new BadInputException("too few stations: they are within a metre of each other");
    }
    double floor = Math.pow(covariance.slopeNoise(), 2) + roughness.unresolved();
    validation = new CrossValidation(stations, places, screening::isFlagged, floor, monitor);
  }

  /** What options, messages and the summary call a method. */
  public static String name(Method method) {
    return method.name().toLowerCase(Locale.ROOT);
  }

  /** Refuses what is too large for a method, before any work is done. */
  public static void checkSize(Method method, int stations, int control) {
    if (method != Method.COLLOCATION) {
      STATIONS.check(stations);
    }
    if (method == Method.FOURIER) {
      FOURIER_CONTROL.check(control);
    }
  }

  Survey stations() {
    return stations;
  }

  Screening<MaternCovariance> screening() {
    return screening;
  }

  CrossValidation validation() {
    return validation;
  }

  /**
   * Fits by a method other than collocation.
   *
   * @param marks the sites at which heights will be tied
   */
  Fit fit(Method method, List<Site> marks) {
    Trial trial = trial(method);
    Recipe.Model model = trial.recipe.fit(places, marks);
    return new Fit(
        model,
        trial.recipe.choices(),
        errorFactor(model, trial.result.heightVariance()),
        Math.min(CrossValidation.FOLDS, places.size()),
        trial.result.misfits());
  }

  /** What raises the formal errors of N to the jackknife's. They are never lowered. */
  private double errorFactor(SurfaceModel model, double jackknife) {
    Survey probes = validation.probes();
    Trend level = new Trend(new DatumTilt(probes.ellipsoid(), probes.centre()), false);
    SurfacePoint[] points =
        MinimalConstraints.adjust(model, probes.sites(), level, null, monitor)
            .at(probes.sites(), monitor);
    double formal = Robust.rms(Arrays.stream(points).mapToDouble(SurfacePoint::sigma));
    return Math.max(1, Math.sqrt(jackknife) / formal);
  }

  /** Refuses a method that does not suit the stations. */
  Trial trial(Method method) {
    return trials.computeIfAbsent(
        method,
        m -> {
          checkSize(m, places.size(), 0);
          requireSuitable(m);
          Recipe recipe = recipe(m);
          return new Trial(recipe, validation.of(recipe));
        });
  }

  private Recipe recipe(Method method) {
    return switch (method) {
      case POLYNOMIAL -> PolynomialRecipe.choose(places.size(), coordinates, roughness, validation);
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
