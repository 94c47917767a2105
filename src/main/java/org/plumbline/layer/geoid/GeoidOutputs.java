package org.plumbline.layer.geoid;

import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.ValueKind;

/** What the fit of a geoid gives. */
public final class GeoidOutputs {
  public static final Parameter<GridCoverage2D> GEOID =
      Parameter.grid("geoid", ValueKind.GEOID_GRID)
          .help(
              "Geoid height N in metres. Relative, with mean zero over the stations, unless control, an anchor or a reference is given.");

  public static final Parameter<GridCoverage2D> SIGMA =
      Parameter.grid("sigma", ValueKind.SIGMA_GRID).help("Standard error of N in metres.");

  public static final Parameter<GridCoverage2D> DEFLECTION =
      Parameter.grid("deflection", ValueKind.GRID).help("xi and eta in arcseconds, as two bands.");

  public static final Parameter<GridCoverage2D> SHADED =
      Parameter.grid("shaded", ValueKind.GRID)
          .help("For maps: N, and as a second band the light on its relief, from 0 to 1.");

  public static final Parameter<SimpleFeatureCollection> STATIONS =
      Parameter.table("stations")
          .help("The stations with n, residuals, and flag = 1 for a suspected blunder.");

  public static final Parameter<SimpleFeatureCollection> CONTROL =
      Parameter.table("control").help("The control points with their residuals and flags.");

  public static final Parameter<SimpleFeatureCollection> DEFLECTIONS =
      Parameter.table("deflections").help("An arrow for each station.");

  public static final Parameter<SimpleFeatureCollection> CONTOURS =
      Parameter.table("contours").help("Lines of equal N.");

  public static final Parameter<SimpleFeatureCollection> OVERLAPS =
      Parameter.table("overlaps")
          .help(
              "For the polynomial method, a line between each pair of neighbouring patches with their disagreement in metres.");

  public static final Parameter<SimpleFeatureCollection> GRAVITY =
      Parameter.table("gravity").help("The gravity points with their residuals and flags.");

  public static final Parameter<SimpleFeatureCollection> PREDICTED =
      Parameter.table("predicted")
          .help("The fitted field, with its standard errors, at the points of {predict}.");

  public static final Parameter<GridCoverage2D> QUASIGEOID =
      Parameter.grid("quasigeoid", ValueKind.GEOID_GRID)
          .help(
              "The height anomaly in metres, on the terrain. There is one only with terrain, or if all control is on the quasigeoid.");

  public static final Parameter<GridCoverage2D> QUASIGEOID_SIGMA =
      Parameter.grid("quasigeoidSigma", ValueKind.SIGMA_GRID)
          .help("Standard error of the height anomaly in metres.");

  public static final Parameter<String> SUMMARY =
      Parameter.text("summary")
          .help(
              "JSON: how the constant was fixed, warnings, fitted parameters and cross-validation.");

  static final List<Parameter<?>> ALL =
      List.of(
          GEOID,
          SIGMA,
          DEFLECTION,
          SHADED,
          STATIONS,
          CONTROL,
          DEFLECTIONS,
          CONTOURS,
          OVERLAPS,
          GRAVITY,
          PREDICTED,
          QUASIGEOID,
          QUASIGEOID_SIGMA,
          SUMMARY);

  private GeoidOutputs() {}
}
