package org.plumbline.io.grid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.Raster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.coverage.grid.GridCoverage2D;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.testing.Outside;

/** Grids as GDAL writes and reads them; {@code by_gdal.py} says how. */
final class ByGdal {
  private ByGdal() {}

  /** The names of the files that the script made in the folder. */
  static List<String> run(Path folder, Object... args) throws IOException {
    try (InputStream script = ByGdal.class.getResourceAsStream("by_gdal.py")) {
      Object[] words =
          Stream.concat(
                  Stream.of("-c", new String(script.readAllBytes(), UTF_8), folder),
                  Stream.of(args))
              .toArray();
      return Outside.python("osgeo", words).succeeded().out().lines().toList();
    }
  }

  /** Every node lies where GDAL has it, and has its value to a tenth of a millimetre. */
  static void assertSame(GridCoverage2D grid, Path folder, String name) throws IOException {
    DoubleBuffer nodes =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name + ".nodes"))).asDoubleBuffer();
    Raster raster = grid.getRenderedImage().getData();
    assertEquals(nodes.capacity() / 3, raster.getWidth() * raster.getHeight(), name);
    while (nodes.hasRemaining()) {
      double value = at(grid, raster, nodes.get(), nodes.get());
      assertEquals(nodes.get(), value, 1e-4, () -> name + ", node " + nodes.position() / 3);
    }
  }

  /** The value of the node at that place, which must be one; NaN for nodata. */
  static double at(GridCoverage2D grid, double x, double y) {
    return at(grid, grid.getRenderedImage().getTile(0, 0), x, y);
  }

  private static double at(GridCoverage2D grid, Raster raster, double x, double y) {
    double[] pixel = {x, y};
    try {
      ((AffineTransform) grid.getGridGeometry().getGridToCRS2D(PixelOrientation.CENTER))
          .inverseTransform(pixel, 0, pixel, 0, 1);
    } catch (NoninvertibleTransformException e) {
      throw new AssertionError(e);
    }
    for (double index : pixel) {
      assertEquals(Math.rint(index), index, 1e-5, () -> grid.getName() + " has no node there");
    }
    float value = raster.getSampleFloat((int) Math.rint(pixel[0]), (int) Math.rint(pixel[1]), 0);
    return value == Coverages.NODATA ? Double.NaN : value;
  }
}
