package org.plumbline.layer.lines;

import java.util.List;
import java.util.function.Function;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Geodesics;
import org.plumbline.geodesic.LinePoint;
import org.plumbline.geodesic.LineSolver;
import org.plumbline.geodesic.Measure;
import org.plumbline.geodesic.Rhumbs;
import org.plumbline.geodesic.Segment;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.parameter.DrawingParameters;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.operation.Arguments;

/** Solves a table of direct and inverse problems, or measures a layer, and draws the result. */
final class LinesJob {
  private LinesJob() {}

  /** The result, computed as it is read. Lines or polygons go before any columns of positions. */
  static SimpleFeatureCollection run(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection features = arguments.get(LinesOperation.FEATURES);
    WorkingCrs frame = CommonParameters.frame(features, arguments);
    LineSolver solver =
        arguments.get(LinesOperation.RHUMB)
            ? new Rhumbs(frame.ellipsoid())
            : new Geodesics(frame.ellipsoid());
    Drawing drawing =
        new Drawing(
            solver,
            DrawingParameters.spacing(arguments, frame.ellipsoid()),
            arguments.get(DrawingParameters.ANTIMERIDIAN));
    boolean points = arguments.get(LinesOperation.POINTS);
    if (solver instanceof Geodesics) {
      frame.ellipsoid().warnIfInaccurate(monitor);
    }
    int dimension = Shapes.dimension(features);
    if (dimension > 0) {
      Table table = Table.of(features, frame, List.of(), monitor);
      return points
          ? points(
              table, row -> row.geometry() == null ? List.of() : drawing.points(row.geometry()))
          : measure(table, dimension == 2, solver, drawing);
    }
    boolean ends =
        Table.of(features, frame, SegmentColumns.FIRST.all(), Monitor.SILENT)
            .has(SegmentColumns.FIRST.lat2());
    SegmentColumns columns = ends ? SegmentColumns.FIRST : SegmentColumns.FIRST.loosely();
    Table table = Table.of(features, frame, columns.all(), monitor);
    columns.require(table);
    return points
        ? points(table, row -> drawing.points(solveUniquely(row, columns, solver)))
        : solve(table, columns, solver, drawing);
  }

  /** Points have no status, so the caveat is a warning. */
  private static Segment solveUniquely(Row row, SegmentColumns columns, LineSolver solver) {
    Segment line = columns.solve(row, solver);
    if (line.status() == Segment.Status.NOT_UNIQUE) {
      row.warn("another line between the ends is as short; the points are those of one of them");
    }
    return line;
  }

  private static SimpleFeatureCollection points(Table table, Function<Row, List<LinePoint>> along) {
    return ResultLayer.named("points", table.frame())
        .geometry(Point.class)
        .integers("line", "part", "vertex")
        .numbers("lat", "lon", "dist", "azi")
        .stream(
            table,
            (row, out) -> {
              // The table has no column of ids, so this is the row's count.
              Integer line = Integer.valueOf(row.id());
              int vertex = 0;
              for (LinePoint point : along.apply(row)) {
                out.add(
                    () -> WorkingCrs.point(point.lat(), point.lon()),
                    line,
                    point.part(),
                    ++vertex,
                    point.lat(),
                    point.lon(),
                    point.dist(),
                    point.azi());
              }
              if (vertex == 0) {
                row.warn("there is no geometry, so there are no points");
              }
            });
  }

  private static SimpleFeatureCollection solve(
      Table table, SegmentColumns columns, LineSolver solver, Drawing drawing) {
    return ResultLayer.named("lines", table.frame())
        .geometry(MultiLineString.class)
        .numbers("lat1", "lon1", "lat2", "lon2", "azi12", "azi21", "s12")
        .texts("status")
        .stream(
            table,
            (row, out) -> {
              Segment line = columns.solve(row, solver);
              out.add(
                  () -> drawing.line(line),
                  line.lat1(),
                  line.lon1(),
                  line.lat2(),
                  line.lon2(),
                  line.azi12(),
                  line.azi21(),
                  line.s12(),
                  StatusText.of(line.status()));
            });
  }

  private static SimpleFeatureCollection measure(
      Table table, boolean polygons, LineSolver solver, Drawing drawing) {
    ResultLayer layer = ResultLayer.named(polygons ? "polygons" : "lines", table.frame());
    if (polygons) {
      layer.geometry(MultiPolygon.class).numbers("area", "perimeter");
    } else {
      layer.geometry(MultiLineString.class).numbers("length");
    }
    return layer.texts("status").stream(
        table,
        (row, out) -> {
          Geometry geometry = row.geometry();
          Measure size = new Measure(Double.NaN, Double.NaN, Measure.Status.OK);
          if (geometry != null) {
            requireDimension(geometry, polygons);
            size = Measure.of(solver, geometry);
          }
          if (size.status() == Measure.Status.INVALID) {
            row.warn("the polygon is invalid, so its area is not that of the ground it covers");
          } else if (size.status() == Measure.Status.ZERO_AREA) {
            row.warn("the polygon encloses nothing once its edges are taken as shortest lines");
          } else if (polygons && geometry != null) {
            Shapes.warnIfOverHalfTheGlobe(row, geometry);
          }
          String status = geometry == null ? "empty" : StatusText.of(size.status());
          out.add(
              () -> geometry == null ? null : drawing.draw(geometry),
              polygons
                  ? new Object[] {size.area(), size.length(), status}
                  : new Object[] {size.length(), status});
        });
  }

  private static void requireDimension(Geometry geometry, boolean polygons) {
    if (geometry.getDimension() != (polygons ? 2 : 1)) {
      throw new BadInputException(
          "a %s among %s; a layer has one type of geometry, so split this one by type"
              .formatted(geometry.getGeometryType(), polygons ? "polygons" : "lines"));
    }
  }
}
