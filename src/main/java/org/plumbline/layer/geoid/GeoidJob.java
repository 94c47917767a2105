package org.plumbline.layer.geoid;

import org.plumbline.core.internal.ForwardingMonitor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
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
    reportGaps(grid, request.fields().reference() != null, monitor);

    boolean relative = fitted.geoid().level() == Level.RELATIVE;
    GeoidCoverages coverages = new GeoidCoverages(grid, fitted.frame(), relative);
    GeoidFeatures features = new GeoidFeatures(fitted);
    double interval = contourInterval != null ? contourInterval : Contours.interval(grid.heights());
    double arrowScale = features.arrowScale();
    Map<String, Object> results = new LinkedHashMap<>();
    boolean oneSurface = grid.quasigeoid().isPresent() && request.fields().terrain() == null;
    Map<String, Object> lines = new LinkedHashMap<>();
    // The first coverage waits for GeoTools' referencing to start, of which the lines need nothing.
    Parallel.both(
        () -> {
          results.put("geoid", oneSurface ? coverages.quasigeoid("geoid") : coverages.geoid());
          results.put("sigma", coverages.sigma("sigma"));
          results.put("deflection", coverages.deflection());
          results.put("shaded", coverages.shaded());
          results.put("stations", features.stations());
          results.put("control", features.control());
        },
        () -> {
          lines.put("deflections", features.deflections(arrowScale));
          lines.put("contours", features.contours(grid.heights(), interval));
        });
    results.putAll(lines);
    results.put("overlaps", features.overlaps());
    results.put("gravity", features.gravity(monitor));
    results.put("predicted", features.predicted(monitor));
    grid.quasigeoid()
        .ifPresent(
            zeta -> {
              GeoidCoverages second = new GeoidCoverages(zeta, fitted.frame(), relative);
              results.put("quasigeoid", second.quasigeoid("quasigeoid"));
              results.put("quasigeoidSigma", second.sigma("quasigeoidSigma"));
            });
    results.put(
        "summary",
        new GeoidSummary(fitted, monitor.given)
            .withInputs(request, fitted.inputs())
            .withOptions(request.options(), bbox, spacing, contourInterval)
            .with(grid)
            .with("layers", "contour_interval_m", interval, "arrow_m_per_arcsec", arrowScale)
            .json());
    return results;
  }

  /** Each method's cross-validated error as a table, without the cost of a geoid. */
  public static SimpleFeatureCollection comparison(GeoidRequest request, Monitor monitor) {
    return FittedGeoid.comparison(request, monitor);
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
  private static final class Warnings extends ForwardingMonitor {
private final List<String> given = new ArrayList<>();

Warnings(Monitor next) {
super(next);
}

@Override
public synchronized void warn(String message) {
given.add(message);
super.warn(message);
}
  }
}
