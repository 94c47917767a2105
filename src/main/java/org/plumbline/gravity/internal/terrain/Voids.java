package org.plumbline.gravity.internal.terrain;

import java.util.Arrays;

/**
 * Mends a DEM's voids from the nearest heights along their row and their column. A short gap is
 * bridged linearly. A wide void whose nearest height is a shore is sea. The rest stays unknown.
 */
public final class Voids {
  /** Metres. */
  private static final double WIDEST_GAP = 10_000;

  /** Metres. */
  private static final double HIGHEST_SHORE = 20;

  private final Graticule cells;
  private final float[][] given;
  private final float[][] mended;
  private long bridged;

  private Voids(Graticule cells, float[][] given) {
    this.cells = cells;
    this.given = given;
    mended = given.clone();
  }

  /** Leaves the rows as they are, and shares those that have no void. */
  public static Voids mend(Graticule cells, float[][] nodes) {
    Voids voids = new Voids(cells, nodes);
    if (Arrays.stream(nodes).anyMatch(Voids::hasVoid)) {
      voids.sweep(false);
      // Sea that lies diagonally off a coast sees no shore, but now sees other sea.
      voids.sweep(true);
    }
    return voids;
  }

  public Relief relief() {
    return new Relief(cells, mended);
  }

  /** How many nodes were interpolated. */
  public long bridged() {
    return bridged;
  }

  private static boolean hasVoid(float[] row) {
    for (float height : row) {
      if (Float.isNaN(height)) {
        return true;
      }
    }
    return false;
  }

  private void sweep(boolean again) {
    float[][] from = again ? mended : given;
    int columns = from[0].length;
    // The rows of the nearest heights in each column; −1 or the number of rows for none.
    int[] south = new int[columns];
    int[] north = new int[columns];
    Arrays.fill(south, -1);
    for (int y = 0; y < from.length; y++) {
      float[] row = from[y];
      if (!again && hasVoid(row)) {
        mended[y] = row.clone();
      }
      int west = -1;
      int east = 0;
      for (int x = 0; x < columns; x++) {
        if (!Float.isNaN(row[x])) {
          west = x;
          south[x] = y;
          continue;
        }
        east = Math.max(east, x);
        while (east < columns && Float.isNaN(row[east])) {
          east++;
        }
        north[x] = Math.max(north[x], y);
        while (north[x] < from.length && Float.isNaN(from[north[x]][x])) {
          north[x]++;
        }
        Gap along = gap(x, west, east, columns, cells.width(y), i -> row[i]);
        int column = x;
        Gap across = gap(y, south[x], north[x], from.length, cells.length(), j -> from[j][column]);
        if (!again) {
          mended[y][x] = height(along, across);
        } else if (along.nearest == 0 && across.nearest == 0) {
          mended[y][x] = 0;
        }
      }
    }
  }

  private float height(Gap along, Gap across) {
    if (Math.min(along.span, across.span) <= WIDEST_GAP) {
      bridged++;
      double a = 1 / (along.span * along.span);
      double b = 1 / (across.span * across.span);
      return (float) ((a * along.between + b * across.between) / (a + b));
    }
    double nearest = along.distance <= across.distance ? along.nearest : across.nearest;
    return nearest <= HIGHEST_SHORE ? 0 : Float.NaN;
  }

  private static Gap gap(int at, int before, int after, int count, double step, Line line) {
    double first = before < 0 ? Double.NaN : Math.max(0, line.height(before));
    double last = after >= count ? Double.NaN : Math.max(0, line.height(after));
    double back = before < 0 ? Double.POSITIVE_INFINITY : (at - before) * step;
    double ahead = after >= count ? Double.POSITIVE_INFINITY : (after - at) * step;
    double span = back + ahead;
    double between = Double.isInfinite(span) ? 0 : (first * ahead + last * back) / span;
    return new Gap(span, between, Math.min(back, ahead), back <= ahead ? first : last);
  }

  /** Along a row or a column, in metres: its width, the height across it, and its nearer end. */
  private record Gap(double span, double between, double distance, double nearest) {}

  @FunctionalInterface
  private interface Line {
    float height(int index);
  }
}
