package org.plumbline.gravity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.gravity.Dems.G_RHO;
import static org.plumbline.gravity.Dems.at;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a global model lacks of the terrain. */
class ResidualTerrainTest {
  private static final double MGAL = 1e-5;
  private static final double PLATE = 2 * Math.PI * G_RHO;

  /** A model has all of a plateau, but continues its outer field down through the rock. */
  @Test
  void aPlateauLacksOnlyTheRockAboveThePoint() {
    GravityField rest = new Terrain(Dems.square(40, 1000, (x, y) -> 2000)).beyond(360);
    for (double x : new double[] {0, 39_500}) {
      assertEquals(0, rest.at(at(x, 0, 2000)).potential(), 1e-6);
      assertEquals(0, rest.at(at(x, 0, 2000)).up(), 1e-3 * MGAL);
      assertEquals(-0.457, rest.at(at(x, 0, 0)).potential() / 9.8, 0.001);
      assertEquals(2 * PLATE * 500, rest.at(at(x, 0, 1500)).up(), 0.1 * MGAL);
    }
    assertEquals(0, rest.at(at(200_000, 0, 0)).potential(), 1e-6);
  }

  /** Degree 2190 ends at waves of 18 km. A low wave of height a pulls with 2πGρ a e^(−kz). */
  @ParameterizedTest
  @CsvSource({"60000, 0", "30000, 0", "12000, 1", "6000, 1"})
  void longWavesAreTheModelsAndShortOnesRemain(double length, double share) {
    double k = 2 * Math.PI / length;
    Dem dem = Dems.square(240, 250, (x, y) -> 1000 + 50 * Math.cos(k * (0.8 * x + 0.6 * y)));
    double whole = PLATE * 50 * Math.exp(-k * 300);
    assertEquals(share, -new Terrain(dem).beyond(2190).at(at(0, 0, 1300)).up() / whole, 0.03);
  }

  /** A model is harmonic, so the rest must have the sources: none in a valley, all in the rock. */
  @ParameterizedTest
  @CsvSource({
    "2000, 1500, 0",
    "2000, 600, 1",
    "0, 2300, 1",
    "0, 400, 1",
    "14000, 300, 1",
    "0, 3500, 0"
  })
  void theRestObeysPoissonsEquation(double x, double height, double density) {
    Dem dem =
        Dems.square(
            150,
            400,
            (east, north) ->
                1700
                    + 800 * Math.cos(east * Math.PI / 2000)
                    + 400 * Math.cos((east + north / 2) / 6000));
    GravityField rest = new Terrain(dem).beyond(2190);
    double d = 80;
    double divergence =
        rest.at(at(x + d, 0, height)).east()
            - rest.at(at(x - d, 0, height)).east()
            + rest.at(at(x, d, height)).north()
            - rest.at(at(x, -d, height)).north()
            + rest.at(at(x, 0, height + d)).up()
            - rest.at(at(x, 0, height - d)).up();
    assertEquals(density, -divergence / (2 * d) / (2 * PLATE), 0.01);
    double rise =
        rest.at(at(x + d, 0, height)).potential() - rest.at(at(x - d, 0, height)).potential();
    assertEquals(rise / (2 * d), rest.at(at(x, 0, height)).east(), 1.5 * MGAL);
  }

  @Test
  void aDemCoarserThanTheModelAddsNothing() {
    Terrain coarse = new Terrain(Dems.square(10, 20_000, (x, y) -> 1000 + x / 500));
    assertEquals(Disturbance.NONE, coarse.beyond(2190).at(at(0, 0, 1000)));
  }
}
