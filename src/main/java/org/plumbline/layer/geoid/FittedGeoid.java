package org.plumbline.layer.geoid;

import org.plumbline.core.internal.Message;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.gravity.KnownFields;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Lattice;
import org.plumbline.surface.Coordinates;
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
  static FittedGeoid fit(GeoidRequest request, Monitor monitor) {
    GeoidInputs inputs = GeoidInputs.read(request, monitor);
    return new FittedGeoid(run(solver(request, inputs, monitor)::solve, inputs), inputs);
  }

  /** The comparison of the methods alone, with no geoid. */
  static SimpleFeatureCollection comparison(GeoidRequest request, Monitor monitor) {
    GeoidInputs inputs = GeoidInputs.read(request, monitor);
    return GeoidFeatures.comparison(
        run(solver(request, inputs, monitor)::comparison, inputs), inputs.frame());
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

  private static GeoidSolver solver(GeoidRequest request, GeoidInputs inputs, Monitor monitor) {
    GeoidRequest.Options options = request.options();
    Method method =
        options.method() == null
            ? Method.COLLOCATION
            : named(Method.values(), "method", options.method());
    GeoidSolver solver =
        new GeoidSolver(inputs.frame().ellipsoid())
            .method(method)
            .fitTilt(options.fitTilt())
            .reject(options.reject())
            .compare(options.compare())
            .monitor(monitor);
    if (options.coordinates() != null) {
      solver.coordinates(named(Coordinates.values(), "kind of coordinates", options.coordinates()));
      if (method != Method.POLYNOMIAL && !options.compare()) {
        throw new BadInputException("only the polynomial method has a choice of coordinates");
      }
    }
    if (options.maxDistanceKm() != null) {
      solver.maxDistance(1000 * options.maxDistanceKm());
    }
    if (options.anchor() != null) {
      StationTable stations = inputs.stations();
      if (stations == null) {
        throw new BadInputException(
            Message.of("{anchor} names a station, and there are none; give that height with {control}"));
      }
      Anchor anchor = Anchor.parse(options.anchor()).among(new StationIds(stations.rows()));
      solver.anchor(anchor.id(), anchor.n());
    }
    if (inputs.control() != null) {
      solver.control(inputs.control().points());
    }
    if (inputs.gravity() != null) {
      solver.gravity(inputs.gravity().points());
    }
    if (request.fields().reference() != null) {
      solver.reference(reference(request.fields().reference(), options, inputs, monitor));
    }
    return solver.masses(masses(request, inputs, monitor));
  }

  private static KnownMasses masses(GeoidRequest request, GeoidInputs inputs, Monitor monitor) {
    GeoidRequest.Options options = request.options();
    DeflectionsAt at =
        options.deflectionsAt() == null
            ? DeflectionsAt.GROUND
            : named(DeflectionsAt.values(), "place of the deflections", options.deflectionsAt());
    KnownFields fields =
        KnownFields.of(
            request.fields().terrain(),
            options.density(),
            request.fields().model(),
            inputs.frame(),
            monitor);
    if (request.usesHeights()) {
      inputs.check(fields, at, monitor);
    }
    if (fields.model() != null && !inputs.frame().isLikeWgs84() && !options.fitTilt()) {
      Message.of("A global model is centred on the Earth, and %s is not: its geoid is shifted and tilted against the model's. Give {toCrs} with a modern CRS, or {control} with {fitTilt}.", inputs.frame()).warn(monitor);
    }
    return new KnownMasses(fields.model(), fields.terrain(), at);
  }

  private static LevelSurface reference(
      GridCoverage2D grid, GeoidRequest.Options options, GeoidInputs inputs, Monitor monitor) {
    ControlTable control = inputs.control();
    if (Coverages.isRelative(grid) && control == null && options.anchor() == null) {
      throw new BadInputException(
          Message.of("%s holds RELATIVE HEIGHTS ONLY, so it cannot fix the level; add {control} or {anchor}", grid.getName()));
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

  static <E extends Enum<E>> E named(E[] values, String what, String name) {
    for (E value : values) {
      if (value.name().equalsIgnoreCase(name.strip())) {
        return value;
      }
    }
    throw new BadInputException(
        "the %s '%s' is none of %s"
            .formatted(what, name, Arrays.toString(values).toLowerCase(Locale.ROOT)));
  }
}
