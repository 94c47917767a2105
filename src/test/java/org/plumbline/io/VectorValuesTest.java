package org.plumbline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.io.support.ReadOptions;
import org.plumbline.io.vector.Reprojection;
import org.plumbline.layer.crs.Crs;
import org.plumbline.testing.Outside;

/** Dates, heights, null shapes and code pages pass through the vector formats as in GDAL. */
class VectorValuesTest {
  /** Writes a file for each language driver and .cpg, and prints the text that each holds. */
  private static final String CODE_PAGES =
      """
      import csv, sys
      from osgeo import gdal, ogr
      gdal.PushErrorHandler('CPLQuietErrorHandler')
      sys.stdout.reconfigure(encoding='utf-8'); out = csv.writer(sys.stdout); out.writerow(['file', 'text'])
      pages = ['LDID/%d' % i for i in range(1, 256)] + ['CP932', 'CP936', 'CP874', 'ISO-8859-2']
      for i, page in enumerate(pages):
          path = '%s/%d.shp' % (sys.argv[1], i)
          data = ogr.GetDriverByName('ESRI Shapefile').CreateDataSource(path)
          layer = data.CreateLayer('a', options=['ENCODING=' + page])
          if not layer.TestCapability(ogr.OLCStringsAsUTF8) or layer.CreateField(ogr.FieldDefn('name')):
              continue
          feature = ogr.Feature(layer.GetLayerDefn()); feature['name'] = 'aéøňğāЖΩก東①한z'
          layer.CreateFeature(feature); data = None
          data = ogr.Open(path); out.writerow([path, data.GetLayer(0).GetNextFeature()['name']])
      """;

  private static final String SEQUENCE =
      """
      \036{"type":"Feature","properties":{"day":"2024-02-29","at":"2024-02-29T10:30:00Z"},
      "geometry":{"type":"Point","coordinates":[8.1,47.1,600.5]}}
      \036{"type":"Feature","properties":{"day":null,"at":null},"geometry":null}
      """;

  @TempDir Path dir;
  private final Probe probe = new Probe();

  @Test
  void everyCodePageThatGdalKnowsIsRead() throws IOException {
    Path script = Files.writeString(dir.resolve("pages.py"), CODE_PAGES);
    List<Map<String, String>> files = Outside.python("osgeo", script, dir).succeeded().rows();
    assertTrue(files.size() > 55, files::toString);
    for (Map<String, String> file : files) {
      String want = "name\n" + file.get("text") + "\n";
      assertEquals(want, Probe.csv(read(Path.of(file.get("file")))), file.get("file"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp", "geojson"})
  void datesHeightsAndNullShapesSurvive(String format) throws IOException {
    Path sequence = Files.writeString(dir.resolve("in.geojsons"), SEQUENCE);
    Path first = probe.write(read(sequence), dir.resolve("first." + format));
    Path second = probe.write(read(first), dir.resolve("second." + format));
    String seen = Outside.run("ogrinfo", "-al", second).succeeded().out();
    String time =
        format.equals("shp")
            ? "(String) = 2024-02-29T10:30:00Z"
            : "(DateTime) = 2024/02/29 10:30:00+00";
    for (String line :
        List.of(
            "Count: 2",
            "day (Date) = 2024/02/29",
            "day (Date) = (null)",
            "at " + time,
            "POINT Z (8.1 47.1 600.5)")) {
      assertTrue(seen.contains(line), () -> line + " is not in " + seen);
    }
    assertEquals(
        "day,at,z\n2024-02-29,2024-02-29T10:30:00Z,600.5\n,,\n", Probe.csv(read(sequence)));
  }

  @Test
  void onlyAColumnOfTrueDatesInATableBecomesOne() throws IOException {
    String rows = "lat,lon,day,lot\n1,2,2024-02-29,2024-02-29\n1,2,1999-12-31,2023-02-29\n";
    Path table = Files.writeString(dir.resolve("in.csv"), rows);
    Path out = probe.write(probe.points(table, ReadOptions.NONE), dir.resolve("out.gpkg"));
    String seen = Outside.run("ogrinfo", "-al", "-so", out).succeeded().out();
    assertTrue(seen.contains("day: Date") && seen.contains("lot: String"), seen);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp"})
  void aLineKeepsItsHeightsInTheUnitOfItsNewCrs(String format) throws IOException {
    String line =
        """
        {"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:4269+5703"}},
        "features":[{"type":"LineString","coordinates":[[-105,39,304.8],[-105.5,39.5,609.6]]}]}""";
    SimpleFeatureCollection metres = read(Files.writeString(dir.resolve("in.geojson"), line));
    Path feet = dir.resolve("feet." + format);
    probe.write(Reprojection.of(metres, Crs.parse("EPSG:4269+8228"), probe), feet);
    Path copy = probe.write(read(feet), dir.resolve("copy." + format));
    String seen = Outside.run("ogrinfo", "-al", copy).succeeded().out();
    assertTrue(seen.contains("(-105 39 1000,-105.5 39.5 2000)"), seen);
    assertTrue(seen.contains("NAVD88 height (ft)"), seen);
  }

  @Test
  void anEllipsoidalZNeitherChangesDatumNorBecomesALevelledOne() throws IOException {
    SimpleFeatureCollection layer = read(Files.writeString(dir.resolve("in.geojsons"), SEQUENCE));
    Probe.refused(() -> Reprojection.of(layer, Crs.parse("EPSG:2056"), probe), "values of Z");
    var kept = Reprojection.of(layer, Crs.parse("EPSG:9707"), probe).getSchema();
    assertTrue(Crs.name(kept.getCoordinateReferenceSystem()).endsWith("ellipsoidal height"));
    assertTrue(probe.warnings.toString().contains("Z stays"), probe.warnings::toString);
  }

  private SimpleFeatureCollection read(Path file) throws IOException {
    return Inputs.read(file, ReadOptions.NONE, probe);
  }
}
