package org.plumbline.layer.figure;

import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.Monitor;
import org.plumbline.figure.Hold;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Operation;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;

/** The ellipsoid from arcs, from angles or from deflections. */
public final class EllipsoidOperation implements Operation {
  /** What was observed. */
  public enum Observed {
    ARCS,
    ANGLES,
    DEFLECTIONS
  }

  public static final Parameter<SimpleFeatureCollection> OBSERVATIONS =
      Parameter.table("observations")
          .required()
          .help(
              "Arcs (lat1, lat2, s12, if oblique with lon1, lon2 or dlon12 or azi12; or lat, degree; optionally sigma); angles (lat1, azi12, lat2, azi21), which give the flattening alone; or stations (lat, lon, xi, eta), which give the origin too. Degrees; deflections in arcseconds. Lines that end at the same latitude share that station, unless columns from and to differ.");

  public static final Parameter<Observed> FROM =
      Parameter.choice("from", Observed.class)
          .label("Kind of observations")
          .placeholder("KIND")
          .usual()
          .help("What to fit to: %s.")
          .byDefault("by the columns");

  public static final Parameter<Hold> HOLD =
      Parameter.choice("hold", Hold.class)
          .placeholder("WHAT")
          .usual()
          .help("What keeps its value from the CRS or {ellipsoid}: %s.")
          .byDefault("none, or for deflections what they cannot determine");

  public static final Parameter<String> ORIGIN =
      Parameter.text("origin")
          .placeholder("ID")
          .help("For deflections, the id of the station at the origin.")
          .byDefault("the middle of the network");

  public static final Parameter<SimpleFeatureCollection> FIGURE =
      Parameter.table("ellipsoid")
          .help(
              "A row for each parameter (a, b, f, rf and others) with its value, sigma and status: fitted, weak, held or undetermined.");

  public static final Parameter<SimpleFeatureCollection> RESIDUALS =
      Parameter.table("residuals")
          .help("The observations with their corrections, or the stations on the new datum.");

  @Override
  public String title() {
    return "Ellipsoid from arcs, angles or deflections";
  }

  @Override
  public String summary() {
    return "The ellipsoid from measured arcs, from angles, or from deflections.";
  }

  @Override
  public String description() {
    return "Fits by least squares the size and shape of the ellipsoid to measured arcs, its flattening to latitudes and azimuths alone, or an ellipsoid and its origin to deflections of the vertical. Gives standard errors and residuals, and marks what the observations cannot determine.";
  }

  @Override
  public List<Parameter<?>> inputs() {
    return List.of(OBSERVATIONS, FROM, HOLD, ORIGIN, Sigmas.SIGMA_LAT, Sigmas.SIGMA_AZI);
  }

  @Override
  public List<Parameter<?>> outputs() {
    return List.of(FIGURE, RESIDUALS);
  }

  @Override
  public Results run(Arguments arguments, Monitor monitor) {
    EllipsoidJob.Layers layers = EllipsoidJob.run(arguments, monitor);
    return Results.of(FIGURE, layers.ellipsoid()).put(RESIDUALS, layers.residuals());
  }
}
