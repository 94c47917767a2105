package org.plumbline.layer.lines;

import java.util.List;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Drawing;
import org.plumbline.geodesic.Geodesics;
import org.plumbline.geodesic.Measure;
import org.plumbline.geodesic.Segment;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Table;

/** Solves a table of direct and inverse problems, or measures a layer, and draws the result. */
public final class LinesJob {
  private LinesJob() {}

  /** The result, computed as it is read. Lines or polygons go before any columns of positions. */
  public static SimpleFeatureCollection run(
      SimpleFeatureCollection features, WorkingCrs frame, Drawing drawing, Monitor monitor) {
    frame.ellipsoid().warnIfInaccurate(monitor);
    int dimension = dimension(features);
    if (dimension > 0) {
      return measure(Table.of(features, frame, List.of(), monitor), dimension == 2, drawing);
    }
    SegmentColumns columns = SegmentColumns.FIRST;
    if (!Table.of(features, frame, columns.all(), Monitor.SILENT).has(columns.lat2())) {
      columns = columns.loosely();
    }
    return solve(Table.of(features, frame, columns.all(), monitor), columns, drawing);
  }

  private static SimpleFeatureCollection solve(
      Table table, SegmentColumns columns, Drawing drawing) {
    columns.require(table);
    Geodesics geodesics = new Geodesics(table.frame().ellipsoid());
    return ResultLayer.named("lines", table.frame())
        .geometry(MultiLineString.class)
        .numbers("lat1", "lon1", "lat2", "lon2", "azi12", "azi21", "s12")
        .texts("status")
        .stream(
            table,
            (row, out) -> {
              Segment line = columns.solve(row, geodesics);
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

  private static SimpleFeatureCollection measure(Table table, boolean polygons, Drawing drawing) {
    Geodesics geodesics = new Geodesics(table.frame().ellipsoid());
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
            size = Measure.of(geodesics, geometry);
          }
          if (size.status() == Measure.Status.INVALID) {
            row.warn("the polygon is invalid, so its area is not that of the ground it covers");
          } else if (size.status() == Measure.Status.ZERO_AREA) {
            row.warn("the polygon encloses nothing once its edges are taken as shortest lines");
          } else if (polygons && geometry != null && coversMostOfTheMap(geometry)) {
            row.warn(
                "the polygon covers over half the globe as drawn, but a ring's inside is its smaller side; split it in two");
          }
          String status = geometry == null ? "empty" : StatusText.of(size.status());
          out.add(
              () -> geometry == null ? null : drawing.draw(geometry),
              polygons
                  ? new Object[] {size.area(), size.length(), status}
                  : new Object[] {size.length(), status});
        });
  }

  /** On a flat map of equal areas. A shell that jumps across 180° was not meant for one. */
  private static boolean coversMostOfTheMap(Geometry polygons) {
    for (int i = 0; i < polygons.getNumGeometries(); i++) {
      if (polygons.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
        Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
        double share = 0;
        for (int k = 1; k < ring.length; k++) {
          double step = ring[k].x - ring[k - 1].x;
          double height = Math.sin(Math.toRadians((ring[k].y + ring[k - 1].y) / 2));
          share += Math.abs(step) > 180 && Math.abs(height) < 1 ? Double.NaN : step * height / 720;
        }
        if (Math.abs(share) > 0.5) {
          return true;
        }
      }
    }
    return false;
  }

  private static void requireDimension(Geometry geometry, boolean polygons) {
    if (geometry.getDimension() != (polygons ? 2 : 1)) {
      throw new BadInputException(
          "a %s among %s; a layer has one type of geometry, so split this one by type"
              .formatted(geometry.getGeometryType(), polygons ? "polygons" : "lines"));
    }
  }

  /** 2 for polygons, 1 for lines, else 0. A layer that declares no type has that of its first. */
  private static int dimension(SimpleFeatureCollection features) {
    GeometryDescriptor descriptor = features.getSchema().getGeometryDescriptor();
    Class<?> type = descriptor == null ? Puntal.class : descriptor.getType().getBinding();
    List<Class<?>> kinds = List.of(Puntal.class, Lineal.class, Polygonal.class);
    for (Class<?> kind : kinds) {
      if (kind.isAssignableFrom(type)) {
        return kinds.indexOf(kind);
      }
    }
    try (SimpleFeatureIterator rest = features.features()) {
      while (rest.hasNext()) {
        if (rest.next().getDefaultGeometry() instanceof Geometry geometry && !geometry.isEmpty()) {
          return geometry.getDimension();
        }
      }
    }
    return 0;
  }
}
