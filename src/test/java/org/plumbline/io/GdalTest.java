package org.plumbline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.io.vector.Reprojection;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.table.Table;
import org.plumbline.layer.text.Notation;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** GDAL reads what we write, and we read what it writes. */
class GdalTest {
  private static final String POLYGONS =
      "MULTIPOLYGON(((0 0,9 0,9 9,0 9,0 0),(1 1,8 1,8 8,1 8,1 1)),"
          + "((2 2,2 7,7 7,7 2,2 2),(3 3,3 4,4 4,3 3)))";

  /** Prints a layer as CSV, with Python's exact digits and the geometry as hexadecimal WKB. */
  private static final String DUMP =
      """
      import csv, sys
      from osgeo import ogr
      data = ogr.Open(sys.argv[1]); layer = data.GetLayer(0); srs = layer.GetSpatialRef()
      sys.stdout.reconfigure(encoding='utf-8'); out = csv.writer(sys.stdout)
      out.writerow([f.name for f in layer.schema] + ['wkb', 'proj'])
      for f in layer:
          g = f.GetGeometryRef()
          out.writerow([repr(f.GetField(i)) for i in range(f.GetFieldCount())]
                       + [g and g.ExportToWkb().hex(), srs and srs.ExportToProj4()])
      """;

  @TempDir Path dir;
  private final Probe probe = new Probe();

  @ParameterizedTest
  @CsvSource({
    "4326, 4326, 7.44, 46.95",
    "2056, 4150, 7.439583333333333, 46.2",
    "3006, 4619, 18.07, 59.33",
    "3031, 4326, 166.67, -77.85",
  })
  void layersGoBothWaysInAnyCrs(int code, int base, double lon, double lat) throws Exception {
    Path text = Files.writeString(dir.resolve("in.csv"), "id,lon,lat\nÄ," + lon + "," + lat + "\n");
    for (String format : List.of("gpkg", "shp", "geojson")) {
      Path theirs = dir.resolve("theirs." + format);
      Outside.run(
              "ogr2ogr",
              theirs,
              text,
              "-oo",
              "X_POSSIBLE_NAMES=lon",
              "-oo",
              "Y_POSSIBLE_NAMES=lat",
              "-select",
              "id",
              "-s_srs",
              "EPSG:" + base,
              "-t_srs",
              "EPSG:" + code)
          .succeeded();
      SimpleFeatureCollection read = probe.points(theirs, ReadOptions.NONE);
      Map<String, String> row = new Outcome(0, Probe.csv(read), "").rows().get(0);
      assertEquals("Ä", row.get("id"), format);
      assertEquals(lat, Double.parseDouble(row.get("lat")), 1e-8, format);
      assertEquals(lon, Double.parseDouble(row.get("lon")), 1e-8, format);
      assertEquals(base, Crs.code(read.getSchema().getCoordinateReferenceSystem()), format);

      Path ours = dir.resolve("ours." + format);
      probe.write(Reprojection.of(read, Crs.parse("EPSG:" + code), probe), ours);
      Map<String, String> want = dump(theirs).get(0);
      Map<String, String> got = dump(ours).get(0);
      assertEquals(want.get("proj"), got.get("proj"), format);
      assertEquals(0, geometry(want).distance(geometry(got)), code == base ? 1e-12 : 1e-3, format);
      var back = new Outcome(0, probe.csv(ours, ReadOptions.NONE), "").rows().get(0);
      assertEquals(lat, Double.parseDouble(back.get("lat")), 1e-8, format);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp", "geojson"})
  void valuesAndNullsArriveExactly(String format) throws Exception {
    Path text =
        Files.writeString(
            dir.resolve("in.csv"),
            """
            id,code,count,tiny,remark,fid,geom,"a""b",lat,lon
            1.10,007,12,1.234567890123456E-20,"=1+1; Zürich ξ",x,y,z,46.123456789012345,7.000000000000001
            1.1,8,,,,,,,-0.5,-179.99999999999997
            """);
    Path out = probe.write(probe.points(text, ReadOptions.NONE), dir.resolve("a b?." + format));
    List<Map<String, String>> rows = dump(out);
    Map.of(
            "id", "'1.10'",
            "lat", "46.123456789012344",
            "lon", "7.000000000000001",
            "code", "'007'",
            "count", "12",
            "tiny", "1.234567890123456e-20",
            "remark", "'=1+1; Zürich ξ'",
            "fid", "'x'",
            "geom", "'y'",
            "a\"b", "'z'")
        .forEach((name, value) -> assertEquals(value, rows.get(0).get(name), name));
    for (String name : List.of("count", "tiny", "remark")) {
      assertEquals("None", rows.get(1).get(name), name);
    }
    assertEquals(WorkingCrs.point(-0.5, -179.99999999999997), geometry(rows.get(1)));
    assertEquals("+proj=longlat +datum=WGS84 +no_defs", rows.get(0).get("proj"));
    assertEquals(
        new Outcome(0, probe.csv(text, ReadOptions.NONE), "").rows(),
        new Outcome(0, probe.csv(out, ReadOptions.NONE), "").rows());
  }

  @ParameterizedTest
  @CsvSource({"gpkg,", "shp, false", "geojson, true"})
  void polygonsKeepTheirHolesAndTurnTheRightWay(String format, Boolean anticlockwise)
      throws Exception {
    Geometry shape = new WKTReader().read(POLYGONS);
    ResultLayer layer = ResultLayer.named("shapes", WorkingCrs.of(null, null));
    layer.geometry(MultiPolygon.class).integers("k").add(null, shape, 1);
    layer.add(null, null, 2);
    Path ours = probe.write(layer.features(), dir.resolve("ours." + format));
    List<Map<String, String>> rows = dump(ours);
    Geometry seen = geometry(rows.get(0));
    assertEquals(shape.norm(), seen.norm());
    assertEquals("", rows.get(1).get("wkb"));
    for (int i = 0; i < 2 && anticlockwise != null; i++) {
      Polygon part = (Polygon) seen.getGeometryN(i);
      assertEquals(anticlockwise, Orientation.isCCW(part.getExteriorRing().getCoordinates()));
      assertEquals(!anticlockwise, Orientation.isCCW(part.getInteriorRingN(0).getCoordinates()));
    }
    Path theirs = dir.resolve("theirs." + format);
    Outside.run("ogr2ogr", theirs, ours, "-dim", "XYZM").succeeded();
    var input = Inputs.read(theirs, ReadOptions.NONE, probe);
    var table = Table.of(input, WorkingCrs.of(input, null, null), List.of(), probe);
    assertEquals(shape.norm(), table.read(row -> row.geometry()).get(0).norm());
    assertTrue(probe.warnings.toString().contains("(Z)"), probe.warnings::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp", "geojson"})
  void aCustomEllipsoidIsDefinedInTheFile(String format) throws Exception {
    ResultLayer layer = ResultLayer.named("mars", WorkingCrs.of(null, "a=3396190,b=3376200"));
    layer.geometry(Point.class).integers("k").add(null, WorkingCrs.point(18.65, -133.8), 1);
    Path out = probe.write(layer.features(), dir.resolve("mars." + format));
    Map<String, String> row = dump(out).get(0);
    assertTrue(
        row.get("proj").startsWith("+proj=longlat +a=3396190 +rf=169.894447"), row.get("proj"));
    assertEquals(WorkingCrs.point(18.65, -133.8), geometry(row));
    var again = WorkingCrs.of(Inputs.read(out, ReadOptions.NONE, probe), null, null);
    assertEquals(3376200, again.ellipsoid().b(), 1e-6);
  }

  @Test
  void aGeoPackageKeepsItsOtherLayersAndStaysValid() throws Exception {
    Path text = Files.writeString(dir.resolve("in.csv"), "id,lat,lon\nA,1,2\nB,30,40\n");
    Path file = dir.resolve("both.gpkg");
    for (String layer : List.of("theirs", "Points")) {
      Outside.run(
              "ogr2ogr",
              file,
              text,
              layer.equals("theirs") ? "-overwrite" : "-update",
              "-nln",
              layer,
              "-nlt",
              "POINT",
              "-a_srs",
              "EPSG:4326",
              "-oo",
              "X_POSSIBLE_NAMES=lon",
              "-oo",
              "Y_POSSIBLE_NAMES=lat")
          .succeeded();
    }
    Path fresh = dir.resolve("fresh.gpkg");
    for (Path target : List.of(file, file, fresh)) {
      probe.write(probe.points(text, ReadOptions.NONE), target);
    }
    Outside.run(
            "ogrinfo",
            fresh,
            "-sql",
            "UPDATE points SET geom = (SELECT geom FROM points WHERE id = 'B')")
        .succeeded();
    for (Path target : List.of(file, fresh)) {
      String validator = "osgeo_utils.samples.validate_gpkg";
      Outside.python(validator, "-m", validator, target).succeeded();
      String found =
          Outside.run("ogrinfo", target, "points", "-spat", 39, 29, 41, 31).succeeded().out();
      assertTrue(found.contains("= B"), found);
      assertEquals(target == fresh, found.contains("= A"), found);
    }
    Probe.refused(() -> probe.csv(file, ReadOptions.NONE), "--layer among points, theirs");
    var options = new ReadOptions(null, "THEIRS", null, null, Notation.USUAL);
    assertEquals("id,lat,lon\nA,1,2\nB,30,40\n", probe.csv(file, options));
  }

  @Test
  void zippedShapefilesAndTheirCodePagesAreRead() throws Exception {
    Path text = Files.writeString(dir.resolve("in.csv"), "id,x,y,h\nПулково,30.3,59.8,75.5\n");
    Path zip = dir.resolve("in.shp.zip");
    Outside.run(
            "ogr2ogr",
            zip,
            text,
            "-lco",
            "ENCODING=CP1251",
            "-a_srs",
            "EPSG:4326",
            "-select",
            "id",
            "-oo",
            "X_POSSIBLE_NAMES=x",
            "-oo",
            "Y_POSSIBLE_NAMES=y",
            "-oo",
            "Z_POSSIBLE_NAMES=h")
        .succeeded();
    assertEquals("id,z,lat,lon\nПулково,75.5,59.8,30.3\n", probe.csv(zip, ReadOptions.NONE));
    assertEquals(List.of(), probe.warnings);
  }

  @Test
  void aWorkbookReadsAsItsCsv() throws Exception {
    Path text =
        Files.writeString(dir.resolve("in.csv"), "id,lat,lon,day\nA,46.95,-7.1,2024-02-29\n");
    Path book = dir.resolve("in.xlsx");
    Outside.run("ogr2ogr", book, text, "-oo", "AUTODETECT_TYPE=YES").succeeded();
    assertEquals(Files.readString(text), probe.csv(book, ReadOptions.NONE));
  }

  @Test
  void longNamesAreShortenedWithoutLoss() throws Exception {
    Path text =
        Files.writeString(
            dir.resolve("in.csv"),
            "lat,lon,observation_a,observation_b,observatio,Höhenänderung\n1,2,a,b,c,d\n");
    Files.writeString(dir.resolve("out.qix"), "stale");
    Map<String, String> row =
        dump(probe.write(probe.points(text, ReadOptions.NONE), dir.resolve("out.shp"))).get(0);
    Map.of("observat_2", "'a'", "observat_3", "'b'", "observatio", "'c'", "Höhenänd", "'d'")
        .forEach((name, value) -> assertEquals(value, row.get(name), name));
    assertFalse(Files.exists(dir.resolve("out.qix")));
  }

  @Test
  void geoJsonIsInWgs84AndDeflectionsNeverChangeDatumSilently() throws Exception {
    ReadOptions swiss = Probe.options(null, "EPSG:2056");
    Path marks = Files.writeString(dir.resolve("a.csv"), "E,N\n2600000,1200000\n");
    Geometry point =
        geometry(dump(probe.write(probe.points(marks, swiss), dir.resolve("a.geojson"))).get(0));
    String[] want =
        Outside.pipe("2600000 1200000", "cs2cs", "-d", 10, "EPSG:2056", "EPSG:4326")
            .out()
            .split("\\s+");
    assertEquals(
        0,
        point.distance(WorkingCrs.point(Double.parseDouble(want[0]), Double.parseDouble(want[1]))),
        1e-7);
    assertTrue(probe.warnings.toString().contains("shifted to the datum of WGS 84"));

    Path stations = Files.writeString(dir.resolve("b.csv"), "E,N,xi\n2600000,1200000,3\n");
    Probe.refused(
        () -> probe.write(probe.points(stations, swiss), dir.resolve("b.geojson")),
        "xi",
        "CH1903+");
    Probe.refused(
        () -> Reprojection.of(probe.points(stations, swiss), Crs.parse("3857"), probe), "xi");
  }

  private static List<Map<String, String>> dump(Path file) throws IOException {
    Outcome outcome = Outside.python("osgeo", "-c", DUMP, file).succeeded();
    assertEquals("", outcome.err());
    return outcome.rows();
  }

  private static Geometry geometry(Map<String, String> row) throws Exception {
    return new WKBReader().read(WKBReader.hexToBytes(row.get("wkb")));
  }
}
