package org.plumbline.process;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.AffineTransform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.InternationalString;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoordinates2D;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.util.NullProgressListener;
import org.geotools.feature.NameImpl;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.ProcessException;
import org.geotools.process.Processors;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.surface.Station;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outside;
import org.plumbline.testing.PointMasses;

/** The geoid as a rendering transformation, against a field in closed form. */
class GeoidTilesTest {
  private static final PointMasses ALPS = new PointMasses(46.5, 8, 40_000, 1);
  private static final ReferencedEnvelope INNER = box(7.7, 8.3, 46.35, 46.7);

  /** Metres. Half a pixel of these tiles is worth several times as much. */
  private static final double ACCURACY = 0.004;

  @ParameterizedTest
  @ValueSource(
      strings = {"CRS:84", "urn:ogc:def:crs:EPSG::4326", "EPSG:3857", "EPSG:2056", "EPSG:3035"})
  void eachPixelHoldsTheGeoidAtItsCentre(String code) throws Exception {
    ReferencedEnvelope box = INNER.transform(CRS.decode(code), true);
    GridCoverage2D tile = draw(inputs(ALPS, 1), box, 12, 7, null);
    assertTrue(tile.getEnvelope2D().boundsEquals2D(box, 1e-9));
    double[][] places = places(tile);
    assertTrue(places[11][0] - places[0][0] > 0.5, "columns run eastwards");
    assertTrue(places[0][1] - places[6 * 12][1] > 0.25, "rows run southwards");
    float[] values = values(tile);
    for (int i = 0; i < values.length; i++) {
      assertEquals(ALPS.n(places[i][1], places[i][0]), values[i], ACCURACY, "pixel " + i);
    }
  }

  @Test
  void tilesAskedForAtOnceShareOneFitAndHaveNoSeam() throws Exception {
    List<Stages> listeners = new ArrayList<>();
    List<Callable<GridCoverage2D>> quarters = new ArrayList<>();
    for (int q = 0; q < 4; q++) {
      var quarter = box(7 + q % 2, 8 + q % 2, 46.5 - 0.5 * (q / 2), 47 - 0.5 * (q / 2));
      Stages stages = new Stages();
      listeners.add(stages);
      quarters.add(() -> draw(inputs(ALPS, 2), quarter, 32, 32, stages));
    }
    var threads = Executors.newFixedThreadPool(4);
    List<Future<GridCoverage2D>> tiles = threads.invokeAll(quarters);
    threads.shutdown();
    assertEquals(1, listeners.stream().filter(s -> s.fitted).count());
    float[] whole = values(draw(inputs(ALPS, 2), box(7, 9, 46, 47), 64, 64, null));
    for (int q = 0; q < 4; q++) {
      float[] part = values(tiles.get(q).get());
      for (int i = 0; i < part.length; i++) {
        assertEquals(whole[(32 * (q / 2) + i / 32) * 64 + 32 * (q % 2) + i % 32], part[i]);
      }
    }
    assertEquals(Coverages.NODATA, whole[0]);
    assertEquals(ALPS.n(46.5 - 1 / 128.0, 8 + 1 / 64.0), whole[32 * 64 + 32], ACCURACY);
  }

  /** The light is Lambert's cosine, on the closed form's slopes times one factor. */
  @ParameterizedTest
  @ValueSource(strings = {"urn:ogc:def:crs:EPSG::4326", "EPSG:3857"})
  void everyTileAtEveryZoomHasTheLightOfOneScale(String code) throws Exception {
    var inputs = with(with(inputs(ALPS, 1), "output", "shaded"), "bbox", "7.6,46.3,8.4,46.75");
    double squares = 0;
    for (int i = 0; i < 400; i++) {
      double lat = 46.3 + 0.45 * (i / 20 + 0.5) / 20;
      double lon = 7.6 + 0.8 * (i % 20 + 0.5) / 20;
      squares += Math.pow(ALPS.xi(lat, lon), 2) + Math.pow(ALPS.eta(lat, lon), 2);
    }
    double slopePerArcsecond = 0.5 / Math.sqrt(squares / 400);
    for (var box : List.of(INNER, box(7.9, 7.95, 46.5, 46.53), box(8.1, 8.1001, 46.6, 46.6001))) {
      var tile = draw(inputs, box.transform(CRS.decode(code), true), 6, 6, null);
      double[][] places = places(tile);
      float[] values = values(tile);
      for (int i = 0; i < places.length; i++) {
        double[] at = places[i];
        // The deflection points downhill, as the level part of the normal does.
        double east = slopePerArcsecond * ALPS.eta(at[1], at[0]);
        double north = slopePerArcsecond * ALPS.xi(at[1], at[0]);
        double cosine =
            (-0.5 * east + 0.5 * north + Math.sqrt(0.5))
                / Math.sqrt(1 + east * east + north * north);
        assertEquals(ALPS.n(at[1], at[0]), values[2 * i], ACCURACY);
        assertEquals(Math.max(cosine, 0), values[2 * i + 1], 0.02);
      }
    }
    for (float value : values(draw(inputs, box(20, 21, 46, 47), 2, 2, null))) {
      assertEquals(Coverages.NODATA, value);
    }
  }

  @Test
  void anyChangeOfTheDataOrTheOptionsIsFittedAgain() throws Exception {
    assertTrue(fits(inputs(ALPS, 3)));
    assertFalse(fits(inputs(ALPS, 3)));
    Map<String, Object> edited = inputs(ALPS, 3);
    DataUtilities.first((SimpleFeatureCollection) edited.get("stations")).setAttribute("xi", 1.5);
    assertTrue(fits(edited));
    assertTrue(fits(with(inputs(ALPS, 3), "reject", true)));
    assertTrue(fits(with(inputs(ALPS, 3), "spacing", "1m")));
    assertTrue(fits(with(inputs(ALPS, 3), "reference", level(10))));
    assertFalse(fits(with(inputs(ALPS, 3), "reference", level(10))));
    assertTrue(fits(with(inputs(ALPS, 3), "reference", level(11))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"polynomial", "fourier", "network"})
  void aTileOnTheNodesIsTheGridOfTheSameMethod(String method) throws Exception {
    var inputs =
        with(
            with(with(inputs(ALPS, 1), "method", method), "bbox", "7.6,46.3,8.4,46.7"),
            "spacing",
            "0.1");
    var grid = (GridCoverage2D) run(inputs, null).get("geoid");
    var tile = draw(inputs, box(7.55, 8.45, 46.25, 46.75), 9, 5, null);
    assertArrayEquals(values(grid), values(tile), 1e-5f);
  }

  @Test
  void aCancelledFitLeavesNothingBehind() throws Exception {
    Stages cancelling =
        new Stages() {
          @Override
          public boolean isCanceled() {
            return fitted;
          }
        };
    assertThrows(ProcessException.class, () -> draw(inputs(ALPS, 4), INNER, 4, 4, cancelling));
    assertTrue(fits(inputs(ALPS, 4)));
  }

  @Test
  void aTileFarAwayOrOffTheGlobeIsNodata() throws Exception {
    for (var far :
        List.of(
            box(-170, -160, -40, -30),
            box(0, 20, 95, 140),
            new ReferencedEnvelope(3e7, 9e7, -9e7, 9e7, CRS.decode("EPSG:32632")),
            new ReferencedEnvelope(5e7, 9e7, 5e7, 9e7, CRS.decode("EPSG:3035")))) {
      for (float value : values(draw(inputs(ALPS, 1), far, 16, 16, null))) {
        assertEquals(Coverages.NODATA, value);
      }
    }
  }

  @Test
  void aNetworkAcross180IsDrawnOnEitherSide() throws Exception {
    PointMasses fiji = new PointMasses(-17, 180, 40_000, 2);
    double metres = Math.toRadians(6378137);
    for (double west : new double[] {179.8, -180.2}) {
      var mercator =
          new ReferencedEnvelope(
              west * metres, (west + 0.4) * metres, -1.93e6, -1.91e6, CRS.decode("EPSG:3857"));
      for (var box : List.of(box(west, west + 0.4, -17.1, -16.9), mercator)) {
        GridCoverage2D tile = draw(inputs(fiji, 1), box, 8, 1, null);
        double[][] places = places(tile);
        for (int i = 0; i < 8; i++) {
          assertEquals(fiji.n(places[i][1], places[i][0]), values(tile)[i], ACCURACY);
        }
      }
    }
  }

  @Test
  void refusesHalfATileAndAnEnormousOne() throws Exception {
    var half =
        assertThrows(
            ProcessException.class, () -> run(with(inputs(ALPS, 1), "outputWidth", 9), null));
    assertEquals("a map needs all of outputBBOX, outputWidth and outputHeight", half.getMessage());
    var huge =
        assertThrows(
            ProcessException.class, () -> draw(inputs(ALPS, 1), INNER, 70_000, 70_000, null));
    assertTrue(huge.getMessage().contains("plumbline.limit.pixels"), huge.getMessage());
  }

  /** GeoServer encodes a coverage with this writer. */
  @Test
  void gdalReadsWhatGeoToolsWritesOfTheGrids(@TempDir Path folder) throws Exception {
    Map<String, Object> results =
        run(with(with(inputs(ALPS, 1), "bbox", "7,46,9,47"), "spacing", "0.05"), null);
    for (String name : List.of("geoid", "deflection")) {
      Path file = folder.resolve(name + ".tif");
      GeoTiffWriter writer = new GeoTiffWriter(file.toFile());
      writer.write((GridCoverage2D) results.get(name), null);
      writer.dispose();
      String info = Outside.run("gdalinfo", file).succeeded().out();
      assertTrue(info.contains("ID[\"EPSG\",4326]") && info.contains("NoData Value=-32768"), info);
    }
    List<double[]> node = List.of(new double[] {46.6, 8.1});
    assertEquals(ALPS.n(46.6, 8.1), Gis.pixels(folder.resolve("geoid.tif"), 1, node)[0], ACCURACY);
    assertEquals(
        ALPS.eta(46.6, 8.1), Gis.pixels(folder.resolve("deflection.tif"), 2, node)[0], 0.1);
  }

  /** Notes whether a run did more than read its input, wait and draw. */
  private static class Stages extends NullProgressListener {
    volatile boolean fitted;

    @Override
    public void setTask(InternationalString task) {
      fitted |= !task.toString().matches("reading|waiting.*|map");
    }
  }

  private static boolean fits(Map<String, Object> inputs) {
    Stages stages = new Stages();
    draw(inputs, INNER, 2, 2, stages);
    return stages.fitted;
  }

  /** New objects each time, as from a data store. The seed keeps the tests' fits apart. */
  private static Map<String, Object> inputs(PointMasses field, long seed) throws Exception {
    var type =
        DataUtilities.createType(
            "stations", "id:String,lat:Double,lon:Double,xi:Double,eta:Double");
    var layer = new ListFeatureCollection(type);
    List<Station> stations = field.stations(200, 0.01, seed);
    for (Station s : stations) {
      layer.add(
          SimpleFeatureBuilder.build(
              type, List.of(s.id(), s.lat(), s.lon(), s.xi(), s.eta()), null));
    }
    Station first = stations.get(0);
    return Map.of(
        "stations", layer, "anchor", first.id() + "=" + field.n(first.lat(), first.lon()));
  }

  private static GridCoverage2D level(float height) {
    float[] band = new float[25];
    Arrays.fill(band, height);
    return new Coverages.Pixels(
            5, 5, new AffineTransform(1, 0, 0, -1, 6, 49), DefaultGeographicCRS.WGS84)
        .coverage("level", List.of("n"), new float[][] {band}, false);
  }

  private static Map<String, Object> with(Map<String, Object> inputs, String name, Object value) {
    Map<String, Object> more = new HashMap<>(inputs);
    more.put(name, value);
    return more;
  }

  private static GridCoverage2D draw(
      Map<String, Object> inputs,
      ReferencedEnvelope box,
      int width,
      int height,
      ProgressListener listener) {
    var results =
        run(
            with(
                with(with(inputs, "outputBBOX", box), "outputWidth", width),
                "outputHeight",
                height),
            listener);
    assertEquals(1, results.size());
    return (GridCoverage2D) results.get(inputs.getOrDefault("output", "geoid"));
  }

  private static Map<String, Object> run(Map<String, Object> inputs, ProgressListener listener) {
    return Processors.createProcess(new NameImpl("plumbline", "Geoid")).execute(inputs, listener);
  }

  private static ReferencedEnvelope box(double west, double east, double south, double north) {
    return new ReferencedEnvelope(west, east, south, north, DefaultGeographicCRS.WGS84);
  }

  private static float[] values(GridCoverage2D tile) {
    var image = tile.getRenderedImage().getData();
    return image.getPixels(0, 0, image.getWidth(), image.getHeight(), (float[]) null);
  }

  /** The longitude and latitude at which GeoTools takes each pixel to be. */
  private static double[][] places(GridCoverage2D tile) throws Exception {
    CoordinateReferenceSystem crs = tile.getCoordinateReferenceSystem();
    int width = tile.getRenderedImage().getWidth();
    double[][] places = new double[width * tile.getRenderedImage().getHeight()][];
    for (int i = 0; i < places.length; i++) {
      places[i] =
          CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, true)
              .transform(
                  tile.getGridGeometry().gridToWorld(new GridCoordinates2D(i % width, i / width)),
                  null)
              .getCoordinate();
    }
    return places;
  }
}
