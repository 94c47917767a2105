package org.plumbline.surface;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;

/**
 * Fits a geoid to deflections of the vertical, gravity and control, of which any one is enough. Set
 * what you have, then call {@link #solve}; whatever is not set is chosen from the data.
 *
 * <pre>{@code
 * Geoid geoid = new GeoidSolver(Ellipsoid.GRS80).control(points).solve(stations);
 * }</pre>
 */
public final class GeoidSolver {
  private final Ellipsoid ellipsoid;
  private Method method = Method.COLLOCATION;
  private Coordinates coordinates = Coordinates.LINEAR;
  private boolean compare;
  private List<ControlPoint> control = List.of();
  private List<GravityPoint> gravity = List.of();
  private KnownMasses masses = KnownMasses.NONE;
  private boolean fitTilt;
  private @Nullable LevelSurface reference;
  private @Nullable Anchor anchor;
  private boolean reject;
  private double maxDistance = Double.NaN;
  private Monitor monitor = Monitor.SILENT;

  /** A solver for coordinates and deflections that refer to this ellipsoid, in metres. */
  public GeoidSolver(Ellipsoid ellipsoid) {
    this.ellipsoid = ellipsoid;
  }

  /** The method; collocation unless set. */
  public GeoidSolver method(Method value) {
    method = value;
    return this;
  }

  /** The variables of the polynomial method; linear unless set. */
  public GeoidSolver coordinates(Coordinates value) {
    coordinates = value;
    return this;
  }

  /** Whether {@link #solve} also compares the methods, for {@link Geoid#comparison}. */
  public GeoidSolver compare(boolean value) {
    compare = value;
    return this;
  }

  /** Known geoid heights, which are adjusted together with the deflections. */
  public GeoidSolver control(List<ControlPoint> points) {
    control = List.copyOf(points);
    return this;
  }

  /** Observed gravity, which is adjusted together with the rest. It takes collocation. */
  public GeoidSolver gravity(List<GravityPoint> points) {
    gravity = List.copyOf(points);
    return this;
  }

  /** A global model and a terrain, to be removed from the observations and restored. */
  public GeoidSolver masses(KnownMasses value) {
    masses = value;
    return this;
  }

  /**
   * Whether to estimate a bias in ξ and in η from whatever else there is. Without stations, it is a
   * plane between the control and the rest.
   */
  public GeoidSolver fitTilt(boolean value) {
    fitTilt = value;
    return this;
  }

  /** A geoid that is removed from the observations before the fit and restored after it. */
  public GeoidSolver reference(LevelSurface surface) {
    reference = surface;
    return this;
  }

  /** Holds the geoid at {@code n} metres at the station with this id. */
  public GeoidSolver anchor(String id, double n) {
    if (!Double.isFinite(n)) {
      throw new BadInputException("the anchor's height must be a number, not " + n);
    }
    anchor = new Anchor(id, n);
    return this;
  }

  /** Whether suspected blunders are left out, and not only flagged. */
  public GeoidSolver reject(boolean value) {
    reject = value;
    return this;
  }

  /** How far from the nearest observation the geoid still has a value, in metres. */
  public GeoidSolver maxDistance(double metres) {
    if (!(metres > 0 && Double.isFinite(metres))) {
      throw new BadInputException("the maximum distance must be positive");
    }
    maxDistance = metres;
    return this;
  }

  /** Where notes, warnings and progress go. */
  public GeoidSolver monitor(Monitor value) {
    monitor = value;
    return this;
  }

  /**
   * Fits the geoid. There need be no stations if there is gravity or control.
   *
   * @throws BadInputException if the stations or the settings cannot give one
   */
  public Geoid solve(List<Station> stations) {
    return run(stations).solve();
  }

  /**
   * Cross-validates every method on the same folds, and fits no geoid. The reference and the
   * rejection of blunders count; control, anchor and tilt do not.
   */
  public List<MethodScore> comparison(List<Station> stations) {
    return run(stations).comparison();
  }

  private GeoidRun run(List<Station> stations) {
    Settings settings =
        new Settings(
            ellipsoid,
            method,
            coordinates,
            compare,
            control,
            gravity,
            masses,
            fitTilt,
            reference,
            anchor,
            reject,
            maxDistance);
    return new GeoidRun(settings, List.copyOf(stations), monitor);
  }

  record Anchor(String id, double n) {}

  /** The settings, frozen. {@code maxDistance} is NaN if it is to be chosen. */
  record Settings(
      Ellipsoid ellipsoid,
      Method method,
      Coordinates coordinates,
      boolean compare,
      List<ControlPoint> control,
      List<GravityPoint> gravity,
      KnownMasses masses,
      boolean fitTilt,
      @Nullable LevelSurface reference,
      @Nullable Anchor anchor,
      boolean reject,
      double maxDistance) {
    Level level() {
      if (!control.isEmpty()) {
        return Level.CONTROL;
      }
      if (anchor != null) {
        return Level.ANCHOR;
      }
      return reference != null || masses.model() != null ? Level.REFERENCE : Level.RELATIVE;
    }
  }
}
