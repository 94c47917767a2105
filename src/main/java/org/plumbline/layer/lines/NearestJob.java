package org.plumbline.layer.lines;

import static org.plumbline.layer.lines.SegmentColumns.FIRST;
import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.ArrayList;
import java.util.List;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Geodesics;
import org.plumbline.geodesic.LineIndex;
import org.plumbline.geodesic.Nearest;
import org.plumbline.layer.crs.Transform;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;

/** Finds for each point the nearest one on a geodesic. */
final class NearestJob {
  private NearestJob() {}

  /** For rows that each hold a point and its segment. */
  static SimpleFeatureCollection run(
      SimpleFeatureCollection features, WorkingCrs frame, Monitor monitor) {
    List<Column> columns = new ArrayList<>(FIRST.all());
    columns.addAll(List.of(LAT, LON));
    Table table = Table.of(features, frame, columns, monitor).require(LAT, LON);
    FIRST.require(table);
    Geodesics geodesics = new Geodesics(frame.ellipsoid());
    return layer(frame, monitor).stream(
        table,
        (row, out) -> {
          Nearest foot =
              Nearest.of(geodesics, FIRST.solve(row, geodesics), row.number(LAT), row.number(LON));
          out.add(() -> WorkingCrs.point(foot.lat(), foot.lon()), values(row, foot).toArray());
        });
  }

  /** For points, and a layer of lines or polygons of which each point takes the nearest. */
  static SimpleFeatureCollection run(
      SimpleFeatureCollection points,
      WorkingCrs frame,
      SimpleFeatureCollection lines,
      Monitor monitor) {
    Table table = Table.of(points, frame, List.of(LAT, LON), monitor).require(LAT, LON);
    WorkingCrs own = frame.forOther(lines, null);
    Transform toPoints = own.to(frame);
    Table targets = Table.of(lines, own, List.of(Column.ID), monitor);
    LineIndex.Builder builder = new LineIndex.Builder(new Geodesics(frame.ellipsoid()));
    List<String> ids = new ArrayList<>();
    targets.read(
        row -> {
          Geometry geometry = row.geometry();
          if (geometry != null) {
            builder.add(toPoints.apply(geometry));
            ids.add(row.id());
          }
          return row.id();
        });
    if (ids.isEmpty()) {
      throw new BadInputException(targets.name() + ": there are no lines or polygons in it");
    }
    LineIndex index = builder.build();
    return layer(frame, monitor).texts("line").stream(
        table,
        (row, out) -> {
          LineIndex.Hit hit = index.nearest(row.number(LAT), row.number(LON));
          List<Object> values = new ArrayList<>(values(row, hit.foot()));
          values.add(ids.get(hit.geometry()));
          out.add(() -> WorkingCrs.point(hit.foot().lat(), hit.foot().lon()), values.toArray());
        });
  }

  private static ResultLayer layer(WorkingCrs frame, Monitor monitor) {
    frame.ellipsoid().warnIfInaccurate(monitor);
    return ResultLayer.named("nearest", frame)
        .geometry(Point.class)
        .numbers("lat", "lon", "dist", "along", "foot_lat", "foot_lon")
        .texts("side", "status");
  }

  private static List<Object> values(Row row, Nearest foot) {
    return List.of(
        row.number(LAT),
        row.number(LON),
        foot.dist(),
        foot.along(),
        foot.lat(),
        foot.lon(),
        StatusText.of(foot.side()),
        StatusText.of(foot.status()));
  }
}
