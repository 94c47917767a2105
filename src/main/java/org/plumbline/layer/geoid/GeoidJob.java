package org.plumbline.layer.geoid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.ForwardingMonitor;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Parallel;
import org.plumbline.layer.parameter.GridParameters;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.operation.Parameter;
import org.plumbline.operation.Results;
import org.plumbline.surface.Box;
import org.plumbline.surface.Contours;
import org.plumbline.surface.GeoidGrid;
import org.plumbline.surface.GridLayout;
import org.plumbline.surface.GridSpacing;
import org.plumbline.surface.Level;

/** From the arguments of a geoid to every one of its results. */
final class GeoidJob {
  private GeoidJob() {}

  /**
   * Fits the geoid and computes its grids and layers.
   *
   * @param declared the parameters, whose settings the summary echoes
   */
  static Results run(List<Parameter<?>> declared, Arguments arguments, Monitor caller) {
    Box box = arguments.find(GridParameters.BBOX);
    GridSpacing steps = arguments.find(GridParameters.SPACING);
    if (box != null && steps != null) {
      // An absurd grid is refused before the fit, which can take minutes.
      GridLayout.covering(box, steps);
    }
    Double contourInterval = arguments.find(GeoidOperation.CONTOUR_INTERVAL);
    if (contourInterval != null && !(contourInterval > 0)) {
      throw new BadInputException(
          Message.of("{contourInterval}: the contour interval must be positive"));
    }
    Warnings monitor = new Warnings(caller);
    FittedGeoid fitted = FittedGeoid.fit(arguments, monitor);
    GeoidGrid grid = fitted.geoid().grid(fitted.geoid().layout(box, steps, monitor), monitor);
    reportGaps(grid, arguments.has(GeoidOperation.REFERENCE), monitor);

    boolean relative = fitted.geoid().level() == Level.RELATIVE;
    GeoidCoverages coverages = new GeoidCoverages(grid, fitted.frame(), relative);
    GeoidFeatures features = new GeoidFeatures(fitted);

    double interval = contourInterval != null ? contourInterval : Contours.interval(grid.heights());
    double arrowScale = features.arrowScale();
    Results results = new Results();
    boolean oneSurface = grid.quasigeoid().isPresent() && !arguments.has(MassParameters.TERRAIN);
    Results lines = new Results();
    // The first coverage waits for GeoTools' referencing to start, of which the lines need nothing.
    Parallel.both(
        () -> {
          results.put(
              GeoidOutputs.GEOID, oneSurface ? coverages.quasigeoid("geoid") : coverages.geoid());
          results.put(GeoidOutputs.SIGMA, coverages.sigma("sigma"));
          results.put(GeoidOutputs.DEFLECTION, coverages.deflection());
          results.put(GeoidOutputs.SHADED, coverages.shaded());
          results.put(GeoidOutputs.STATIONS, features.stations());
          results.put(GeoidOutputs.CONTROL, features.control());
        },
        () -> {
          lines.put(GeoidOutputs.DEFLECTIONS, features.deflections(arrowScale));
          lines.put(GeoidOutputs.CONTOURS, features.contours(grid.heights(), interval));
        });
    results.putAll(lines);
    results.put(GeoidOutputs.OVERLAPS, features.overlaps());
    results.put(GeoidOutputs.GRAVITY, features.gravity(monitor));
    results.put(GeoidOutputs.PREDICTED, features.predicted(monitor));
    grid.quasigeoid()
        .ifPresent(
            zeta -> {
              GeoidCoverages second = new GeoidCoverages(zeta, fitted.frame(), relative);
              results.put(GeoidOutputs.QUASIGEOID, second.quasigeoid("quasigeoid"));
              results.put(GeoidOutputs.QUASIGEOID_SIGMA, second.sigma("quasigeoidSigma"));
            });
    results.put(
        GeoidOutputs.SUMMARY,
        new GeoidSummary(fitted, monitor.given)
            .withInputs(arguments, fitted.inputs())
            .withOptions(declared, arguments)
            .with(grid)
            .with("layers", "contour_interval_m", interval, "arrow_m_per_arcsec", arrowScale)
            .json());
    return results;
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
