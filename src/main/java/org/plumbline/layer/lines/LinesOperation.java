package org.plumbline.layer.lines;

import static org.plumbline.layer.parameter.DrawingParameters.ANTIMERIDIAN;
import static org.plumbline.layer.parameter.DrawingParameters.STEP;
import static org.plumbline.layer.parameter.DrawingParameters.TOLERANCE;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;

/** Geodesic lines from a table, or a layer densified and measured. */
public final class LinesOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> FEATURES =
      Parameter.table("features")
          .required()
          .help(
              "Rows with lat1, lon1 and either lat2, lon2 or azi12, s12 (degrees and metres); or a layer of lines or polygons.");

  public static final Parameter<Boolean> RHUMB =
      Parameter.flag("rhumb").usual().help("Lines of constant azimuth in place of geodesics.");

  public static final Parameter<Boolean> POINTS =
      Parameter.flag("points")
          .usual()
          .help(
              "Give the vertices as points, with dist from the start and azi. Best with {a step}.");

  public static final Parameter<SimpleFeatureCollection> RESULT =
      Parameter.table("result")
          .help(
              "Lines with lat1, lon1, lat2, lon2, azi12, azi21 and s12; or the layer with length, or with area and perimeter. The status is ok unless there is a caveat, such as not_unique.");

  @Override
  public String title() {
    return "Geodesic lines";
  }

  @Override
  public String summary() {
    return "Geodesics or rhumb lines from a table; or a layer densified and measured.";
  }

  @Override
  public String description() {
    return "Solves direct and inverse problems from a table, or measures a layer of lines or polygons, and draws the true shortest lines so that they are right on a flat map, also at the poles and across 180 degrees.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(FEATURES, RHUMB, POINTS, TOLERANCE, STEP, ANTIMERIDIAN);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RESULT);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    return Results.of(RESULT, LinesJob.run(arguments, monitor));
  }
}
