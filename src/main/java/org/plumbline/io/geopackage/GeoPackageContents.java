package org.plumbline.io.geopackage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.plumbline.io.geopackage.Sqlite.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.plumbline.io.support.Checksum;

/**
 * What a GeoPackage holds. QGIS and GDAL change the bytes of one that they merely open, so only its
 * tables can tell whether someone has worked in it.
 *
 * @param checksums of the columns and rows of each layer that was asked for and is there
 * @param untouched those layers that no GIS has saved since Plumbline put its styles in
 * @param holdsMore whether there is anything else: a table, a style, metadata or a project
 */
public record GeoPackageContents(
    Map<String, String> checksums, Set<String> untouched, boolean holdsMore) {
  /** Tables that only describe or index other tables. */
  private static final String BOOKKEEPING =
      "(sqlite|rtree)_.*|gpkg_(contents|extensions|geometry_columns|spatial_ref_sys|ogr_contents)";

  /** Stands for an empty cell. No text in UTF-8 has this byte. */
  private static final byte[] NULL = {-1};

  /**
   * Reads a file, and leaves no trace beside it. One that is no sound GeoPackage has no layers, and
   * holds more.
   *
   * @param layers names in lower case
   */
  public static GeoPackageContents read(Path file, Collection<String> layers) throws IOException {
    Map<String, String> checksums = new HashMap<>();
    Set<String> untouched = new HashSet<>();
    boolean holdsMore = false;
    GeoPackageWriter.loadSqlite();
    try (Sqlite db = Sqlite.toInspect(file)) {
      for (var row : db.query("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")) {
        String table = row.get(0).toLowerCase(Locale.ROOT);
        if (layers.contains(table)) {
          checksums.put(table, checksum(db, table));
          if (LayerStyles.isStyledSinceLastChange(db, table)) {
            untouched.add(table);
          }
        } else {
          holdsMore |= isContent(db, table);
        }
      }
      return new GeoPackageContents(checksums, untouched, holdsMore);
    } catch (SQLException unreadable) {
      return new GeoPackageContents(Map.of(), Set.of(), true);
    }
  }

  private static boolean isContent(Sqlite db, String table) throws SQLException {
    if (table.equals("layer_styles")) {
      return LayerStyles.hasUsersStyle(db);
    }
    return !table.matches(BOOKKEEPING)
        && !(table.startsWith("gpkg_")
            && db.query("SELECT 1 FROM " + quote(table) + " LIMIT 1").isEmpty());
  }

  private static String checksum(Sqlite db, String table) throws SQLException {
    Checksum sum = new Checksum();
    List<List<String>> columns = db.query("SELECT name, type FROM pragma_table_info(?)", table);
    boolean[] real = new boolean[columns.size()];
    for (int i = 0; i < real.length; i++) {
      sum.add(columns.get(i).get(0).getBytes(UTF_8));
      real[i] = columns.get(i).get(1).equals("REAL");
    }
    try (PreparedStatement all = db.prepare("SELECT * FROM " + quote(table) + " ORDER BY 1");
        ResultSet rows = all.executeQuery()) {
      while (rows.next()) {
        for (int i = 0; i < real.length; i++) {
          // A real goes by its bits, since its text depends on the version of SQLite.
          if (real[i]) {
            double value = rows.getDouble(i + 1);
            sum.add(value == 0 && rows.wasNull() ? -1 : Double.doubleToLongBits(value));
          } else {
            sum.add(Objects.requireNonNullElse(rows.getBytes(i + 1), NULL));
          }
        }
      }
    }
    return sum.text();
  }
}
