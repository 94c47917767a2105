package org.plumbline.layer.gravity;

import java.awt.Image;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.stream.DoubleStream;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.plumbline.core.BadInputException;

/** The first band of a coverage as heights, counted from the image's corner. For one thread. */
final class DemPixels {
  /** Pixels by which a place may miss the outer centres through rounding. */
  private static final double ROUNDING = 1e-6;

  private final RenderedImage image;
  private final int left;
  private final int top;
  private final int width;
  private final int height;
  private final double[] nodata;
  private final double scale;
  private final double offset;
  private Raster tile;

  DemPixels(GridCoverage2D coverage) {
    if (coverage.getNumSampleDimensions() > 2) {
      throw new BadInputException(
          "a DEM has one band of heights, and this has "
              + coverage.getNumSampleDimensions()
              + ", as a picture does");
    }
    image = coverage.getRenderedImage();
    left = image.getMinX();
    top = image.getMinY();
    width = image.getWidth();
    height = image.getHeight();
    GridSampleDimension band = coverage.getSampleDimension(0);
    double[] ofBand = band.getNoDataValues();
    nodata =
        DoubleStream.concat(
                ofBand == null ? DoubleStream.empty() : DoubleStream.of(ofBand),
                DoubleStream.of(nodataProperty(coverage)))
            .distinct()
            .toArray();
    scale = band.getScale();
    offset = band.getOffset();
    tile = image.getTile(image.getMinTileX(), image.getMinTileY());
  }

  /** The property's own class moved with GeoTools 34, so one jar for both cannot name it. */
  private static double nodataProperty(GridCoverage2D coverage) {
    Object property = coverage.getProperty("GC_NODATA");
    if (property == null || property == Image.UndefinedProperty) {
      return Double.NaN;
    }
    return property instanceof Number number
        ? number.doubleValue()
        : CoverageUtilities.getBackgroundValues(coverage)[0];
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** NaN for a void. */
  float at(int column, int row) {
    int x = left + column;
    int y = top + row;
    int inX = x - tile.getMinX();
    int inY = y - tile.getMinY();
    if (inX < 0 || inY < 0 || inX >= tile.getWidth() || inY >= tile.getHeight()) {
      tile =
          image.getTile(
              Math.floorDiv(x - image.getTileGridXOffset(), image.getTileWidth()),
              Math.floorDiv(y - image.getTileGridYOffset(), image.getTileHeight()));
    }
    float sample = tile.getSampleFloat(x, y, 0);
    for (double none : nodata) {
      if (sample == (float) none) {
        return Float.NaN;
      }
    }
    return Float.isFinite(sample) ? (float) (offset + scale * sample) : Float.NaN;
  }

  /** Bilinear between the pixels' centres, with the sea at 0; NaN beyond them. */
  float between(double x, double y) {
    if (!(x > -ROUNDING
        && y > -ROUNDING
        && x < width - 1 + ROUNDING
        && y < height - 1 + ROUNDING)) {
      return Float.NaN;
    }
    int i = Math.min((int) x, width - 2);
    int j = Math.min((int) y, height - 2);
    double u = x - i;
    double v = y - j;
    return (float)
        ((1 - v) * ((1 - u) * land(i, j) + u * land(i + 1, j))
            + v * ((1 - u) * land(i, j + 1) + u * land(i + 1, j + 1)));
  }

  private float land(int column, int row) {
    float value = at(column, row);
    return value < 0 ? 0 : value;
  }
}
