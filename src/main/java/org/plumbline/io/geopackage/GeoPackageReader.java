package org.plumbline.io.geopackage;

import static org.plumbline.io.geopackage.Sqlite.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.IsoDate;
import org.plumbline.io.support.IsoDateTime;
import org.plumbline.io.support.LayerChoice;
import org.plumbline.io.support.ReadLimits;
import org.plumbline.io.vector.Field;
import org.plumbline.io.vector.GeometryKind;
import org.plumbline.io.vector.VectorFile;
import org.plumbline.layer.crs.Crs;

/** One layer of a GeoPackage. */
public final class GeoPackageReader implements VectorFile {
  private static final String LAYERS =
      "SELECT table_name FROM gpkg_contents WHERE data_type IN ('features', 'attributes', 'aspatial')"
          + " AND table_name != 'layer_styles' ORDER BY 1";
  private static final String GEOMETRY =
      "SELECT column_name, geometry_type_name, z, srs_id, organization, organization_coordsys_id,"
          + " definition, %s FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)"
          + " WHERE table_name = ? COLLATE NOCASE";

  /** The most that a vertex takes: four ordinates, and the header of a point of its own. */
  private static final int VERTEX_BYTES = 37;

  private final Path file;
  private final String layer;
  private final List<Field> fields = new ArrayList<>();

  /** The row of {@link #GEOMETRY}; empty for a plain table. */
  private final List<String> geometry;

  private String key = "NULL";

  public GeoPackageReader(Path file, @Nullable String wanted) {
    this.file = file;
    try (Sqlite db = Sqlite.toRead(file)) {
      if (!db.hasTable("gpkg_contents")) {
        throw new BadInputException("this SQLite database is not a GeoPackage");
      }
      layer = LayerChoice.choose(db.query(LAYERS).stream().map(row -> row.get(0)).toList(), wanted);
      geometry =
          db.hasTable("gpkg_geometry_columns")
              ? db
                  .query(
                      GEOMETRY.formatted(
                          GeoPackageWriter.hasWkt2(db) ? GeoPackageWriter.WKT_2 : "''"),
                      layer)
                  .stream()
                  .findFirst()
                  .orElse(List.of())
              : List.of();
      for (var column : db.query("SELECT name, type, pk FROM pragma_table_info(?)", layer)) {
        addColumn(column.get(0), type(column.get(1)), column.get(2).equals("1"));
      }
      db.prepare(select()).close();
    } catch (SQLException e) {
      throw damaged(e);
    }
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public @Nullable GeometryKind kind() {
    return geometry.isEmpty() ? null : GeometryKind.named(geometry.get(1));
  }

  @Override
  public boolean hasZ() {
    return !geometry.isEmpty() && !geometry.get(2).equals("0");
  }

  @Override
  public @Nullable CoordinateReferenceSystem crs() throws IOException {
    if (geometry.isEmpty() || geometry.get(3).matches("0|-1")) {
      return null;
    }
    String wkt = geometry.get(geometry.get(7).contains("[") ? 7 : 6);
    boolean coded = geometry.get(4).equalsIgnoreCase("EPSG");
    if (wkt.matches("(?s)(LOCAL_CS|ENGCRS).*") || !(coded || wkt.contains("["))) {
      return null;
    }
    try {
      return Crs.parse(coded ? "EPSG:" + geometry.get(5) : wkt);
    } catch (BadInputException perhapsNewerThanOurDatabase) {
      if (!coded || !wkt.contains("[")) {
        throw perhapsNewerThanOurDatabase;
      }
      return Crs.parse(wkt);
    }
  }

  @Override
  public Pass open() {
    try {
      return new Rows();
    } catch (SQLException e) {
      throw damaged(e);
    }
  }

  private void addColumn(String name, Class<?> type, boolean primary) {
    if (primary && type == Long.class) {
      key = quote(name);
    }
    // A key by another name is one of the user's columns.
    boolean rowNumber = primary && name.matches("(?i)(ogc_)?fid(_\\d+)?");
    if (!rowNumber && (geometry.isEmpty() || !name.equalsIgnoreCase(geometry.get(0)))) {
      fields.add(new Field(fields.size(), name, type));
    }
  }

  /** The key, the fields, the geometry's size, and the geometry if it is not too large to fetch. */
  private String select() {
    StringBuilder sql = new StringBuilder("SELECT " + key);
    fields.forEach(field -> sql.append(", ").append(quote(field.name())));
    String blob = geometry.isEmpty() ? "NULL" : quote(geometry.get(0));
    long most = VERTEX_BYTES * ReadLimits.VERTICES.value() + 100;
    return "%s, length(%s), CASE WHEN length(%2$s) <= %s THEN %2$s END FROM %s"
        .formatted(sql, blob, most, quote(layer));
  }

  private static Class<?> type(String declared) {
    return switch (declared.toUpperCase(Locale.ROOT).replaceFirst("\\(.*", "")) {
      case "INTEGER", "INT", "MEDIUMINT", "SMALLINT", "TINYINT", "BIGINT" -> Long.class;
      case "REAL", "DOUBLE", "FLOAT" -> Double.class;
      case "BOOLEAN" -> Boolean.class;
      case "DATE" -> IsoDate.class;
      case "DATETIME" -> IsoDateTime.class;
      case "BLOB" -> byte[].class;
      default -> String.class;
    };
  }

  private static BadInputException damaged(SQLException e) {
    return new BadInputException(
        "the GeoPackage is damaged or cannot be read: " + e.getMessage(), e);
  }

  private final class Rows implements Pass {
    private final Sqlite db = Sqlite.toRead(file);
    private final ResultSet rows;
    private long id;

    Rows() throws SQLException {
      try {
        rows = db.prepare(select()).executeQuery();
      } catch (SQLException e) {
        db.close();
        throw e;
      }
    }

    @Override
    public @Nullable Item next() {
      try {
        id++;
        if (!rows.next()) {
          return null;
        }
        id = rows.getObject(1) instanceof Number number ? number.longValue() : id;
        List<@Nullable Object> values = new ArrayList<>();
        for (Field field : fields) {
          values.add(value(field, field.index() + 2));
        }
        byte[] blob = rows.getBytes(fields.size() + 3);
        if (blob == null) {
          ReadLimits.VERTICES.check(rows.getLong(fields.size() + 2) / 16.0);
        }
        return new Item(values, blob == null ? null : GeoPackageBlob.decode(blob));
      } catch (SQLException e) {
        throw damaged(e);
      }
    }

    /** SQLite lets any column hold anything, and would turn text into 0 if asked for a number. */
    private @Nullable Object value(Field field, int column) throws SQLException {
      Object value = rows.getObject(column);
      if (value == null || field.type().isInstance(value)) {
        return value;
      } else if (List.of(String.class, IsoDate.class, IsoDateTime.class).contains(field.type())) {
        return field.cast(Field.text(value));
      } else if (value instanceof Integer whole && field.type() != byte[].class) {
        return field.type() == Boolean.class ? (Object) (whole != 0) : (Object) whole.longValue();
      }
      throw new BadInputException(
          "column '" + field.name() + "' holds '" + value + "', which is not of its type");
    }

    @Override
    public long id() {
      return id;
    }

    @Override
    public void close() throws IOException {
      try {
        db.close();
      } catch (SQLException e) {
        throw new IOException(e);
      }
    }
  }
}
