package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outside;

/** The user's work in {@code layers.gpkg} is safe, and merely opening that is no work. */
class UsersLayersTest {
  private Folders folder;
  private Path layers;

  @BeforeEach
  void makeTheFolder(@TempDir Path scratch) throws IOException {
    folder = new Folders(scratch);
    layers = folder.file("layers.gpkg");
  }

  @Test
  void aUsersOwnGeoPackageIsRefused() throws IOException {
    Outside.run("ogr2ogr", layers, folder.table("control")).succeeded();
    folder.assertRefused(folder::geoid, "layers.gpkg is from no earlier run");
  }

  @Test
  void anAddedLayerOutlivesEveryRun() throws IOException {
    folder.geoid().succeeded();
    Outside.run("ogr2ogr", "-update", layers, folder.table("gravity")).succeeded();
    folder.geoid().succeeded();
    folder.geoid("--format=csv").succeeded().said("or your own: layers.gpkg.");
    folder.geoid().succeeded();
    assertEquals("G001", Gis.layer(layers, "gravity").get(0).get("id"));
    folder.assertRefused(
        () -> folder.fullGeoid("gpkg"), "has a layer 'gravity' that is from no earlier run");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UPDATE stations SET xi = xi + 1e-12 WHERE fid = 3",
        "UPDATE stations SET id = 'mine' WHERE fid = 3",
        "UPDATE stations SET geom = NULL WHERE fid = 3",
        "DELETE FROM stations WHERE fid = 12",
        "ALTER TABLE stations ADD COLUMN remark TEXT"
      })
  void anEditedLayerIsTheUsers(String edit) throws IOException {
    folder.geoid().succeeded();
    Outside.run("ogrinfo", layers, "-sql", edit).succeeded();
    folder.assertRefused(folder::geoid, "has a layer 'stations' that has been changed");
    folder.geoid("--format=csv").succeeded().said("or your own: layers.gpkg.");
  }

  @Test
  void aSavedStyleKeepsTheFile() throws IOException, SQLException {
    folder.geoid().succeeded();
    sql("INSERT INTO layer_styles (f_table_name, styleName) VALUES ('stations', 'mine')");
    folder.geoid().succeeded();
    folder.geoid("--format=csv").succeeded();
    assertEquals("1", sql("SELECT count(*) FROM layer_styles WHERE styleName = 'mine'"));
  }

  @Test
  void oneThatWasOnlyOpenedIsStillOurs() throws IOException, SQLException {
    folder.geoid().succeeded();
    Outside.run("ogrinfo", layers, "-sql", "VACUUM").succeeded();
    // As QGIS does to a file that it opens.
    assertEquals("wal", sql("PRAGMA journal_mode = WAL"));
    folder.plant("control.csv");
    folder.assertRefused(() -> folder.geoid("--format=csv"), "control.csv");
    folder.geoid().succeeded();
    sql("PRAGMA journal_mode = WAL");
    folder.geoid("--format=shp").succeeded();
    assertFalse(folder.names().toString().contains("layers.gpkg"));
  }

  @Test
  void oneWithUnsavedChangesIsNeitherReplacedNorRemoved() throws IOException {
    folder.geoid().succeeded();
    folder.plant("layers.gpkg-wal");
    folder.assertRefused(folder::geoid, "is being changed by another program");
    long size = Files.size(layers);
    folder.geoid("--format=csv").succeeded();
    assertEquals(size, Files.size(layers));
  }

  @Test
  void staleLayersGoWithTheirStyles() throws IOException, SQLException {
    folder.fullGeoid("gpkg").succeeded();
    folder.geoid().succeeded();
    assertEquals("0", sql("SELECT count(*) FROM sqlite_master WHERE name LIKE '%gravity%'"));
    assertEquals("5", sql("SELECT count(*) FROM gpkg_geometry_columns"));
    assertEquals("5", sql("SELECT count(*) FROM layer_styles"));
  }

  /** The first value of the result, if there is one. */
  private String sql(String text) throws SQLException {
    try (var database = DriverManager.getConnection("jdbc:sqlite:" + layers);
        var statement = database.createStatement()) {
      return statement.execute(text) ? statement.getResultSet().getString(1) : "";
    }
  }
}
