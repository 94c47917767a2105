package org.plumbline.layer.lines;

import static org.plumbline.layer.lines.SegmentColumns.FIRST;
import static org.plumbline.layer.lines.SegmentColumns.SECOND;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Geodesics;
import org.plumbline.geodesic.Intersection;
import org.plumbline.geodesic.Intersection.Crossing;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;
import org.plumbline.operation.Arguments;

/** Intersects the two segments, or the two rays, of each row. */
final class IntersectJob {

  private record Ray(Column lat, Column lon, Column azi) {
    Ray(SegmentColumns columns) {
      this(columns.lat1(), columns.lon1(), columns.azi());
    }

    /** Where the points are numbered 1 and 2, the crossing is point 3. */
    Ray(String point) {
      this(
          Column.latitude(point),
          Column.longitude(point),
          Column.of("azi" + point, Quantity.ANGLE, "azi" + point + "3", "azimuth" + point));
    }
  }

  private IntersectJob() {}

  /** The result, computed as it is read. */
  static SimpleFeatureCollection run(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection features = arguments.get(IntersectOperation.FEATURES);
    WorkingCrs frame = CommonParameters.frame(features, arguments);
    boolean extend = arguments.get(IntersectOperation.EXTEND);
    frame.ellipsoid().warnIfInaccurate(monitor);
    Geodesics geodesics = new Geodesics(frame.ellipsoid());
    List<Column> segments = Stream.concat(FIRST.all().stream(), SECOND.all().stream()).toList();
    Table probe = Table.of(features, frame, segments, Monitor.SILENT);
    if (FIRST.areIn(probe) && SECOND.areIn(probe)) {
      return stream(
          Table.of(features, frame, segments, monitor),
          extend,
          row ->
              Intersection.of(
                  geodesics, FIRST.solve(row, geodesics), SECOND.solve(row, geodesics)));
    }
    boolean third = probe.has(SECOND.lat1());
    Ray one = third ? new Ray(FIRST) : new Ray("1");
    Ray two = third ? new Ray(SECOND) : new Ray("2");
    List<Column> rays = List.of(one.lat, one.lon, one.azi, two.lat, two.lon, two.azi);
    Table table = Table.of(features, frame, rays, monitor);
    if (!table.has(rays.toArray(Column[]::new))) {
      throw table.missing(
          "two segments (lat1, lon1 to lat4, lon4) or two rays (lat1, lon1, azi1, lat2, lon2, azi2)");
    }
    return stream(
        table,
        extend,
        row ->
            Intersection.ofRays(
                geodesics,
                row.number(one.lat),
                row.number(one.lon),
                row.number(one.azi),
                row.number(two.lat),
                row.number(two.lon),
                row.number(two.azi)));
  }

  private static SimpleFeatureCollection stream(
      Table table, boolean extend, Function<Row, Intersection> solver) {
    return ResultLayer.named("intersections", table.frame())
        .geometry(Point.class)
        .numbers("lat", "lon", "along1", "along2")
        .texts("status")
        .stream(
            table,
            (row, out) -> {
              Intersection found = solver.apply(row);
              Crossing at = found.crossing();
              String status = StatusText.of(found.status());
              if (at != null && (extend || found.meets())) {
                out.add(
                    () -> WorkingCrs.point(at.lat(), at.lon()),
                    at.lat(),
                    at.lon(),
                    at.along1(),
                    at.along2(),
                    status);
              } else {
                out.add(() -> null, null, null, null, null, status);
              }
            });
  }
}
