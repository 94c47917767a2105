package org.plumbline.layer.geoid;

import static org.plumbline.layer.geoid.GeoidOperation.COMPARE;
import static org.plumbline.layer.geoid.GeoidOperation.COORDINATES;
import static org.plumbline.layer.geoid.GeoidOperation.FIT_TILT;
import static org.plumbline.layer.geoid.GeoidOperation.MAX_DISTANCE;
import static org.plumbline.layer.geoid.GeoidOperation.METHOD;
import static org.plumbline.layer.geoid.GeoidOperation.REFERENCE;
import static org.plumbline.layer.parameter.StationParameters.ANCHOR;
import static org.plumbline.layer.parameter.StationParameters.REJECT;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Message;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.gravity.KnownFields;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Lattice;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.surface.DeflectionsAt;
import org.plumbline.surface.Geoid;
import org.plumbline.surface.GeoidSolver;
import org.plumbline.surface.HeightSurface;
import org.plumbline.surface.KnownMasses;
import org.plumbline.surface.LevelSurface;
import org.plumbline.surface.Method;
import org.plumbline.surface.Station;

/** A geoid beside the tables that it came from. */
record FittedGeoid(Geoid geoid, GeoidInputs inputs) {
  static FittedGeoid fit(Arguments arguments, Monitor monitor) {
    GeoidInputs inputs = GeoidInputs.read(arguments, monitor);
    return new FittedGeoid(run(solver(arguments, inputs, monitor)::solve, inputs), inputs);
  }

  /** The comparison of the methods alone, with no geoid. */
  static SimpleFeatureCollection comparison(Arguments arguments, Monitor monitor) {
    GeoidInputs inputs = GeoidInputs.read(arguments, monitor);
    return GeoidFeatures.comparison(
        run(solver(arguments, inputs, monitor)::comparison, inputs), inputs.frame());
  }

  WorkingCrs frame() {
    return inputs.frame();
  }

  private static <T> T run(Function<List<Station>, T> work, GeoidInputs inputs) {
    try {
      return work.apply(inputs.stationList());
    } catch (BadInputException e) {
      throw e.at(inputs.name());
    }
  }

  private static GeoidSolver solver(Arguments arguments, GeoidInputs inputs, Monitor monitor) {
    Method method = arguments.get(METHOD);
    GeoidSolver solver =
        new GeoidSolver(inputs.frame().ellipsoid())
            .method(method)
            .fitTilt(arguments.get(FIT_TILT))
            .reject(arguments.get(REJECT))
            .compare(arguments.get(COMPARE))
            .monitor(monitor);
    if (arguments.has(COORDINATES)) {
      solver.coordinates(arguments.get(COORDINATES));
      if (method != Method.POLYNOMIAL && !arguments.get(COMPARE)) {
        throw new BadInputException("only the polynomial method has a choice of coordinates");
      }
    }
    if (arguments.has(MAX_DISTANCE)) {
      solver.maxDistance(1000 * arguments.get(MAX_DISTANCE));
    }
    if (arguments.has(ANCHOR)) {
      StationTable stations = inputs.stations();
      if (stations == null) {
        throw new BadInputException(
            Message.of(
                "{anchor} names a station, and there are none; give that height with {control}"));
      }
      Anchor anchor = Anchor.parse(arguments.get(ANCHOR)).among(new StationIds(stations.rows()));
      solver.anchor(anchor.id(), anchor.n());
    }
    if (inputs.control() != null) {
      solver.control(inputs.control().points());
    }
    if (inputs.gravity() != null) {
      solver.gravity(inputs.gravity().points());
    }
    if (arguments.has(REFERENCE)) {
      solver.reference(reference(arguments, inputs, monitor));
    }
    return solver.masses(masses(arguments, inputs, monitor));
  }

  private static KnownMasses masses(Arguments arguments, GeoidInputs inputs, Monitor monitor) {
    DeflectionsAt at = arguments.get(MassParameters.DEFLECTIONS_AT);
    KnownFields fields = KnownFields.of(arguments, inputs.frame(), monitor);
    if (GeoidInputs.usesHeights(arguments)) {
      inputs.check(fields, at, monitor);
    }
    if (fields.model() != null && !inputs.frame().isLikeWgs84() && !arguments.get(FIT_TILT)) {
      Message.of(
              "A global model is centred on the Earth, and %s is not: its geoid is shifted and tilted against the model's. Give {toCrs} with a modern CRS, or {control} with {fitTilt}.",
              inputs.frame())
          .warn(monitor);
    }
    return new KnownMasses(fields.model(), fields.terrain(), at);
  }

  private static LevelSurface reference(Arguments arguments, GeoidInputs inputs, Monitor monitor) {
    GridCoverage2D grid = arguments.get(REFERENCE);
    ControlTable control = inputs.control();
    if (Coverages.isRelative(grid) && control == null && !arguments.has(ANCHOR)) {
      throw new BadInputException(
          Message.of(
              "%s holds RELATIVE HEIGHTS ONLY, so it cannot fix the level; add {control} or {anchor}",
              grid.getName()));
    }
    for (HeightSurface surface : HeightSurface.values()) {
      Coverages.Trait other =
          surface == HeightSurface.GEOID ? Coverages.Trait.QUASIGEOID : Coverages.Trait.GEOID;
      if (other.of(grid)
          && control != null
          && control.points().stream().anyMatch(p -> p.surface() == surface)) {
        monitor.warn(
            "%s is a %s, and the control is on the %s. In mountains they differ by decimetres, which the fit can follow only at the marks."
                .formatted(
                    grid.getName(),
                    other.name().toLowerCase(Locale.ROOT),
                    surface.name().toLowerCase(Locale.ROOT)));
      }
    }
    Message remedy =
        inputs.stations() == null
            ? Message.of("state the control's CRS with {controlCrs}")
            : Message.of("move the stations to the grid's CRS with {toCrs}");
    return new Lattice(grid)
        .heights(inputs.frame(), remedy, monitor)
        .smooth(inputs.frame().ellipsoid());
  }
}
