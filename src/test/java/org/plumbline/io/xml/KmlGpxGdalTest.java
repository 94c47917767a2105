package org.plumbline.io.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.cli.Cli;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outside;

/** GDAL reads our KML, KMZ and GPX, and we read its own. */
class KmlGpxGdalTest {
  private static final String AWKWARD = "Zürich <b>&amp; \"]]>\" 東";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"kml, heights, Name, ''", "kmz, heights, Name, ''", "gpx, waypoints, name, ogr_"})
  void pointsHaveTheirNamesValuesAndMetresAboveSeaLevel(
      String format, String layer, String name, String prefix) throws ParseException {
    Path file = folder.resolve("points." + format);
    String table =
        "id,lat,lon,h_ellips,code,big\n\"%s\",47.25,8.5,1000,007,12345678901\nB,-0.00000001,-179.5,,x,1\n"
            .formatted(AWKWARD.replace("\"", "\"\""));
    Cli.pipe(table, "heights", "-", "--geoid", Gis.egm96(), "--to-heights=ft", "-o", file)
        .succeeded();
    double n = Gis.vgridshift(Gis.egm96(), List.of(new double[] {47.25, 8.5}))[0];
    var rows = Gis.layer(file, layer);
    assertEquals(List.of(AWKWARD, "B"), column(rows, name));
    assertEquals(List.of("007", "x"), column(rows, prefix + "code"));
    assertEquals(12345678901.0, number(rows.get(0), prefix + "big"));
    assertEquals(n / 0.3048, number(rows.get(0), prefix + "n"), 1e-4);
    Coordinate first = shape(rows.get(0)).getCoordinate();
    assertEquals(new Coordinate(8.5, 47.25), first);
    assertEquals(1000 - n, format.equals("gpx") ? number(rows.get(0), "ele") : first.getZ(), 1e-5);
    assertEquals(new Coordinate(-179.5, -1e-8), shape(rows.get(1)).getCoordinate());
    var back = Cli.run("buffer", file, "--distance=1").succeeded().rows();
    assertEquals(List.of(AWKWARD, "B"), column(back, "id"));
    assertEquals(List.of("007", "x"), column(back, "code"));
    assertEquals(1000 - n, number(back.get(0), "z"), 1e-5);
    assertEquals("", back.get(1).get("z"));
  }

  @ParameterizedTest
  @CsvSource({
    "routes.csv, lines, kml, lines, s12",
    "routes.csv, lines, gpx, tracks, ogr_s12",
    "areas.geojson, polygons, kmz, polygons, area"
  })
  void shapesAreThoseOfTheGeoPackage(
      String sample, String own, String format, String layer, String value) throws ParseException {
    Path file = folder.resolve("a." + format);
    Path model = folder.resolve("a.gpkg");
    for (Path output : List.of(file, model)) {
      Cli.run("lines", "sample-data/lines/" + sample, "--tolerance=9000", "-o", output).succeeded();
    }
    var expected = Gis.layer(model, own);
    var found = Gis.layer(file, layer);
    assertEquals(expected.size(), found.size());
    for (int i = 0; i < found.size(); i++) {
      assertTrue(shape(expected.get(i)).equalsExact(shape(found.get(i)), 1e-11), "row " + i);
      double size = number(expected.get(i), value.replace("ogr_", ""));
      assertEquals(size, number(found.get(i), value), 1e-13 * size);
    }
  }

  @Test
  void kmlHasTheColoursOfTheStyle() {
    Path file = folder.resolve("a.kml");
    Cli.run("lines", "sample-data/lines/routes.csv", "--tolerance=1e6", "-o", file).succeeded();
    String query = "SELECT status, OGR_STYLE AS look FROM lines";
    var rows =
        Outside.run(
                "ogr2ogr",
                "--config",
                "LIBKML_RESOLVE_STYLE",
                "YES",
                "-f",
                "CSV",
                "/vsistdout/",
                file,
                "-sql",
                query)
            .succeeded()
            .rows();
    assertEquals(6, rows.size());
    for (var row : rows) {
      String pen = row.get("status").equals("ok") ? "PEN(c:#0072B2FF" : "PEN(c:#D55E00FF";
      assertTrue(row.get("look").contains(pen), row.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"KML kml", "LIBKML kml", "LIBKML kmz", "GPX gpx"})
  void itsPointsAreReadWithHeightsAboveSeaLevel(String driver) throws IOException {
    // Its GPX driver takes the height from a column.
    String ele = driver.contains("GPX") ? "512.25" : "";
    Path file = convert("\"POINT Z (8.5 47.25 512.25)\",Gütsch & Co,2.5," + ele + "\n", driver);
    var row = Cli.run("heights", file, "--geoid", Gis.egm96()).succeeded().rows().get(0);
    assertEquals("Gütsch & Co", row.get("name"));
    assertEquals(2.5, number(row, "weight"));
    assertEquals(47.25, number(row, "lat"));
    assertEquals(512.25, number(row, "h_ortho"));
    double n = Gis.vgridshift(Gis.egm96(), List.of(new double[] {47.25, 8.5}))[0];
    assertEquals(512.25 + n, number(row, "h_ellips"), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"KML kml", "LIBKML kmz", "GPX gpx"})
  void itsLinesAndPolygonsAreMeasured(String driver) throws IOException {
    String unit = "--ellipsoid=R=" + 180 / Math.PI;
    Path lines = convert("\"MULTILINESTRING ((0 0, 3 0), (5 1, 5 2, 5 5))\",way,1,\n", driver);
    var row = Cli.run("lines", lines, unit).succeeded().rows().get(0);
    assertEquals(7, number(row, "length"), 1e-12);
    assertEquals("way", row.get("name"));
    if (!driver.contains("GPX")) {
      String rings = "(0 0, 90 0, 90 60, 0 60, 0 0), (10 10, 20 10, 20 30, 10 30, 10 10)";
      Path polygon = convert("\"POLYGON (" + rings + ")\",land,1,\n", driver);
      row = Cli.run("lines", polygon, "--rhumb", "--ellipsoid=R=1").succeeded().rows().get(0);
      double hole = Math.toRadians(10) * (0.5 - Math.sin(Math.toRadians(10)));
      assertEquals(Math.PI * Math.sqrt(3) / 4 - hole, number(row, "area"), 1e-14);
    }
  }

  private Path convert(String rows, String driver) throws IOException {
    Path place = Files.createTempDirectory(folder, "gdal");
    Path source = Files.writeString(place.resolve("source.csv"), "WKT,name,weight,ele\n" + rows);
    Path file = place.resolve("gdal." + driver.split(" ")[1]);
    Outside.run(
            "ogr2ogr",
            "-f",
            driver.split(" ")[0],
            file,
            source,
            "-a_srs",
            "EPSG:4326",
            "-oo",
            "AUTODETECT_TYPE=YES",
            "-oo",
            "KEEP_GEOM_COLUMNS=NO",
            "-dsco",
            "GPX_USE_EXTENSIONS=YES",
            "-nlt",
            rows.substring(1, rows.indexOf(' ')) + (rows.contains(" Z ") ? "Z" : ""))
        .succeeded();
    return file;
  }

  private static Geometry shape(Map<String, String> row) throws ParseException {
    return new WKTReader().read(row.get("WKT"));
  }

  private static List<String> column(List<Map<String, String>> rows, String name) {
    return rows.stream().map(row -> row.get(name)).toList();
  }
}
