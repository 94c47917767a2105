package org.plumbline.layer.geoid;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.Frame;
import org.plumbline.layer.grid.Lattice;
import org.plumbline.surface.Geoid;
import org.plumbline.surface.GeoidSolver;
import org.plumbline.surface.Method;

/** A geoid beside the tables that it came from. */
record FittedGeoid(
    Geoid geoid, Frame frame, StationTable stations, @Nullable ControlTable control) {
  static FittedGeoid fit(GeoidRequest request, Monitor monitor) {
    Frame source = Frame.of(request.stations(), request.crs(), request.ellipsoid());
    Frame frame = request.toCrs() == null ? source : Frame.of(request.toCrs(), null);
    GeoidSolver solver =
        new GeoidSolver(frame.ellipsoid())
            .fitTilt(request.fitTilt())
            .reject(request.reject())
            .monitor(monitor);
    if (request.method() != null) {
      solver.method(method(request.method()));
    }
    if (request.maxDistanceKm() != null) {
      solver.maxDistance(1000 * request.maxDistanceKm());
    }
    if (request.anchor() != null) {
      Anchor anchor = Anchor.parse(request.anchor());
      solver.anchor(anchor.id(), anchor.n());
    }
    StationTable stations = StationTable.read(request.stations(), source, frame, monitor);
    ControlTable control = null;
    if (request.control() != null) {
      control =
          ControlTable.read(
              request.control(), source.forOther(request.control(), null), frame, monitor);
      solver.control(control.points());
    }
    if (request.reference() != null) {
      String remedy = "move the stations to the grid's CRS with --to-crs";
      solver.reference(
          new Lattice(request.reference())
              .heights(frame, remedy, monitor)
              .smooth(frame.ellipsoid()));
    }
    try {
      return new FittedGeoid(solver.solve(stations.stations()), frame, stations, control);
    } catch (BadInputException e) {
      throw e.at(stations.table().name());
    }
  }

  private static Method method(String name) {
    for (Method method : Method.values()) {
      if (method.name().equalsIgnoreCase(name.strip())) {
        return method;
      }
    }
    throw new BadInputException(
        "the method '"
            + name
            + "' is none of "
            + Arrays.toString(Method.values()).toLowerCase(Locale.ROOT));
  }
}
