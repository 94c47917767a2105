package org.plumbline.io.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Heard;

/** DEMs, as one file and as tiles. */
class TerrainFilesTest {
  private static final int STEPS = 1200;

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> projectedDemsLieWhereGdalHasThem() throws IOException {
    List<String> names = ByGdal.run(folder, "projected");
    assertEquals(20, names.size());
    return DynamicTest.stream(
        names.stream(),
        name -> name,
        name -> {
          GridCoverage2D dem = Grids.readTerrain(folder.resolve(name));
          ByGdal.assertSame(dem, folder, name);
          var box = dem.getEnvelope2D();
          Coordinate first =
              WorkingCrs.of(dem.getCoordinateReferenceSystem(), null)
                  .unproject(box.getMinX() + 50, box.getMaxY() - 50, warning -> {});
          String[] expected = Files.readString(folder.resolve(name + ".first")).split(" ", -1);
          assertEquals(Double.parseDouble(expected[0]), first.x, 1e-8, name);
          assertEquals(Double.parseDouble(expected[1]), first.y, 1e-8, name);
        });
  }

  @Test
  void srtmTilesJoinAcrossTheAntimeridianAndAMissingOneIsNodata() throws IOException {
    Path plain = Files.write(folder.resolve("S17E179.hgt"), tile(-17, 179));
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("S17W180.hgt.gz")))) {
      out.write(tile(-17, 180));
    }
    try (var out =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("S18E179.SRTMGL3.hgt.zip")))) {
      out.putNextEntry(new ZipEntry("S18E179.hgt"));
      out.write(tile(-18, 179));
    }
    Files.writeString(folder.resolve("README.txt"), "no tile");
    GridCoverage2D dem = Grids.readTerrain(folder);
    assertEquals(2 * STEPS + 1, dem.getRenderedImage().getWidth());
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      // Every fourth lies on an edge that two tiles share.
      int east = 179 * STEPS + (i % 4 == 0 ? STEPS : random.nextInt(2 * STEPS + 1));
      int north = -18 * STEPS + random.nextInt(2 * STEPS + 1);
      boolean missing = east > 180 * STEPS && north < -17 * STEPS;
      double expected = missing || height(east, north) == 0 ? Double.NaN : height(east, north);
      assertEquals(expected, ByGdal.at(dem, east / (double) STEPS, north / (double) STEPS));
    }
    double[] place = {-16.25, 179.125};
    assertEquals(Gis.pixels(plain, 1, List.of(place))[0], ByGdal.at(dem, place[1], place[0]));
  }

  @Test
  void aTileThatDoesNotFitIsRefusedByName() throws IOException {
    esri("a.asc", 8, 0.5, "1 2 3 4");
    esri("b.asc", 9.25, 0.5, "1 2 3 4");
    refused("b.asc lies 0.5 of a step off the lattice, but a.asc");
    esri("b.asc", 9, 0.25, "1 2 3 4");
    refused("b.asc has steps of 0.25 × 0.25, but a.asc");
    esri("b.asc", 9, 0.5, "1 2 3 4");
    Files.writeString(folder.resolve("b.prj"), "EPSG:4230");
    refused("b.asc is in ED50");
    Files.delete(folder.resolve("b.prj"));
    Files.write(folder.resolve("N47E008.hgt"), new byte[1000]);
    refused("N47E008.hgt: an SRTM tile has");
  }

  @Test
  void anUndeclaredMarkIsNodataWithAWarning() throws IOException {
    Heard heard = new Heard();
    GridCoverage2D dem = Grids.readTerrain(esri("a.asc", 8, 1, "-9999 2 -4000 4"), heard);
    assertEquals(Double.NaN, ByGdal.at(dem, 8, 48));
    assertEquals(-4000, ByGdal.at(dem, 8, 47));
    assertTrue(heard.warnings().contains("-9999.0 at 1 node"), heard.warnings());
    assertEquals(
        -9999, ByGdal.at(Grids.readTerrain(esri("a.asc", 8, 1, "-9999 -9950 0 0")), 8, 48));
  }

  /** 0 stands for a void. */
  private static int height(int east, int north) {
    return Math.floorMod(7 * east + 3 * north, 500) - 100;
  }

  private static byte[] tile(int south, int west) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * (STEPS + 1) * (STEPS + 1));
    for (int row = STEPS; row >= 0; row--) {
      for (int column = 0; column <= STEPS; column++) {
        int height = height(west * STEPS + column, south * STEPS + row);
        bytes.putShort(height == 0 ? Short.MIN_VALUE : (short) height);
      }
    }
    return bytes.array();
  }

  private Path esri(String name, double west, double step, String values) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        "ncols 2\nnrows 2\nxllcenter %s\nyllcenter 47\ncellsize %s\n%s\n"
            .formatted(west, step, values));
  }

  private void refused(String cause) {
    String message =
        assertThrows(BadInputException.class, () -> Grids.readTerrain(folder)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
