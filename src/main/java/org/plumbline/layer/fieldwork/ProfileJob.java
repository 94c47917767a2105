package org.plumbline.layer.fieldwork;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.geoid.MassInputs;
import org.plumbline.layer.geoid.StationTable;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.parameter.StationParameters;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Row;
import org.plumbline.operation.Arguments;
import org.plumbline.surface.Course;
import org.plumbline.surface.KnownMasses;
import org.plumbline.surface.Misclosure;
import org.plumbline.surface.ProfilePoint;
import org.plumbline.surface.Profiler;
import org.plumbline.surface.Station;
import org.plumbline.surface.SurfacePoint;
import org.plumbline.surface.Traverse;

/** Profiles of the geoid from a table of stations. */
final class ProfileJob {
  private final StationTable table;
  private final WorkingCrs frame;
  private final KnownMasses masses;
  private final boolean reject;
  private final Monitor monitor;

  /** Reads the stations, and the masses that are to be removed and restored. */
  ProfileJob(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection stations = arguments.get(ProfileOperation.STATIONS);
    MassInputs inputs = new MassInputs(arguments);
    frame = CommonParameters.frame(stations, arguments);
    table = inputs.stations(stations, frame, monitor);
    reject = arguments.get(StationParameters.REJECT);
    this.monitor = monitor;
    if (table.stations().size() < 2) {
      throw new BadInputException(
          table.table().name() + ": too few stations: a profile needs 2 or more");
    }
    masses = inputs.around(table, frame, monitor);
  }

  /** Through the stations in their order, and if asked back to the first. */
  SimpleFeatureCollection traverse(boolean close) {
    List<Row> rows = new ArrayList<>(table.rows());
    List<Station> stations = new ArrayList<>(table.stations());
    Station first = stations.get(0);
    Station last = stations.get(stations.size() - 1);
    if (close && (first.lat() != last.lat() || first.lon() != last.lon())) {
      rows.add(rows.get(0));
      stations.add(first);
    }
    Traverse traverse = Traverse.level(frame.ellipsoid(), stations, reject, masses, monitor);
    Misclosure misclosure = traverse.misclosure();
    ResultLayer layer =
        layer()
            .numbers("sigma_xi", "sigma_eta", "n_sum", "misclosure", "expected")
            .integers("flag");
    if (!masses.isEmpty()) {
      layer.numbers("xi_geoid", "eta_geoid");
    }
    layer.carrying(table.table());
    for (int i = 0; i < rows.size(); i++) {
      Station s = stations.get(i);
      Traverse.Stop stop = traverse.stops().get(i);
      Misclosure closing = i == rows.size() - 1 ? misclosure : null;
      List<@Nullable Object> cells = new ArrayList<>();
      Collections.addAll(
          cells,
          s.id(),
          stop.point().dist(),
          stop.point().surface().n(),
          stop.point().surface().sigma(),
          s.lat(),
          s.lon(),
          s.xi(),
          s.eta(),
          s.sigmaXi(),
          s.sigmaEta(),
          stop.sum(),
          closing == null ? null : closing.value(),
          closing == null ? null : closing.expected(),
          stop.flagged() ? 1 : 0);
      if (!masses.isEmpty()) {
        Collections.addAll(cells, stop.point().surface().xi(), stop.point().surface().eta());
      }
      layer.add(rows.get(i), WorkingCrs.point(s.lat(), s.lon()), cells.toArray());
    }
    return layer.features();
  }

  /** Along a line given in words or as WKT, such as {@code meridian=44.5}. */
  SimpleFeatureCollection along(String line, @Nullable Double step) {
    return along(Courses.parse(line, frame, table), step);
  }

  /** Along the one line of a layer, or through its points. */
  SimpleFeatureCollection along(SimpleFeatureCollection line, @Nullable Double step) {
    return along(Courses.read(line, frame, monitor), step);
  }

  private SimpleFeatureCollection along(Course course, @Nullable Double step) {
    List<ProfilePoint> points =
        new Profiler(frame.ellipsoid(), table.stations(), reject, masses, monitor)
            .along(course, step == null ? Double.NaN : step);
    // These points are no stations, so none is a blunder; but the style asks for the column.
    ResultLayer layer = layer().integers("flag");
    for (int i = 0; i < points.size(); i++) {
      ProfilePoint p = points.get(i);
      SurfacePoint s = p.surface();
      layer.add(
          null,
          WorkingCrs.point(p.lat(), p.lon()),
          Integer.toString(i + 1),
          p.dist(),
          s.n(),
          s.sigma(),
          p.lat(),
          p.lon(),
          s.xi(),
          s.eta(),
          0);
    }
    return layer.features();
  }

  private ResultLayer layer() {
    return ResultLayer.named("profile", frame)
        .geometry(Point.class)
        .texts("id")
        .numbers("dist", "n", "sigma", "lat", "lon", "xi", "eta");
  }
}
