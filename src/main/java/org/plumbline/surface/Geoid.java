package org.plumbline.surface;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.surface.internal.fit.FieldFit;
import org.plumbline.surface.internal.fit.ObservationFits;
import org.plumbline.surface.internal.fit.Predictor;
import org.plumbline.surface.internal.fit.RestoredSurface;

/**
 * A geoid that {@link GeoidSolver} fitted, with its standard errors and the evidence for it. It is
 * unknown wherever the observations are too far away. Immutable.
 */
public final class Geoid implements LevelSurface {
  private final RestoredSurface surface;
  private final Level level;
  private final ObservationFits fits;
  private final Map<String, Map<String, Object>> summary;

  private final List<Overlap> overlaps;
  private final List<MethodScore> comparison;

  Geoid(
      FieldFit fit,
      RestoredSurface surface,
      ObservationFits fits,
      Map<String, Map<String, Object>> summary,
      List<MethodScore> comparison) {
    this.surface = surface;
    level = fit.problem().level();
    this.fits = fits;
    this.summary = summary;

    overlaps = List.copyOf(fit.model().overlaps());
    this.comparison = List.copyOf(comparison);
  }

  @Override
  public SurfacePoint[] at(double[] lat, double[] lon) {
    return surface.at(lat, lon, Monitor.SILENT);
  }

  /** What fixed the constant. */
  public Level level() {
    return level;
  }

  /** The stations, in the order given. */
  public List<StationFit> stations() {
    return fits.stations();
  }

  /** The gravity points, in the order given. */
  public List<GravityFit> gravity() {
    return gravity(Monitor.SILENT);
  }

  /**
   * The gravity points, with progress. The first call does the work, which is least after a {@link
   * #grid}.
   */
  public List<GravityFit> gravity(Monitor monitor) {
    return fits.gravity().get(monitor);
  }

  /** The control points, in the order given. */
  public List<ControlFit> control() {
    return fits.control();
  }

  /** Where the patches of the polynomial method meet; empty for the other methods. */
  public List<Overlap> overlaps() {
    return overlaps;
  }

  /** The cross-validated error of each method; empty unless it was asked for. */
  public List<MethodScore> comparison() {
    return comparison;
  }

  /** The fitted parameters and the checks, by section and name as in {@code summary.json}. */
  public Map<String, Map<String, Object>> summary() {
    return summary;
  }

  /** The usual distance from an observation to its third-nearest neighbour, in metres. */
  public double stationSpacing() {
    return surface.spacing();
  }

  /** A grid for this geoid. The box and the spacing, if null, are chosen to suit the stations. */
  public GridLayout layout(@Nullable Box box, @Nullable GridSpacing spacing, Monitor monitor) {
    return new GridChoice(surface, monitor).layout(box, spacing);
  }

  /** The geoid at every node, and with it {@link GeoidGrid#quasigeoid}, if there is one. */
  public GeoidGrid grid(GridLayout layout, Monitor monitor) {
    return surface.known().ground().isKnown()
        ? GeoidGrid.pair(surface::both, layout, monitor)
        : GeoidGrid.single(surface::at, surface.hasQuasigeoid(), layout, monitor);
  }

  /**
   * The fitted field at some points.
   *
   * @param height metres above sea level; NaN puts a point on the terrain, or else at sea level
   */
  public List<Prediction> predict(double[] lat, double[] lon, double[] height, Monitor monitor) {
    return new Predictor(surface, monitor).at(lat, lon, height);
  }

  /** The heights of {@link #grid}, spared the work of their standard errors. */
  public HeightGrid heights(GridLayout layout, Monitor monitor) {
    return GeoidGrid.single(surface::withoutErrors, false, layout, monitor).heights();
  }
}
