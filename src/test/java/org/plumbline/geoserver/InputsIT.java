package org.plumbline.geoserver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.geoserver.AnswersIT.assertCells;
import static org.plumbline.geoserver.ProcessesIT.refused;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as GeoServer's readers hand them over, and the inputs that describe them. */
class InputsIT {
  private static final String LATITUDE_FIRST = "urn:ogc:def:crs:EPSG::4326";
  private static final String CONTROL = "id,lat,lon,n\nC1,46.5,8.0,50.0\nC2,46.6,8.0,50.22";

  @ParameterizedTest
  @MethodSource("org.plumbline.geoserver.ProcessesIT#processes")
  void noAxisOrderSwapsACsv(String process) throws Exception {
    Request request = Request.of(process);
    assertEquals(
        Layers.content(first(request)),
        Layers.content(first(request.with("crs", CRS.decode(LATITUDE_FIRST)))));
  }

  @Test
  void norAnyOtherGeometryThatAReaderLabelledByDefault() throws Exception {
    Request request = Request.of("Nearest");
    var points = Layers.points(table(request, "features"), DefaultGeographicCRS.WGS84);
    SimpleFeature foot =
        row(request.with("features", points).with("crs", CRS.decode(LATITUDE_FIRST)), 0);
    assertCells(foot, 1e-9, "lat", -0.2, "foot_lon", -78.5);
  }

  @Test
  void aSecondCsvIsOnTheDatumOfTheFirstUnlessItsOwnInputSaysOtherwise() throws Exception {
    Request old =
        Request.of("Geoid-stations")
            .with("anchor", null)
            .with("control", Layers.csv(CONTROL))
            .with("crs", CRS.decode("EPSG:4230"));
    Map<String, Object> results = old.run();
    assertCells(Layers.rows(results.get("stations")).get(0), 0.002, "lat", 46.5, "n", 50);
    String warnings = (String) results.get("warnings");
    assertTrue(warnings.matches("control states no CRS.*the parameter controlCrs\\."), warnings);
    assertEquals("", old.with("controlCrs", "EPSG:4230").run().get("warnings"));
    refused(old.with("controlCrs", CRS.decode(LATITUDE_FIRST)), "control", "toCrs");
    refused(Request.of("Geoid").with("controlCrs", "EPSG:4326"), "controlCrs needs");
    refused(old.with("controlCrs", "nowhere"), "controlCrs", "'nowhere'");
  }

  @ParameterizedTest
  @MethodSource("org.plumbline.geoserver.ProcessesIT#processes")
  void everyTableHasItsOptions(String process) {
    var inputs = Processors.getParameterInfo(new NameImpl("plumbline", process));
    assertTrue(
        inputs
            .keySet()
            .containsAll(List.of("crs", "angles", "deflections", "use", "heights", "toHeights")));
    inputs.values().stream()
        .filter(input -> input.type == SimpleFeatureCollection.class)
        .skip(1)
        .forEach(
            table -> {
              for (String option : List.of("Crs", "Angles", "Heights")) {
                assertTrue(inputs.containsKey(table.key + option), table.key + option);
              }
            });
  }

  /** Bern is the origin of LV95, at 46°57′08.66″ N, 7°26′22.50″ E. */
  @Test
  void aSecondTableMayBeProjectedAndAdviceNamesItsOwnInput() throws Exception {
    var stations =
        Layers.csv(
            "id,easting,northing,h_ortho,xi,eta\nA,2600000,1200000,1200,0,0\nB,2603000,1204000,1650,0,0");
    Request request = Request.of("Levelling").with("stations", stations);
    refused(request, "stations: ", "the parameter stationsCrs EPSG:2056");
    assertCells(
        row(request.with("stationsCrs", "EPSG:2056"), 0),
        1e-7,
        "lat",
        46.9524056,
        "lon",
        7.4395833);
  }

  @Test
  void eachTableHasItsUnits() throws Exception {
    var stations =
        Layers.csv(
            """
            id,lat,lon,h_ortho,xi,eta
            A,46.3000,8.0000,3937.007874,-3700,2700
            B,46.3224,8.0148,5413.385827,-4200,2400""");
    Request request =
        Request.of("Levelling")
            .with("stations", stations)
            .with("stationsAngles", "dd.mmss")
            .with("stationsHeights", "ft")
            .with("deflections", "mas");
    assertCells(row(request, 1), 0.001, "lat", 46.54, "lon", 8.03, "n", 50.06, "h_ortho", 1650);
    refused(request.with("stationsAngles", "furlongs"), "stationsAngles", "furlongs");
  }

  @Test
  void useAndTheUnitsOfHeightsHoldInAProcessAndInAStyle() throws Exception {
    Request request =
        Request.of("Heights")
            .with("points", Layers.csv("id,up,across,top\nP1,46.55,7.95,1000.0"))
            .with("use", List.of("lat=up", "lon=across", "h_ellips=top"))
            .with("heights", "ft")
            .with("toHeights", "ftUS");
    double expected = (304.8 - AnswersIT.n(46.55, 7.95)) * 3937 / 1200;
    for (Object result : List.of(first(request), ProcessesIT.asFunction(request))) {
      assertCells(Layers.rows(result).get(0), 0.001, "h_ortho", expected);
    }
    refused(request.with("use", "lat=nothing"), "the parameter use lat=nothing");
    refused(request.with("use", null), "no column for", "the parameter use");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Integer", "Long"})
  void aMeasurementTypedAsAnIntegerIsWarnedOf(String integer) throws Exception {
    var stations =
        new ListFeatureCollection(
            DataUtilities.createType(
                "feature", "id:Integer,lat:Double,lon:Double,xi:java.lang." + integer));
    for (int i = 0; i < 3; i++) {
      stations.add(
          SimpleFeatureBuilder.build(stations.getSchema(), List.of(i, 42 + i / 9.0, 8, i), null));
    }
    String warnings = warnings(Request.of("Profile").with("stations", stations));
    assertTrue(warnings.contains("stations: 'xi' arrived as integers"), warnings);
  }

  @Test
  void butNotInACsvWhichIsTypedByAllItsRows() throws Exception {
    var lines = Layers.csv("lat1,lon1,lat2,lon2\n0,0,10,10");
    assertEquals("", warnings(Request.of("Lines").with("features", lines)));
  }

  @Test
  void anAnchorIsFoundThoughItsIdWasMadeANumber() throws Exception {
    Request request = Request.of("Geoid-stations");
    String text =
        Layers.cells(table(request, "stations")).stream()
            .map(line -> String.join(",", line))
            .collect(Collectors.joining("\n"));
    Request zeros = request.with("stations", Layers.csv(text.replace("\nS", "\n00")));
    assertCells(row(zeros.with("anchor", "001=50"), 0), 1e-6, "n", 50);
    Request decimals = request.with("stations", Layers.csv(text.replace("\nS", "\n1.")));
    refused(decimals.with("anchor", "1.10=50"), "'1.10'", "different places", "as numbers");

    Request along = Request.of("Profile").with("stations", zeros.inputs().get("stations"));
    assertCells(row(along.with("along", "stations=002,009"), 0), 1e-9, "lat", 46.41);
  }

  @Test
  void soAreTheStationsOfASight() throws Exception {
    var sights =
        Layers.csv("from,to,zenith,dist\n01,02,84.8879935,5028.3707\n02,01,95.1568579,5028.3707");
    String stations =
        "id,lat,lon,h_ortho,xi,eta\n01,46.50,8.00,1200.0,-3.7,2.7\n02,46.54,8.03,1650.0,-4.2,2.4";
    Request request = Request.of("Levelling").with("sights", sights).with("anchor", "01=50");
    for (String more : List.of("", "\nspare,46.6,8.1,900.0,0,0")) {
      assertCells(row(request.with("stations", Layers.csv(stations + more)), 1), 0.001, "n", 50.06);
    }
    var alike = Layers.csv(stations + "\nspare,46.6,8.1,900.0,0,0\n2,46.7,8.1,900.0,0,0");
    refused(request.with("stations", alike), "'2'", "as numbers");
  }

  private static SimpleFeatureCollection table(Request request, String input) {
    return (SimpleFeatureCollection) request.inputs().get(input);
  }

  private static Object first(Request request) {
    return request.run().values().iterator().next();
  }

  private static SimpleFeature row(Request request, int index) {
    return Layers.rows(first(request)).get(index);
  }

  private static String warnings(Request request) {
    String warnings = (String) request.run().get("warnings");
    assertFalse(warnings.contains("--"), warnings);
    return warnings;
  }
}
