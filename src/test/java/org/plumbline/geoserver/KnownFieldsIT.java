package org.plumbline.geoserver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.geoserver.AnswersIT.assertCells;
import static org.plumbline.geoserver.ProcessesIT.refused;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.geometry.Position;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.geometry.Position2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.ProcessException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A DEM as a server's coverage, and a global model from the administrator's folder. */
class KnownFieldsIT {
  private static final double LAT = 46.5;
  private static final double LON = 8;

  /** Metres: a DEM's side, and the side and the height of the one block on its plain. */
  private static final double DEM = 40_000;

  private static final double SIDE = 2000;
  private static final int HEIGHT = 1000;

  /** G times the block's mass, at 2670 kg/m³. */
  private static final double GM = 6.6743e-11 * 2670 * SIDE * SIDE * HEIGHT;

  /** From 12 km the block pulls like a point. */
  @ParameterizedTest
  @ValueSource(strings = {"EPSG:32632", "CRS:84", "urn:ogc:def:crs:EPSG::4326"})
  void aDemInAnyCrsPullsThePlumbLine(String code) throws Exception {
    GeodesicData place = Geodesic.WGS84.Direct(LAT, LON, 30, 12_000);
    Request request =
        Request.of("Field")
            .with("model", null)
            .with("terrain", dem(code))
            .with("points", Layers.csv("lat,lon\n" + place.lat2 + "," + place.lon2));
    double zeta = GM / 12_000 / OfferedModel.gravity(LAT, 0);
    double pull = 3600 * Math.toDegrees(zeta / 12_000);
    for (int density : new int[] {2670, 1335}) {
      SimpleFeature point =
          Layers.rows(request.with("density", "" + density).run().get("result")).get(0);
      double share = density / 2670.0;
      assertCells(point, 0.01 * zeta, "zeta", share * zeta, "n", share * zeta, "height", 0);
      assertCells(
          point, 0.01 * pull, "xi", share * pull * Math.sqrt(0.75), "eta", share * pull / 2);
    }
  }

  @Test
  void theFieldsGridsComeBackThroughGeoTiff() throws Exception {
    Request request =
        Request.of("Field").with("points", null).with("bbox", "7,46,9,47").with("spacing", "0.5");
    Map<String, Object> grids = request.run();
    assertEquals("geoid", grids.keySet().iterator().next());
    for (Object grid :
        List.of(grids.get("geoid"), ProcessesIT.asFunction(request.with("output", "geoid")))) {
      assertEquals(OfferedModel.zeta(47, 7.5, 0), at(grid, 47, 7.5), 0.001);
    }
    refused(request.with("output", "quasigeoid"), "no quasigeoid", "geoid, deflection");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Field", "Geoid"})
  void noRequestCanNameAPathOrAUrl(String process, @TempDir Path elsewhere) throws Exception {
    Request request = Request.of(process);
    Path offered = OfferedModel.FOLDER.resolve("egm96.gfc");
    Path other = Files.copy(offered, elsewhere.resolve("other.gfc"));
    try (var server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      for (Object name :
          List.of(
              other,
              offered,
              offered.toAbsolutePath(),
              OfferedModel.FOLDER.toAbsolutePath().relativize(other),
              "./egm96.gfc",
              other.toUri(),
              "http://127.0.0.1:" + server.getLocalPort() + "/egm96.gfc")) {
        refused(request.with("model", name.toString()), "not a path or a URL");
        assertThrows(ProcessException.class, request.with("terrain", name.toString())::run);
      }
      server.setSoTimeout(1);
      assertThrows(SocketTimeoutException.class, server::accept);
    }
    String message =
        assertThrows(ProcessException.class, request.with("model", "other")::run).getMessage();
    assertTrue(message.contains("egm96.gfc"), message);
    assertFalse(message.contains(OfferedModel.FOLDER.getFileName().toString()), message);
  }

  private static double at(Object grid, double lat, double lon) throws Exception {
    return Request.throughGeoTiff((GridCoverage2D) grid)
        .evaluate((Position) new Position2D(lon, lat), (double[]) null)[0];
  }

  /** Of 16-bit integers, and through GeoTIFF, as a published layer comes. */
  private static GridCoverage2D dem(String code) throws Exception {
    var crs = CRS.decode(code);
    var grey = ColorSpace.getInstance(ColorSpace.CS_GRAY);
    var shorts =
        new ComponentColorModel(grey, false, false, Transparency.OPAQUE, DataBuffer.TYPE_SHORT);
    var image =
        new BufferedImage(shorts, shorts.createCompatibleWritableRaster(200, 200), false, null);
    for (int i = 0; i < 100; i++) {
      image.getRaster().setSample(95 + i % 10, 95 + i / 10, 0, HEIGHT);
    }
    // A void, which as rock would outweigh the block.
    for (int i = 0; i < 100; i++) {
      image.getRaster().setSample(20 + i % 10, 20 + i / 10, 0, 5000);
    }
    Map<String, Object> properties = new HashMap<>();
    CoverageUtilities.setNoDataProperty(properties, 5000.0);
    double[] centre = {LON, LAT};
    CRS.findMathTransform(DefaultGeographicCRS.WGS84, crs).transform(centre, 0, centre, 0, 1);
    double[] half = {DEM / 2, DEM / 2};
    if (!code.equals("EPSG:32632")) {
      int north = CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST ? 0 : 1;
      half[north] /= 1000 * Geodesic.WGS84.Inverse(LAT, LON, LAT + 0.001, LON).s12;
      half[1 - north] /= 1000 * Geodesic.WGS84.Inverse(LAT, LON, LAT, LON + 0.001).s12;
    }
    var box =
        new ReferencedEnvelope(
            centre[0] - half[0],
            centre[0] + half[0],
            centre[1] - half[1],
            centre[1] + half[1],
            crs);
    GridCoverage2D dem =
        new GridCoverageFactory().create("dem", image, box, null, null, properties);
    // A GeoTIFF always has the longitude first.
    return code.startsWith("urn") ? dem : Request.throughGeoTiff(dem);
  }
}
