package org.plumbline.layer.gravity;

import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.GravityField;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.gravity.NormalField;
import org.plumbline.gravity.Position;
import org.plumbline.gravity.Terrain;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.operation.Arguments;

/** A job's terrain and global model, either of which may be absent, in the job's frame. */
public final class KnownFields {
  /** Metres. Nearer than this, the hills that a DEM lacks are felt as more than a smooth field. */
  private static final double MARGIN = 20_000;

  /** Metres: half a model's shortest wave is this over its degree. */
  private static final double HALF_CIRCLE = 2e7;

  private final WorkingCrs frame;
  private final @Nullable HarmonicModel model;
  private final @Nullable TerrainChecks checks;

  private KnownFields(
      WorkingCrs frame, @Nullable HarmonicModel model, @Nullable TerrainChecks checks) {
    this.frame = frame;
    this.model = model;
    this.checks = checks;
  }

  /**
   * Those that the {@link MassParameters} give.
   *
   * @param frame that of the positions at which the fields will be asked for
   */
  public static KnownFields of(Arguments arguments, WorkingCrs frame, Monitor monitor) {
    GridCoverage2D dem = arguments.find(MassParameters.TERRAIN);
    HarmonicModel model = arguments.find(MassParameters.MODEL);
    if (dem == null) {
      if (arguments.has(MassParameters.DENSITY)) {
        throw new BadInputException(
            Message.of("{density} is given, but {no terrain} to which it could apply"));
      }
      return new KnownFields(frame, model, null);
    }
    double rock = arguments.get(MassParameters.DENSITY);
    Terrain.checkDensity(rock);
    String name = dem.getName().toString();
    Terrain terrain;
    try {
      terrain = new Terrain(DemCoverage.read(dem, frame, monitor), rock);
    } catch (BadInputException e) {
      throw e.at(name);
    }
    if (terrain.bridgedVoids() > 0) {
      monitor.note(name + " has voids; those up to 10 km across were interpolated.");
    }
    double margin = model == null ? MARGIN : Math.min(MARGIN, HALF_CIRCLE / model.degree());
    return new KnownFields(frame, model, new TerrainChecks(terrain, name, margin));
  }

  public @Nullable Terrain terrain() {
    return checks == null ? null : checks.terrain();
  }

  public @Nullable HarmonicModel model() {
    return model;
  }

  /** That of the frame's ellipsoid, to which the model is referred. */
  public NormalField normal() {
    return NormalField.of(frame.ellipsoid());
  }

  /** The model less the normal field; null without a model. */
  public @Nullable GravityField modelField() {
    if (model == null) {
      return null;
    }
    GravityField field = model.less(normal());
    double meridian = frame.primeMeridian();
    return meridian == 0
        ? field
        : (points, monitor) ->
            field.at(
                points.stream()
                    .map(p -> new Position(p.lat(), p.lon() + meridian, p.height()))
                    .toList(),
                monitor);
  }

  /**
   * All of the terrain, or with a model what that lacks; null without terrain. Keep the result,
   * which prepares itself at its first use.
   */
  public @Nullable GravityField terrainField() {
    Terrain terrain = terrain();
    return terrain == null || model == null ? terrain : terrain.beyond(model.degree());
  }

  /** Both together; null if there is neither. */
  public @Nullable GravityField field() {
    GravityField global = modelField();
    GravityField local = terrainField();
    if (global == null || local == null) {
      return global == null ? local : global;
    }
    return global.plus(local);
  }

  /**
   * Refuses a DEM that has none of the points, and warns if it lacks some or ends near them. Their
   * heights do not matter. Without terrain it does nothing.
   *
   * @param what the points in the plural, such as "stations"
   */
  public void checkCoverage(List<Position> points, String what, Monitor monitor) {
    if (checks != null) {
      checks.coverage(points, what, monitor);
    }
  }

  /**
   * Warns, with the likely cause, if points that should be on the ground are far from the DEM.
   *
   * @param what the points in the plural, such as "stations"
   * @return whether it warned
   */
  public boolean checkHeights(List<Position> points, String what, Monitor monitor) {
    return checks != null && checks.heights(points, what, monitor);
  }

  /** One sentence on how the terrain is taken, or nothing without one. */
  public String terrainConventions() {
    if (checks == null) {
      return "";
    }
    return Phrases.format(
        "The terrain is the rock between sea level and %s at %.0f kg/m³%s.",
        checks.name(),
        checks.terrain().density(),
        model == null ? "" : ", less what a model of degree " + model.degree() + " holds of it");
  }
}
