package org.plumbline.io.geopackage;

import static org.plumbline.io.geopackage.Sqlite.quote;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.io.support.IsoDate;
import org.plumbline.io.support.IsoDateTime;
import org.plumbline.io.vector.Field;
import org.plumbline.io.vector.GeometryKind;
import org.plumbline.layer.feature.Schema;

/** Writes one layer of a GeoPackage, with its spatial index if it has geometry. */
final class GeoPackageTable {
  private static final Map<Class<?>, String> SQL_TYPES =
      Map.of(
          Long.class,
          "INTEGER",
          Double.class,
          "REAL",
          Boolean.class,
          "BOOLEAN",
          byte[].class,
          "BLOB",
          IsoDate.class,
          "DATE",
          IsoDateTime.class,
          "DATETIME");

  private final Sqlite db;
  private final String name;
  private final SimpleFeatureCollection features;
  private final int srsId;
  private final List<Field> fields;
  private final String key;
  private final String column;
  private final @Nullable GeometryDescriptor geometry;
  private final boolean hasZ;
  private final Envelope extent = new Envelope();

  GeoPackageTable(Sqlite db, String name, SimpleFeatureCollection features, int srsId) {
    this.db = db;
    this.name = name;
    this.features = features;
    this.srsId = srsId;
    this.fields = Field.typed(features.getSchema());
    List<String> names = fields.stream().map(Field::name).toList();
    this.key = Schema.unused("fid", names);
    this.column = Schema.unused("geom", names);
    this.geometry = features.getSchema().getGeometryDescriptor();
    this.hasZ = GeometryKind.hasZ(features.getSchema());
  }

  void write() throws SQLException {
    StringBuilder columns =
        new StringBuilder(quote(key) + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL");
    for (Field field : fields) {
      columns.append(
          ", " + quote(field.name()) + " " + SQL_TYPES.getOrDefault(field.type(), "TEXT"));
    }
    if (geometry == null) {
      db.run("CREATE TABLE " + quote(name) + " (" + columns + ")");
      insertRows(null);
      db.run(
          "INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES (?1, 'attributes', ?1)",
          name);
      return;
    }
    String type = GeometryKind.of(geometry.getType().getBinding()).name();
    db.run("CREATE TABLE %s (%s, %s %s)".formatted(quote(name), columns, quote(column), type));
    db.run("CREATE VIRTUAL TABLE " + quote(index()) + " USING rtree(id, minx, maxx, miny, maxy)");
    try (var boxes = db.prepare("INSERT INTO " + quote(index()) + " VALUES (?, ?, ?, ?, ?)")) {
      insertRows(boxes);
    }
    register(type);
    createTriggers();
  }

  private void insertRows(@Nullable PreparedStatement boxes) throws SQLException {
    String marks = "?" + ", ?".repeat(fields.size() + (boxes == null ? 0 : 1));
    try (var rows = db.prepare("INSERT INTO " + quote(name) + " VALUES (" + marks + ")");
        SimpleFeatureIterator iterator = features.features()) {
      for (long id = 1; iterator.hasNext(); id++) {
        SimpleFeature feature = iterator.next();
        rows.setLong(1, id);
        for (int i = 0; i < fields.size(); i++) {
          rows.setObject(i + 2, fields.get(i).plainValue(feature));
        }
        if (boxes != null) {
          rows.setBytes(fields.size() + 2, encodeAndIndex(feature, id, boxes));
        }
        rows.executeUpdate();
      }
    }
  }

  private byte @Nullable [] encodeAndIndex(SimpleFeature feature, long id, PreparedStatement boxes)
      throws SQLException {
    if (!(feature.getDefaultGeometry() instanceof Geometry shape) || shape.isEmpty()) {
      return null;
    }
    Envelope box = shape.getEnvelopeInternal();
    extent.expandToInclude(box);
    boxes.setLong(1, id);
    boxes.setDouble(2, box.getMinX());
    boxes.setDouble(3, box.getMaxX());
    boxes.setDouble(4, box.getMinY());
    boxes.setDouble(5, box.getMaxY());
    boxes.executeUpdate();
    return GeoPackageBlob.encode(shape, srsId, hasZ);
  }

  private void register(String type) throws SQLException {
    db.run(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?1, 'features', ?1, ?2)",
        name,
        srsId);
    if (!extent.isNull()) {
      db.run(
          "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
          extent.getMinX(),
          extent.getMinY(),
          extent.getMaxX(),
          extent.getMaxY(),
          name);
    }
    db.run(
        "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, 0)",
        name,
        column,
        type,
        srsId,
        hasZ ? 1 : 0);
    db.run(
        "INSERT INTO gpkg_extensions VALUES (?, ?, 'gpkg_rtree_index', ?, 'write-only')",
        name,
        column,
        "http://www.geopackage.org/spec120/#extension_rtree");
  }

  /** The six triggers by which an editor keeps the index true (OGC 12-128, annex F.3). */
  private void createTriggers() throws SQLException {
    String id = quote(key);
    String shape = "NEW." + quote(column);
    String present = "(" + shape + " NOTNULL AND NOT ST_IsEmpty(" + shape + "))";
    String absent = "(" + shape + " ISNULL OR ST_IsEmpty(" + shape + "))";
    String add =
        "INSERT OR REPLACE INTO %s VALUES (NEW.%s, ST_MinX(%3$s), ST_MaxX(%3$s), ST_MinY(%3$s), ST_MaxY(%3$s));"
            .formatted(quote(index()), id, shape);
    String delete = "DELETE FROM " + quote(index()) + " WHERE id ";
    String remove = delete + "= OLD." + id + ";";
    String same = "OLD." + id + " = NEW." + id + " AND ";
    String renumbered = "OLD." + id + " != NEW." + id + " AND ";
    trigger("insert", "INSERT", present, add);
    trigger("update1", "UPDATE OF " + quote(column), same + present, add);
    trigger("update2", "UPDATE OF " + quote(column), same + absent, remove);
    trigger("update3", "UPDATE", renumbered + present, remove + add);
    trigger(
        "update4", "UPDATE", renumbered + absent, delete + "IN (OLD." + id + ", NEW." + id + ");");
    trigger("delete", "DELETE", "OLD." + quote(column) + " NOTNULL", remove);
  }

  private void trigger(String ending, String event, String condition, String action)
      throws SQLException {
    db.run(
        "CREATE TRIGGER %s AFTER %s ON %s WHEN %s BEGIN %s END"
            .formatted(quote(index() + "_" + ending), event, quote(name), condition, action));
  }

  private String index() {
    return "rtree_" + name + "_" + column;
  }
}
