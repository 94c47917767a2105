package org.plumbline.report.style;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.report.Networks;
import org.plumbline.testing.Outside;

/** Where {@code geoid} puts its styles. */
class StyleFilesTest {
  @TempDir Path folder;

  @Test
  void aSecondRunReplacesOurStylesAndKeepsTheUsers() throws SQLException {
    Networks.northern(folder);
    String where = " WHERE f_table_name = 'stations'";
    sql("UPDATE layer_styles SET description = 'edited', styleQML = 'mine'" + where);
    sql(
        "INSERT INTO layer_styles (f_table_name, styleQML, useAsDefault)"
            + " VALUES ('roads', 'mine', 1), ('contours', 'mine', 0)");
    Networks.northern(folder);
    assertEquals(
        List.of(
            "contours <qgi 1",
            "contours mine 0",
            "roads mine 1",
            "stations <qgi 0",
            "stations mine 1"),
        sql(
            "SELECT f_table_name || ' ' || substr(styleQML, 1, 4) || ' ' || useAsDefault"
                + " FROM layer_styles WHERE f_table_name IN ('contours', 'roads', 'stations')"
                + " ORDER BY 1"));
  }

  @Test
  void shapefilesHaveTheirStylesBesideThem() throws IOException {
    Networks.northern(folder, "--format=shp");
    assertEquals(
        Files.readString(Path.of("styles/stations.qml")),
        Files.readString(folder.resolve("stations.qml")));
    assertTrue(Files.readString(folder.resolve("deflections.sld")).contains(">the_geom<"));
  }

  @Test
  void gdalReadsTheReliefAsTheGeoidItself() {
    Networks.northern(folder);
    List<List<String>> seen = new ArrayList<>();
    for (String name : List.of("geoid.tif", "relief.vrt")) {
      String info = Outside.run("gdalinfo", "-checksum", folder.resolve(name)).out();
      seen.add(info.lines().filter(l -> l.matches("(Upper|Lower| *Checksum| *NoData).*")).toList());
    }
    assertEquals(6, seen.get(0).size());
    assertEquals(seen.get(0), seen.get(1));
  }

  private List<String> sql(String command) throws SQLException {
    List<String> values = new ArrayList<>();
    try (var db = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("layers.gpkg"));
        var statement = db.createStatement()) {
      if (statement.execute(command)) {
        for (var rows = statement.getResultSet(); rows.next(); ) {
          values.add(rows.getString(1));
        }
      }
    }
    return values;
  }
}
