package org.plumbline.surface;

import org.plumbline.core.BadInputException;
import org.plumbline.core.internal.Limit;

/**
 * Where the nodes of a grid lie, in degrees. Column 0 is the western and row 0 the southern edge.
 * Longitudes rise from {@code west} without wrapping, so a grid across 180° ends above 180.
 */
public record GridLayout(
    double west, double south, double lonStep, double latStep, int columns, int rows) {
  /** Degrees by which a place may miss an edge through rounding and still be on it. */
  static final double ROUNDING = 1e-9;

  /** The share of a step by which a box may miss a whole number of them. */
  static final double SLACK = 1e-4;

  static final Limit NODES = new Limit("nodes", "grid nodes", 25_000_000);

  /** Refuses a grid with no cell, or one that is not in degrees. */
  public GridLayout {
    if (!(columns >= 2 && rows >= 2 && lonStep > 0 && latStep > 0)) {
      throw new BadInputException("a grid needs at least 2 × 2 nodes and a positive spacing");
    }
    if (!(south >= -90 - latStep && south + (rows - 2) * latStep <= 90 && Math.abs(west) <= 720)) {
      throw new BadInputException("the grid's coordinates are not latitudes and longitudes");
    }
  }

  /** Nodes from the south-west corner, far enough to cover the box. Refuses too many. */
  public static GridLayout covering(Box box, GridSpacing spacing) {
    double columns = steps(box.width(), spacing.lonStep()) + 1;
    double rows = steps(box.north() - box.south(), spacing.latStep()) + 1;
    if (box.south() + (rows - 1) * spacing.latStep() > 90 + ROUNDING) {
      rows--;
    }
    try {
      NODES.check(columns * rows);
    } catch (BadInputException e) {
      throw e.at("the grid is too large at a spacing of " + spacing);
    }
    GridLayout layout =
        new GridLayout(
            box.west() - 360 * Math.floor((box.west() + 180) / 360),
            box.south(),
            spacing.lonStep(),
            spacing.latStep(),
            (int) columns,
            (int) rows);
    double turn = 360 / spacing.lonStep();
    if (layout.closed() && Math.abs(turn - Math.rint(turn)) > SLACK) {
      throw new BadInputException(
          "a grid all the way round needs a spacing that divides 360 degrees");
    }
    return layout;
  }

  /** How many steps cover a length. */
  static double steps(double length, double step) {
    return Math.max(1, Math.ceil(length / step - SLACK));
  }

  /** The longitude of a column. */
  public double lon(int column) {
    return west + column * lonStep;
  }

  /** The latitude of a row. */
  public double lat(int row) {
    return south + row * latStep;
  }

  /** The longitude of the last column. */
  public double east() {
    return lon(columns - 1);
  }

  /** The latitude of the last row. */
  public double north() {
    return lat(rows - 1);
  }

  /** Whether the columns go all the way round. */
  boolean closed() {
    return columns * lonStep >= 360 - 1e-6;
  }

  /** The fractional column of a longitude in any range, or NaN off the grid. */
  double column(double lon) {
    double offset = lon - west + ROUNDING;
    double x = Math.max(0, offset - 360 * Math.floor(offset / 360) - ROUNDING) / lonStep;
    if (closed()) {
      return x;
    }
    return x <= columns - 1 + ROUNDING / lonStep ? Math.min(x, columns - 1) : Double.NaN;
  }

  /** The fractional row of a latitude, or NaN off the grid. */
  double row(double lat) {
    boolean inside = lat >= south - ROUNDING && lat <= north() + ROUNDING;
    return inside ? Math.min(Math.max(0, (lat - south) / latStep), rows - 1) : Double.NaN;
  }
}
