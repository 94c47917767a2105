package org.plumbline.io.geopackage;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;

/** The table {@code layer_styles} of a GeoPackage, from which QGIS styles a layer as it opens. */
public final class LayerStyles {
  private static final String NAME = "Plumbline";

  /** Tells our rows from a style that the user has saved under the same name. */
  private static final String DESCRIPTION = "Written by Plumbline, and replaced by its next run.";

  private static final String OURS = "(styleName IS ? AND description IS ?)";

  private static final String CREATE =
      """
      CREATE TABLE layer_styles (
        id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT(256),
        f_table_schema TEXT(256), f_table_name TEXT(256), f_geometry_column TEXT(256),
        styleName TEXT(30), styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, description TEXT,
        owner TEXT(30), ui TEXT(30),
        update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now')))""";

  private static final String INSERT =
      """
      INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column,
        styleName, description, styleQML, styleSLD, useAsDefault)
      SELECT '', '', table_name, column_name, ?2, ?3, ?4, ?5,
        NOT EXISTS (SELECT 1 FROM layer_styles WHERE f_table_name = ?1 AND useAsDefault)
      FROM gpkg_geometry_columns WHERE table_name = ?1""";

  private LayerStyles() {}

  /** One layer's style in both languages. */
  public record Style(String layer, String qml, String sld) {}

  /** Replaces our earlier styles. The user's stay, and so does a default among them. */
  public static void put(Path geoPackage, List<Style> styles) throws IOException {
    try (Sqlite db = Sqlite.toWrite(geoPackage)) {
      db.begin();
      if (!db.hasTable("layer_styles")) {
        db.run(CREATE);
        db.run(
            "INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES (?1, 'attributes', ?1)",
            "layer_styles");
      }
      for (Style style : styles) {
        remove(db, style.layer());
        db.run(INSERT, style.layer(), NAME, DESCRIPTION, style.qml(), style.sld());
      }
      db.commit();
    } catch (SQLException e) {
      throw new IOException(
          "cannot write the styles into " + geoPackage.getFileName() + ": " + e.getMessage(), e);
    }
  }

  /** Removes our style of a layer, and none of the user's. */
  static void remove(Sqlite db, String layer) throws SQLException {
    db.run("DELETE FROM layer_styles WHERE f_table_name = ? AND " + OURS, layer, NAME, DESCRIPTION);
  }

  /** Whether the table, which must exist, has a style that we did not write. */
  static boolean hasUsersStyle(Sqlite db) throws SQLException {
    return !db.query("SELECT 1 FROM layer_styles WHERE NOT " + OURS, NAME, DESCRIPTION).isEmpty();
  }

  /** A run puts its styles in after its layers, and a GIS dates each layer that it saves. */
  static boolean isStyledSinceLastChange(Sqlite db, String layer) throws SQLException {
    String styled = "(SELECT max(update_time) FROM layer_styles WHERE " + OURS + ")";
    return db.hasTable("layer_styles")
        && !db.query(
                "SELECT 1 FROM gpkg_contents WHERE table_name = ? AND last_change <= " + styled,
                layer,
                NAME,
                DESCRIPTION)
            .isEmpty();
  }
}
