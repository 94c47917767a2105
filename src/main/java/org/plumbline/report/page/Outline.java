package org.plumbline.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * A geometry as a page draws it: its points, lines and rings, one after another.
 *
 * @param size degrees across the whole
 */
record Outline(List<Coordinate[]> parts, double size) {
  /** To a degree, so about a centimetre each. */
  private static final double UNITS = 1e7;

  private static final GeometryFactory GEOMETRY = new GeometryFactory();

  static Outline of(@Nullable Object value) {
    if (!(value instanceof Geometry geometry)) {
      return new Outline(List.of(), 0);
    }
    List<Coordinate[]> parts = new ArrayList<>(1);
    geometry.apply(
        (GeometryComponentFilter)
            part -> {
              if ((part instanceof Point || part instanceof LineString) && !part.isEmpty()) {
                parts.add(part.getCoordinates());
              }
            });
    return new Outline(parts, geometry.getEnvelopeInternal().getDiameter());
  }

  /** Without the detail, and the parts, that are smaller than a share of the whole. */
  Outline simplified(double share) {
    if (share == 0 || size == 0) {
      return this;
    }
    List<Coordinate[]> kept = new ArrayList<>();
    for (Coordinate[] part : parts) {
      if (part.length > 1) {
        LineString line = GEOMETRY.createLineString(part);
        if (line.getEnvelopeInternal().getDiameter() >= share * size) {
          kept.add(DouglasPeuckerSimplifier.simplify(line, share * size).getCoordinates());
        }
      }
    }
    return new Outline(kept, size);
  }

  long vertices() {
    long count = 0;
    for (Coordinate[] part : parts) {
      count += part.length;
    }
    return count;
  }

  /** Each part as longitudes and latitudes in turn, each counted from the one before. */
  void write(JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (Coordinate[] part : parts) {
      json.writeStartArray();
      long x = 0;
      long y = 0;
      for (Coordinate vertex : part) {
        long nextX = Math.round(vertex.x * UNITS);
        long nextY = Math.round(vertex.y * UNITS);
        json.writeNumber(nextX - x);
        json.writeNumber(nextY - y);
        x = nextX;
        y = nextY;
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
