package org.plumbline.layer.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.AffineTransform;
import java.util.List;
import org.geotools.referencing.CRS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A server may hand over a coverage in either axis order, with its rows in either direction. */
class LatticeTest {
  @ParameterizedTest
  @CsvSource({
    "true,  0.5,0,0,-0.25,7,47",
    "true,  -0.5,0,0,0.25,9,46",
    "false, 0,0.5,-0.25,0,47,7",
    "false, -0.25,0,0,0.5,47,7",
    "true,  0,0.25,0.5,0,7,46"
  })
  void everyOrientationReadsAsTheSameNodes(
      boolean eastFirst, double a, double b, double c, double d, double x, double y)
      throws Exception {
    AffineTransform toCrs = new AffineTransform(a, b, c, d, x, y);
    float[] values = new float[25];
    for (int i = 0; i < 25; i++) {
      double[] p = {i % 5, i / 5};
      toCrs.transform(p, 0, p, 0, 1);
      values[i] = (float) (eastFirst ? 100 * p[0] + p[1] : 100 * p[1] + p[0]);
    }
    var crs = CRS.decode("EPSG:4326", eastFirst);
    Lattice grid =
        new Lattice(
            new Coverages.Pixels(5, 5, toCrs, crs)
                .coverage("grid", List.of("n"), new float[][] {values}, false));
    assertEquals(
        List.of(7.0, 46.0, 0.5, 0.25),
        List.of(grid.west(), grid.south(), grid.lonStep(), grid.latStep()));
    assertEquals(100 * 7.5 + 46.75, grid.value(1, 3, 0));
  }
}
