package org.plumbline.layer.fieldwork;

import static org.plumbline.layer.parameter.MassParameters.DEFLECTIONS_AT;
import static org.plumbline.layer.parameter.MassParameters.DEGREE;
import static org.plumbline.layer.parameter.MassParameters.DENSITY;
import static org.plumbline.layer.parameter.MassParameters.MODEL;
import static org.plumbline.layer.parameter.MassParameters.TERRAIN;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.layer.parameter.StationParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;

/** Laplace misclosures, loop misclosures and blunders. */
public final class CheckOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> STATIONS =
      Parameter.table("stations")
          .required()
          .help(
              StationParameters.COLUMNS
                  + " A Laplace station has astro_azi and geod_azi besides eta or astro_lon, and optionally sigma_azi and zenith.");

  public static final Parameter<SimpleFeatureCollection> RANKING =
      Parameter.table("ranking")
          .help(
              "Every station, the most suspect first, with flag = 1 and the cause for a suspected blunder.");

  public static final Parameter<SimpleFeatureCollection> LAPLACE =
      Parameter.table("laplace")
          .help("The Laplace stations with misclosure and expected size, in arcseconds.");

  public static final Parameter<SimpleFeatureCollection> LOOPS =
      Parameter.table("loops").help("The triangles with misclosure and expected size, in metres.");

  public static final Parameter<String> VERDICT =
      Parameter.text("verdict")
          .help("A line that starts with PASSED, FAILED or NOT TESTED, then one for each test.");

  @Override
  public String title() {
    return "Check deflections of the vertical";
  }

  @Override
  public String summary() {
    return "Laplace misclosures, loop misclosures and blunders.";
  }

  @Override
  public String description() {
    return "Tests the Laplace equation at each station with an azimuth, the closure of each triangle of stations, the field as a whole for a rotation or swapped components, and each station against its neighbours.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(STATIONS, TERRAIN, DENSITY, MODEL, DEGREE, DEFLECTIONS_AT);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RANKING, LAPLACE, LOOPS, VERDICT);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    return CheckJob.run(arguments, monitor);
  }
}
