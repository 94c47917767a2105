package org.plumbline.gravity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.gravity.Dems.G_RHO;
import static org.plumbline.gravity.Dems.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.io.grid.Grids;
import org.plumbline.layer.crs.WorkingCrs;
import org.plumbline.layer.gravity.KnownFields;
import org.plumbline.layer.parameter.MassParameters;
import org.plumbline.operation.Arguments;
import org.plumbline.testing.Outside;

/** All the rock, against closed forms, GMT and a plain sum. */
class TerrainTest {
  private static final double MGAL = 1e-5;
  private static final double ARCSECOND = 9.8 / 206_265;
  private static final double MILLIMETRE = 9.8e-3;

  /** Newton: between similar ellipsoids, a shell has no pull within it. */
  @Test
  void aShellAllRoundTheGlobe() {
    Ellipsoid earth = Ellipsoid.GRS80;
    double thickness = 100;
    Terrain shell =
        new Terrain(
            new Dem(
                -90,
                0,
                1,
                1,
                181,
                360,
                (row, to) ->
                    Arrays.fill(
                        to,
                        (float) (thickness * earth.a() / earth.primeVerticalRadius(row - 90)))));
    double e = Math.sqrt(earth.e2());
    double k = 1 + thickness / earth.a();
    double inside = 2 * Math.PI * G_RHO * earth.a() * earth.b() * Math.asin(e) / e * (k * k - 1);
    for (double[] place : new double[][] {{0, 0}, {47.3, -0.4}, {-70.1, 180}, {90, 12}}) {
      Disturbance found = shell.at(new Position(place[0], place[1], 0));
      assertEquals(inside, found.potential(), 3e-5 * inside);
      assertEquals(0, Math.hypot(found.north(), found.east()), 0.03 * ARCSECOND);
      assertEquals(0, found.up(), 0.5 * MGAL);
      double top = shell.height(place[0], place[1]);
      assertEquals(
          -4 * Math.PI * G_RHO * top,
          shell.at(new Position(place[0], place[1], top)).up(),
          0.5 * MGAL);
      assertEquals(Double.POSITIVE_INFINITY, shell.distanceToEdge(place[0], place[1]));
    }
  }

  @ParameterizedTest
  @CsvSource({"0,0,300", "130,-270,300", "210,40,120", "-350,480,0", "900,300,50", "20,0,2000"})
  void aPrism(double x, double y, double z) {
    Terrain prism = new Terrain(Dems.square(10, 50, (east, north) -> 300));
    double step = 0.01;
    Disturbance expected =
        new Disturbance(
            prism(x, y, z),
            (prism(x, y + step, z) - prism(x, y - step, z)) / (2 * step),
            (prism(x + step, y, z) - prism(x - step, y, z)) / (2 * step),
            (prism(x, y, z + step) - prism(x, y, z - step)) / (2 * step));
    assertClose(expected, prism.at(at(x, y, z)), 0.01, 0.03, 0.15);
  }

  /** Nagy's potential of the block ±500 m by ±500 m by 300 m. */
  private static double prism(double px, double py, double pz) {
    double sum = 0;
    for (int corner = 0; corner < 8; corner++) {
      double x = ((corner & 1) == 0 ? -500 : 500) - px;
      double y = ((corner & 2) == 0 ? -500 : 500) - py;
      double z = ((corner & 4) == 0 ? 0 : 300) - pz;
      double r = Math.sqrt(x * x + y * y + z * z);
      double logs = x * y * Math.log(z + r) + y * z * Math.log(x + r) + z * x * Math.log(y + r);
      double angles =
          x * x * Math.atan(y * z / (x * r))
              + y * y * Math.atan(z * x / (y * r))
              + z * z * Math.atan(x * y / (z * r));
      sum += (Integer.bitCount(corner) % 2 == 1 ? 1 : -1) * (logs - angles / 2);
    }
    return G_RHO * sum;
  }

  @Test
  void aConeFromItsApex() {
    Terrain cone = new Terrain(Dems.square(205, 5, (x, y) -> 500 - Math.hypot(x, y) / 2), 2000);
    double scale = Math.PI * 6.6743e-11 * 2000 * 500;
    double side = Math.hypot(500, 1000);
    Disturbance expected =
        new Disturbance(scale * (side - 500), 0, 0, -2 * scale * (1 - 500 / side));
    assertClose(expected, cone.at(at(0, 0, 500)), 0.01, 0.01, 0.2);
  }

  @Test
  void aHillAgreesWithGmt(@TempDir Path folder) throws IOException {
    DoubleBinaryOperator hill = (x, y) -> 400 * Math.exp(-(x * x + 2 * y * y + x * y) / 3e5);
    Terrain terrain = new Terrain(Dems.square(50, 20, hill));
    StringBuilder prisms = new StringBuilder();
    for (int x = -990; x < 1000; x += 20) {
      for (int y = -990; y < 1000; y += 20) {
        Position middle = at(x, y, 0);
        float top = (float) terrain.height(middle.lat(), middle.lon());
        prisms.append(x + " " + y + " 0 " + top + " 20 20 2670\n");
      }
    }
    Path file = Files.writeString(folder.resolve("prisms.txt"), prisms);
    Path places =
        Files.writeString(folder.resolve("places.txt"), "0 0 450\n303 -211 450\n-1500 700 450\n");
    List<String> lines =
        Outside.run("gmt", "gravprisms", file, "-A", "-Ff", "-N" + places, "--GMT_HISTORY=false")
            .succeeded()
            .out()
            .lines()
            .toList();
    assertEquals(3, lines.size());
    for (String line : lines) {
      String[] words = line.strip().split("\\s+", -1);
      Position place = at(Double.parseDouble(words[0]), Double.parseDouble(words[1]), 450);
      assertEquals(
          Double.parseDouble(words[words.length - 1]), -terrain.at(place).up() / MGAL, 0.05);
    }
  }

  /** Steps in arcseconds; slopes reach beyond 45° on the fine grids. */
  @ParameterizedTest
  @CsvSource({
    "46, 8, 1, 1, 25",
    "-17, 179.9, 15, 15, 250",
    "60, 350, 3, 12, 60",
    "84, -40, 30, 30, 200",
    "89.4, 0, 60, 10800, 100",
    "-33, -70, 300, 300, 900"
  })
  void roughTerrainAgreesWithAPlainSum(
      double south, double west, double latStep, double lonStep, double roughness) {
    Random random = new Random(7);
    Dem dem =
        new Dem(
            south,
            west,
            latStep / 3600,
            lonStep / 3600,
            31,
            42,
            (row, to) -> {
              for (int i = 0; i < to.length; i++) {
                to[i] =
                    (float)
                        (2000
                            + roughness
                                * (3 * Math.sin(i / 5.0 + row / 7.0) + random.nextDouble(-1, 1)));
              }
            });
    Terrain terrain = new Terrain(dem);
    for (int i = 0; i < 6; i++) {
      double lat = i == 5 ? dem.north() : random.nextDouble(dem.south(), dem.north());
      double lon = i == 5 ? dem.west() : random.nextDouble(dem.west(), dem.east());
      Position point = new Position(lat, lon - 360, terrain.height(lat, lon) * (i % 3) / 2);
      assertClose(PlainSum.at(dem, point), terrain.at(point), 3, 0.1, 0.5);
    }
  }

  @Test
  void theAlpsAgreeWithAPlainSumOverEveryCell() throws IOException {
    var dem = Grids.readTerrain(Outside.data("alps/terrain.tif"));
    Terrain alps =
        KnownFields.of(
                Arguments.NONE.with(MassParameters.TERRAIN, dem),
                WorkingCrs.of(null, null),
                Monitor.SILENT)
            .terrain();
    Random random = new Random(1);
    for (int i = 0; i < (Boolean.getBoolean("plumbline.noSkips") ? 15 : 2); i++) {
      double lat = random.nextDouble(45.8, 46.8);
      double lon = random.nextDouble(6.8, 10);
      Position point = new Position(lat, lon, i % 3 == 1 ? 0 : alps.height(lat, lon));
      assertClose(PlainSum.at(alps.dem(), point), alps.at(point), 1, 0.05, 0.3);
    }
  }

  @Test
  void aResultDependsOnItsPointAloneAndNeighboursAgree() {
    Dem dem = Dems.square(150, 400, (x, y) -> 2000 + 900 * Math.sin(x / 2e3) * Math.cos(y / 3e3));
    List<Position> line = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      line.add(at(20.0 * i, 777, 0));
    }
    List<Disturbance> sums = new Terrain(dem).at(line, Monitor.SILENT);
    for (int i = 1; i < line.size(); i++) {
      double rise = sums.get(i).potential() - sums.get(i - 1).potential();
      assertEquals(10 * (sums.get(i).east() + sums.get(i - 1).east()), rise, 0.1 * MILLIMETRE);
    }
    Terrain other = new Terrain(dem);
    assertEquals(sums.get(300), other.at(line.get(300)));
    Collections.reverse(line);
    List<Disturbance> backwards = new ArrayList<>(other.at(line, Monitor.SILENT));
    Collections.reverse(backwards);
    assertEquals(sums, backwards);
  }

  @Test
  void theSeaHasNoMassAndVoidsAreMended() {
    DoubleBinaryOperator coast = (x, y) -> x < 0 ? -x / 20 : 0;
    Position point = at(-3000, 0, 150);
    Disturbance plain = new Terrain(Dems.square(30, 500, coast)).at(point);
    Terrain deep = new Terrain(Dems.square(30, 500, (x, y) -> -x / 20));
    assertEquals(plain, deep.at(point));
    assertEquals(0, deep.height(0, 0.1));
    Terrain holed =
        new Terrain(
            Dems.square(
                30, 500, (x, y) -> x > 0 || Math.hypot(x + 4000, y) < 1500 ? Double.NaN : -x / 20));
    assertEquals(25, holed.bridgedVoids());
    assertEquals(0, holed.height(0, 0.1));
    assertClose(plain, holed.at(point), 1e-3, 1e-3, 1e-3);
  }

  @Test
  void landEndsAtTheFrameAndAtABorder() {
    Terrain land = new Terrain(Dems.square(30, 500, (x, y) -> x > 5000 ? Double.NaN : 800));
    assertEquals(800, land.height(0, 0));
    assertTrue(Double.isNaN(land.height(0, 0.1)) && Double.isNaN(land.height(0.2, 0)));
    assertEquals(5500, land.distanceToEdge(0, 0), 60);
    assertEquals(2000, land.distanceToEdge(13_000 / Dems.NORTH, 0), 30);
    assertEquals(-3000, land.distanceToEdge(0, -18_000 / Dems.EAST), 30);
    assertTrue(land.distanceToEdge(0, 0.1) < 0);
    assertEquals(0, land.beyond(2190).at(at(4000, 0, 800)).up(), 1e-3 * MGAL);
  }

  @Test
  void pointsOnOneVerticalGetWhatEachWouldAlone() {
    Terrain terrain =
        new Terrain(
            Dems.square(121, 100, (x, y) -> 900 + 800 * Math.sin(x / 300) * Math.cos(y / 400)));
    List<Position> stack =
        new Random(1).doubles(9, 0, 3000).mapToObj(h -> at(130, -70, h)).toList();

    assertEquals(stack.stream().map(terrain::at).toList(), terrain.at(stack, Monitor.SILENT));
  }

  @Test
  void badInputIsRefusedAndWorkCanBeCancelled() {
    Dem dem = Dems.square(3, 100, (x, y) -> 10);
    assertRefused("give 2670", () -> new Terrain(dem, 2.67));
    assertRefused("kg/m³", () -> new Terrain(dem, Double.NaN));
    assertRefused("feet", () -> Dems.square(3, 100, (x, y) -> 14_000));
    assertRefused("no-data", () -> Dems.square(3, 100, (x, y) -> -32_767));
    assertRefused("not on the globe", () -> new Dem(5e6, 4e5, 30, 30, 2, 2, (row, to) -> {}));
    assertRefused("limit", () -> new Dem(0, 0, 1e-4, 1e-4, 50_000, 50_000, (row, to) -> {}));
    Monitor cancelling =
        new Monitor() {
          @Override
          public void progress(String stage, double fraction) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class, () -> new Terrain(dem).at(List.of(at(0, 0, 0)), cancelling));
  }

  private static void assertRefused(String phrase, Supplier<Object> action) {
    String message = assertThrows(BadInputException.class, action::get).getMessage();
    assertTrue(message.contains(phrase), message);
  }

  private static void assertClose(
      Disturbance expected, Disturbance found, double mm, double arcseconds, double mgal) {
    assertEquals(0, (found.potential() - expected.potential()) / MILLIMETRE, mm, "N");
    assertEquals(0, (found.north() - expected.north()) / ARCSECOND, arcseconds, "xi");
    assertEquals(0, (found.east() - expected.east()) / ARCSECOND, arcseconds, "eta");
    assertEquals(0, (found.up() - expected.up()) / MGAL, mgal, "gravity");
  }
}
