package org.plumbline.layer.lines;

import static org.plumbline.layer.table.Column.LAT;
import static org.plumbline.layer.table.Column.LON;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.plumbline.buffer.Buffer;
import org.plumbline.buffer.Zone;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Message;
import org.plumbline.core.internal.Parallel;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.parameter.CommonParameters;
import org.plumbline.layer.parameter.DrawingParameters;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Column;
import org.plumbline.layer.table.Row;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Quantity;
import org.plumbline.operation.Arguments;

/** Buffers each row of a layer or of a table of points, or all of them as one. */
final class BufferJob {
  private static final Column DISTANCE = Column.of("distance", Quantity.LENGTH, "radius");
  private static final Limit DISSOLVED =
      new Limit("dissolvedVertices", "vertices to dissolve", 10_000_000);
  private static final GeometryFactory JTS = new GeometryFactory();

  private final Table table;
  private final Buffer buffer;
  private final double usual;

  private record Source(Row row, Geometry geometry, double distance) {}

  /** Matches the columns. */
  BufferJob(Arguments arguments, Monitor monitor) {
    SimpleFeatureCollection features = arguments.get(BufferOperation.FEATURES);
    WorkingCrs frame = CommonParameters.frame(features, arguments);
    double tolerance = DrawingParameters.spacing(arguments, frame.ellipsoid()).length();
    buffer =
        new Buffer(frame.ellipsoid(), tolerance, arguments.get(DrawingParameters.ANTIMERIDIAN));
    Double distance = arguments.find(BufferOperation.DISTANCE);
    if (distance != null && !Double.isFinite(distance)) {
      throw new BadInputException(Message.of("{distance} must be a number, not %s", distance));
    }
    frame.ellipsoid().warnIfInaccurate(monitor);
    boolean shapes = features.getSchema().getGeometryDescriptor() != null;
    List<Column> columns = new ArrayList<>(shapes ? List.of() : List.of(LAT, LON));
    // Beside --distance, a radius is more likely the feature's own size than that of its buffer.
    columns.add(distance == null ? DISTANCE : Column.of(DISTANCE.name(), DISTANCE.quantity()));
    this.table = Table.of(features, frame, columns, monitor);

    this.usual = distance == null ? Double.NaN : distance;
    if (!shapes) {
      table.require(LAT, LON);
    }
    if (distance == null && !table.has(DISTANCE)) {
      throw new BadInputException(
          Message.of(
              "%s: give {distance}, or a column 'distance' with one for each row", table.name()));
    } else if (distance != null && table.has(DISTANCE)) {
      monitor.warn(
          table.name()
              + ": the column of distances is used, and the given one only where it is empty");
    }
  }

  /** A feature for each row, computed as it is read. */
  SimpleFeatureCollection each() {
    return layer().stream(
        table,
        (row, out) -> {
          Source source = read(row);
          Zone zone = around(source);
          out.add(zone::geometry, source.distance, zone.area(), status(zone));
        });
  }

  /** One feature for all rows. It has their distance if they share one. */
  SimpleFeatureCollection dissolved() {
    List<Source> sources = table.read(this::read);
    AtomicLong vertices = new AtomicLong();
    List<Zone> zones =
        Parallel.map(
            sources,
            source -> {
              Zone zone = placed(source);
              DISSOLVED.check((double) vertices.addAndGet(zone.geometry().getNumPoints()));
              return zone;
            },
            table.monitor(),
            "buffer");
    Zone all = buffer.dissolve(zones);
    boolean shared = sources.stream().map(Source::distance).distinct().count() == 1;
    ResultLayer layer = layer();
    layer.add(
        null,
        all.geometry(),
        shared ? sources.get(0).distance : Double.NaN,
        all.area(),
        status(all));
    return layer.features();
  }

  private ResultLayer layer() {
    return ResultLayer.named("buffer", table.frame())
        .geometry(MultiPolygon.class)
        .numbers("distance", "area")
        .texts("status");
  }

  private Source read(Row row) {
    Geometry geometry =
        table.has(LAT, LON) ? WorkingCrs.point(row.number(LAT), row.number(LON)) : row.geometry();
    double distance = Double.isNaN(usual) ? row.number(DISTANCE) : row.number(DISTANCE, usual);
    if (geometry == null) {
      row.warn("there is no geometry, so the buffer is empty");
      return new Source(row, JTS.createPolygon(), distance);
    } else if (distance <= 0 && geometry.getDimension() < 2) {
      row.warn("a point or a line needs a distance above zero, so the buffer is empty");
    }
    Shapes.warnIfOverHalfTheGlobe(row, geometry);
    return new Source(row, geometry, distance);
  }

  private Zone around(Source source) {
    return buffer.around(source.geometry, source.distance, table.monitor());
  }

  private Zone placed(Source source) {
    try {
      return around(source);
    } catch (BadInputException e) {
      throw source.row.placed(e);
    }
  }

  private static String status(Zone zone) {
    return zone.geometry().isEmpty() ? "empty" : "ok";
  }
}
