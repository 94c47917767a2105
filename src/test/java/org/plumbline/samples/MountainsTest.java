package org.plumbline.samples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.testing.Outcome.number;

import java.awt.image.Raster;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;
import org.plumbline.gravity.Observables;
import org.plumbline.gravity.Position;
import org.plumbline.io.grid.Grids;
import org.plumbline.testing.Sheet;

/** Holds the files against their simulation, or with {@code plumbline.writeSamples} writes them. */
class MountainsTest {
  private static final Path FOLDER = Path.of("sample-data/mountains");
  private static final boolean WRITE = Boolean.getBoolean("plumbline.writeSamples");

  // A fifth or more above the worst of the 25 points: 0.56 mm, 0.024″ and 0.15 mGal, which
  // include the file's rounding. The sample's noise is 10 mm, 0.3″ and 0.5 mGal.
  private static final double METRES = 0.0007;
  private static final double ARCSECONDS = 0.03;
  private static final double MGAL = 0.18;

  private final Mountains mountains = new Mountains();

  @Test
  void theDemIsTheSimulatedOne() throws IOException {
    Path file = FOLDER.resolve("terrain.tif");
    if (WRITE) {
      Grids.writeGeoTiff(mountains.dem(), Grids.Content.TERRAIN, file);
    }
    GridCoverage2D stored = Grids.readTerrain(file);
    assertArrayEquals(samples(mountains.dem()), samples(stored));
    assertArrayEquals(
        mountains.dem().getEnvelope().getLowerCorner().getCoordinate(),
        stored.getEnvelope().getLowerCorner().getCoordinate(),
        1e-9);
  }

  /** To one unit of the last digit, which another processor may round the other way. */
  @Test
  void theTablesAreTheSimulatedOnes() throws IOException {
    for (var table : mountains.tables().entrySet()) {
      Path file = FOLDER.resolve(table.getKey());
      if (WRITE) {
        Files.writeString(file, table.getValue());
      }
      String[] made = table.getValue().split("[,\n]", -1);
      String[] stored = Files.readString(file).split("[,\n]", -1);
      assertEquals(made.length, stored.length, table.getKey());
      for (int i = 0; i < made.length; i++) {
        if (!made[i].equals(stored[i])) {
          BigDecimal value = new BigDecimal(made[i]);
          double digit = 1.5 * value.ulp().doubleValue();
          assertEquals(value.doubleValue(), Double.parseDouble(stored[i]), digit, table.getKey());
        }
      }
    }
  }

  /** The tables come from our own tree of the terrain, whose faults they would otherwise share. */
  @Test
  void theTruthAgreesWithAPlainSum() {
    var rows = Sheet.read(FOLDER.resolve("truth.csv")).rows();
    assertEquals(25, rows.size());
    for (Map<String, String> row : rows) {
      double lat = number(row, "lat");
      double lon = number(row, "lon");
      Observables top = mountains.byPlainSum(new Position(lat, lon, number(row, "height")));
      Observables foot = mountains.byPlainSum(new Position(lat, lon, 0));
      assertNear(row, "zeta", top.zeta(), METRES);
      assertNear(row, "n", foot.zeta(), METRES);
      assertNear(row, "xi", top.xi(), ARCSECONDS);
      assertNear(row, "eta", top.eta(), ARCSECONDS);
      assertNear(row, "curv_xi", foot.xi() - top.xi(), ARCSECONDS);
      assertNear(row, "curv_eta", foot.eta() - top.eta(), ARCSECONDS);
      assertNear(row, "anomaly", top.anomaly(), MGAL);
    }
  }

  private static void assertNear(Map<String, String> row, String column, double plain, double by) {
    assertEquals(plain, number(row, column), by, column + " of " + row.get("id"));
  }

  private static float[] samples(GridCoverage2D grid) {
    Raster data = grid.getRenderedImage().getData();
    return data.getSamples(0, 0, data.getWidth(), data.getHeight(), 0, (float[]) null);
  }
}
