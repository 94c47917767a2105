package org.plumbline.layer.fieldwork;

import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.layer.parameter.GridParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;

/** Observed angles and distances, reduced to the ellipsoid. */
public final class ReduceOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> SIGHTS =
      Parameter.table("sights")
          .required()
          .help(
              "Sights with any of astro_azi, zenith (degrees) and dist (metres), and optionally hi, ht and k. Their ends are from and to, or else lat1, lon1, h_ellips1 or h_ortho1 and n1, xi1, eta1, and the same with 2.");

  public static final Parameter<SimpleFeatureCollection> STATIONS =
      Parameter.table("stations")
          .usual()
          .with(Parameter.Trait.UNDER_MAIN_CRS)
          .help(
              "The stations that from and to name: points, or rows with lat and lon, that have id, h_ellips or h_ortho and n, and deflections; {crs} applies to them.");

  public static final Parameter<GridCoverage2D> GEOID =
      GridParameters.geoid().help("A geoid grid, for each n, xi and eta that no column gives.");

  public static final Parameter<Double> REFRACTION =
      Parameter.number("refraction")
          .placeholder("K")
          .usual()
          .help("The coefficient of refraction for rows without k.")
          .orElse(0.0);

  public static final Parameter<SimpleFeatureCollection> RESULT =
      Parameter.table("result")
          .help(
              "The sights with geod_azi and geod_zen (degrees), s12 (metres), and each correction.");

  @Override
  public String title() {
    return "Reduce observations to the ellipsoid";
  }

  @Override
  public String summary() {
    return "Azimuths, zenith distances and distances reduced to the ellipsoid.";
  }

  @Override
  public String description() {
    return "Turns astronomic azimuths, zenith distances and slope distances into the azimuth and length of the geodesic and the zenith distance from the normal. N, xi and eta come from columns or from a geoid grid.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(SIGHTS, STATIONS, GEOID, REFRACTION);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(RESULT);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    return Results.of(RESULT, ReduceJob.run(arguments, monitor));
  }
}
