package org.plumbline.layer.gravity;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.core.BadInputException;
import org.plumbline.core.Monitor;
import org.plumbline.gravity.Dem;
import org.plumbline.layer.crs.Transform;

/**
 * Carries a projected, rotated or shifted DEM onto a grid of latitude and longitude. The new nodes
 * lie on the bilinear surface of the old ones, and are denser where memory allows, so that they
 * follow its ridges.
 */
final class DemResampler {
  private static final double DENSEST = 4;

  /** Nodes up to which a DEM is made denser. */
  private static final double BUDGET = 16e6;

  /** Every so many nodes are transformed, and those between are placed linearly. */
  private static final int STRIDE = 8;

  private static final int STEPS_PER_SIDE = 64;

  private final DemPixels pixels;
  private final AffineTransform toCrs;
  private final AffineTransform toPixel;
  private final Transform toLonLat;
  private final Transform fromLonLat;

  /** {@code toCrs} leads from a pixel's column and row to its centre. */
  DemResampler(DemPixels pixels, AffineTransform toCrs, Transform toLonLat, Transform fromLonLat) {
    this.pixels = pixels;
    this.toCrs = toCrs;
    this.toLonLat = toLonLat;
    this.fromLonLat = fromLonLat;
    try {
      toPixel = toCrs.createInverse();
    } catch (NoninvertibleTransformException e) {
      throw new BadInputException("the DEM's pixels have no size", e);
    }
  }

  Dem resample(Monitor monitor) {
    double right = pixels.width() - 1;
    double bottom = pixels.height() - 1;
    Coordinate middle = lonLat(right / 2, bottom / 2);
    DoubleSummaryStatistics lats = new DoubleSummaryStatistics();
    DoubleSummaryStatistics lons = new DoubleSummaryStatistics();
    for (int k = 0; k <= STEPS_PER_SIDE; k++) {
      double t = (double) k / STEPS_PER_SIDE;
      double[][] rim = {{t * right, 0}, {t * right, bottom}, {0, t * bottom}, {right, t * bottom}};
      for (double[] pixel : rim) {
        Coordinate place = lonLat(pixel[0], pixel[1]);
        lats.accept(place.y);
        lons.accept(middle.x + Math.IEEEremainder(place.x - middle.x, 360));
      }
    }
    for (double pole : new double[] {-90, 90}) {
      Point2D pixel = pixel(pole, middle.x);
      if (pixel.getX() > 0 && pixel.getX() < right && pixel.getY() > 0 && pixel.getY() < bottom) {
        lats.accept(pole);
        lons.accept(middle.x - 180);
        lons.accept(middle.x + 180);
      }
    }
    double denser = Math.max(1, Math.min(DENSEST, Math.sqrt(BUDGET / (right * bottom))));
    double across = arc(middle, lonLat(right / 2 + 1, bottom / 2));
    double along = arc(middle, lonLat(right / 2, bottom / 2 + 1));
    double step = Math.sqrt(across * along) / denser;
    double widest = Math.cos(Math.toRadians(Math.max(lats.getMin(), Math.min(0, lats.getMax()))));
    double height = lats.getMax() - lats.getMin();
    double width = lons.getMax() - lons.getMin();
    double rows = Math.ceil(height / step);
    double columns = Math.ceil(width * widest / step);
    Dem.checkSize(rows + 1, columns + 1);
    Rows source =
        new Rows(lats.getMin(), lons.getMin(), height / rows, width / columns, (int) rows, monitor);
    return new Dem(
        source.south,
        source.west,
        source.latStep,
        source.lonStep,
        (int) rows + 1,
        (int) columns + 1,
        source);
  }

  /** Degrees of arc between two near places. */
  private static double arc(Coordinate a, Coordinate b) {
    double across = Math.cos(Math.toRadians(a.y)) * Math.cos(Math.toRadians(b.y));
    double chord = 2 * Math.toDegrees(Math.sin(Math.toRadians(b.x - a.x) / 2));
    return Math.hypot(b.y - a.y, Math.sqrt(across) * chord);
  }

  private Coordinate lonLat(double column, double row) {
    Point2D place = toCrs.transform(new Point2D.Double(column, row), null);
    return toLonLat.apply(place.getX(), place.getY());
  }

  private Point2D pixel(double lat, double lon) {
    try {
      Coordinate place = fromLonLat.apply(lon, lat);
      return toPixel.transform(new Point2D.Double(place.x, place.y), null);
    } catch (BadInputException beyondTheProjection) {
      return new Point2D.Double(Double.NaN, Double.NaN);
    }
  }

  private final class Rows implements Dem.RowSource {
    final double south;
    final double west;
    final double latStep;
    final double lonStep;
    private final int last;
    private final Monitor monitor;
    private Point2D[] below = {};
    private Point2D[] above = {};
    private int from;
    private int to;

    Rows(double south, double west, double latStep, double lonStep, int last, Monitor monitor) {
      this.south = south;
      this.west = west;
      this.latStep = latStep;
      this.lonStep = lonStep;
      this.last = last;
      this.monitor = monitor;
    }

    @Override
    public void fill(int row, float[] heights) {
      if (row == to && row < last) {
        monitor.progress("Resampling the terrain", (double) row / last);
        from = row;
        to = Math.min(last, row + STRIDE);
        below = row == 0 ? transformed(0, heights.length) : above;
        above = transformed(to, heights.length);
      }
      double v = (double) (row - from) / (to - from);
      for (int k = 0; k * STRIDE < heights.length; k++) {
        double x0 = (1 - v) * below[k].getX() + v * above[k].getX();
        double y0 = (1 - v) * below[k].getY() + v * above[k].getY();
        double dx = ((1 - v) * below[k + 1].getX() + v * above[k + 1].getX() - x0) / STRIDE;
        double dy = ((1 - v) * below[k + 1].getY() + v * above[k + 1].getY() - y0) / STRIDE;
        for (int i = 0; i < STRIDE && k * STRIDE + i < heights.length; i++) {
          heights[k * STRIDE + i] = pixels.between(x0 + i * dx, y0 + i * dy);
        }
      }
    }

    private Point2D[] transformed(int row, int columns) {
      double lat = Math.min(90, south + row * latStep);
      Point2D[] places = new Point2D[(columns - 1) / STRIDE + 2];
      Arrays.setAll(places, k -> pixel(lat, west + k * STRIDE * lonStep));
      return places;
    }
  }
}
