package org.plumbline.gravity.internal.terrain;

import java.util.ArrayList;
import java.util.List;

/**
 * One level of the tree: the grid cut into blocks of equal size, but for the last row and column.
 *
 * @param width of a block, in cells; a power of two
 * @param length likewise, northwards
 * @param columns of blocks
 * @param rows of blocks
 */
record Tier(Graticule cells, int width, int length, int columns, int rows) {
  /** Not √2, at which rounding would decide for a grid about 45°. */
  private static final double SQUARE_ENOUGH = 1.45;

  /** From single cells to one block. Blocks grow towards squares on the ground. */
  static List<Tier> of(Graticule cells) {
    List<Tier> tiers = new ArrayList<>();
    Tier tier = of(cells, 1, 1);
    tiers.add(tier);
    do {
      double aspect = tier.width * cells.width() / (tier.length * cells.length());
      boolean wider = tier.columns > 1 && (aspect < SQUARE_ENOUGH || tier.rows == 1);
      boolean longer = tier.rows > 1 && (aspect > 1 / SQUARE_ENOUGH || tier.columns == 1);
      tier = of(cells, tier.width * (wider ? 2 : 1), tier.length * (longer ? 2 : 1));
      tiers.add(tier);
    } while (tier.blocks() > 1);
    return List.copyOf(tiers);
  }

  private static Tier of(Graticule cells, int width, int length) {
    return new Tier(
        cells, width, length, (cells.columns() - 1) / width + 1, (cells.rows() - 1) / length + 1);
  }

  long blocks() {
    return (long) columns * rows;
  }

  /** The longer side of a block in metres, halfway up the grid. */
  double side() {
    return Math.max(width * cells.width(), length * cells.length());
  }

  /** Half the diagonal in metres, halfway up the grid. */
  double radius() {
    return Math.hypot(width * cells.width(), length * cells.length()) / 2;
  }

  /** Of the blocks in a column, in cells. */
  int width(int column) {
    return Math.min(width, cells.columns() - column * width);
  }

  /** Of the blocks in a row, in cells. */
  int length(int row) {
    return Math.min(length, cells.rows() - row * length);
  }

  /** Of the centre. */
  double x(int column) {
    return column * width + width(column) / 2.0;
  }

  /** Of the centre. */
  double y(int row) {
    return row * length + length(row) / 2.0;
  }

  /** The first of a finer tier's columns in this column, or their number for one past the last. */
  int firstColumn(Tier finer, int column) {
    return Math.min(finer.columns, column << shift(width, finer.width));
  }

  /** As {@link #firstColumn}. */
  int firstRow(Tier finer, int row) {
    return Math.min(finer.rows, row << shift(length, finer.length));
  }

  private static int shift(int coarse, int fine) {
    return Integer.numberOfTrailingZeros(coarse) - Integer.numberOfTrailingZeros(fine);
  }
}
