package org.plumbline.layer.figure;

import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.figure.DatumFit;
import org.plumbline.figure.Deflection;
import org.plumbline.figure.Hold;
import org.plumbline.figure.Restated;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.figure.EllipsoidJob.Layers;
import org.plumbline.layer.figure.Parameters.Status;
import org.plumbline.layer.geoid.StationTable;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.surface.Station;
import org.plumbline.surface.internal.screening.RemoteSites;
import org.plumbline.surface.internal.space.Site;

/** Fits an ellipsoid and its origin to the deflections of a table of stations. */
final class DatumJob {

  private DatumJob() {}

  static Layers run(
      SimpleFeatureCollection features,
      WorkingCrs frame,
      @Nullable String origin,
      @Nullable Hold hold,
      Monitor monitor) {
    StationTable in = StationTable.read(features, frame, frame, monitor);
    EllipsoidJob.ROWS.check(in.stations().size());
    List<Deflection> stations = in.stations().stream().map(DatumJob::deflection).toList();
    // A station that has lost a sign has more leverage on the figure than all the others.
    List<Site> sites =
        stations.stream().map(s -> Site.of(frame.ellipsoid(), s.lat(), s.lon())).toList();
    RemoteSites.among(frame.ellipsoid(), sites)
        .warning("station", i -> in.stations().get(i).id())
        .ifPresent(monitor::warn);
    DatumFit fit =
        EllipsoidJob.fit(
            in.table(),
            () -> new DatumFit(stations, frame.ellipsoid(), origin(in, origin), hold, monitor));
    List<Restated> restated = fit.restated();

    Hold asked = Objects.requireNonNullElse(hold, Hold.NONE);
    Parameters parameters = new Parameters(frame, fit.figure()).size(asked).shape(asked);
    parameters.fact("lat0", fit.originLat()).fact("lon0", fit.originLon());
    for (int axis = 0; axis < 2; axis++) {
      String name = axis == 0 ? "xi" : "eta";
      Status status = fit.observes(axis) ? Status.FITTED : Status.UNDETERMINED;
      parameters.add("d" + name + "0", fit.change(axis), status);
      if (!fit.observes(axis)) {
        monitor.warn("No station has " + name + ", so the origin is not moved that way.");
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      Status status = fit.figure().isWeak() ? Status.WEAK : Status.FITTED;
      parameters.add("d" + "xyz".charAt(axis), fit.centre(axis), status);
    }
    parameters
        .fact(
            "rms_before",
            rms(stations.stream().flatMapToDouble(s -> DoubleStream.of(s.xi(), s.eta()))))
        .fact(
            "rms_after",
            rms(restated.stream().flatMapToDouble(s -> DoubleStream.of(s.xi(), s.eta()))));
    monitor.note(
        "This datum fits the region, not the Earth: sigma includes what the geoid's broad undulations may add, and formal does not.");
    return new Layers(parameters.features(true, monitor), residuals(in, restated));
  }

  private static SimpleFeatureCollection residuals(StationTable in, List<Restated> restated) {
    ResultLayer layer =
        ResultLayer.named("residuals", in.table().frame())
            .geometry(Point.class)
            .numbers("lat", "lon", "xi", "eta", "new_lat", "new_lon", "new_xi", "new_eta", "dn")
            .carrying(in.table());
    for (int i = 0; i < restated.size(); i++) {
      Station s = in.stations().get(i);
      Restated r = restated.get(i);
      Object[] values = {
        s.lat(), s.lon(), s.xi(), s.eta(), r.lat(), r.lon(), r.xi(), r.eta(), r.rise()
      };
      layer.add(in.rows().get(i), WorkingCrs.point(s.lat(), s.lon()), values);
    }
    return layer.features();
  }

  private static @Nullable Deflection origin(StationTable in, @Nullable String id) {
    return id == null
        ? null
        : in.stations().stream()
            .filter(station -> station.id().equals(id.strip()))
            .map(DatumJob::deflection)
            .findFirst()
            .orElseThrow(
                () -> new BadInputException("there is no station '" + id + "' for the origin"));
  }

  private static Deflection deflection(Station s) {
    return new Deflection(s.lat(), s.lon(), s.xi(), s.eta(), s.sigmaXi(), s.sigmaEta());
  }

  private static double rms(DoubleStream components) {
    return Math.sqrt(components.filter(Double::isFinite).map(x -> x * x).average().orElseThrow());
  }
}
