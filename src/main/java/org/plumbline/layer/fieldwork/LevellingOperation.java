package org.plumbline.layer.fieldwork;

import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.layer.parameter.GridParameters;
import org.plumbline.layer.parameter.StationParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.surface.Refraction;

/** Geoid heights from zenith distances and spirit levelling. */
public final class LevellingOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> SIGHTS =
      Parameter.table("sights")
          .required()
          .help(
              "Sights with from, to and zenith (degrees). Optionally dist, hi and ht (slope distance, heights of instrument and target; metres) and sigma (arcseconds).");

  public static final Parameter<SimpleFeatureCollection> STATIONS =
      Parameter.table("stations")
          .required()
          .with(Parameter.Trait.UNDER_MAIN_CRS)
          .help(
              "The stations that from and to name: points, or rows with lat and lon, that have id, h_ortho, and a deflection wherever a sight starts; {crs} applies to them.");

  public static final Parameter<Refraction> REFRACTION =
      Parameter.text("refraction", Refraction.class, Refraction::parse)
          .placeholder("line|station|common|K")
          .usual()
          .help("What has one coefficient: line, station or common; or a number to hold it at.")
          .orElse(Refraction.parse("line"))
          .byDefault("line");

  public static final Parameter<String> ANCHOR =
      StationParameters.ANCHOR.byDefault(
          "the stations' n or h_ellips fix the constant, or else {geoid}");

  public static final Parameter<GridCoverage2D> GEOID =
      GridParameters.geoid()
          .help(
              "A geoid grid, for the deflections that are missing, and for the constant if nothing else fixes it.");

  public static final Parameter<SimpleFeatureCollection> LEVELLED =
      Parameter.table("levelling")
          .help(
              "The levelled stations with n and sigma in metres, which serve as control for a geoid. The column level says what fixed the constant.");

  public static final Parameter<SimpleFeatureCollection> ADJUSTED_SIGHTS =
      Parameter.table("sights")
          .help(
              "The sights with the coefficient of refraction k, residuals, and flag = 1 for a suspected blunder.");

  @Override
  public String title() {
    return "Geoid heights from zenith distances";
  }

  @Override
  public String summary() {
    return "Geoid heights from zenith distances and spirit levelling.";
  }

  @Override
  public String description() {
    return "Adjusts one-way or reciprocal zenith distances between levelled stations with known deflections. Gives geoid heights that serve as control for a geoid, and coefficients of refraction.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(SIGHTS, STATIONS, REFRACTION, ANCHOR, GEOID);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(LEVELLED, ADJUSTED_SIGHTS);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    return new LevellingJob(arguments, monitor).run();
  }
}
