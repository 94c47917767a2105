package org.plumbline.layer.geoid;

import static org.plumbline.layer.geoid.HeightColumns.H_ELLIPS;
import static org.plumbline.layer.geoid.PointHeights.HEIGHT;
import static org.plumbline.layer.table.Column.ID;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.ArrayList;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.surface.Geoid;
import org.plumbline.surface.Prediction;
import org.plumbline.surface.internal.space.Site;

/** The points at which the fitted field is wanted, and the layer that gives it. */
record PredictedLayer(Table table, List<Target> targets) {
  /** A point in the geoid's frame; its height may be NaN. */
  record Target(Row row, double lat, double lon, double height) {}

  /** Reads points in {@code frame}, and places them in {@code target}. */
  static PredictedLayer read(
      SimpleFeatureCollection features, WorkingCrs frame, WorkingCrs target, Monitor monitor) {
    Table table =
        Table.of(features, frame, List.of(ID, LAT, LON, HEIGHT, H_ELLIPS), monitor)
            .require(LAT, LON);
    Relocation place = Relocation.between(frame, target);
    return new PredictedLayer(
        table,
        table.read(
            row -> {
              Coordinate at = place.of(row.number(LAT), row.number(LON));
              double height = row.number(HEIGHT, Double.NaN);
              Site.checkHeight("the point", height);
              return new Target(row, at.y, at.x, height);
            }));
  }

  /** The layer with no points yet. */
  static ResultLayer empty(WorkingCrs frame) {
    return ResultLayer.named("predicted", frame)
        .geometry(Point.class)
        .texts("id")
        .numbers("lat", "lon", "height", "zeta", "n", "xi", "eta", "curv_xi", "curv_eta", "anomaly")
        .numbers(
            "sigma_zeta",
            "sigma_n",
            "sigma_xi",
            "sigma_eta",
            "sigma_cxi",
            "sigma_ceta",
            "sigma_anom");
  }

  SimpleFeatureCollection features(Geoid geoid, WorkingCrs frame, Monitor monitor) {
    ResultLayer layer = empty(frame).carrying(table);
    List<Prediction> found =
        geoid.predict(
            targets.stream().mapToDouble(Target::lat).toArray(),
            targets.stream().mapToDouble(Target::lon).toArray(),
            targets.stream().mapToDouble(Target::height).toArray(),
            monitor);
    for (int i = 0; i < found.size(); i++) {
      Target t = targets.get(i);
      List<Object> cells =
          new ArrayList<>(List.of(t.row.id(), t.lat, t.lon, found.get(i).height()));
      for (Prediction.Values v : List.of(found.get(i).values(), found.get(i).sigmas())) {
        cells.addAll(
            List.of(v.zeta(), v.n(), v.xi(), v.eta(), v.curvXi(), v.curvEta(), v.anomaly()));
      }
      layer.add(t.row, WorkingCrs.point(t.lat, t.lon), cells.toArray());
    }
    return layer.features();
  }
}
