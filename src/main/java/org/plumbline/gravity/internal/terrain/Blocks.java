package org.plumbline.gravity.internal.terrain;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;

/**
 * The top and the bottom of the body over each block of the lower tiers. The top is the relief; the
 * bottom is sea level or a smooth relief. Where the relief is unknown the two meet.
 */
final class Blocks {
  /** Tiers with more blocks are summed from the cells when asked for, to bound the memory. */
  private static final int MOST_STORED = 1_000_000;

  /** Metres. From this size on a block is no longer much taller than wide, and is a multipole. */
  private static final double SQUAT = 5000;

  private final Relief relief;
  private final @Nullable SmoothRelief floor;
  private final List<Tier> tiers;
  private final int columnTiers;
  private final float[] @Nullable [] tops;

  /** For each tier of columns that is small enough, the smooth bottom under each block. */
  private final double[] @Nullable [] bottoms;

  /** For each tier of columns, the geometry of each of its rows. */
  private final Strip[][] strips;

  Blocks(Relief relief, @Nullable SmoothRelief floor, Monitor monitor) {
    this.relief = relief;
    this.floor = floor;
    tiers = Tier.of(relief.cells());
    // A smooth bottom is taken as one patch under a column.
    double widest = floor == null ? SQUAT : Math.min(SQUAT, floor.wavelength() / 4);
    int count = 1;
    while (count < tiers.size() - 1 && tiers.get(count).side() < widest) {
      count++;
    }
    columnTiers = count;
    tops = new float[count][];
    for (int level = 1; level < count; level++) {
      if (tiers.get(level).blocks() <= MOST_STORED) {
        tops[level] = summed(level, monitor);
      }
    }
    bottoms = new double[count][];
    strips = new Strip[count][];
    for (int level = 0; level < count; level++) {
      Tier tier = tiers.get(level);
      strips[level] = strips(tier);
      if (floor != null && tier.blocks() <= MOST_STORED) {
        bottoms[level] = patches(tier, floor);
      }
    }
  }

  private static Strip[] strips(Tier tier) {
    Strip[] rows = new Strip[tier.rows()];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = new Strip();
      rows[row].set(tier.cells(), tier.y(row), tier.length(row));
    }
    return rows;
  }

  private static double[] patches(Tier tier, SmoothRelief floor) {
    double[] stored = new double[(int) tier.blocks() * HeightMoments.BILINEAR];
    Parallel.each(
        tier.rows(),
        row -> {
          HeightMoments patch = new HeightMoments();
          for (int column = 0; column < tier.columns(); column++) {
            floor.patch(tier.x(column), tier.y(row), tier.width(column), tier.length(row), patch);
            patch.storeBilinear(stored, (row * tier.columns() + column) * HeightMoments.BILINEAR);
          }
        });
    return stored;
  }

  /** The geometry of a row in a tier of columns. It is shared, and must not be changed. */
  Strip strip(int level, int row) {
    return strips[level][row];
  }

  List<Tier> tiers() {
    return tiers;
  }

  /** How many of the lowest tiers are columns. The others are multipoles. */
  int columnTiers() {
    return columnTiers;
  }

  @Nullable SmoothRelief floor() {
    return floor;
  }

  /** Sets {@code to}, and spoils {@code scratch}. */
  void top(int level, int column, int row, HeightMoments to, HeightMoments scratch) {
    if (level == 0) {
      cell(column, row, to);
      return;
    }
    float[] stored = tops[level];
    if (stored == null) {
      merge(level, 0, column, row, to, scratch);
    } else {
      to.load(stored, (row * tiers.get(level).columns() + column) * HeightMoments.SIZE);
    }
  }

  /** Sets {@code to} to the bottom of a block in a tier of columns. */
  void bottom(int level, int column, int row, HeightMoments to) {
    Tier tier = tiers.get(level);
    double[] stored = bottoms[level];
    if (stored == null) {
      bottom(tier.x(column), tier.y(row), tier.width(column), tier.length(row), to);
    } else {
      to.loadBilinear(stored, (row * tier.columns() + column) * HeightMoments.BILINEAR);
    }
  }

  /** Sets {@code to} for the rectangle with its centre at (x, y) and sides w and h. */
  void bottom(double x, double y, double w, double h, HeightMoments to) {
    if (floor == null) {
      to.bilinear(0, 0, 0, 0);
    } else {
      floor.patch(x, y, w, h, to);
    }
  }

  private float[] summed(int level, Monitor monitor) {
    Tier tier = tiers.get(level);
    int from = tops[level - 1] == null ? 0 : level - 1;
    float[] stored = new float[(int) tier.blocks() * HeightMoments.SIZE];
    Parallel.map(
        IntStream.range(0, tier.rows()).boxed().toList(),
        row -> {
          HeightMoments sum = new HeightMoments();
          HeightMoments part = new HeightMoments();
          for (int column = 0; column < tier.columns(); column++) {
            merge(level, from, column, row, sum, part);
            sum.store(stored, (row * tier.columns() + column) * HeightMoments.SIZE);
          }
          return row;
        },
        from == 0 ? monitor : Monitor.SILENT,
        "Preparing the terrain");
    return stored;
  }

  private void merge(
      int level, int from, int column, int row, HeightMoments sum, HeightMoments part) {
    Tier tier = tiers.get(level);
    Tier finer = tiers.get(from);
    double x = tier.x(column);
    double y = tier.y(row);
    double perWidth = 1.0 / tier.width(column);
    double perLength = 1.0 / tier.length(row);
    int first = tier.firstColumn(finer, column);
    int last = tier.firstColumn(finer, column + 1);
    sum.begin(node((int) x, (int) y));
    for (int j = tier.firstRow(finer, row), end = tier.firstRow(finer, row + 1); j < end; j++) {
      double north = (finer.y(j) - y) * perLength;
      double length = finer.length(j) * perLength;
      for (int i = first; i < last; i++) {
        top(from, i, j, part, part);
        sum.add(part, (finer.x(i) - x) * perWidth, north, finer.width(i) * perWidth, length);
      }
    }
    sum.end();
  }

  private void cell(int x, int y, HeightMoments to) {
    to.corners(node(x, y), node(x + 1, y), node(x, y + 1), node(x + 1, y + 1));
  }

  private double node(int x, int y) {
    double height = relief.node(x, y);
    if (!Double.isNaN(height)) {
      return height;
    }
    return floor == null ? 0 : floor.height(x, y);
  }
}
