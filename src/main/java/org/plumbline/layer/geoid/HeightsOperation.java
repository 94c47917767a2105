package org.plumbline.layer.geoid;

import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.layer.parameter.GridParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.operation.ValueKind;

/** Applies a geoid grid to points. */
public final class HeightsOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> POINTS =
      Parameter.table("points")
          .required()
          .help(
              "Points, or rows with lat and lon. A column h_ellips is converted to h_ortho, and the reverse (metres). With the quasigeoid, zeta and h_normal take the place of n and h_ortho.");

  public static final Parameter<GridCoverage2D> GEOID =
      GridParameters.geoid()
          .required()
          .help("Geoid heights in metres, on a grid in latitude and longitude.");

  /** The command line finds it in the folder of a fitted geoid. */
  public static final Parameter<GridCoverage2D> SIGMA =
      Parameter.grid("sigma", ValueKind.SIGMA_GRID)
          .with(Parameter.Trait.SERVER_ONLY)
          .help(
              "The standard errors of the geoid heights in metres, on a grid in latitude and longitude.");

  public static final Parameter<HeightSystem> SURFACE =
      Parameter.choice("surface", HeightSystem.class)
          .readBy(HeightSystem::named)
          .placeholder("NAME")
          .usual()
          .help("Which surface the grid is, or is wanted where there are both: %s.")
          .byDefault("what the grid says, else geoid");

  public static final Parameter<Boolean> GNSS_HEIGHTS =
      Parameter.flag("gnssHeights")
          .label("GNSS heights")
          .usual()
          .help("h_ellips is on the grid's datum, though the coordinates are on an older one.");

  public static final Parameter<SimpleFeatureCollection> RESULT =
      Parameter.table("result")
          .help("The points with n (metres), xi and eta (arcseconds), and both heights.");

  @Override
  public String title() {
    return "Heights from a geoid grid";
  }

  @Override
  public String summary() {
    return "Apply a geoid grid to points: n, xi, eta, and h to H or back.";
  }

  @Override
  public String description() {
    return "Reads the geoid height and the deflection of the vertical from a grid at each point, interpolating as PROJ does, and converts ellipsoidal heights to orthometric ones or back. A point off the grid, or without a position, gets no value.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(POINTS, GEOID, SIGMA, SURFACE, GNSS_HEIGHTS);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RESULT);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    return Results.of(RESULT, HeightsJob.run(arguments, monitor));
  }
}
