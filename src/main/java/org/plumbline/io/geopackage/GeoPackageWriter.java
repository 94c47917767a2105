package org.plumbline.io.geopackage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.plumbline.io.geopackage.Sqlite.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.BadInputException;
import org.plumbline.io.support.AtomicFileSet;
import org.plumbline.io.support.EarlyFlush;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.ResolvedCrs;
import org.plumbline.layer.crs.Wkt;
import org.sqlite.SQLiteConfig;

/** Puts layers into a GeoPackage in place of those of the same names, and keeps the others. */
public final class GeoPackageWriter {
  /** The column that the extension for WKT 2 adds. */
  static final String WKT_2 = "definition_12_063";

  private static final int APPLICATION_ID = 0x47504B47;
  private static final int VERSION = 10200;
  private static final int FIRST_CUSTOM_ID = 100_000;

  /** Tables of the standard and of GDAL with rows that describe a layer. */
  private static final List<String> CATALOGUES =
      List.of(
          "gpkg_extensions",
          "gpkg_geometry_columns",
          "gpkg_data_columns",
          "gpkg_metadata_reference",
          "gpkg_ogr_contents",
          "gpkg_contents");

  private GeoPackageWriter() {}

  /** Unpacks and loads its native library ahead of need, which takes a tenth of a second. */
  public static void loadSqlite() throws IOException {
    try {
      new SQLiteConfig().createConnection("jdbc:sqlite::memory:").close();
    } catch (SQLException e) {
      throw new IOException("cannot load SQLite: " + e.getMessage(), e);
    }
  }

  @SuppressWarnings("try") // The flush works by being open.
  public static void write(List<SimpleFeatureCollection> layers, AtomicFileSet folder, String name)
      throws IOException {
    Path file = folder.file(name);
    Path old = folder.target(name);
    boolean exists = Files.exists(old) && Files.size(old) > 0;
    if (exists) {
      requireClosed(old);
      Files.copy(old, file);
    }
    try (Sqlite db = Sqlite.toWrite(file);
        EarlyFlush flush = new EarlyFlush(file)) {
      if (exists && !db.hasTable("gpkg_contents")) {
        throw new BadInputException(old + " is not a GeoPackage; remove it or choose another name");
      }
      db.begin();
      createCatalogues(db, exists);
      for (SimpleFeatureCollection layer : layers) {
        String table = layer.getSchema().getTypeName();
        drop(db, table);
        int srsId = srsId(db, layer.getSchema().getCoordinateReferenceSystem());
        new GeoPackageTable(db, table, layer, srsId).write();
      }
      db.commit();
    } catch (SQLException e) {
      if (Sqlite.isDamage(e)) {
        throw new BadInputException(
            old + " is damaged or is not a GeoPackage; remove it or choose another name", e);
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Removes layers and our styles of them, in place: the file must be one that is being staged. */
  public static void remove(Path file, Collection<String> layers) throws IOException {
    try (Sqlite db = Sqlite.toWrite(file)) {
      db.begin();
      for (String layer : layers) {
        drop(db, layer);
        if (db.hasTable("layer_styles")) {
          LayerStyles.remove(db, layer);
        }
      }
      db.commit();
    } catch (SQLException e) {
      throw new IOException("cannot write " + file.getFileName() + ": " + e.getMessage(), e);
    }
  }

  /**
   * Whether a journal lies beside the file. It holds changes that a copy would miss, and would
   * corrupt the file that replaced it.
   */
  public static boolean isBeingChanged(Path file) {
    return Stream.of("-wal", "-journal")
        .anyMatch(ending -> file.resolveSibling(file.getFileName() + ending).toFile().length() > 0);
  }

  private static void requireClosed(Path file) {
    if (isBeingChanged(file)) {
      throw new BadInputException(
          file + " is being changed by another program; close it there, or choose another name");
    }
  }

  private static void createCatalogues(Sqlite db, boolean exists) throws SQLException, IOException {
    String script = IOUtils.resourceToString("/org/plumbline/io/geopackage.sql", UTF_8);
    for (String statement : script.split("\\R{2,}", -1)) {
      db.run(statement);
    }
    if (!exists) {
      db.run("PRAGMA application_id = " + APPLICATION_ID);
      db.run("PRAGMA user_version = " + VERSION);
      addSrs(db, "Undefined Cartesian SRS", -1, "NONE", -1, "undefined");
      addSrs(db, "Undefined geographic SRS", 0, "NONE", 0, "undefined");
      addSrs(db, "WGS 84", 4326, "EPSG", 4326, Wkt.of(Crs.parse("EPSG:4326")));
    }
  }

  private static void drop(Sqlite db, String layer) throws SQLException {
    String where = " WHERE table_name = ? COLLATE NOCASE";
    var kinds = db.query("SELECT data_type FROM gpkg_contents" + where, layer);
    if (layer.toLowerCase(Locale.ROOT).matches("(gpkg|rtree|sqlite)_.*")
        || kinds.stream().anyMatch(kind -> !kind.get(0).matches("features|attributes"))) {
      throw new BadInputException("a vector layer cannot be named '" + layer + "' in this file");
    }
    for (var row : db.query("SELECT column_name FROM gpkg_geometry_columns" + where, layer)) {
      db.run("DROP TABLE IF EXISTS " + quote("rtree_" + layer + "_" + row.get(0)));
    }
    db.run("DROP TABLE IF EXISTS " + quote(layer));
    for (String catalogue : CATALOGUES) {
      if (db.hasTable(catalogue)) {
        db.run("DELETE FROM " + catalogue + where, layer);
      }
    }
  }

  private static int srsId(Sqlite db, @Nullable CoordinateReferenceSystem crs) throws SQLException {
    if (crs == null) {
      return 0;
    }
    Integer code = ResolvedCrs.of(crs).wholeCode();
    String select = "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE ";
    var known =
        code == null
            ? db.query(select + "definition = ?", Wkt.of(crs))
            : db.query(
                select + "upper(organization) = 'EPSG' AND organization_coordsys_id = ?", code);
    if (!known.isEmpty()) {
      return Integer.parseInt(known.get(0).get(0));
    }
    int id = code == null ? FIRST_CUSTOM_ID : code;
    while (!db.query(select + "srs_id = ?", id).isEmpty()) {
      id = Math.max(id + 1, FIRST_CUSTOM_ID);
    }
    String organization = code == null ? "NONE" : "EPSG";
    addSrs(db, crs.getName().getCode(), id, organization, code == null ? id : code, Wkt.of(crs));
    return id;
  }

  static boolean hasWkt2(Sqlite db) throws SQLException {
    return !db.query(
            "SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = ?", WKT_2)
        .isEmpty();
  }

  private static void addSrs(
      Sqlite db, String name, int id, String organization, int code, String wkt)
      throws SQLException {
    // The extension for WKT 2 adds a column that may have no default.
    String columns = "srs_name, srs_id, organization, organization_coordsys_id, definition";
    boolean extended = hasWkt2(db);
    db.run(
        "INSERT INTO gpkg_spatial_ref_sys (%s%s) VALUES (?, ?, ?, ?, ?%s)"
            .formatted(columns, extended ? ", " + WKT_2 : "", extended ? ", 'undefined'" : ""),
        name,
        id,
        organization,
        code,
        wkt);
  }
}
