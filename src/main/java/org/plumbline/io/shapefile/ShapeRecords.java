package org.plumbline.io.shapefile;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.ReadLimits;
import org.plumbline.io.vector.GeometryKind;
import org.plumbline.io.vector.Rings;

/** The records of a .shp file (ESRI Shapefile Technical Description, 1998). */
final class ShapeRecords {
  static final int FILE_CODE = 9994;
  static final int HEADER_BYTES = 100;

  private static final int NULL = 0;
  private static final int POINT = 1;
  private static final int LINE = 3;
  private static final int POLYGON = 5;
  private static final int MULTIPOINT = 8;
  private static final int WITH_Z = 10;
  private static final int BOX_BYTES = 32;
  private static final int RANGE_BYTES = 16;
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private ShapeRecords() {}

  /** The tens of a type say whether it has Z (1) or M (2); the units give the kind. */
  static @Nullable GeometryKind kind(int type) {
    return switch (type >= 30 || type == 10 || type == 20 ? -1 : type % 10) {
      case NULL -> null;
      case POINT -> GeometryKind.POINT;
      case LINE -> GeometryKind.MULTILINESTRING;
      case POLYGON -> GeometryKind.MULTIPOLYGON;
      case MULTIPOINT -> GeometryKind.MULTIPOINT;
      default -> throw new BadInputException("shapes of type " + type + " cannot be read");
    };
  }

  static boolean hasZ(int type) {
    return type / 10 == 1;
  }

  static int type(GeometryKind kind, boolean hasZ) {
    return (hasZ ? WITH_Z : 0) + flatType(kind);
  }

  private static int flatType(GeometryKind kind) {
    return switch (kind) {
      case POINT -> POINT;
      case MULTIPOINT -> MULTIPOINT;
      case LINESTRING, MULTILINESTRING -> LINE;
      case POLYGON, MULTIPOLYGON -> POLYGON;
      default -> throw new BadInputException("a shapefile cannot mix points, lines and polygons");
    };
  }

  static @Nullable Geometry decode(ByteBuffer record) {
    int type = record.order(ByteOrder.LITTLE_ENDIAN).getInt();
    GeometryKind kind = kind(type);
    if (kind == null) {
      return null;
    } else if (kind == GeometryKind.POINT) {
      Coordinate point = new Coordinate(record.getDouble(), record.getDouble());
      point.z = hasZ(type) ? record.getDouble() : Double.NaN;
      return FACTORY.createPoint(point);
    }
    record.get(new byte[BOX_BYTES]);
    int parts = kind == GeometryKind.MULTIPOINT ? 0 : record.getInt();
    int count = record.getInt();
    if (parts < 0 || count < 0 || 4L * parts + 16L * count > record.remaining()) {
      throw new BufferUnderflowException();
    }
    ReadLimits.VERTICES.check(count);
    int[] starts = new int[parts + 1];
    Arrays.setAll(starts, i -> i < parts ? record.getInt() : count);
    Coordinate[] vertices = new Coordinate[count];
    Arrays.setAll(vertices, i -> new Coordinate(record.getDouble(), record.getDouble()));
    if (hasZ(type)) {
      record.get(new byte[RANGE_BYTES]);
      Arrays.stream(vertices).forEachOrdered(vertex -> vertex.setZ(record.getDouble()));
    }
    if (kind == GeometryKind.MULTIPOINT) {
      return FACTORY.createMultiPointFromCoords(vertices);
    }
    List<Coordinate[]> runs = new ArrayList<>();
    for (int i = 0; i < parts; i++) {
      if (starts[0] != 0 || starts[i] >= starts[i + 1] || starts[i + 1] > count) {
        throw new BufferUnderflowException();
      }
      runs.add(Arrays.copyOfRange(vertices, starts[i], starts[i + 1]));
    }
    return kind == GeometryKind.MULTILINESTRING
        ? FACTORY.createMultiLineString(
            runs.stream().map(FACTORY::createLineString).toArray(LineString[]::new))
        : FACTORY.createMultiPolygon(
            Rings.assemble(runs.stream().map(FACTORY::createLinearRing).toList()));
  }

  static byte[] encode(@Nullable Geometry geometry, int fullType) {
    if (geometry == null || geometry.isEmpty()) {
      return new byte[4];
    }
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      Geometry part = geometry.getGeometryN(i);
      if (!part.isEmpty()) {
        parts.addAll(
            part instanceof Polygon polygon ? Rings.oriented(polygon, true) : List.of(part));
      }
    }
    int type = fullType % WITH_Z;
    int count = geometry.getNumPoints();
    int after = hasZ(fullType) ? (type == POINT ? 0 : RANGE_BYTES) + 8 * count : 0;
    int before =
        type == POINT ? 0 : BOX_BYTES + 4 + (type == MULTIPOINT ? 0 : 4 + 4 * parts.size());
    ByteBuffer out =
        ByteBuffer.allocate(4 + before + 16 * count + after).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(fullType);
    if (type == MULTIPOINT) {
      putBox(out, geometry.getEnvelopeInternal()).putInt(count);
    } else if (type != POINT) {
      putBox(out, geometry.getEnvelopeInternal()).putInt(parts.size()).putInt(count);
      int start = 0;
      for (Geometry part : parts) {
        out.putInt(start);
        start += part.getNumPoints();
      }
    }
    for (Geometry part : parts) {
      for (Coordinate vertex : part.getCoordinates()) {
        out.putDouble(vertex.x).putDouble(vertex.y);
      }
    }
    if (hasZ(fullType)) {
      if (type != POINT) {
        putRange(out, heights(geometry));
      }
      parts.stream()
          .flatMap(part -> Arrays.stream(part.getCoordinates()))
          .forEachOrdered(vertex -> out.putDouble(vertex.getZ()));
    }
    return out.array();
  }

  static DoubleSummaryStatistics heights(Geometry geometry) {
    return Arrays.stream(geometry.getCoordinates())
        .mapToDouble(Coordinate::getZ)
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  /** The header of a .shp or .shx file. */
  static byte[] header(int type, long fileBytes, Envelope extent, DoubleSummaryStatistics heights) {
    ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES).putInt(FILE_CODE);
    out.position(24).putInt((int) (fileBytes / 2));
    out.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(type);
    return (extent.isNull() ? out : putRange(putBox(out, extent), heights)).array();
  }

  private static ByteBuffer putRange(ByteBuffer out, DoubleSummaryStatistics range) {
    boolean none = range.getCount() == 0;
    return out.putDouble(none ? 0 : range.getMin()).putDouble(none ? 0 : range.getMax());
  }

  private static ByteBuffer putBox(ByteBuffer out, Envelope box) {
    out.putDouble(box.getMinX()).putDouble(box.getMinY());
    return out.putDouble(box.getMaxX()).putDouble(box.getMaxY());
  }
}
