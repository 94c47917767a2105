package org.plumbline.gravity;

import java.util.Arrays;
import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Phrases;
import org.plumbline.gravity.internal.terrain.Graticule;

/**
 * A digital elevation model: heights in metres above sea level at the nodes of a grid of geodetic
 * latitude and longitude. A raster's nodes are the centres of its pixels. NaN is a void. Immutable.
 */
public final class Dem {
  private static final Limit NODES = new Limit("demNodes", "nodes of the DEM", 400_000_000);

  /** Metres; a little beyond the deepest trench and the highest peak. */
  private static final double DEEPEST = -11_500;

  private static final double HIGHEST = 9000;

  private final Graticule cells;
  private final int columns;
  private final float[][] heights;

  /** Supplies the heights row by row, so that a large DEM is never held twice. */
  @FunctionalInterface
  public interface RowSource {
    /**
     * Writes a row's heights from west to east. Rows are asked for once each, from 0, the south.
     */
    void fill(int row, float[] heights);
  }

  /**
   * A DEM of at least 2 × 2 nodes. Longitudes may be in any range and may cross 180°. One that goes
   * all round the globe need not repeat its first column.
   *
   * @param south latitude of the first row, degrees
   * @param west longitude of the first column, degrees
   * @param latStep degrees, positive
   * @param lonStep degrees, positive
   * @throws BadInputException if the grid is not on the globe, or a height is none of the Earth's
   */
  public Dem(
      double south,
      double west,
      double latStep,
      double lonStep,
      int rows,
      int columns,
      RowSource source) {
    checkGrid(south, west, latStep, lonStep, rows, columns);
    this.columns = columns;
    boolean seam = Math.abs(columns * lonStep - 360) < lonStep / 100;
    cells = new Graticule(south, west, latStep, lonStep, rows - 1, seam ? columns : columns - 1);
    heights = new float[rows][];
    float[] buffer = new float[columns];
    for (int row = 0; row < rows; row++) {
      source.fill(row, buffer);
      heights[row] = Arrays.copyOf(buffer, cells.columns() + 1);
      if (seam) {
        heights[row][columns] = heights[row][0];
      }
      checkHeights(row);
    }
  }

  /** Refuses a grid past the limit of size, before anything is read for it. */
  public static void checkSize(double rows, double columns) {
    NODES.check(rows * columns);
  }

  private static void checkGrid(
      double south, double west, double latStep, double lonStep, int rows, int columns) {
    if (rows < 2 || columns < 2) {
      throw new BadInputException(
          "a DEM needs at least 2 x 2 nodes, and this has " + columns + " x " + rows);
    }
    checkSize(rows, columns);
    double north = south + (rows - 1) * latStep;
    double span = (columns - 1) * lonStep;
    boolean onGlobe =
        south >= -90 - latStep / 1000
            && north <= 90 + latStep / 1000
            && span <= 360 + lonStep / 100;
    if (!(latStep > 0 && lonStep > 0 && Double.isFinite(west) && onGlobe)) {
      throw new BadInputException(
          Phrases.format(
              "the DEM runs from latitude %.6g to %.6g and from longitude %.6g to %.6g,"
                  + " which is not on the globe",
              south, north, west, west + span));
    }
  }

  private void checkHeights(int row) {
    for (int column = 0; column < columns; column++) {
      float height = heights[row][column];
      if (height < DEEPEST || height > HIGHEST) {
        throw new BadInputException(
            Phrases.format(
                "the DEM has a height of %.6g at latitude %.5f, longitude %.5f, and no place on"
                    + " Earth has that in metres; %s",
                height,
                south() + row * latStep(),
                west() + column * lonStep(),
                height > 0 && height < 30_000 && height != 9999
                    ? "convert a DEM in feet to metres"
                    : "if it marks a void, declare it as the no-data value"));
      }
    }
  }

  /** The latitude of the first row. */
  public double south() {
    return cells.south();
  }

  /** The latitude of the last row. */
  public double north() {
    return south() + cells.rows() * latStep();
  }

  /** The longitude of the first column. */
  public double west() {
    return cells.west();
  }

  /** The longitude of the last column, which is more than {@link #west} and may exceed 180. */
  public double east() {
    return west() + (columns - 1) * lonStep();
  }

  /** Degrees between rows. */
  public double latStep() {
    return cells.latStep();
  }

  /** Degrees between columns. */
  public double lonStep() {
    return cells.lonStep();
  }

  /** Of nodes. */
  public int rows() {
    return heights.length;
  }

  /** Of nodes. */
  public int columns() {
    return columns;
  }

  /** A node's height as it was given. */
  public float height(int row, int column) {
    return heights[row][column];
  }

  Graticule cells() {
    return cells;
  }

  float[][] heights() {
    return heights;
  }
}
