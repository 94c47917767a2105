package org.plumbline.surface.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.surface.ControlPoint;
import org.plumbline.surface.Coordinates;
import org.plumbline.surface.GravityPoint;
import org.plumbline.surface.HeightSurface;
import org.plumbline.surface.Level;
import org.plumbline.surface.Method;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.covariance.HarmonicFamily;
import org.plumbline.surface.internal.covariance.SignalPrior;
import org.plumbline.surface.internal.known.KnownField;
import org.plumbline.surface.internal.observation.DatumTilt;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.GroupOffset;
import org.plumbline.surface.internal.observation.Nuisance;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ReliefRate;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.support.Prior;

/**
 * What is to be fitted: observations in groups, a known field, a family of covariances and the
 * nuisances. This class and its {@link Prerequisites} look at which inputs there are; the steps
 * take what they find here. Immutable.
 */
public final class GeoidProblem {
  /** Metres within which rows with the anchor's id are repeats of one station. */
  private static final double SAME_PLACE = 1;

  private final List<Station> stations;
  private final List<GravityPoint> gravity;
  private final List<ControlPoint> control;
  private final FitSettings.@Nullable HeldStation anchor;
  private final Method method;
  private final Coordinates coordinates;
  private final boolean compare;
  private final boolean reject;
  private final KnownField known;
  private final List<ObservedGroup> groups = new ArrayList<>();
  private final List<Group> screened;
  private final boolean marksAlone;
  private final TiltPolicy tilts;
  private final Coverage coverage;

  /**
   * Places the observations in their groups.
   *
   * @throws BadInputException if the settings cannot give a geoid
   */
  public static GeoidProblem of(FitSettings settings, List<Station> stations) {
    Prerequisites.require(settings, stations);
    return new GeoidProblem(settings, List.copyOf(stations));
  }

  private GeoidProblem(FitSettings settings, List<Station> stations) {
    this.stations = stations;
    gravity = settings.gravity;
    control = settings.control;
    anchor = settings.anchor;
    method = settings.method;
    coordinates = settings.coordinates;
    compare = settings.compare;
    reject = settings.reject;
    known =
        new KnownField(settings.ellipsoid, settings.reference, settings.masses, !gravity.isEmpty());
    if (!stations.isEmpty()) {
      groups.add(ObservedGroup.stations(known, stations));
    }
    if (!gravity.isEmpty()) {
      groups.add(ObservedGroup.gravity(known, gravity, "gravity"));
    }
    marksAlone = groups.isEmpty();
    screened = marksAlone ? List.of(Group.CONTROL) : groups.stream().map(g -> g.group()).toList();
    if (!control.isEmpty()) {
      groups.add(ObservedGroup.marks(known, control, Group.CONTROL));
    }
    if (anchor != null) {
      groups.add(ObservedGroup.marks(known, List.of(anchorPoint(anchor)), Group.ANCHOR));
    }
    tilts = tiltPolicy(settings.fitTilt);
    coverage = coverage(settings);
  }

  private ControlPoint anchorPoint(FitSettings.HeldStation held) {
    List<Site> named =
        stations.stream()
            .filter(s -> s.id().equals(held.id()))
            .map(s -> Site.of(known.ellipsoid(), s.lat(), s.lon()))
            .toList();
    if (named.isEmpty()) {
      throw new BadInputException("the anchor '" + held.id() + "' is not the id of any station");
    }
    Site site = named.get(0);
    if (named.stream().anyMatch(other -> other.distance(site) > SAME_PLACE)) {
      throw new BadInputException(
          "the anchor '" + held.id() + "' is the id of stations at different places");
    }
    return new ControlPoint(held.id(), site.lat(), site.lon(), held.n(), 0);
  }

  private TiltPolicy tiltPolicy(boolean asked) {
    TiltPolicy.Slope slope;
    if (marksAlone) {
      slope = known.longWaves().isPresent() ? TiltPolicy.Slope.KNOWN : TiltPolicy.Slope.UNKNOWN;
    } else if (!isHarmonic(method)) {
      slope = TiltPolicy.Slope.OF_A_SURFACE;
    } else if (!gravity.isEmpty()) {
      slope = TiltPolicy.Slope.FROM_GRAVITY;
    } else {
      slope =
          known.longWaves().isPresent()
              ? TiltPolicy.Slope.FROM_A_MODEL
              : TiltPolicy.Slope.FROM_DEFLECTIONS;
    }
    DatumTilt form = new DatumTilt(known.ellipsoid(), groups.get(0).set().region().centre());
    // An anchor is never screened, so it has a say only in a tilt that the user asks for.
    List<Site> marks = sites(ObservationKind.MARK);
    return new TiltPolicy(
        form,
        slope,
        asked,
        sites(ObservationKind.DEFLECTION),
        asked && !control.isEmpty() ? marks : marks.subList(0, control.size()));
  }

  private Coverage coverage(FitSettings settings) {
    Coverage chosen = marksAlone ? Coverage.aroundMarks(known) : Coverage.AROUND_OBSERVATIONS;
    if (gravity.size() > stations.size()) {
      chosen = chosen.withDenseSites();
    }
    if (known.ground().isKnown()) {
      chosen = chosen.resolvingTerrain(known.ground());
    } else if (settings.masses.model() != null || (settings.reference != null && marksAlone)) {
      chosen = chosen.resolvingKnownField();
    }
    return chosen.withReach(settings.maxDistance);
  }

  /** The sites of every group of a kind, in order. */
  List<Site> sites(ObservationKind kind) {
    return groups.stream()
        .filter(g -> g.group().kind() == kind)
        .flatMap(g -> g.sites().stream())
        .toList();
  }

  /** Whether a method takes the observations at their heights, and not as slopes of one surface. */
  public boolean isHarmonic(Method by) {
    return by == Method.COLLOCATION && (known.usesHeights() || marksAlone);
  }

  /**
   * The harmonic covariances of the groups that are {@linkplain #isScreened screened}.
   *
   * @param trendTilted whether the control has a tilt of its own
   */
  HarmonicFamily harmonicFamily(boolean trendTilted) {
    HarmonicModel model = known.masses().model();
    SignalPrior signal =
        known.longWaves().isEmpty()
            ? SignalPrior.WHOLE
            : model != null ? SignalPrior.BEYOND_MODEL : SignalPrior.BEYOND_GEOID;
    // Deflections have no errors that span a region, but for the tilt, and may correct a model.
    double heldFrom =
        model != null && !gravity.isEmpty()
            ? SignalPrior.believedFrom(model.degree())
            : Double.POSITIVE_INFINITY;
    List<Nuisance> nuisances = new ArrayList<>(gravityNuisances());
    nuisances.addAll(tilts.inCovariance(trendTilted));
    return new HarmonicFamily(signal, heldFrom, List.copyOf(nuisances));
  }

  /** The unknowns of a harmonic collocation beside its nodes. The marks' are in the trend. */
  List<Nuisance> nuisances() {
    return Stream.concat(gravityNuisances().stream(), tilts.deflectionBias().stream()).toList();
  }

  /** The bias of each gravity survey, and the rate of the relief that they share. */
  List<Nuisance> gravityNuisances() {
    List<Nuisance> nuisances = new ArrayList<>();
    for (Group group : screened) {
      if (group.kind() == ObservationKind.GRAVITY) {
        nuisances.add(bias(group));
      }
    }
    if (!nuisances.isEmpty()) {
      nuisances.add(new ReliefRate());
    }
    return nuisances;
  }

  /** The constant in the values of one gravity survey. */
  public Nuisance bias(Group survey) {
    return new GroupOffset(
        survey, known.longWaves().isPresent() ? Prior.GRAVITY_BIAS : Prior.MODERN_GRAVITY_BIAS);
  }

  /** The groups that are present: stations, gravity surveys, control and the anchor, in order. */
  public List<ObservedGroup> groups() {
    return Collections.unmodifiableList(groups);
  }

  /** Whether a group tells the covariance. Control does only where there is nothing else. */
  public boolean isScreened(Group group) {
    return screened.contains(group);
  }

  /** Whether the control is all that is observed. */
  public boolean marksAlone() {
    return marksAlone;
  }

  /** What fixes the constant. */
  public Level level() {
    if (!control.isEmpty()) {
      return Level.CONTROL;
    }
    if (anchor != null) {
      return Level.ANCHOR;
    }
    return known.longWaves().isPresent() ? Level.REFERENCE : Level.RELATIVE;
  }

  /** Whether there is control, and all of it is on the quasigeoid. */
  public boolean isOnQuasigeoid() {
    return !control.isEmpty()
        && control.stream().allMatch(p -> p.surface() == HeightSurface.QUASIGEOID);
  }

  public KnownField known() {
    return known;
  }

  public TiltPolicy tilts() {
    return tilts;
  }

  public Coverage coverage() {
    return coverage;
  }

  public List<Station> stations() {
    return stations;
  }

  public List<GravityPoint> gravity() {
    return gravity;
  }

  public List<ControlPoint> control() {
    return control;
  }

  public Optional<FitSettings.HeldStation> anchor() {
    return Optional.ofNullable(anchor);
  }

  public Method method() {
    return method;
  }

  Coordinates coordinates() {
    return coordinates;
  }

  /** Whether the methods are to be compared beside the fit. */
  public boolean compares() {
    return compare;
  }

  /** Whether suspected blunders are left out, and not only flagged. */
  public boolean rejects() {
    return reject;
  }
}
