package org.plumbline.surface;

import java.util.List;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.fit.FitSettings;
import org.plumbline.surface.internal.fit.GeoidProblem;

/**
 * Fits a geoid to deflections of the vertical, gravity and control, of which any one is enough. Set
 * what you have, then call {@link #solve}; whatever is not set is chosen from the data.
 *
 * <pre>{@code
 * Geoid geoid = new GeoidSolver(Ellipsoid.GRS80).control(points).solve(stations);
 * }</pre>
 */
public final class GeoidSolver {
  private final FitSettings settings;
  private Monitor monitor = Monitor.SILENT;

  /** A solver for coordinates and deflections that refer to this ellipsoid, in metres. */
  public GeoidSolver(Ellipsoid ellipsoid) {
    settings = new FitSettings(ellipsoid);
  }

  /** The method; collocation unless set. */
  public GeoidSolver method(Method value) {
    settings.method = value;
    return this;
  }

  /** The variables of the polynomial method; linear unless set. */
  public GeoidSolver coordinates(Coordinates value) {
    settings.coordinates = value;
    return this;
  }

  /** Whether {@link #solve} also compares the methods, for {@link Geoid#comparison}. */
  public GeoidSolver compare(boolean value) {
    settings.compare = value;
    return this;
  }

  /** Known geoid heights, which are adjusted together with the deflections. */
  public GeoidSolver control(List<ControlPoint> points) {
    settings.control = List.copyOf(points);
    return this;
  }

  /** Observed gravity, which is adjusted together with the rest. It takes collocation. */
  public GeoidSolver gravity(List<GravityPoint> points) {
    settings.gravity = List.copyOf(points);
    return this;
  }

  /** A global model and a terrain, to be removed from the observations and restored. */
  public GeoidSolver masses(KnownMasses value) {
    settings.masses = value;
    return this;
  }

  /**
   * Whether to estimate a bias in ξ and in η from whatever else there is. Beside gravity or a model
   * the control may have a tilt of its own too: this fits that if it is likely or, without
   * stations, in any case.
   */
  public GeoidSolver fitTilt(boolean value) {
    settings.fitTilt = value;
    return this;
  }

  /** A geoid that is removed from the observations before the fit and restored after it. */
  public GeoidSolver reference(LevelSurface surface) {
    settings.reference = surface;
    return this;
  }

  /** Holds the geoid at {@code n} metres at the station with this id. */
  public GeoidSolver anchor(String id, double n) {
    if (!Double.isFinite(n)) {
      throw new BadInputException("the anchor's height must be a number, not " + n);
    }
    settings.anchor = new FitSettings.HeldStation(id, n);
    return this;
  }

  /** Whether suspected blunders are left out, and not only flagged. */
  public GeoidSolver reject(boolean value) {
    settings.reject = value;
    return this;
  }

  /** How far from the nearest observation the geoid still has a value, in metres. */
  public GeoidSolver maxDistance(double metres) {
    if (!(metres > 0 && Double.isFinite(metres))) {
      throw new BadInputException("the maximum distance must be positive");
    }
    settings.maxDistance = metres;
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
   * Cross-validates every method on the same folds, and fits no geoid. Each is scored as it would
   * fit the geoid, so the known field, gravity and the rejection of blunders count; control and
   * anchor do not.
   */
  public List<MethodScore> comparison(List<Station> stations) {
    return run(stations).comparison();
  }

  private GeoidRun run(List<Station> stations) {
    return new GeoidRun(GeoidProblem.of(settings, stations), monitor);
  }
}
