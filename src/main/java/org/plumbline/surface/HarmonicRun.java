package org.plumbline.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.surface.GeoidSolver.Settings;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.collocation.HarmonicCollocation;
import org.plumbline.surface.internal.collocation.Resolution;
import org.plumbline.surface.internal.covariance.ExtrapolationLimit;
import org.plumbline.surface.internal.covariance.HarmonicCovariance;
import org.plumbline.surface.internal.covariance.HarmonicFit;
import org.plumbline.surface.internal.covariance.HarmonicKernel;
import org.plumbline.surface.internal.covariance.UsualField;
import org.plumbline.surface.internal.datum.Adjustment;
import org.plumbline.surface.internal.model.ConstrainedModel;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.Bias;
import org.plumbline.surface.internal.observation.Functional;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.observation.Survey;
import org.plumbline.surface.internal.screening.BlunderSearch;
import org.plumbline.surface.internal.screening.DeflectionsFromGravity;
import org.plumbline.surface.internal.screening.HarmonicScreen;
import org.plumbline.surface.internal.screening.SignCheck;
import org.plumbline.surface.internal.space.Region;
import org.plumbline.surface.internal.space.Site;

/** Fits stations and gravity, each at its own height, as one harmonic field. */
final class HarmonicRun {
  /** Arcseconds within which a tilt that is not asked for is held at zero. */
  private static final double HELD = 1e-4;

  /** Relative heights are mean zero over the stations, or else over this many gravity points. */
  private static final int MEAN_SAMPLE = 2000;

  private final Settings settings;
  private final Remainder rest;
  private final RunReporter reporter;
  private final FieldReporter field;
  private final Monitor monitor;
  private final boolean hasStations;
  private final boolean hasGravity;
  private final boolean hasModel;
  private final Site centre;
  private final HarmonicKernel usual;
  private final BlunderSearch.Outcome<HarmonicCovariance> screen;
  private final HarmonicCovariance covariance;
  private final ObservationSet used;

  /** Finds the covariance and the blunders. */
  HarmonicRun(Settings settings, Remainder rest, RunReporter reporter) {
    this.settings = settings;
    this.rest = rest;
    this.reporter = reporter;
    monitor = reporter.monitor();
    field = new FieldReporter(reporter);
    hasStations = !rest.stations.isEmpty();
    hasGravity = !rest.gravity.isEmpty();
    HarmonicModel model = settings.masses().model();
    hasModel = model != null;
    ObservationSet all = ObservationSet.of(settings.ellipsoid(), rest.bySite());
    centre =
        hasStations
            ? Region.centreOf(settings.ellipsoid(), rest.stationSites)
            : all.region().centre();
    usual = (hasModel ? UsualField.BEYOND_MODEL : UsualField.WHOLE).kernel(all.region());
    // Deflections have no errors that span a region, but for the tilt, and may correct a model.
    double heldFrom =
        model != null && hasGravity
            ? UsualField.believedFrom(model.degree())
            : Double.POSITIVE_INFINITY;
    // Against gravity a tilt of the deflections is no field at all, and would spoil the covariance.
    HarmonicScreen search =
        new HarmonicScreen(
            all, usual, heldFrom, biases(hasGravity || settings.fitTilt()), centre, monitor);
    HarmonicCovariance fittedToAll = search.fitAll();
    screen = search.search(fittedToAll);
    BitSet rejected = settings.reject() ? screen.flagged() : new BitSet();
    covariance = rejected.isEmpty() ? fittedToAll : screen.covariance();
    used = all.subset(i -> !rejected.get(i));
  }

  private Bias gravityBias() {
    return hasModel ? Bias.GRAVITY : Bias.MODERN_GRAVITY;
  }

  private List<Bias> biases(boolean tilt) {
    List<Bias> biases = new ArrayList<>();
    if (hasGravity) {
      biases.addAll(List.of(gravityBias(), Bias.RELIEF));
    }
    if (hasStations && tilt) {
      biases.addAll(List.of(Bias.XI, Bias.ETA));
    }
    return biases;
  }

  /**
   * @param observed the stations, if there are any
   */
  FittedRest fit(@Nullable Survey observed) {
    int stations = rest.stations.size();
    if (observed != null) {
      reporter.stations(
          observed,
          screen.misfits().subList(0, stations),
          screen.flagged().get(0, stations),
          settings.reject(),
          true);
    }
    if (hasGravity) {
      int end = screen.misfits().size();
      field.gravity(
          settings.gravity(),
          screen.misfits().subList(stations, end),
          screen.flagged().get(stations, end),
          settings.reject());
    }
    field.covariance(covariance);
    double reach =
        ExtrapolationLimit.choose(settings.maxDistance(), used.region(), covariance.kernel());
    reporter.reach(
        reach,
        settings,
        rest.controlSites,
        used.region(),
        hasGravity ? "observations" : "stations");
    if (observed != null) {
      new SignCheck(
              observed, screen.flagged().get(0, stations), settings.control(), settings.fitTilt())
          .suspicion(expectation(), null, rest.controlSites, reach)
          .ifPresent(monitor::warn);
    }
    List<Bias> biases = biases(true);
    HarmonicCollocation model =
        new HarmonicCollocation(
            used.bySite(),
            rest.marks(settings.ellipsoid()),
            covariance,
            biases,
            centre,
            Resolution.of(used.size(), hasGravity),
            monitor);
    reporter.summary().put("method", "patches", model.patchCount());
    VerticalDatumFit.Result fixed = hasStations ? withStations(model) : withoutStations(model);
    reporter.controlNoise(fixed.noise());
    Adjustment adjustment = fixed.adjustment();
    if (hasGravity) {
      int bias = model.unknown(gravityBias());
      field.gravityBias(
          adjustment.unknowns(bias)[0], Math.sqrt(adjustment.covarianceOf(bias)[0][0]));
      field.relief(adjustment.unknowns(model.unknown(Bias.RELIEF))[0], covariance.reliefRate());
    }
    double[] sizes = adjustment.unknowns(biases.stream().mapToInt(model::unknown).toArray());
    return new FittedRest(
        fixed,
        screen.misfits(),
        screen.flagged(),
        used.region(),
        o ->
            IntStream.range(0, sizes.length)
                .mapToDouble(k -> sizes[k] * biases.get(k).in(o, centre))
                .sum(),
        reach,
        List.of());
  }

  /** What the masses and the gravity say of each station. */
  private SignCheck.Expectation expectation() {
    SignCheck.Expectation masses = rest.expectation(settings);
    if (!hasGravity) {
      return masses;
    }
    // Deflections with a wrong sign would make the joint covariance all noise.
    HarmonicCovariance own =
        new HarmonicFit(
                used,
                i -> used.kind(i) == Functional.Kind.GRAVITY,
                usual,
                Double.POSITIVE_INFINITY,
                biases(false))
            .fit(null, monitor);
    DeflectionsFromGravity implied = new DeflectionsFromGravity(rest.gravity, own);
    return new SignCheck.Expectation(
        "what the gravity implies",
        false,
        i -> {
          double[] deflection = implied.at(rest.stationSites.get(i));
          DenseKernels.add(deflection, 1, masses.at().apply(i));
          return deflection;
        });
  }

  private VerticalDatumFit datum(SurfaceModel model) {
    return new VerticalDatumFit(model, meanOver(), settings, rest, rest.control, monitor);
  }

  /** The places at sea level over which relative heights are mean zero. */
  private Region meanOver() {
    int[] stations = used.sitesOf(Functional.Kind.DEFLECTION);
    int[] sites = stations.length > 0 ? stations : used.region().tree().sample(MEAN_SAMPLE);
    return Region.of(
        used.region().ellipsoid(),
        Arrays.stream(sites).mapToObj(i -> used.region().sites().get(i).at(0)).toList());
  }

  /** The tilt is a bias of the deflections, which the other observations reveal. */
  private VerticalDatumFit.Result withStations(HarmonicCollocation model) {
    int xi = model.unknown(Bias.XI);
    int eta = model.unknown(Bias.ETA);
    if (settings.fitTilt()) {
      VerticalDatumFit datum = datum(model);
      if (!hasGravity && !hasModel) {
        datum.requireTiltDetermined();
      }
      VerticalDatumFit.Result fixed = datum.fix(false, new BitSet(), hasModel);
      reporter.fittedTilt(TiltEstimate.ofUnknowns(fixed.adjustment(), xi, eta));
      return fixed;
    }
    if (hasGravity || hasModel || rest.control.size() >= 3) {
      Adjustment tilted = datum(model).fix(false, new BitSet(), true).adjustment();
      reporter.unfittedTilt(
          rest.control.size() >= 3 ? "Control" : hasGravity ? "Gravity" : "The model",
          TiltEstimate.ofUnknowns(tilted, xi, eta));
    }
    List<NormalTerm> level = List.of(model.prior(Bias.XI, HELD), model.prior(Bias.ETA, HELD));
    return datum(new ConstrainedModel(model, level)).fix(false, new BitSet(), hasModel);
  }

  /** The tilt is one of the control's own datum, and is fitted if it is asked for or evident. */
  private VerticalDatumFit.Result withoutStations(HarmonicCollocation model) {
    VerticalDatumFit datum = datum(model);
    VerticalDatumFit.Result fixed = datum.fix(settings.fitTilt(), new BitSet(), hasModel);
    boolean evident =
        !settings.fitTilt()
            && rest.control.size() > 4
            && datum
                .tilt(fixed.flagged())
                .filter(tilt -> tilt.chiSquared() > TiltEstimate.CERTAIN)
                .isPresent();
    if (evident) {
      fixed = datum.fix(true, new BitSet(), hasModel);
    }
    if (!rest.control.isEmpty()) {
      field.trend(fixed.adjustment(), evident || settings.fitTilt(), settings.fitTilt());
    }
    return fixed;
  }
}
