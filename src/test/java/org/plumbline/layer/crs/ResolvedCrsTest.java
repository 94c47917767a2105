package org.plumbline.layer.crs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.io.Probe;
import org.plumbline.layer.crs.DatumRelation.Kind;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** The names of CRSs, definitions that EPSG lacks, and how datums stand to each other. */
class ResolvedCrsTest {
  /** A county's grid on a datum of its own, with codes that no dataset has. */
  private static final String COUNTY =
      """
      PROJCS["County",GEOGCS["Old",DATUM["Old",SPHEROID["Bessel",6377397.155,299.1528128],\
      TOWGS84[565.2,50,465.7,-0.41,0.35,-1.87,4.08]],PRIMEM["Greenwich",0],\
      UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],\
      PARAMETER["latitude_of_origin",52],PARAMETER["central_meridian",5],\
      PARAMETER["scale_factor",1.0001],PARAMETER["false_easting",1000],\
      PARAMETER["false_northing",2000],UNIT["foot",0.3048],AUTHORITY["EPSG","19999"]]""";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EPSG:7843 | 7844 | true | 1",
        "urn:ogc:def:crs:OGC::CRS84h | 4326 | true | 1",
        "http://www.opengis.net/def/crs/OGC/0/CRS84h | 4326 | true | 1",
        "EPSG:4326+5773 | 4326 | false | 1",
        "EPSG:25832 + EPSG:7837 | 25832 | false | 1",
        "urn:ogc:def:crs,crs:EPSG::4258,crs:EPSG::7837 | 4258 | false | 1",
        "http://www.opengis.net/def/crs-compound?1=http://www.opengis.net/def/crs/EPSG/0/4258"
            + "&2=http://www.opengis.net/def/crs/EPSG/0/7837 | 4258 | false | 1",
        "6428+6360 | 6428 | false | 0.3048006096012192",
        "EPSG:2223+8228 | 2223 | false | 0.3048",
      })
  void everyNameGivesBothParts(String name, int code, boolean ellipsoidal, double metres) {
    ResolvedCrs crs = ResolvedCrs.of(Crs.parse(name));
    assertEquals(code, crs.code());
    assertEquals(ellipsoidal, crs.vertical().ellipsoidal());
    assertEquals(metres, crs.vertical().metres(), 1e-15);
    assertFalse(Crs.isNorthFirst(crs.horizontal()));
  }

  @Test
  void heightsChangeTheirCodeWithTheirUnit() {
    assertEquals(6360, VerticalCrs.ofCode(5703).in(1200 / 3937.).code());
    assertEquals(5703, VerticalCrs.ofCode(8228).in(1).code());
    assertEquals(-1200 / 3937., VerticalCrs.ofCode(6358).toMetres(1), 1e-15);
  }

  @Test
  void aDefinitionThatEpsgLacksIsReadAndWrittenAsProjReadsIt() {
    ResolvedCrs crs = ResolvedCrs.parse(COUNTY);
    assertNull(crs.code());
    Coordinate got = Transform.between(crs.crs(), DefaultGeographicCRS.WGS84).apply(9000, 70000);
    for (String wkt : new String[] {COUNTY, Wkt.of(crs.crs())}) {
      assertEquals(0, got.distance(proj(wkt, "EPSG:4326", 9000, 70000)), 2e-7);
    }
  }

  @Test
  void aCodeDoesNotOverruleTheNumbersBesideIt() {
    String moved = Wkt.of(Crs.parse("25832")).replace("500000", "32500000");
    assertEquals(4647, ResolvedCrs.parse(moved.replace("zone 32N", "zone 32N (zE-N)")).code());
    Coordinate got = WorkingCrs.of(Crs.parse(moved), null).unproject(32500000, 5.6e6, w -> {});
    assertEquals(9, got.x, 1e-12);
  }

  @ParameterizedTest
  @CsvSource({"5174, 200000, 450000", "31281, 61510, 5242165", "20350, 400000, 6460000"})
  void shiftsAboutAPointFromFerroAndBehindAGridAreFound(String code, double x, double y) {
    Coordinate got = Transform.between(Crs.parse(code), DefaultGeographicCRS.WGS84).apply(x, y);
    double degrees = code.equals("20350") ? 3e-5 : 2e-7;
    assertEquals(0, got.distance(proj("EPSG:" + code, "EPSG:4326", x, y)), degrees);
  }

  /** PROJ's Laborde is a series, which is 2 cm out at 400 km from its meridian. */
  @ParameterizedTest
  @CsvSource({"25833, 15, 65, 16", "6247, -74.1, 4.6, 1", "8441, 46, -19, 1.5", "8857, 0, 0, 80"})
  void ourOwnFormulasAgreeWithProjFarFromTheOrigin(
      String code, double lon0, double lat0, double reach) {
    var crs = Crs.parse(code);
    Transform there = Transform.between(Crs.lonLat(crs), crs);
    Transform back = Transform.between(crs, Crs.lonLat(crs));
    Random random = new Random(11);
    Coordinate[] points = new Coordinate[50];
    StringBuilder input = new StringBuilder();
    for (int i = 0; i < points.length; i++) {
      double lon = lon0 + random.nextDouble(-reach, reach);
      points[i] = new Coordinate(lon, lat0 + random.nextDouble(-reach, reach));
      input.append(points[i].x + " " + points[i].y + "\n");
    }
    String base = "EPSG:" + Crs.code(Crs.lonLat(crs));
    String[] lines = gdal(base, "EPSG:" + code, input.toString()).split("\n", -1);
    for (int i = 0; i < points.length; i++) {
      Coordinate got = there.apply(points[i].x, points[i].y);
      assertEquals(0, got.distance(position(lines[i])), 1e-3, lines[i]);
      assertEquals(0, back.apply(got.x, got.y).distance(points[i]), 1e-10);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "25832, 4937, SAME",
    "4258, 9067, REALISATION",
    "4326, 9755, REALISATION",
    "4490, 4326, REALISATION",
    "7912, 4148, REALISATION",
    "6318, 4617, REALISATION",
    "4979, 6319, OFFSET",
    "2927, 4326, OFFSET",
    "4283, 7844, OFFSET",
    "2056, 4258, DIFFERENT",
    "2100, 4258, DIFFERENT",
    "2039, 4326, DIFFERENT",
    "6983, 4326, DIFFERENT",
    "9300, 4258, DIFFERENT",
  })
  void datumsAreToldApart(String one, String other, Kind kind) {
    assertEquals(kind, relation(one, other).kind());
    assertEquals(kind, relation(other, one).kind());
  }

  @ParameterizedTest
  @CsvSource({"7912, 6319, 18.2, -66.5", "7912, 6319, 45, -122", "7843, 4939, -33.9, 151.2"})
  void theWarningHasTheSizeThatProjGives(String one, String other, double lat, double lon) {
    String position = lat + " " + lon + " 0 2010";
    String moved = Outside.pipe(position, "cs2cs", "-d", 6, "EPSG:" + one, "EPSG:" + other).out();
    double want = Double.parseDouble(moved.split("\\s+", -1)[2]);
    assertEquals(want, relation(one, other).heightDifference(lat, lon), 0.01);
    Probe probe = new Probe();
    relation(one, other).report("the points", "the grid", lat, lon, probe);
    String size = probe.warnings.get(0).replaceFirst(".* is ([\\d.]+) m .*", "$1");
    assertEquals(Math.abs(want), Double.parseDouble(size), 0.015);
    assertTrue(probe.warnings.get(0).contains(want > 0 ? "greater" : "less"));
  }

  @Test
  void aGeocentricDatumWithoutAShiftStaysInPlace() {
    Transform shift = Transform.between(Crs.parse("4490"), DefaultGeographicCRS.WGS84);
    assertEquals(new Coordinate(114.1, 22.6), shift.apply(114.1, 22.6));
  }

  @Test
  void geoServersOrderOfAxesChangesNothing() {
    Outcome outcome =
        Outside.pipe(
            "x1,y1,x2,y2\n1100000,700000,1100100,700000\n",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-Dorg.geotools.referencing.forceXY=true",
            "-cp",
            System.getProperty("java.class.path"),
            "org.plumbline.cli.Main",
            "lines",
            "-",
            "--crs",
            "EPSG:5513+8357");
    Map<String, String> row = outcome.succeeded().rows().get(0);
    Coordinate want = proj("EPSG:5513", "EPSG:4156", 1100000, 700000);
    assertEquals(want.x, Outcome.number(row, "lon1"), 1e-8);
    assertEquals(want.y, Outcome.number(row, "lat1"), 1e-8);
  }

  @Test
  void whatCannotBeUsedIsRefusedWithTheCause() {
    Probe.refused(() -> Crs.parse("EPSG:7837"), "heights only");
    Probe.refused(() -> Crs.parse("EPSG:4326+4258"), "nothing of heights");
    Probe.refused(() -> Crs.parse("EPSG:4978"), "neither a geographic");
    Probe.refused(() -> Crs.parse("EPSG:19999"), "give its WKT");
    Probe.refused(() -> Crs.parse(COUNTY.replace("Transverse_Mercator", "Bonne")), "'Bonne'");
    Probe.refused(() -> Crs.parse(COUNTY.replace("scale_factor", "twist")), "'twist'");
    Probe.refused(() -> Crs.parse("A[".repeat(9999)), "nested");
    for (int end = 1; end < COUNTY.length(); end += 7) {
      String cut = COUNTY.substring(0, end);
      Probe.refused(() -> Crs.parse(cut));
    }
  }

  @Test
  void aDamagedDefinitionIsReadOrRefusedButNeverCrashes() {
    Random random = new Random(11);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      StringBuilder text = new StringBuilder(COUNTY.replace(",AUTHORITY[\"EPSG\",\"19999\"]", ""));
      text.setCharAt(random.nextInt(text.length()), "[]\",-0x ".charAt(random.nextInt(8)));
      try {
        Wkt.of(Crs.parse(text.toString()));
      } catch (BadInputException expected) {
        refused++;
      }
    }
    assertTrue(refused > 100);
  }

  private static DatumRelation relation(String one, String other) {
    return WorkingCrs.of(Crs.parse(one), null).relationTo(WorkingCrs.of(Crs.parse(other), null));
  }

  private static Coordinate proj(String from, String to, double x, double y) {
    return position(gdal(from, to, x + " " + y));
  }

  private static String gdal(String from, String to, String input) {
    return Outside.pipe(input, "gdaltransform", "-s_srs", from, "-t_srs", to).succeeded().out();
  }

  private static Coordinate position(String line) {
    String[] parts = line.split(" ", -1);
    return new Coordinate(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
  }
}
