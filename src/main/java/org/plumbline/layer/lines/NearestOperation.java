package org.plumbline.layer.lines;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;

/** The nearest point on a geodesic, and the distance. */
public final class NearestOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> FEATURES =
      Parameter.table("features")
          .required()
          .help(
              "Points, or rows with lat and lon. Without {lines}, each also holds its segment: lat1, lon1 and either lat2, lon2 or azi12, s12.");

  public static final Parameter<SimpleFeatureCollection> LINES =
      Parameter.table("lines")
          .usual()
          .help(
              "A layer of lines or polygons, of which each point takes the nearest. The result names it in the column line.");

  public static final Parameter<SimpleFeatureCollection> RESULT =
      Parameter.table("result")
          .help(
              "The nearest points, with dist and along (metres), foot_lat, foot_lon, side and status.");

  @Override
  public String title() {
    return "Nearest point on a geodesic";
  }

  @Override
  public String summary() {
    return "The nearest point on a geodesic, and the distance.";
  }

  @Override
  public String description() {
    return "Finds for each point the nearest one on a geodesic segment, or on a layer of lines or polygon outlines, exactly on the ellipsoid and at any distance.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(FEATURES, LINES);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RESULT);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection features = arguments.get(FEATURES);
    WorkingCrs frame = CommonParameters.frame(features, arguments);
    return Results.of(
        RESULT,
        arguments.has(LINES)
            ? NearestJob.run(features, frame, arguments.get(LINES), monitor)
            : NearestJob.run(features, frame, monitor));
  }
}
