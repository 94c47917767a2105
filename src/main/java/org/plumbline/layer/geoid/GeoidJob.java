package org.plumbline.layer.geoid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.surface.Box;
import org.plumbline.surface.Contours;
import org.plumbline.surface.GeoidGrid;
import org.plumbline.surface.GridLayout;
import org.plumbline.surface.GridSpacing;
import org.plumbline.surface.Level;

/** From a request to every result of the geoid process. */
public final class GeoidJob {
  private GeoidJob() {}

  /** The results by name. Whatever is null is chosen from the data. */
  public static Map<String, Object> run(
      GeoidRequest request,
      @Nullable String bbox,
      @Nullable String spacing,
      @Nullable Double contourInterval,
      Monitor caller) {
    Box box = bbox == null ? null : Box.parse(bbox);
    GridSpacing steps = spacing == null ? null : GridSpacing.parse(spacing);
    if (box != null && steps != null) {
      // An absurd grid is refused before the fit, which can take minutes.
      GridLayout.covering(box, steps);
    }
    Warnings monitor = new Warnings(caller);
    FittedGeoid fitted = FittedGeoid.fit(request, monitor);
    GeoidGrid grid = fitted.geoid().grid(fitted.geoid().layout(box, steps, monitor), monitor);
    reportGaps(grid, request.reference() != null, monitor);

    GeoidCoverages coverages =
        new GeoidCoverages(grid, fitted.frame(), fitted.geoid().level() == Level.RELATIVE);
    GeoidFeatures features = new GeoidFeatures(fitted);
    double interval = contourInterval != null ? contourInterval : Contours.interval(grid.heights());
    double arrowScale = features.arrowScale();
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("geoid", coverages.geoid());
    results.put("sigma", coverages.sigma());
    results.put("deflection", coverages.deflection());
    results.put("shaded", coverages.shaded());
    results.put("stations", features.stations());
    results.put("control", features.control());
    results.put("deflections", features.deflections(arrowScale));
    results.put("contours", features.contours(grid.heights(), interval));
    results.put("overlaps", features.overlaps());
    results.put(
        "summary",
        inputs(request, fitted, monitor.given)
            .with(
                "options",
                "method",
                request.method(),
                "coordinates",
                request.coordinates(),
                "compare",
                request.compare(),
                "fit_tilt",
                request.fitTilt(),
                "anchor",
                request.anchor(),
                "reject",
                request.reject(),
                "bbox",
                bbox,
                "spacing",
                spacing,
                "max_distance_km",
                request.maxDistanceKm(),
                "contour_interval_m",
                contourInterval)
            .with(grid)
            .with("layers", "contour_interval_m", interval, "arrow_m_per_arcsec", arrowScale)
            .json());
    return results;
  }

  /** Each method's cross-validated error as a table, without the cost of a geoid. */
  public static SimpleFeatureCollection comparison(GeoidRequest request, Monitor monitor) {
    return FittedGeoid.comparison(request, monitor);
  }

  private static GeoidSummary inputs(
      GeoidRequest request, FittedGeoid fitted, List<String> warnings) {
    ControlTable control = fitted.control();
    return new GeoidSummary(fitted, warnings)
        .with(
            "inputs",
            "stations",
            fitted.stations().table().name(),
            "control",
            control == null ? null : control.table().name(),
            "reference",
            request.reference() == null ? null : request.reference().getName().toString(),
            "crs",
            fitted.frame().toString(),
            "ellipsoid_a",
            fitted.frame().ellipsoid().a(),
            "ellipsoid_f",
            fitted.frame().ellipsoid().f());
  }

  private static void reportGaps(GeoidGrid grid, boolean reference, Monitor monitor) {
    int nodes = grid.layout().columns() * grid.layout().rows();
    String cause = "too far from any observation" + (reference ? " or off the reference" : "");
    if (grid.known() == 0) {
      throw new BadInputException(
          "every node of the grid is "
              + cause
              + "; check the spacing, and that the box is W,S,E,N");
    }
    if (grid.known() < nodes) {
      monitor.note(
          String.format(
              Locale.ROOT,
              "%,d of %,d nodes are nodata, being %s.",
              nodes - grid.known(),
              nodes,
              cause));
    }
  }

  /** Keeps the warnings for the summary, which is all that a WPS client sees of them. */
  private static final class Warnings implements Monitor {
    private final Monitor next;
    private final List<String> given = new ArrayList<>();

    Warnings(Monitor next) {
      this.next = next;
    }

    @Override
    public void note(String message) {
      next.note(message);
    }

    @Override
    public synchronized void warn(String message) {
      given.add(message);
      next.warn(message);
    }

    @Override
    public void progress(String stage, double fraction) {
      next.progress(stage, fraction);
    }
  }
}
