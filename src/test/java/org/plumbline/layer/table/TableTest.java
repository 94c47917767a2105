package org.plumbline.layer.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.feature.StreamedFeatures;
import org.plumbline.layer.result.ResultLayer;
import org.plumbline.layer.text.Quantity;
import org.plumbline.testing.Outside;

/** Tables, frames and results on collections such as GeoServer passes. */
class TableTest {
  private static final List<Column> POSITION = List.of(Column.LAT, Column.LON);

  @ParameterizedTest
  @CsvSource({
    "4326, 4326, 46.95, 7.44",
    "3006, 4619, 6580822, 674032",
    "2056, 4150, 2700000, 1100000",
    "5513, 4156, 1043000, 743000",
    "2263, 4269, 990000, 200000"
  })
  void pointsAreReadInEitherAxisOrder(int code, int base, double first, double second)
      throws Exception {
    double[] want = cs2cs(code, base, first, second);
    var official = CRS.decode("EPSG:" + code, false);
    var forced = CRS.decode("EPSG:" + code, true);
    boolean swapped =
        !CRS.equalsIgnoreMetadata(official.getCoordinateSystem(), forced.getCoordinateSystem());
    for (var crs : List.of(official, forced)) {
      Point point =
          crs == forced && swapped
              ? WorkingCrs.point(first, second)
              : WorkingCrs.point(second, first);
      var type =
          SimpleFeatureTypeBuilder.retype(DataUtilities.createType("marks", "geom:Point"), crs);
      var features =
          DataUtilities.collection(SimpleFeatureBuilder.build(type, List.of(point), "a"));
      Row row = table(features, POSITION).read(r -> r).get(0);
      assertEquals(want[0], row.number(Column.LAT), 1e-8);
      assertEquals(want[1], row.number(Column.LON), 1e-8);
    }
  }

  @ParameterizedTest
  @CsvSource({"4267, 33.1, -106.3", "4230, 40.4, -3.7", "4150, 46.95, 7.44", "4237, 47.5, 19"})
  void aDatumShiftIsTheOneForThePlace(int code, double lat, double lon) {
    WorkingCrs local = WorkingCrs.of(Crs.parse("EPSG:" + code), null);
    WorkingCrs world = WorkingCrs.of(null, null);
    double[] want = cs2cs(code, 4326, lat, lon);
    Coordinate got = local.to(world).apply(lon, lat);
    assertFalse(local.sharesDatum(world));
    assertEquals(0, got.distance(new Coordinate(want[1], want[0])), 2e-5);
    assertEquals(0, world.to(local).apply(got.x, got.y).distance(new Coordinate(lon, lat)), 2e-7);
  }

  @Test
  void datumsAreSharedOnlyWhereNoShiftIsPublished() {
    WorkingCrs world = WorkingCrs.of(null, null);
    assertTrue(WorkingCrs.of(Crs.parse("3006"), null).sharesDatum(world));
    assertTrue(
        WorkingCrs.of(Crs.parse("2056"), null)
            .sharesDatum(WorkingCrs.of(Crs.parse("4150"), "bessel")));
    assertFalse(WorkingCrs.of(Crs.parse("2100"), null).sharesDatum(world), "GRS 80, but shifted");
    WorkingCrs bessel = WorkingCrs.of(null, "bessel");
    assertFalse(bessel.sharesDatum(world));
    assertThrows(BadInputException.class, () -> bessel.to(world));
    assertThrows(
        BadInputException.class, () -> WorkingCrs.of(Crs.parse("4087"), null), "only spherical");
  }

  @Test
  void typedAndTextAttributesAreReadAndCaseTellsHeightsApart() throws Exception {
    Column h = Column.of("h_ellips", Quantity.LENGTH, "h");
    Column ortho = Column.of("h_ortho", Quantity.LENGTH, "H");
    var features =
        features("Latitude:String,LON:Integer,H:Float,h:Double", List.of("0°30′S", 353, 0.1f, 2.5));
    Row row = table(features, List.of(Column.LAT, Column.LON, h, ortho)).read(r -> r).get(0);
    assertEquals(
        List.of(-0.5, -7.0, 2.5, 0.1),
        List.of(row.number(Column.LAT), row.number(Column.LON), row.number(h), row.number(ortho)));
  }

  @Test
  void aResultReplacesWhatItReadAndRenamesWhatItWouldHide() throws Exception {
    Table table =
        table(
            features("name:String,phi:Double,N:Double,n_in:Double", List.of("A", 1.0, 2.0, 3.0)),
            POSITION);
    SimpleFeature result =
        DataUtilities.first(
            ResultLayer.named("out", table.frame()).numbers("lat", "n").stream(
                table, (row, out) -> out.add(() -> null, 4, 5)));
    assertEquals(
        List.of("name", "lat", "n", "N_in_2", "n_in"),
        List.of(DataUtilities.attributeNames(result.getFeatureType())));
    assertEquals(List.of("A", 4.0, 5.0, 2.0, 3.0), result.getAttributes());
  }

  @Test
  void aStreamKeepsItsOrderAndBuildsNoGeometryThatIsNotWanted() throws Exception {
    Column k = Column.of("k", Quantity.NUMBER);
    List<?>[] rows = IntStream.range(0, 5000).mapToObj(List::of).toArray(List<?>[]::new);
    Table table = table(features("k:Integer", rows), List.of(k));
    var result =
        ResultLayer.named("out", table.frame()).geometry(Point.class).integers("copy").stream(
            table,
            (row, out) ->
                IntStream.range(0, (int) row.number(k) % 3)
                    .forEach(i -> out.add(() -> fail("built"), i)));
    List<List<Object>> want = new ArrayList<>();
    IntStream.range(0, 5000)
        .forEach(n -> IntStream.range(0, n % 3).forEach(i -> want.add(List.of(n, i))));
    assertEquals(
        want,
        DataUtilities.list(StreamedFeatures.attributesOf(result)).stream()
            .map(SimpleFeature::getAttributes)
            .toList());

    var failing =
        ResultLayer.named("out", table.frame()).stream(
            table,
            (row, out) -> {
              if (row.number(k) >= 3000) {
                throw new BadInputException("too far");
              }
            });
    assertEquals(
        "marks, feature 3000: too far",
        assertThrows(BadInputException.class, failing::size).getMessage());
  }

  private static double[] cs2cs(int from, int to, double first, double second) {
    String[] words =
        Outside.pipe(first + " " + second, "cs2cs", "-d", 11, "EPSG:" + from, "EPSG:" + to)
            .succeeded()
            .out()
            .split("\\s+");
    return new double[] {Double.parseDouble(words[0]), Double.parseDouble(words[1])};
  }

  private static Table table(SimpleFeatureCollection features, List<Column> columns) {
    return Table.of(features, WorkingCrs.of(features, null, null), columns, Monitor.SILENT);
  }

  private static SimpleFeatureCollection features(String columns, List<?>... rows)
      throws Exception {
    var features = new ListFeatureCollection(DataUtilities.createType("marks", columns));
    for (int i = 0; i < rows.length; i++) {
      features.add(SimpleFeatureBuilder.build(features.getSchema(), rows[i].toArray(), "" + i));
    }
    return features;
  }
}
