package org.plumbline.layer.geoid;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Lattice;
import org.plumbline.surface.Coordinates;
import org.plumbline.surface.Geoid;
import org.plumbline.surface.GeoidSolver;
import org.plumbline.surface.Method;
import org.plumbline.surface.Station;

/** A geoid beside the tables that it came from. */
record FittedGeoid(
    Geoid geoid, WorkingCrs frame, StationTable stations, @Nullable ControlTable control) {

  /** A solver that has been given all but the stations. */
  private record Setup(
      GeoidSolver solver, WorkingCrs frame, StationTable stations, @Nullable ControlTable control) {
    <T> T run(BiFunction<GeoidSolver, List<Station>, T> work) {
      try {
        return work.apply(solver, stations.stations());
      } catch (BadInputException e) {
        throw e.at(stations.table().name());
      }
    }
  }

  static FittedGeoid fit(GeoidRequest request, Monitor monitor) {
    Setup setup = setUp(request, monitor);
    return new FittedGeoid(
        setup.run(GeoidSolver::solve), setup.frame, setup.stations, setup.control);
  }

  /** The comparison of the methods alone, with no geoid. */
  static SimpleFeatureCollection comparison(GeoidRequest request, Monitor monitor) {
    Setup setup = setUp(request, monitor);
    return GeoidFeatures.comparison(setup.run(GeoidSolver::comparison), setup.frame);
  }

  private static Setup setUp(GeoidRequest request, Monitor monitor) {
    WorkingCrs source = WorkingCrs.of(request.stations(), request.crs(), request.ellipsoid());
    WorkingCrs frame = request.toCrs() == null ? source : WorkingCrs.of(request.toCrs(), null);
    if (frame.primeMeridian() != 0) {
      throw new BadInputException(
          "PROJ reads a grid by longitudes from Greenwich, and those of "
              + frame
              + " count from another meridian; name a CRS that uses Greenwich with --to-crs");
    }
    GeoidSolver solver =
        new GeoidSolver(frame.ellipsoid())
            .fitTilt(request.fitTilt())
            .reject(request.reject())
            .compare(request.compare())
            .monitor(monitor);
    Method method =
        request.method() == null
            ? Method.COLLOCATION
            : named(Method.values(), "method", request.method());
    solver.method(method);
    if (request.coordinates() != null) {
      solver.coordinates(named(Coordinates.values(), "kind of coordinates", request.coordinates()));
      if (method != Method.POLYNOMIAL && !request.compare()) {
        throw new BadInputException("only the polynomial method has a choice of coordinates");
      }
    }
    if (request.maxDistanceKm() != null) {
      solver.maxDistance(1000 * request.maxDistanceKm());
    }
    StationTable stations = StationTable.read(request.stations(), source, frame, monitor);
    if (request.anchor() != null) {
      Anchor anchor = Anchor.parse(request.anchor()).among(new StationIds(stations.rows()));
      solver.anchor(anchor.id(), anchor.n());
    }
    ControlTable control = null;
    if (request.control() != null) {
      WorkingCrs own = source.forOther(request.control(), null);
      control = ControlTable.read(request.control(), own, frame, monitor);
      if (own.equals(source) && !source.isLikeWgs84()) {
        monitor.warn(
            "%s states no CRS, and is taken to be on %s like the stations. If it is from GNSS, name its CRS with --control-crs."
                .formatted(control.table().name(), source));
      }
      solver.control(control.points());
    }
    if (request.reference() != null) {
      if (Coverages.isRelative(request.reference())
          && control == null
          && request.anchor() == null) {
        throw new BadInputException(
            request.reference().getName()
                + " holds RELATIVE HEIGHTS ONLY, so it cannot fix the level; add --control or --anchor");
      }
      String remedy = "move the stations to the grid's CRS with --to-crs";
      solver.reference(
          new Lattice(request.reference())
              .heights(frame, remedy, monitor)
              .smooth(frame.ellipsoid()));
    }
    return new Setup(solver, frame, stations, control);
  }

  private static <E extends Enum<E>> E named(E[] values, String what, String name) {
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
