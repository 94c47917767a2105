package org.plumbline.layer.parameter;

import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.ValueKind;
import org.plumbline.surface.Box;
import org.plumbline.surface.GridSpacing;

/** The parameters of an operation that makes grids, or applies one of the geoid. */
public final class GridParameters {
  public static final Parameter<Box> BBOX =
      Parameter.text("bbox", Box.class, Box::parse)
          .label("Edges of the grid")
          .placeholder("W,S,E,N")
          .usual()
          .help("The grid's edges W,S,E,N in degrees; W > E crosses 180.");

  public static final Parameter<GridSpacing> SPACING =
      Parameter.text("spacing", GridSpacing.class, GridSpacing::parse)
          .placeholder("STEP")
          .usual()
          .help("Between the grid's nodes: 30s, 1m (minute), 0.01 (degrees), or LON/LAT.");

  private GridParameters() {}

  /** The input geoid, to which an operation adds the help that says what it does with it. */
  public static Parameter<GridCoverage2D> geoid() {
    return Parameter.grid("geoid", ValueKind.GEOID_GRID).otherFlag("--grid").usual();
  }
}
