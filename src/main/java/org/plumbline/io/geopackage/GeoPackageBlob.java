package org.plumbline.io.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.ReadLimits;
import org.plumbline.io.vector.GeometryKind;
import org.plumbline.io.vector.Rings;

/** A geometry as a GeoPackage stores it (OGC 12-128, 2.1.3): a header, then ISO WKB. */
final class GeoPackageBlob {
  private static final int LITTLE_ENDIAN = 1;
  private static final int XY_ENVELOPE = 1 << 1;
  private static final int WKB_Z = 1000;
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private GeoPackageBlob() {}

  /** JTS' own writer takes several times as long. */
  static byte[] encode(Geometry geometry, int srsId, boolean hasZ) {
    boolean boxed = !(geometry instanceof Point);
    int size = 8 + (boxed ? 32 : 0) + size(geometry, hasZ ? 24 : 16);
    ByteBuffer out = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    out.put((byte) 'G').put((byte) 'P').put((byte) 0);
    out.put((byte) (LITTLE_ENDIAN | (boxed ? XY_ENVELOPE : 0))).putInt(srsId);
    if (boxed) {
      Envelope box = geometry.getEnvelopeInternal();
      out.putDouble(box.getMinX()).putDouble(box.getMaxX());
      out.putDouble(box.getMinY()).putDouble(box.getMaxY());
    }
    put(out, geometry, hasZ);
    return out.array();
  }

  static Geometry decode(byte[] blob) {
    int envelope = blob.length < 8 ? -1 : (blob[3] >> 1) & 7;
    if (envelope < 0 || envelope >= ENVELOPE_BYTES.length || blob[0] != 'G' || blob[1] != 'P') {
      throw new BadInputException("the geometry is damaged");
    }
    try {
      int start = Math.min(8 + ENVELOPE_BYTES[envelope], blob.length);
      Geometry geometry = new WKBReader().read(Arrays.copyOfRange(blob, start, blob.length));
      ReadLimits.VERTICES.check(geometry.getNumPoints());
      return geometry;
    } catch (ParseException | NegativeArraySizeException | StackOverflowError e) {
      throw new BadInputException(
          "the geometry is damaged, or has curves, which must first be made lines", e);
    }
  }

  private static int size(Geometry geometry, int vertex) {
    if (geometry instanceof Point) {
      return 5 + vertex;
    } else if (geometry instanceof LineString) {
      return 9 + vertex * geometry.getNumPoints();
    } else if (geometry instanceof Polygon polygon) {
      return 13 + 4 * polygon.getNumInteriorRing() + vertex * geometry.getNumPoints();
    }
    int size = 9;
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      size += size(geometry.getGeometryN(i), vertex);
    }
    return size;
  }

  private static void put(ByteBuffer out, Geometry geometry, boolean hasZ) {
    out.put((byte) LITTLE_ENDIAN)
        .putInt(GeometryKind.of(geometry.getClass()).wkb() + (hasZ ? WKB_Z : 0));
    if (geometry instanceof Point point) {
      put(out, point.getCoordinateSequence(), hasZ);
    } else if (geometry instanceof LineString line) {
      put(out.putInt(line.getNumPoints()), line.getCoordinateSequence(), hasZ);
    } else if (geometry instanceof Polygon polygon) {
      out.putInt(1 + polygon.getNumInteriorRing());
      for (LineString ring : Rings.of(polygon)) {
        put(out.putInt(ring.getNumPoints()), ring.getCoordinateSequence(), hasZ);
      }
    } else {
      out.putInt(geometry.getNumGeometries());
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        put(out, geometry.getGeometryN(i), hasZ);
      }
    }
  }

  private static void put(ByteBuffer out, CoordinateSequence vertices, boolean hasZ) {
    for (int i = 0; i < vertices.size(); i++) {
      out.putDouble(vertices.getX(i)).putDouble(vertices.getY(i));
      if (hasZ) {
        out.putDouble(vertices.getZ(i));
      }
    }
  }
}
