package org.plumbline.io.geopackage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.plumbline.io.geopackage.Sqlite.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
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
  private static final String TABLES =
      "SELECT name, rootpage FROM sqlite_master WHERE type IN ('table', 'view')";

  /** Tables that only describe or index other tables. */
  private static final String BOOKKEEPING =
      "(sqlite|rtree)_.*|gpkg_(contents|extensions|geometry_columns|spatial_ref_sys|ogr_contents)";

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
      for (var row : db.query(TABLES)) {
        String table = row.get(0).toLowerCase(Locale.ROOT);
        if (layers.contains(table)) {
          Checksum sum = columns(db, table);
          TablePages.addRows(file, Integer.parseInt(row.get(1)), sum);
          checksums.put(table, sum.text());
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

  private static Checksum columns(Sqlite db, String table) throws SQLException {
    Checksum sum = new Checksum();
    for (var column : db.query("SELECT name FROM pragma_table_info(?)", table)) {
      sum.add(column.get(0).getBytes(UTF_8));
    }
    return sum;
  }
}
