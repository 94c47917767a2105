package org.plumbline.samples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.Raster;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;
import org.plumbline.io.grid.Grids;

/** Holds the files against their simulation, or with {@code plumbline.writeSamples} writes them. */
class MountainsTest {
  private static final Path FOLDER = Path.of("sample-data/mountains");
  private static final boolean WRITE = Boolean.getBoolean("plumbline.writeSamples");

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

  private static float[] samples(GridCoverage2D grid) {
    Raster data = grid.getRenderedImage().getData();
    return data.getSamples(0, 0, data.getWidth(), data.getHeight(), 0, (float[]) null);
  }
}
