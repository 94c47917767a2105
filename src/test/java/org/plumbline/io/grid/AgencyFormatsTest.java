package org.plumbline.io.grid;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Phrases;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.layer.crs.Crs;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Coverages.Trait;
import org.plumbline.layer.grid.Lattice;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outside;

/** The formats in which agencies publish geoids. */
class AgencyFormatsTest {
  private static final String ESRI = "ncols 2\nnrows 2\nxllcenter 8\nyllcenter 47\ncellsize 1\n";

  @TempDir Path folder;

  @Test
  void publishedFilesAreAsGdalReadsThem() throws IOException {
    Path ngs = Outside.data("formats/g2018p0.bin");
    ByteBuffer big = ByteBuffer.wrap(Files.readAllBytes(ngs));
    ByteBuffer little = ByteBuffer.allocate(big.capacity()).order(ByteOrder.LITTLE_ENDIAN);
    while (big.position() < 4 * Double.BYTES) {
      little.putLong(big.getLong());
    }
    while (big.hasRemaining()) {
      little.putInt(big.getInt());
    }
    List<Path> files =
        List.of(
            ngs,
            Files.write(folder.resolve("little.bin"), little.array()),
            Outside.data("formats/cgg2013ai08_reduced.byn"),
            Outside.data("formats/gdal_test.isg"));
    ByGdal.run(folder, files.stream().map(Path::toAbsolutePath).toArray());
    for (Path file : files) {
      ByGdal.assertSame(read(file), folder, file.getFileName().toString());
    }
    assertEquals(6318, Crs.code(read(ngs).getCoordinateReferenceSystem()));
  }

  @Test
  void ordnanceSurveysGravsoftGridHasTheNodesOfItsGtx() throws IOException {
    Lattice text = new Lattice(read(Outside.data("formats/OSGM15_Malin.gri")));
    Lattice gtx = new Lattice(read(Outside.data("formats/OSGM15_Malin.gtx")));
    assertEquals(List.of(gtx.columns(), gtx.rows()), List.of(text.columns(), text.rows()));
    assertArrayEquals(
        new double[] {51, 56, -11.5, 0.02},
        new double[] {text.south(), text.north(), text.west(), text.lonStep()},
        1e-12);
    for (int row = 0; row < gtx.rows(); row++) {
      for (int column = 0; column < gtx.columns(); column++) {
        assertEquals(gtx.value(column, row, 0), text.value(column, row, 0), 1e-5);
      }
    }
  }

  /** The third of the format's examples lists the same values with their coordinates. */
  @ParameterizedTest
  @ValueSource(strings = {"example.1.isg", "example.2.isg"})
  void isgLimitsMayBeEdgesOrNodes(String name) throws IOException {
    GridCoverage2D grid = read(Outside.data("formats/" + name));
    assertEquals(30.1234, ByGdal.at(grid, 120, 41), 1e-5);
    assertEquals(63.7777, ByGdal.at(grid, 120 + 2 / 3.0, 40), 1e-5);
    assertEquals(Double.NaN, ByGdal.at(grid, 120 + 5 / 3.0, 40));
    refused(Outside.data("formats/example.3.isg"), "sparse");
    refused(Outside.data("formats/gdal_header_dms.isg"), "1601 × 2101");
  }

  /** With 501 columns, 0.0167 is exactly the step of the wrong reading. */
  @ParameterizedTest
  @CsvSource({
    "1.0, 9.9917, 18.3417",
    "2.0, 9.9917, 18.3417",
    "1.01, 10, 18.3333",
    "2.0, 10, 18.3333"
  })
  void aStepOfFewDigitsDoesNotMoveALongGrid(String version, String west, String east)
      throws IOException {
    String values = "1.5 ".repeat(2 * 501) + "\n";
    String head =
        "begin_of_head\nlat min = 40\nlat max = 41\nlon min = %s\nlon max = %s\ndelta lat = 1\n"
            + "delta lon = 0.0167\nnrows = 2\nncols = 501\nISG format = %s\nend_of_head\n";
    for (Path file :
        List.of(
            write("a.isg", head.formatted(west, east, version) + values),
            write("a.gri", "40 41 10 18.3333 1 0.0167\n" + values))) {
      Lattice grid = new Lattice(read(file));
      assertEquals(10, grid.west(), 1e-4);
      assertEquals(1 / 60.0, grid.lonStep(), 2e-7);
    }
  }

  @Test
  void aPgmIsAsGeoidEvalReadsIt() throws IOException {
    Random random = new Random(1);
    byte[] head = "P5\n# Offset -108\n# Scale 0.003\n24 13\n65535\n".getBytes(US_ASCII);
    byte[] samples = new byte[2 * 24 * 13];
    random.nextBytes(samples);
    ByteBuffer file = ByteBuffer.allocate(head.length + samples.length).put(head).put(samples);
    Path pgm = Files.write(folder.resolve("made.pgm"), file.array());
    List<double[]> places =
        Stream.generate(
                () -> new double[] {random.nextDouble(-90, 90), random.nextDouble(-180, 180)})
            .limit(200)
            .toList();
    String input =
        places.stream()
            .map(p -> Phrases.format("%.10f %.10f\n", p[0], p[1]))
            .collect(Collectors.joining());
    double[] expected =
        Outside.pipe(input, "GeoidEval", "-l", "-n", "made", "-d", folder)
            .succeeded()
            .out()
            .lines()
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertArrayEquals(expected, Gis.column(Gis.heights(pgm, places), "n"), 1e-4);
  }

  @Test
  void anIsgThatWeWriteComesBackTheSame() throws IOException {
    Random random = new Random(2);
    for (int i = 0; i < 20; i++) {
      int width = random.nextInt(2, 700);
      double step = random.nextInt(1, 600) / (i % 2 == 0 ? 3600.0 : 7777.0);
      double west = random.nextDouble(-180, 180);
      float[] values = new float[3 * width];
      for (int k = 0; k < values.length; k++) {
        values[k] = k % 7 == 0 ? Float.NaN : random.nextFloat(-100, 100);
      }
      var place = new AffineTransform(step, 0, 0, -step, west, -20);
      var ours =
          new Coverages.Pixels(width, 3, place, Crs.parse("EPSG:4258"))
              .coverage("", List.of("n"), new float[][] {values.clone()}, Set.of(Trait.RELATIVE));
      Grids.writeIsg(ours, Content.QUASIGEOID, folder.resolve("a.isg"));
      GridCoverage2D back = read(folder.resolve("a.isg"));
      for (int k = 0; k < values.length; k++) {
        int row = k / width;
        assertEquals(values[k], ByGdal.at(back, west + k % width * step, -20 - row * step), 6e-5);
      }
      assertTrue(Trait.QUASIGEOID.of(back) && Trait.RELATIVE.of(back));
      assertEquals(4258, Crs.code(back.getCoordinateReferenceSystem()));
    }
  }

  @Test
  void gravityComesInMilligalsAndIsNoGeoid() throws IOException {
    Path text = write("g.gri", "47 48 8 9 1 1\n-120.5 9999\n3 4\n");
    assertEquals(-120.5, ByGdal.at(Grids.read(text, Content.ANOMALY), 8, 48));
    Path tiff = folder.resolve("g.tif");
    Grids.writeGeoTiff(Grids.read(text, Content.ANOMALY), Content.ANOMALY, tiff);
    assertEquals(Double.NaN, ByGdal.at(Grids.read(tiff, Content.ANOMALY), 9, 48));
    refused(tiff, "GRAVITY_ANOMALY");
    write(
        "g.asc.aux.xml",
        "<PAMDataset><PAMRasterBand band='1'><UnitType>m/s^2</UnitType></PAMRasterBand></PAMDataset>");
    Path esri = write("g.asc", ESRI + "1e-4 0\n0 0\n");
    assertEquals(10, ByGdal.at(Grids.read(esri, Content.ANOMALY), 8, 48), 1e-5);
    refused(esri, "not metres or feet");
  }

  @Test
  void faultsInTextAreNamed() throws IOException {
    refused(write("a.asc", ESRI + "1 2\n3 x\n"), "line 7: 'x' is not a number");
    refused(write("a.asc", ESRI + "1 2\n3 4\n5 6\n"), "more follow on line 8");
    refused(write("a.asc", ESRI + "1.25 2.25\n3.25 4.2"), "ends inside the last");
    refused(write("a.asc", ESRI.replace("cellsize 1", "") + "1 2 3 4"), "lacks cellsize");
    refused(write("a.asc", ESRI.replace("47", "5200000") + "1 2 3 4"), "no projected CRS");
    refused(write("a.gri", "6100000 6101000 500000 501000 1000 1000\n1 32\n1 2 3 4"), "UTM");
    refused(write("a.pgm", "P5\n2 2\n65535\n12345678"), "no Offset");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static GridCoverage2D read(Path file) throws IOException {
    return Grids.read(file, Content.GEOID);
  }

  private static void refused(Path file, String cause) {
    String message = assertThrows(BadInputException.class, () -> read(file)).getMessage();
    assertTrue(message.startsWith(file.toString()) && message.contains(cause), message);
  }
}
