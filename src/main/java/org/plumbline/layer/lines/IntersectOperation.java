package org.plumbline.layer.lines;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;

/** Where two geodesics cross. */
public final class IntersectOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> FEATURES =
      Parameter.table("features")
          .required()
          .help(
              "Rows with the segments 1-2 and 3-4 (lat1, lon1 to lat4, lon4), or with two rays (lat1, lon1, azi1, lat2, lon2, azi2), in degrees.");

  public static final Parameter<Boolean> EXTEND =
      Parameter.flag("extend")
          .usual()
          .help("Where the lines do not meet, give the nearest crossing of their prolongations.");

  public static final Parameter<SimpleFeatureCollection> RESULT =
      Parameter.table("result")
          .help(
              "The crossings, with lat, lon, their distances along1 and along2 from the two starts (metres), and status.");

  @Override
  public String title() {
    return "Intersection of geodesics";
  }

  @Override
  public String summary() {
    return "Where two geodesics cross.";
  }

  @Override
  public String description() {
    return "Finds where two geodesic segments, or two rays, cross, exactly on the ellipsoid and at any length. Pairs that do not cross get a status such as no_crossing, parallel or coincident.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(FEATURES, EXTEND);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RESULT);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    return Results.of(RESULT, IntersectJob.run(arguments, monitor));
  }
}
