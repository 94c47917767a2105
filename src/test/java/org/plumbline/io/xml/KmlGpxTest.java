package org.plumbline.io.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.cli.Cli;
import org.plumbline.testing.Outcome;

/** KML and GPX as other programs write them, and as they should not be. */
class KmlGpxTest {
  private static final String DEGREES = "--ellipsoid=R=" + 180 / Math.PI;
  private static final String POINT = "<Point><coordinates>8,47,0</coordinates></Point>";
  private static final String GPX =
      """
      <gpx version="1.1"><metadata><name>Outing</name></metadata>
      <wpt lat="1" lon="2"><ele>3.5</ele><name>Hut</name><link href="hut.jpg"><text>x</text></link></wpt>
      <trk><name>Up</name><trkseg><trkpt lat="0" lon="0"><ele>10</ele><time>2024-05-01T10:00:00Z</time>
      <extensions><g:More><g:hr>120</g:hr><g:cad>80</g:cad></g:More></extensions></trkpt>
      <trkpt lat="0" lon="2"/></trkseg><trkseg/><trkseg><trkpt lat="5" lon="5"/></trkseg></trk></gpx>
      """;

  @TempDir Path folder;

  @Test
  void foldersAndKindsOfGeometryAreLayers() {
    String kml =
        kml(
            """
            <Folder><name>Marks</name><Placemark><name>A</name>%s
            <ExtendedData><Data name="xi"><displayName>x</displayName><value>1.5</value></Data></ExtendedData>
            </Placemark></Folder>
            <Folder><name>Ways</name><Folder><name>Old</name><Placemark><LineString><coordinates>
              0 , 0,0
              2, 0 ,0 2,1</coordinates></LineString></Placemark></Folder>
            <Placemark><gx:Track><when>2024</when><gx:coord>9 0 0</gx:coord><gx:coord/>
            <gx:coord>9 4 0</gx:coord></gx:Track></Placemark></Folder>
            <NetworkLink><Link><href>more.kml</href></Link></NetworkLink>
            """
                .formatted(POINT));
    var all = points(kml).succeeded().said("Marks, Ways, Old, points, lines", "links").rows();
    assertEquals(List.of("Marks", "Old", "Ways"), all.stream().map(r -> r.get("folder")).toList());
    assertEquals("1.5", all.get(0).get("xi"));
    for (String layer : List.of("ways", "lines")) {
      var rows = Cli.pipe(kml, "lines", "-", "--layer", layer, DEGREES).succeeded().rows();
      assertEquals(3, number(rows.get(0), "length"), 1e-12);
      assertEquals(4, number(rows.get(1), "length"), 1e-12);
    }
    Cli.pipe(kml, "lines", "-", "--layer=Roads").refused("Roads", "Marks");
  }

  @ParameterizedTest
  @CsvSource({
    "absolute, 0, 0,",
    "absolute, 12.5, 12.5,",
    "relativeToGround, 12.5, , 12.5",
    "clampToGround, 12.5, , 12.5",
    ", 12.5, 12.5,",
    ", 0, ,"
  })
  void onlyAnAltitudeAboveSeaLevelIsAHeight(String mode, String altitude, String z, String kept) {
    String element = mode == null ? "" : "<altitudeMode>" + mode + "</altitudeMode>";
    String point =
        "<Point><coordinates>8,47,%s</coordinates>%s</Point>".formatted(altitude, element);
    var row = points(kml("<Placemark>" + point + "</Placemark>")).succeeded().rows().get(0);
    assertEquals(z, row.get("z"));
    assertEquals(kept, row.get("kml_alt"));
  }

  @Test
  void gpxHasLayersOfLinesAndOfTheirPoints() {
    points(GPX).refused("waypoints, tracks, track_points");
    var hut = points(GPX, "--layer=waypoints").succeeded().rows().get(0);
    assertEquals(
        List.of("Hut", "3.5", "hut.jpg"), List.of(hut.get("name"), hut.get("z"), hut.get("link")));
    var track = Cli.pipe(GPX, "lines", "-", "--layer=tracks", DEGREES).succeeded().rows().get(0);
    assertEquals(2, number(track, "length"), 1e-12);
    var rows = points(GPX, "--layer=track_points").succeeded().rows();
    assertEquals(List.of("1", "1", "3"), rows.stream().map(row -> row.get("segment")).toList());
    assertEquals(
        List.of("Up", "10", "120", "80", "2024-05-01T10:00:00Z"),
        List.of("track", "z", "hr", "cad", "time").stream().map(rows.get(0)::get).toList());
    assertNull(rows.get(0).get("extensions"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1251", "UTF-8"})
  void theDeclaredEncodingIsUsed(String encoding) throws IOException {
    String text =
        "%s<?xml version='1.0' encoding='%s'?>"
                .formatted(encoding.equals("UTF-8") ? "\uFEFF\n" : "", encoding)
            + kml("<Placemark><name>Пулково</name>" + POINT + "</Placemark>");
    Path file = Files.writeString(folder.resolve("a.kml"), text, Charset.forName(encoding));
    assertEquals("Пулково", points(file).succeeded().rows().get(0).get("name"));
  }

  @Test
  void aWrongEncodingIsRefusedUntilItIsNamed() throws IOException {
    String text = kml("<Placemark><name>Zürich</name>" + POINT + "</Placemark>");
    Path file = Files.writeString(folder.resolve("a.kml"), text, Charset.forName("latin1"));
    points(file).refused("--encoding");
    var run = Cli.run("buffer", file, "--distance=1", "--encoding=latin1");
    assertEquals("Zürich", run.succeeded().rows().get(0).get("name"));
  }

  @Test
  void noEntityIsExpanded() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private words");
    String body = kml("<Placemark><name>&e;</name>" + POINT + "</Placemark>");
    for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'private words'")) {
      var run = points("<!DOCTYPE kml [<!ENTITY e " + entity + ">]>" + body).refused("DOCTYPE");
      assertFalse((run.out() + run.err()).contains("private"));
    }
    points(body).refused("line 1", "damaged");
  }

  @Test
  void excessIsRefusedByItsLimit() throws IOException {
    points(kml("<Folder>".repeat(101))).refused("xmlDepth");
    String huge = "x".repeat(10_100_000);
    points(kml("<!--" + huge + "-->")).refused("xmlText");
    points(kml("<Placemark><name>" + huge + "</name></Placemark>")).refused("xmlText");
    Path bomb = folder.resolve("bomb.kmz");
    try (var zip = new ZipOutputStream(Files.newOutputStream(bomb))) {
      zip.putNextEntry(new ZipEntry("doc.kml"));
      zip.write(kml(" ".repeat(21_000_000)).getBytes(UTF_8));
    }
    points(bomb).refused("packing");
  }

  @Test
  void badPositionsAreRefusedWithTheirLine() {
    for (String position : List.of("47,181", "8;47", "8,47,1,2", "8,NaN", "8,47 9,47", "8,5d")) {
      points(kml("\n<Placemark>" + POINT.replace("8,47,0", position) + "</Placemark>"))
          .refused("standard input", "line 2");
    }
    points("<gpx><wpt lat='47'/></gpx>").refused("no longitude");
    points("<?xml version='1.0'?><osm/>").refused("<osm>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kml", "kmz", "gpx"})
  void aCutFileIsRefusedAndADamagedOneNeverCrashes(String format) throws IOException {
    Path file = folder.resolve("a." + format);
    Cli.run("lines", "sample-data/lines/routes.csv", "--step=9e6", "-o", file).succeeded();
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(5);
    for (int i = 0; i < 20; i++) {
      Files.write(file, Arrays.copyOf(whole, random.nextInt(1, whole.length - 2)));
      Cli.run("lines", file).refused("a." + format);
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] = (byte) random.nextInt(128);
      Outcome run = Cli.run("lines", Files.write(file, damaged));
      assertTrue(run.exit() != 1, run.err());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"kml", "gpx"})
  void whatHasNoPlaceOnWgs84IsRefusedAndAnotherDatumIsShifted(String format) {
    Path file = folder.resolve("a." + format);
    String table = "lat1,lon1,lat2,lon2\n52,0,53,0\n";
    Cli.pipe(table, "lines", "-", "--ellipsoid=Mars", "-o", file).refused("WGS 84");
    Cli.pipe(table, "lines", "-", "--to-crs=EPSG:27700", "-o", file).refused("--to-crs");
    assertFalse(Files.exists(file));
    Cli.pipe(table, "lines", "-", "--crs=EPSG:4277", "-o", file).succeeded().said("shifted");
    var start = Cli.run("lines", file, "--points").succeeded().rows().get(0);
    // From cs2cs, whose shift differs by metres. Without one, the miss would be 120 m.
    assertEquals(52.00046, number(start, "lat"), 5e-5);
    assertEquals(-0.00163, number(start, "lon"), 5e-5);
  }

  private static String kml(String content) {
    return "<kml xmlns='http://www.opengis.net/kml/2.2'><Document>" + content + "</Document></kml>";
  }

  /** Any geometry will do for a buffer, which carries the columns through. */
  private static Outcome points(String text, String... options) {
    return options.length == 0
        ? Cli.pipe(text, "buffer", "-", "--distance=10")
        : Cli.pipe(text, "buffer", "-", "--distance=10", options[0]);
  }

  private static Outcome points(Path file) {
    return Cli.run("buffer", file, "--distance=10");
  }
}
