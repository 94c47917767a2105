package org.plumbline.layer.lines;

import static org.plumbline.layer.parameter.DrawingParameters.ANTIMERIDIAN;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.layer.parameter.DrawingParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.operation.ValueUnit;

/** All ground within a distance of points, lines or polygons. */
public final class BufferOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> FEATURES =
      Parameter.table("features")
          .required()
          .help(
              "Points, lines or polygons; or rows with lat and lon. A column distance serves row by row.");

  public static final Parameter<Double> DISTANCE =
      Parameter.number("distance")
          .unit(ValueUnit.METRES)
          .usual()
          .help("For rows without their own. A negative one shrinks a polygon.");

  public static final Parameter<Boolean> DISSOLVE =
      Parameter.flag("dissolve").usual().help("Unite all the results in one feature.");

  public static final Parameter<Double> TOLERANCE =
      DrawingParameters.TOLERANCE.help(
          "How far the outline may stray from the true one. It never strays more than 1/200 of the distance.");

  public static final Parameter<SimpleFeatureCollection> RESULT =
      Parameter.table("result")
          .help(
              "Valid polygons with distance, area (square metres) and status, which is ok or empty.");

  @Override
  public String title() {
    return "Geodesic buffer";
  }

  @Override
  public String summary() {
    return "All ground within a distance of points, lines or polygons.";
  }

  @Override
  public String description() {
    return "All ground within a distance of each point, line or polygon, measured on the ellipsoid. Right at any size, at the poles and across 180 degrees.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(FEATURES, DISTANCE, DISSOLVE, TOLERANCE, ANTIMERIDIAN);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RESULT);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    BufferJob job = new BufferJob(arguments, monitor);
    return Results.of(RESULT, arguments.get(DISSOLVE) ? job.dissolved() : job.each());
  }
}
