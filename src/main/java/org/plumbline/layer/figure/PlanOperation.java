package org.plumbline.layer.figure;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.operation.ValueUnit;

/** The line that best reveals the flattening. */
public final class PlanOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> PLACES =
      Parameter.table("places")
          .required()
          .help(
              "Points, or rows with lat and optionally lon. Each may have a length s12 (metres) or arc (degrees), sigma_lat, sigma_azi, and an azi12 to judge in place of the best.");

  public static final Parameter<Double> LENGTH =
      Parameter.number("length")
          .unit(ValueUnit.METRES)
          .usual()
          .help("The length of the line, for rows without s12 or arc.");

  public static final Parameter<SimpleFeatureCollection> RESULT =
      Parameter.table("result")
          .help(
              "A line for each place, with the best azi12, its end, and the errors to expect in the flattening and its inverse: sigma_f and sigma_rf.");

  @Override
  public String title() {
    return "The line that best reveals the flattening";
  }

  @Override
  public String summary() {
    return "The line that best reveals the flattening (Euler's problem V).";
  }

  @Override
  public String description() {
    return "Euler's problem V. For a place, a length and the errors of latitudes and azimuths, finds the azimuth in which the angles at the ends of a line give the flattening best, and the error to expect.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(
        PLACES, LENGTH, Sigmas.SIGMA_LAT.byDefault("5"), Sigmas.SIGMA_AZI.byDefault("5"));
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RESULT);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    return Results.of(RESULT, PlanJob.run(arguments, monitor));
  }
}
