package org.plumbline.io.geopackage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table's checksum follows its rows, and not the pages on which SQLite has put them. */
class GeoPackageContentsTest {
  private Path file;

  /** Rows of every length up to 9,000 bytes, which spill over two pages, in a tree of 3 levels. */
  @BeforeEach
  void fill(@TempDir Path folder) throws SQLException {
    file = folder.resolve("layers.gpkg");
    sql(
        "CREATE TABLE t (fid INTEGER PRIMARY KEY, v TEXT)",
        "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 4500)"
            + " INSERT INTO t SELECT i, hex(zeroblob(i)) || i FROM n");
  }

  @ParameterizedTest
  @ValueSource(ints = {512, 65_536})
  void theSizeOfThePagesDoesNotCount(int bytes) throws IOException, SQLException {
    Map<String, String> before = checksums();
    assertEquals(Set.of("t"), before.keySet());
    sql("PRAGMA page_size = " + bytes, "VACUUM");
    assertEquals(before, checksums());
  }

  @Test
  void theLastByteOfAnyRowCountsAndSoDoesItsKey() throws IOException, SQLException {
    Set<Map<String, String>> seen = new HashSet<>(Set.of(checksums()));
    for (int row : new int[] {1, 2000, 2030, 2200, 4100, 4500}) {
      sql("UPDATE t SET v = substr(v, 1, length(v) - 1) || 'x' WHERE fid = " + row);
      assertTrue(seen.add(checksums()), "row " + row);
    }
    sql("UPDATE t SET fid = 4501 WHERE fid = 4500");
    assertTrue(seen.add(checksums()));
  }

  @Test
  void damageIsNeverTakenForTheTable() throws IOException, SQLException {
    sql("DELETE FROM t WHERE fid % 100 <> 0", "VACUUM");
    Map<String, String> whole = checksums();
    byte[] sound = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int page = 1; page < sound.length / 4096; page++) {
      byte[] damaged = sound.clone();
      for (int i = 1; i < 40; i++) {
        damaged[4096 * page + i] ^= (byte) (1 + random.nextInt(255));
      }
      Files.write(file, damaged);
      assertTrue(!whole.equals(checksums()), "page " + page);
    }
  }

  private Map<String, String> checksums() throws IOException {
    return GeoPackageContents.read(file, List.of("t")).checksums();
  }

  private void sql(String... statements) throws SQLException {
    try (var database = DriverManager.getConnection("jdbc:sqlite:" + file);
        var statement = database.createStatement()) {
      for (String text : statements) {
        statement.execute(text);
      }
    }
  }
}
