package org.plumbline.surface;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;

/**
 * A geoid that {@link GeoidSolver} fitted, with its standard errors and the evidence for it. It is
 * unknown wherever the observations are too far away. Immutable.
 */
public final class Geoid implements LevelSurface {
  private final FittedSurface surface;
  private final Level level;
  private final List<StationFit> stations;
  private final List<ControlFit> control;
  private final Map<String, Map<String, Object>> summary;
  private final double stationSpacing;
  private final List<Overlap> overlaps;
  private final List<MethodScore> comparison;

  Geoid(
      FittedSurface surface,
      Level level,
      List<StationFit> stations,
      List<ControlFit> control,
      Map<String, Map<String, Object>> summary,
      double stationSpacing,
      List<Overlap> overlaps,
      List<MethodScore> comparison) {
    this.surface = surface;
    this.level = level;
    this.stations = List.copyOf(stations);
    this.control = List.copyOf(control);
    this.summary = summary;
    this.stationSpacing = stationSpacing;
    this.overlaps = List.copyOf(overlaps);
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
    return stations;
  }

  /** The control points, in the order given. */
  public List<ControlFit> control() {
    return control;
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

  /** The usual distance from a station to its third-nearest neighbour, in metres. */
  public double stationSpacing() {
    return stationSpacing;
  }

  /** A grid for this geoid. The box and the spacing, if null, are chosen to suit the stations. */
  public GridLayout layout(@Nullable Box box, @Nullable GridSpacing spacing, Monitor monitor) {
    return new GridChoice(surface, stationSpacing, monitor).layout(box, spacing);
  }

  /** The geoid at every node. */
  public GeoidGrid grid(GridLayout layout, Monitor monitor) {
    return new GeoidGrid(surface::at, layout, monitor);
  }

  /** The heights of {@link #grid}, spared the work of their standard errors. */
  public HeightGrid heights(GridLayout layout, Monitor monitor) {
    return new GeoidGrid(surface::withoutErrors, layout, monitor).heights();
  }
}
