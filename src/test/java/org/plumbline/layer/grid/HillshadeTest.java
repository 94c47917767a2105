package org.plumbline.layer.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.GridLayout;
import org.plumbline.testing.Gis;
import org.plumbline.testing.Outside;

class HillshadeTest {
  /** On the equator of a sphere, where GDAL's one scale for both axes is right. */
  @Test
  void theLightIsGdalsHillshade(@TempDir Path folder) throws Exception {
    GridLayout nodes = new GridLayout(10, -0.1, 0.01, 0.01, 24, 21);
    float[] heights = new float[24 * 21];
    var text = new StringBuilder("ncols 24\nnrows 21\nxllcenter 10\nyllcenter -0.1\ncellsize 0.01");
    List<double[]> inner = new ArrayList<>();
    for (int i = 0; i < heights.length; i++) {
      int column = i % 24;
      int row = i / 24;
      heights[i] =
          (float) (0.3 * Math.sin(0.4 * column) + 0.2 * Math.cos(0.5 * row + 0.2 * column));
      text.append(column == 0 ? '\n' : ' ').append(heights[i]);
      if (column % 23 > 0 && row % 20 > 0) {
        inner.add(new double[] {0.1 - 0.01 * row, 10 + 0.01 * column, i});
      }
    }
    Path grid = Files.writeString(folder.resolve("n.asc"), text);
    Path shade = folder.resolve("shade.tif");
    Outside.run(
            "gdaldem",
            "hillshade",
            "-alg",
            "ZevenbergenThorne",
            "-z",
            9000,
            "-s",
            Math.toRadians(6_371_000),
            grid,
            shade)
        .succeeded();
    double[] expected = Gis.pixels(shade, 1, inner);
    float[] light =
        new Hillshade(9000).light(heights, nodes, Ellipsoid.parse("a=6371000,b=6371000"));
    for (int k = 0; k < expected.length; k++) {
      assertEquals((expected[k] - 1) / 254, light[(int) inner.get(k)[2]], 1 / 250.0);
    }
  }

  @Test
  void aPlaneIsLitEvenlyUpToItsEdgesAndHoles() {
    float[] heights = new float[7 * 5];
    for (int i = 0; i < heights.length; i++) {
      heights[i] = i == 17 ? Float.NaN : 0.05f * (i % 7);
    }
    float[] light =
        new Hillshade(1e4).light(heights, new GridLayout(0, 0, 0.01, 0.01, 7, 5), Ellipsoid.WGS84);
    double slope = 1e4 * 0.05 / 1113.195;
    for (int i = 0; i < heights.length; i++) {
      double expected = (Math.sqrt(0.5) + slope / 2) / Math.hypot(1, slope);
      assertEquals(i == 17 ? Double.NaN : expected, light[i], 1 / 500.0);
    }
  }

  @Test
  void aPoleHasLight() {
    float[] heights = {1, 1, 1, 0, 2, 5};
    for (float light :
        new Hillshade(1e4).light(heights, new GridLayout(0, 89, 1, 1, 3, 2), Ellipsoid.WGS84)) {
      assertTrue(light >= 0 && light <= 1);
    }
  }
}
