package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outside;

/** Grids that GDAL wrote, read as PROJ reads them. */
class HeightsCommandTest {
  private static final String CLIP = "-srcwin 280 200 40 40 ";

  @TempDir Path folder;

  @Test
  void egm96AgreesWithProjOverTheWholeGlobe() {
    Random random = new Random(1);
    List<double[]> places = new ArrayList<>();
    for (double[] edge : new double[][] {{90, 0}, {-90, 10}, {0, 180}, {10, -180}, {10.1, 179.9}}) {
      places.add(edge);
    }
    Stream.generate(
            () -> new double[] {180 * random.nextDouble() - 90, 360 * random.nextDouble() - 180})
        .limit(300)
        .forEach(places::add);
    var rows = Gis.heights(Gis.egm96(), places);
    assertArrayEquals(Gis.vgridshift(Gis.egm96(), places), Gis.column(rows, "n"), 1e-5);
    assertTrue(Arrays.stream(Gis.column(rows, "eta")).allMatch(eta -> Math.abs(eta) < 60));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-mo AREA_OR_POINT=Area",
        "-co COMPRESS=ZSTD -co INTERLEAVE=PIXEL -b 1 -b 1",
        "-mo AREA_OR_POINT=Point -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES",
        "-a_ullr 249.875 40.125 259.875 30.125 -co ENDIANNESS=BIG -co BIGTIFF=YES",
        "-a_ullr 249.875 40.125 259.875 30.125 -of GTX",
        "-ot Int16 -scale -40 0 -20000 20000 -a_scale 0.001 -a_offset -20 -a_nodata -32768 -co COMPRESS=LZW -co PREDICTOR=2",
        "-ot Float64 -a_nodata nan -of COG -co BLOCKSIZE=16"
      })
  void anyEncodingOfAGridAgreesWithProj(String options) {
    Path grid = translate(CLIP + options, options.contains("GTX") ? "grid.gtx" : "grid.tif");
    Random random = new Random(2);
    List<double[]> places =
        Stream.generate(
                () ->
                    new double[] {
                      29.5 + 11 * random.nextDouble(), -110.5 + 11 * random.nextDouble()
                    })
            .limit(100)
            .toList();
    double[] proj = Gis.vgridshift(grid, places);
    assertArrayEquals(proj, Gis.column(Gis.heights(grid, places), "n"), 1e-5);
    assertTrue(Arrays.stream(proj).filter(Double::isFinite).count() > 60);
  }

  @Test
  void blocksThatASparseFileOmitsAreNodata() {
    Path grid =
        translate(
            "-srcwin -32 200 64 32 -a_ullr 0 40 16 32 -a_nodata -99 -co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16",
            "sparse.tif");
    List<double[]> places = List.of(new double[] {35, 2}, new double[] {35, 12});
    double[] expected = {Double.NaN, Gis.vgridshift(grid, places.subList(1, 2))[0]};
    assertArrayEquals(expected, Gis.column(Gis.heights(grid, places), "n"), 1e-5);
  }

  @Test
  void heightsAreConvertedEitherWayAndPointsOffTheGridAreCounted() {
    Path grid = translate(CLIP, "grid.tif");
    double n = Gis.vgridshift(grid, List.<double[]>of(new double[] {33.3, -106.2}))[0];
    String points =
        "id,lat,lon,h_ellips,h_ortho\nA,33.3,-106.2,100,\nB,33.3,253.8,,100\nC,33.3,-106.2,80,100\nD,0,0,100,\nE,1,1,,100\n";
    var rows =
        Cli.pipe(points, "heights", "-", "--geoid", grid)
            .succeeded()
            .said("line 5 and 1 more: off the grid")
            .rows();
    double none = Double.NaN;
    assertArrayEquals(
        new double[] {100 - n, 100, 100, none, 100}, Gis.column(rows, "h_ortho"), 1e-5);
    assertArrayEquals(
        new double[] {100, 100 + n, 80, 100, none}, Gis.column(rows, "h_ellips"), 1e-5);
    assertArrayEquals(
        new double[] {none, none, -20 - n, none, none}, Gis.column(rows, "res_n"), 1e-5);
  }

  @Test
  void deflectionsFromNoaasGeoidAreNoaasDeflections() {
    var rows =
        Cli.run(
                "heights",
                Outside.data("puerto-rico/stations.csv"),
                "--geoid",
                Outside.data("puerto-rico/truth.tif"))
            .succeeded()
            .rows();
    for (String component : List.of("xi", "eta")) {
      double[] ours = Gis.column(rows, component);
      double[] noaa = Gis.column(rows, component + "_in");
      double square =
          IntStream.range(0, ours.length)
              .mapToDouble(i -> Math.pow(ours[i] - noaa[i], 2))
              .average()
              .orElseThrow();
      assertTrue(Math.sqrt(square) < 0.3, component + " differs by " + Math.sqrt(square));
    }
  }

  @Test
  void aReferenceMustCoverEveryStationAndItsNodataStaysNodata() throws IOException {
    // Ten columns west of the globe's edge have no value.
    Path grid =
        translate(
            "-srcwin -10 200 40 40 -a_ullr 249.875 40.125 259.875 30.125 -a_nodata -9999",
            "grid.tif");
    String stations = "id,lat,lon,xi,eta\nA,33,-107.4,1,2\nB,33.5,-107.2,2,1\nC,33,-107,0,1\n";
    Cli.pipe(
            stations,
            "geoid",
            "-",
            "--reference",
            grid,
            "-o",
            folder.resolve("out"),
            "--bbox=-108,33,-107,34",
            "--spacing=0.1")
        .succeeded();
    double[] n =
        Gis.pixels(
            folder.resolve("out/geoid.tif"),
            1,
            List.of(new double[] {33.2, -107.6}, new double[] {33.2, -107.4}));
    assertEquals(-32768, n[0]);
    assertEquals(Gis.vgridshift(grid, List.<double[]>of(new double[] {33.2, -107.4}))[0], n[1], 1);
    Cli.pipe(
            stations + "D,33,-107.9,0,0\n",
            "geoid",
            "-",
            "--reference",
            grid,
            "-o",
            folder.resolve("out"))
        .refused("no value at station D");
  }

  @Test
  void pointsWithoutACrsTakeThatOfAGridOnTheirEllipsoidWithAWarning() {
    Path grid = translate(CLIP + "-a_srs EPSG:4121", "greek.tif");
    String point = "lat,lon\n33,-106\n";
    Cli.pipe(point, "heights", "-", "--geoid", grid).succeeded().said("GGRS87", "state no CRS");
    Cli.pipe(point, "heights", "-", "--geoid", grid, "--crs", "EPSG:4326")
        .refused("depend on the datum");
  }

  @Test
  void aGridThatCannotBeTrustedIsRefused() throws IOException {
    refused(
        Files.writeString(folder.resolve("text.tif"), "not a grid at all"),
        "neither a GeoTIFF nor");
    refused(Files.writeString(folder.resolve("empty.gtx"), ""), "too short");
    refused(translate(CLIP + "-a_srs EPSG:32613", "projected.tif"), "not projected");
    refused(translate(CLIP + "-mo TYPE=HORIZONTAL_OFFSET", "shift.tif"), "HORIZONTAL_OFFSET");
    refused(
        translate(CLIP + "-co PROFILE=BASELINE --config GDAL_PAM_ENABLED NO", "bare.tif"),
        "does not say where");
    translate(CLIP, "two.tif");
    refused(translate(CLIP + "-co APPEND_SUBDATASET=YES", "two.tif"), "several grids");
    for (String name : List.of("cut.tif", "cut.gtx")) {
      Path cut = translate(CLIP, name);
      refused(
          Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 3000)), "cut short or corrupt");
    }
  }

  private static void refused(Path grid, String cause) {
    Cli.pipe("lat,lon\n33,-106\n", "heights", "-", "--geoid", grid)
        .refused(grid.getFileName().toString(), cause);
  }

  private Path translate(String options, String name) {
    Path file = folder.resolve(name);
    Outside.run(
            "gdal_translate",
            Stream.concat(Stream.of(options.strip().split(" ")), Stream.of(Gis.egm96(), file))
                .toArray())
        .succeeded();
    return file;
  }
}
