package org.plumbline.layer.gravity;

import static org.plumbline.layer.parameter.GridParameters.BBOX;
import static org.plumbline.layer.parameter.GridParameters.SPACING;
import static org.plumbline.layer.parameter.MassParameters.DEGREE;
import static org.plumbline.layer.parameter.MassParameters.DENSITY;
import static org.plumbline.layer.parameter.MassParameters.MODEL;
import static org.plumbline.layer.parameter.MassParameters.TERRAIN;

import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.operation.ValueKind;
import org.plumbline.surface.GridLayout;

/** The gravity field of a global model and the terrain, with no fit. */
public final class FieldOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> POINTS =
      Parameter.table("points")
          .usual()
          .help(
              "Points, or rows with lat and lon; optionally height above sea level in metres. Without it they stand on the terrain, or else at 0. In place of points, {bbox} and {spacing} give grids.");

  public static final Parameter<SimpleFeatureCollection> RESULT =
      Parameter.table("result")
          .help(
              "With points: each with height, zeta and n (metres), xi, eta, curv_xi and curv_eta (arcseconds), and anomaly (mGal).");

  public static final Parameter<GridCoverage2D> GEOID =
      Parameter.grid("geoid", ValueKind.GEOID_GRID)
          .help("With {a bbox}: the geoid height N in metres.");

  public static final Parameter<GridCoverage2D> DEFLECTION =
      Parameter.grid("deflection", ValueKind.GRID)
          .help("With {a bbox}: xi and eta on the ground in arcseconds, as two bands.");

  public static final Parameter<GridCoverage2D> ANOMALY =
      Parameter.grid("anomaly", ValueKind.ANOMALY_GRID)
          .help("With {a bbox}: the free-air anomaly on the ground in mGal.");

  public static final Parameter<GridCoverage2D> QUASIGEOID =
      Parameter.grid("quasigeoid", ValueKind.GEOID_GRID)
          .help("With {a bbox} and {a terrain}: the height anomaly on the ground in metres.");

  public static final Parameter<GridCoverage2D> CURVATURE =
      Parameter.grid("curvature", ValueKind.GRID)
          .help(
              "With {a bbox} and {a terrain}: the deflection on the geoid minus that on the ground in arcseconds, as two bands.");

  @Override
  public String title() {
    return "Gravity field of known masses";
  }

  @Override
  public String summary() {
    return "Compute deflections, heights and gravity from a global model and a DEM.";
  }

  @Override
  public String description() {
    return "Computes deflections of the vertical, geoid heights, height anomalies, gravity anomalies and the curvature of the plumb line from a global model, a DEM or both, at points or on a grid. With both, the result is the model plus the terrain that it lacks.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(
        POINTS,
        MODEL.usual(),
        DEGREE,
        TERRAIN.usual().help("A DEM in any CRS, in metres above sea level."),
        DENSITY,
        BBOX,
        SPACING);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RESULT, GEOID, DEFLECTION, ANOMALY, QUASIGEOID, CURVATURE);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection points = arguments.find(POINTS);
    if (points != null && !arguments.has(BBOX) && !arguments.has(SPACING)) {
      WorkingCrs frame = CommonParameters.frame(points, arguments);
      return Results.of(RESULT, new FieldJob(arguments, frame, monitor).points(points));
    } else if (points != null || !arguments.has(BBOX) || !arguments.has(SPACING)) {
      throw new BadInputException(
          Message.of("give either points, or {bbox} and {spacing} for grids"));
    }
    WorkingCrs frame =
        WorkingCrs.of(
            arguments.find(CommonParameters.CRS), arguments.find(CommonParameters.ELLIPSOID));
    return new FieldJob(arguments, frame, monitor)
        .grids(GridLayout.covering(arguments.get(BBOX), arguments.get(SPACING)));
  }
}
