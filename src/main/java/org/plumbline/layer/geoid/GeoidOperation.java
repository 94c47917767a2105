package org.plumbline.layer.geoid;

import static org.plumbline.layer.parameter.GridParameters.BBOX;
import static org.plumbline.layer.parameter.GridParameters.SPACING;
import static org.plumbline.layer.parameter.MassParameters.DEFLECTIONS_AT;
import static org.plumbline.layer.parameter.MassParameters.DEGREE;
import static org.plumbline.layer.parameter.MassParameters.DENSITY;
import static org.plumbline.layer.parameter.MassParameters.MODEL;
import static org.plumbline.layer.parameter.MassParameters.TERRAIN;

import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.plumbline.core.Monitor;
import org.plumbline.layer.parameter.Signature;
import org.plumbline.layer.parameter.StationParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.operation.Section;
import org.plumbline.operation.ValueKind;
import org.plumbline.operation.ValueUnit;
import org.plumbline.surface.Coordinates;
import org.plumbline.surface.Method;

/**
 * From deflections, gravity or levelled marks to a geoid grid with its errors. Whatever is among
 * its {@link #inputs} is offered by every front end, is echoed in the summary, and tells one map's
 * fit from another's.
 */
public final class GeoidOperation implements Operation {
  public static final Parameter<SimpleFeatureCollection> STATIONS =
      Parameter.table("stations")
          .usual()
          .help(
              StationParameters.COLUMNS
                  + " They may be left out if there is {gravity} or {control}.");

  public static final Parameter<SimpleFeatureCollection> CONTROL =
      Parameter.table("control")
          .usual()
          .help(
              "Known geoid heights: points with n, or with h_ellips and h_ortho (metres); for the quasigeoid zeta, or h_ellips and h_normal. Optionally id and sigma.");

  public static final Parameter<SimpleFeatureCollection> GRAVITY =
      Parameter.table("gravity")
          .usual()
          .help(
              "Points with height and anomaly (free-air), disturbance or observed gravity, in mGal. Optionally id and sigma.");

  public static final Parameter<GridCoverage2D> GRAVITY_GRID =
      Parameter.grid("gravityGrid", ValueKind.ANOMALY_GRID)
          .insteadOf(GRAVITY)
          .help("A grid of free-air anomalies in mGal, on the ground.");

  public static final Parameter<GridCoverage2D> REFERENCE =
      Parameter.grid("reference", ValueKind.GEOID_GRID)
          .usual()
          .help(
              "A geoid grid in metres, such as EGM96 or your national one, to remove before the fit and restore after it.");

  public static final Parameter<Boolean> FIT_TILT =
      Parameter.flag("fitTilt")
          .help(
              "Estimate a bias in xi and eta, as an old datum leaves, and any tilt of the control's own. It needs control, a reference, a model or gravity.");

  public static final Parameter<Method> METHOD =
      Parameter.choice("method", Method.class)
          .placeholder("NAME")
          .help("How the surface is fitted: %s.")
          .orElse(Method.COLLOCATION);

  public static final Parameter<Coordinates> COORDINATES =
      Parameter.choice("coordinates", Coordinates.class)
          .placeholder("KIND")
          .help("The variables of the polynomial method: %s.")
          .orElse(Coordinates.LINEAR);

  public static final Parameter<Boolean> COMPARE =
      Parameter.flag("compare")
          .label("Compare the methods")
          .help("Give each method's cross-validated error too, in the summary.");

  public static final Parameter<Double> MAX_DISTANCE =
      Parameter.number("maxDistance")
          .unit(ValueUnit.KILOMETRES)
          .help("Nodes farther from any observation are nodata.")
          .byDefault("to suit the stations");

  public static final Parameter<SimpleFeatureCollection> PREDICT =
      Parameter.table("predict")
          .label("Points to predict at")
          .placeholder("POINTS")
          .in(Section.OUTPUT)
          .help("Give the fitted field at these points: lat, lon, optionally height.");

  public static final Parameter<Double> CONTOUR_INTERVAL =
      Parameter.number("contourInterval")
          .unit(ValueUnit.METRES)
          .in(Section.OUTPUT)
          .help("Between contours.")
          .byDefault("a round number that gives at most 25 levels");

  public static final Parameter<CoordinateReferenceSystem> TO_CRS =
      Parameter.crs("toCrs")
          .label("CRS of the results")
          .in(Section.OUTPUT)
          .help(
              "The results are on the datum of this CRS; stations and deflections are moved to it.")
          .byDefault("the stations' datum");

  public static final Parameter<ReferencedEnvelope> MAP_EXTENT =
      Parameter.of("outputBBOX", ValueKind.EXTENT, ReferencedEnvelope.class)
          .label("Extent of the map")
          .with(Parameter.Trait.SERVER_ONLY)
          .in(Section.OUTPUT)
          .help(
              "For a style: the map's extent, env('wms_bbox'). The only result is then geoid, or shaded if {output} says so, on the map's pixels and in its CRS, and the fit is kept for the next map.");

  public static final Parameter<Integer> MAP_WIDTH =
      Parameter.integer("outputWidth")
          .label("Width of the map")
          .with(Parameter.Trait.SERVER_ONLY)
          .in(Section.OUTPUT)
          .help("With {outputBBOX}: the map's width in pixels, env('wms_width').");

  public static final Parameter<Integer> MAP_HEIGHT =
      Parameter.integer("outputHeight")
          .label("Height of the map")
          .with(Parameter.Trait.SERVER_ONLY)
          .in(Section.OUTPUT)
          .help("With {outputBBOX}: the map's height in pixels, env('wms_height').");

  /** These say which part of a map to draw, and nothing of the geoid. */
  static final List<Parameter<?>> OF_A_TILE = List.of(MAP_EXTENT, MAP_WIDTH, MAP_HEIGHT);

  @Override
  public String title() {
    return "Geoid from deflections, gravity or levelled marks";
  }

  @Override
  public String summary() {
    return "Fit a geoid grid, with its errors, to deflections, gravity or levelled marks.";
  }

  @Override
  public String description() {
    return "Fits a geoid to deflections of the vertical, gravity and GNSS/levelling control, of which any one is enough, beside a terrain and a global model or a reference geoid. Gives the grid, its standard errors, cross-validation and suspected blunders.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(
        STATIONS,
        CONTROL,
        GRAVITY,
        GRAVITY_GRID,
        REFERENCE,
        TERRAIN.usual(),
        DENSITY,
        MODEL.usual(),
        DEGREE,
        DEFLECTIONS_AT,
        METHOD,
        COORDINATES,
        COMPARE,
        FIT_TILT,
        StationParameters.ANCHOR,
        StationParameters.REJECT,
        BBOX.byDefault("around the stations"),
        SPACING.byDefault("to suit the stations"),
        MAX_DISTANCE,
        CONTOUR_INTERVAL,
        PREDICT,
        TO_CRS,
        MAP_EXTENT,
        MAP_WIDTH,
        MAP_HEIGHT);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return GeoidOutputs.ALL;
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    return OF_A_TILE.stream().anyMatch(arguments::has)
        ? GeoidTiles.draw(new Signature(this).inputs(), arguments, monitor)
        : GeoidJob.run(inputs(), arguments, monitor);
  }

  /** Each method's cross-validated error as a table, without the cost of a geoid. */
  public static SimpleFeatureCollection comparison(Arguments arguments, Monitor monitor) {
    return FittedGeoid.comparison(arguments.with(COMPARE, true), monitor);
  }
}
