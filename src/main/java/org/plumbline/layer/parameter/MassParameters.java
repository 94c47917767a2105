package org.plumbline.layer.parameter;

import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.gravity.HarmonicModel;
import org.plumbline.gravity.Terrain;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Section;
import org.plumbline.operation.ValueKind;
import org.plumbline.operation.ValueUnit;
import org.plumbline.surface.DeflectionsAt;

/** The parameters of an operation that knows some of the Earth's masses. */
public final class MassParameters {
  public static final Parameter<GridCoverage2D> TERRAIN =
      Parameter.grid("terrain", ValueKind.TERRAIN_GRID)
          .in(Section.MASSES)
          .help("A DEM in any CRS, in metres above sea level, whose pull is allowed for.");

  public static final Parameter<Double> DENSITY =
      Parameter.number("density")
          .unit(ValueUnit.KILOGRAMS_PER_CUBIC_METRE)
          .in(Section.MASSES)
          .help("Of the terrain's rock.")
          .orElse(Terrain.STANDARD_DENSITY);

  public static final Parameter<HarmonicModel> MODEL =
      Parameter.of("model", ValueKind.MODEL, HarmonicModel.class)
          .label("Global model")
          .in(Section.MASSES)
          .help("A global gravity model.");

  /** A front end applies it as it loads the model. */
  public static final Parameter<Integer> DEGREE =
      Parameter.integer("degree")
          .in(Section.MASSES)
          .help("Use the model only up to this degree.")
          .byDefault("all of it");

  public static final Parameter<DeflectionsAt> DEFLECTIONS_AT =
      Parameter.choice("deflectionsAt", DeflectionsAt.class)
          .in(Section.MASSES)
          .help(
              "Where the deflections hold: on the ground, as observed; or on the geoid, if they are already reduced for the curvature of the plumb line.")
          .orElse(DeflectionsAt.GROUND);

  private MassParameters() {}

  /** Whether a terrain or a model is given. */
  public static boolean areGiven(Arguments arguments) {
    return arguments.has(TERRAIN) || arguments.has(MODEL);
  }
}
