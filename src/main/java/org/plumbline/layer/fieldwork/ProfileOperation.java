package org.plumbline.layer.fieldwork;

import static org.plumbline.layer.parameter.MassParameters.DEFLECTIONS_AT;
import static org.plumbline.layer.parameter.MassParameters.DEGREE;
import static org.plumbline.layer.parameter.MassParameters.DENSITY;
import static org.plumbline.layer.parameter.MassParameters.MODEL;
import static org.plumbline.layer.parameter.MassParameters.TERRAIN;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.parameter.StationParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.operation.ValueUnit;

/** Astronomical levelling along a traverse or any line. */
public final class ProfileOperation implements Operation {
  /** The ways to describe a line in text. */
  public static final String LINE_FORMS =
      "meridian=LON, parallel=LAT, stations=ID,ID,... or 'LINESTRING(lon lat, ...)'";

  public static final Parameter<SimpleFeatureCollection> STATIONS =
      Parameter.table("stations").required().help(StationParameters.COLUMNS);

  public static final Parameter<String> ALONG =
      Parameter.text("along")
          .placeholder("LINE")
          .usual()
          .help("The line, in degrees: " + LINE_FORMS + ".")
          .byDefault("a traverse through the stations in their order");

  public static final Parameter<SimpleFeatureCollection> LINE =
      Parameter.table("line")
          .insteadOf(ALONG)
          .help("A layer with one line, or with its vertices as points.");

  public static final Parameter<Double> STEP =
      Parameter.number("step")
          .unit(ValueUnit.METRES)
          .usual()
          .help("Between the points of the line.")
          .byDefault("a round step that gives 200 to 400");

  public static final Parameter<Boolean> CLOSED =
      Parameter.flag("closed")
          .usual()
          .help("Return from the last station of a traverse to the first.");

  public static final Parameter<SimpleFeatureCollection> RESULT =
      Parameter.table("result")
          .help(
              "Points with id, and dist, n and sigma in metres; n is 0 at the start. The last row of a closed traverse has misclosure and expected.");

  @Override
  public String title() {
    return "Geoid profile by astronomical levelling";
  }

  @Override
  public String summary() {
    return "Astronomical levelling along a traverse or any line.";
  }

  @Override
  public String description() {
    return "Integrates deflections of the vertical along the stations in their order, or along a meridian, a parallel or any line through them. Gives geoid heights from the start with their standard errors, and the misclosure of a closed traverse.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(
        STATIONS,
        ALONG,
        LINE,
        STEP,
        CLOSED,
        StationParameters.REJECT,
        TERRAIN,
        DENSITY,
        MODEL,
        DEGREE,
        DEFLECTIONS_AT);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RESULT);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    boolean traverse = !arguments.has(ALONG) && !arguments.has(LINE);
    if (arguments.has(ALONG) && arguments.has(LINE)) {
      throw new BadInputException("give the line as text or as a layer, not both");
    } else if (traverse && arguments.has(STEP)) {
      throw new BadInputException(
          "a step needs a line to go along; a traverse stops at its stations");
    } else if (!traverse && arguments.get(CLOSED)) {
      throw new BadInputException("only a traverse can be closed, and not a line to go along");
    }
    ProfileJob job = new ProfileJob(arguments, monitor);
    if (traverse) {
      return Results.of(RESULT, job.traverse(arguments.get(CLOSED)));
    }
    Double step = arguments.find(STEP);
    return Results.of(
        RESULT,
        arguments.has(ALONG)
            ? job.along(arguments.get(ALONG), step)
            : job.along(arguments.get(LINE), step));
  }

  /** Whether the text describes a line, and so is not the name of a file. */
  public static boolean describesLine(String text) {
    return Courses.resembles(text);
  }
}
