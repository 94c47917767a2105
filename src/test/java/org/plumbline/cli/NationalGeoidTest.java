package org.plumbline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.testing.Outcome.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.io.grid.Grids;
import org.plumbline.io.grid.Grids.Content;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outcome;
import org.plumbline.testing.Outside;

/** A grid and points that differ in their datum or their surface, and grids that are spoilt. */
class NationalGeoidTest {
  /** N = lat + lon, which bilinear interpolation gives exactly. */
  private static final String PLANE = "40 60 -10 20 20 30\n50 80\n30 60\n";

  private static final String POINT = "lat,lon,h_ellips\n47.1,8.1,600\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"2056, 2660000, 1200000", "27700, 400000, 300000", "5514, -740000, -1040000"})
  void levelledPointsOnAClassicalDatumAreShifted(int code, double east, double north)
      throws IOException {
    Path grid = grid(PLANE, "EPSG:4258");
    String points = "easting,northing,h_ortho\n%s,%s,500\n".formatted(east, north);
    double[] place = cs2cs(east + " " + north, "-d", 9, "EPSG:" + code, "EPSG:4258");
    Outcome run = heights(points, grid, "--crs=EPSG:" + code).succeeded();
    var row = run.said("h_ellips are on ETRS89").rows().get(0);
    // Published shifts differ by metres; without any the height would be a millimetre out.
    assertEquals(500 + place[0] + place[1], number(row, "h_ellips"), 1e-4);
    var back = heights(points, grid, "--crs=EPSG:" + code, "--to-crs=EPSG:" + code).succeeded();
    assertEquals(east, number(back.rows().get(0), "x"), 0.02);
    assertEquals(north, number(back.rows().get(0), "y"), 0.02);
  }

  @Test
  void ellipsoidalHeightsOnAnotherDatumAreRefusedWithCommandsThatWork() throws IOException {
    Path grid = grid(PLANE, "EPSG:4258");
    String points = "easting,northing,h_ellips\n2600000,1200000,500\n";
    String advice = heights(points, grid, "--crs=EPSG:2056").refused("--gnss-heights").err();
    Matcher command = Pattern.compile("cs2cs ([^,]+), .* --crs (EPSG:\\d+)").matcher(advice);
    assertTrue(command.find(), advice);
    double[] moved = cs2cs("2600000 1200000 500", (Object[]) command.group(1).split(" ", -1));
    assertEquals(549.6, moved[2], 0.1);
    var row = heights(points, grid, "--crs=EPSG:2056", "--gnss-heights").succeeded().rows().get(0);
    assertEquals(500 - moved[0] - moved[1], number(row, "h_ortho"), 1e-5);
    heights(POINT, grid, "--crs=EPSG:4230").refused("--crs EPSG:4258");
  }

  @Test
  void aRealisationGetsANoteAndAnOffsetAWarningWithItsSize() throws IOException {
    Outcome close = heights(POINT, grid(PLANE, "EPSG:9067"), "--crs=EPSG:4258").succeeded();
    assertFalse(close.said("ETRF2000").err().contains("WARNING"), close.err());
    // cs2cs EPSG:7912 EPSG:6319 adds 1.879 m here.
    Path rico = grid("18.2 18.3 -66.5 -66.4 0.1 0.1\n-40 -40 -40 -40\n", "EPSG:6318");
    heights("lat,lon,h_ellips\n18.2,-66.5,100\n", rico, "--crs=EPSG:4979")
        .said("WARNING", "1.88 m");
  }

  @Test
  void theQuasigeoidGoesWithNormalHeightsAlone() throws IOException {
    Path out = Files.createDirectory(folder.resolve("out"));
    Grids.writeGeoTiff(
        Grids.read(grid(PLANE, "EPSG:4326"), Content.GEOID),
        Content.GEOID,
        out.resolve("geoid.tif"));
    String quasi = "--surface=quasigeoid";
    heights(POINT, out, quasi).refused("no quasigeoid.tif", "--terrain");
    var zeta = Grids.read(grid("40 60 0 20 20 20\n7 7 7 7\n", "EPSG:4326"), Content.GEOID);
    Grids.writeGeoTiff(zeta, Content.QUASIGEOID, out.resolve("quasigeoid.tif"));
    Grids.writeGeoTiff(zeta, Content.SIGMA, out.resolve("quasigeoid-sigma.tif"));

    var row = heights(POINT, out, quasi).succeeded().rows().get(0);
    assertEquals(7, number(row, "zeta"), 1e-9);
    assertEquals(7, number(row, "sigma_zeta"), 1e-9);
    assertEquals(593, number(row, "h_normal"), 1e-9);
    assertFalse(row.containsKey("h_ortho"));
    Path file = out.resolve("quasigeoid.tif");
    assertEquals(7, Gis.vgridshift(file, List.<double[]>of(new double[] {47.1, 8.1}))[0]);
    String normal = POINT.replace("h_ellips", "h_normal");
    String orthometric = POINT.replace("h_ellips", "h_ortho");
    assertEquals(607, number(heights(normal, file).succeeded().rows().get(0), "h_ellips"));
    heights(normal, out).refused("--surface quasigeoid");
    heights(orthometric, file).refused("--use h_normal=h_ortho");
    heights(orthometric, file, "--use=h_normal=h_ortho").succeeded();
    heights(POINT, out.resolve("geoid.tif"), quasi).refused("says that it is a geoid");
    String z = POINT.replace("h_ellips", "z");
    heights(z, file, "--crs=EPSG:9707")
        .said("WARNING", "EGM96 height seems to count from the geoid");
    heights(z, out, "--crs=EPSG:4326+7837").said("WARNING", "from the quasigeoid");
    assertFalse(heights(z, file, "--crs=EPSG:4326+7837").succeeded().err().contains("WARNING"));
    heights(POINT, file, "--surface=geoid").refused("says that it is a quasigeoid");
  }

  @Test
  void undeclaredNodataIsFoundByItsSlope() throws IOException {
    String nodes = "47 47.25 8 8.25 0.25 0.25\n%s 49\n49 49\n";
    for (String mark : List.of("-88.888", "-88.8888", "-9999")) {
      Outcome run = heights(POINT, grid(nodes.formatted(mark), "EPSG:4326")).said("WARNING", mark);
      assertEquals(49, number(run.rows().get(0), "n"), 1e-9);
    }
    for (String mark : List.of("0", "999", "-99.9")) {
      heights(POINT, grid(nodes.formatted(mark), "EPSG:4326")).said("WARNING", "impossible slope");
    }
    Path ocean = grid("47 47.25 8 8.25 0.25 0.25\n-88.888 -89\n-89 -89\n", "EPSG:4326");
    assertFalse(heights(POINT, ocean).succeeded().err().contains("WARNING"));
  }

  @Test
  void anUnscaledGridIsNotCalledOffTheGrid() throws IOException {
    Path millimetres = grid("47 48 8 9 1 1\n4800 4900\n950 5100\n", "EPSG:4326");
    assertFalse(heights(POINT, millimetres).refused("unscaled").err().contains("off the grid"));
  }

  private Path grid(String text, String crs) throws IOException {
    Files.writeString(folder.resolve("grid.prj"), crs);
    return Files.writeString(folder.resolve("grid.gri"), text);
  }

  private static Outcome heights(String points, Path grid, Object... options) {
    return Cli.pipe(
        points,
        Stream.concat(Stream.of("heights", "-", "--geoid", grid), Stream.of(options)).toArray());
  }

  private static double[] cs2cs(String point, Object... args) {
    String out = Outside.pipe(point + "\n", "cs2cs", args).succeeded().out();
    return Arrays.stream(out.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }
}
