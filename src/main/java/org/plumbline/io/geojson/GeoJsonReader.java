package org.plumbline.io.geojson;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.support.IsoDate;
import org.plumbline.io.support.IsoDateTime;
import org.plumbline.io.support.ReadLimits;
import org.plumbline.io.support.TextLines;
import org.plumbline.io.vector.Field;
import org.plumbline.io.vector.GeometryKind;
import org.plumbline.io.vector.VectorFile;
import org.plumbline.layer.crs.Crs;

/** A GeoJSON file. It declares no columns, so a first pass finds them and their types. */
public final class GeoJsonReader implements VectorFile {
  private final Path file;
  private final @Nullable Charset encoding;
  private final List<Field> fields = new ArrayList<>();
  private final @Nullable String crs;
  private @Nullable GeometryKind kind;
  private boolean hasZ;

  public GeoJsonReader(Path file, @Nullable Charset encoding) throws IOException {
    this.file = file;
    this.encoding = encoding;
    Map<String, Class<?>> types = new LinkedHashMap<>();
    try (GeoJsonParser parser = parser()) {
      for (var feature = parser.next(); feature != null; feature = parser.next()) {
        feature.properties.forEach(
            (name, value) -> types.merge(name, type(value), GeoJsonReader::wider));
        ReadLimits.COLUMNS.check(types.size());
        Geometry geometry = feature.geometry;
        if (geometry != null && !geometry.isEmpty()) {
          GeometryKind own = GeometryKind.of(geometry.getClass());
          kind = kind == null ? own : kind.or(own);
          hasZ |= !Double.isNaN(geometry.getCoordinate().getZ());
        }
      }
      this.crs = parser.crs();
    }
    types.forEach(
        (name, type) ->
            fields.add(new Field(fields.size(), name, type == Void.class ? String.class : type)));
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public @Nullable GeometryKind kind() {
    return kind;
  }

  @Override
  public boolean hasZ() {
    return hasZ;
  }

  @Override
  public CoordinateReferenceSystem crs() {
    // By RFC 7946 a third coordinate is the height above the ellipsoid.
    return Crs.parse(crs != null ? crs : hasZ ? "EPSG:4979" : "EPSG:4326");
  }

  @Override
  public Pass open() throws IOException {
    GeoJsonParser parser = parser();
    return new Pass() {
      private long id;

      @Override
      public @Nullable Item next() throws IOException {
        id++;
        GeoJsonParser.Feature feature = parser.next();
        if (feature == null) {
          return null;
        }
        List<@Nullable Object> values = new ArrayList<>();
        fields.forEach(field -> values.add(field.cast(feature.properties.get(field.name()))));
        return new Item(values, feature.geometry);
      }

      @Override
      public long id() {
        return id;
      }

      @Override
      public void close() throws IOException {
        parser.close();
      }
    };
  }

  private GeoJsonParser parser() throws IOException {
    return new GeoJsonParser(new WithoutSeparators(TextLines.utf8(file, encoding)));
  }

  /** JSON has no dates, so they are known by their form, as in GDAL. */
  private static Class<?> type(@Nullable Object value) {
    if (value instanceof String text) {
      return IsoDate.fits(text)
          ? IsoDate.class
          : IsoDateTime.fits(text) ? IsoDateTime.class : String.class;
    }
    return value == null ? Void.class : value.getClass();
  }

  private static Class<?> wider(Class<?> one, Class<?> other) {
    if (one == other || one == Void.class || other == Void.class) {
      return one == Void.class ? other : one;
    }
    return Number.class.isAssignableFrom(one) && Number.class.isAssignableFrom(other)
        ? Double.class
        : String.class;
  }

  /** Makes a blank of the byte that starts each text of a sequence (RFC 8142). */
  private static final class WithoutSeparators extends FilterInputStream {
    private static final int RECORD_SEPARATOR = 0x1E;

    WithoutSeparators(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      int next = in.read();
      return next == RECORD_SEPARATOR ? ' ' : next;
    }

    @Override
    public int read(byte[] bytes, int start, int most) throws IOException {
      int count = in.read(bytes, start, most);
      for (int i = start; i < start + count; i++) {
        bytes[i] = bytes[i] == RECORD_SEPARATOR ? (byte) ' ' : bytes[i];
      }
      return count;
    }
  }
}
