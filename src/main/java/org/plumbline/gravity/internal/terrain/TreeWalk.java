package org.plumbline.gravity.internal.terrain;

import java.util.Arrays;
import java.util.List;
import org.plumbline.core.internal.Sines;
import org.plumbline.gravity.Disturbance;
import org.plumbline.gravity.Position;

/** Sums the tree for one point after another. It belongs to one thread. */
final class TreeWalk {
  /** Metres. The pieces at the point are this small, and each is wrong by about 0.03 mGal. */
  private static final double FINEST = 3;

  /** How often a cell can be halved: from the whole globe down to {@link #FINEST}, in each axis. */
  private static final int DEEPEST = 64;

  /** Pieces below this part of the smooth bottom's wavelength inherit their parent's patch. */
  private static final double PLANE = 1. / 200;

  private final Graticule cells;
  private final Blocks blocks;
  private final Tier[] tiers;
  private final MultipoleTier[] multipoles;
  private final double plane;

  /** Squares of {@link Reach#ofColumn}, by the binary exponent of the radius squared. */
  private final double[] ratios = new double[DEEPEST];

  /** By depth: the tiers of columns from the highest down, then the pieces of a cell. */
  private final Strip[] strips;

  private final HeightMoments[] tops;
  private final HeightMoments[] bottoms;
  private final RockColumn column = new RockColumn();

  /** Potential and gradient of the multipoles, on Earth-centred axes. */
  private final double[] far = new double[4];

  /** Those of the columns: away from the Earth's axis, east, and along the axis. */
  private final double[] near = new double[4];

  private double[] point = new double[3];
  private double pointX;
  private double axial;

  TreeWalk(Blocks blocks, List<MultipoleTier> multipoles) {
    this.blocks = blocks;
    this.multipoles = multipoles.toArray(MultipoleTier[]::new);
    tiers = blocks.tiers().toArray(Tier[]::new);
    cells = tiers[0].cells();
    SmoothRelief floor = blocks.floor();
    plane = floor == null ? Double.POSITIVE_INFINITY : PLANE * floor.wavelength();
    int depths = blocks.columnTiers() + DEEPEST;
    strips = new Strip[depths];
    tops = new HeightMoments[depths];
    bottoms = new HeightMoments[depths];
    Arrays.setAll(strips, i -> new Strip());
    Arrays.setAll(tops, i -> new HeightMoments());
    Arrays.setAll(bottoms, i -> new HeightMoments());
    Arrays.setAll(ratios, i -> Math.pow(Reach.ofColumn(Math.pow(2, (i + 0.5) / 2)), 2));
  }

  /** The field for G ρ = {@code scale}. */
  Disturbance at(Position position, double scale) {
    pointX = cells.x(position.lon());
    double y = cells.y(position.lat());
    point = cells.cartesian(pointX, y, position.height());
    double sinLon = Math.sin(cells.lon(pointX));
    double cosLon = Math.cos(cells.lon(pointX));
    axial = point[0] * cosLon + point[1] * sinLon;
    Arrays.fill(far, 0);
    Arrays.fill(near, 0);
    multipole(multipoles.length - 1, 0, 0);
    double outward = near[1] + far[1] * cosLon + far[2] * sinLon;
    double east = near[2] - far[1] * sinLon + far[2] * cosLon;
    double polar = near[3] + far[3];
    double sin = Math.sin(cells.lat(y));
    double cos = Math.cos(cells.lat(y));
    return new Disturbance(
        scale * (near[0] + far[0]),
        scale * (polar * cos - outward * sin),
        scale * east,
        scale * (polar * sin + outward * cos));
  }

  private void multipole(int rank, int column, int row) {
    MultipoleTier these = multipoles[rank];
    Tier tier = these.tier;
    int block = row * tier.columns() + column;
    if (these.isEmpty(block)) {
      return;
    }
    int at = MultipoleTier.PLACE * block;
    double x = point[0] - these.places[at];
    double y = point[1] - these.places[at + 1];
    double z = point[2] - these.places[at + 2];
    if (x * x + y * y + z * z >= these.places[at + 3]) {
      Multipole.addField(these.tensors, Multipole.SIZE * block, x, y, z, far);
    } else if (rank == 0) {
      columns(blocks.columnTiers(), column, row);
    } else {
      Tier finer = multipoles[rank - 1].tier;
      int first = tier.firstColumn(finer, column);
      int last = tier.firstColumn(finer, column + 1);
      for (int j = tier.firstRow(finer, row), end = tier.firstRow(finer, row + 1); j < end; j++) {
        for (int i = first; i < last; i++) {
          multipole(rank - 1, i, j);
        }
      }
    }
  }

  /** Adds the parts of a block as columns. */
  private void columns(int level, int column, int row) {
    Tier tier = tiers[level];
    Tier finer = tiers[level - 1];
    int depth = blocks.columnTiers() - level;
    HeightMoments top = tops[depth];
    HeightMoments bottom = bottoms[depth];
    int first = tier.firstColumn(finer, column);
    int last = tier.firstColumn(finer, column + 1);
    for (int j = tier.firstRow(finer, row), end = tier.firstRow(finer, row + 1); j < end; j++) {
      double y = finer.y(j);
      int length = finer.length(j);
      if (depth == 0) {
        strips[0].set(cells, y, length);
      } else {
        strips[depth].partOf(strips[depth - 1], cells, y, length);
      }
      for (int i = first; i < last; i++) {
        double x = finer.x(i);
        int width = finer.width(i);
        blocks.top(level - 1, i, j, top, bottom);
        blocks.bottom(x, y, width, length, bottom);
        if (addWhole(depth, x, width)) {
          continue;
        }
        if (level > 1) {
          columns(level - 1, i, j);
        } else {
          pieces(depth + 1, x, y, 1, 1);
        }
      }
    }
  }

  /**
   * Adds the halves or quarters of a cell or of a piece of one, whose surfaces are one depth up.
   */
  private void pieces(int depth, double x, double y, double width, double length) {
    double a = width * strips[depth - 1].cellWidth;
    double b = strips[depth - 1].length;
    double across = a > 0.7 * b ? 0.5 : 1;
    double along = b > 0.7 * a ? 0.5 : 1;
    double w = across * width;
    double h = along * length;
    boolean curved = Math.max(a, b) > plane;
    for (double v = (along - 1) / 2; v < 0.5; v += along) {
      strips[depth].partOf(strips[depth - 1], cells, y + v * length, h);
      for (double u = (across - 1) / 2; u < 0.5; u += across) {
        tops[depth].partOf(tops[depth - 1], u, v, across, along);
        if (curved) {
          blocks.bottom(x + u * width, y + v * length, w, h, bottoms[depth]);
        } else {
          bottoms[depth].partOf(bottoms[depth - 1], u, v, across, along);
        }
        if (!addWhole(depth, x + u * width, w)) {
          pieces(depth + 1, x + u * width, y + v * length, w, h);
        }
      }
    }
  }

  /** Adds the column that is set up at this depth, unless it is too near to be taken whole. */
  private boolean addWhole(int depth, double centreX, double width) {
    Strip strip = strips[depth];
    HeightMoments top = tops[depth];
    HeightMoments bottom = bottoms[depth];
    if (top.mean == bottom.mean && top.dd == 0 && bottom.dd == 0) {
      return true;
    }
    double lon = cells.lon(centreX - pointX);
    double square = lon * lon;
    boolean small = square < 1e-4;
    double sinLon = small ? lon * (1 - square * (1. / 6 - square * (1. / 120))) : Sines.sin(lon);
    double cosLon = small ? 1 - square * (0.5 - square * (1. / 24)) : Sines.cos(lon);
    double outward = axial * cosLon - strip.axial;
    double polar = point[2] - strip.polar;
    double a = width * strip.cellWidth;
    double b = strip.length;
    double radius2 = (a * a + b * b) / 4;
    double x = -axial * sinLon;
    double y = polar * strip.cos - outward * strip.sin;
    // The Earth falls away from the column's middle.
    double z = polar * strip.sin + outward * strip.cos + radius2 * (1 / (6 * Graticule.RADIUS));
    double ratio2 = ratios[Math.max(0, Math.getExponent(radius2))];
    // Within a few of its lengths from a pole a column is a wedge, which its formula ignores.
    if (strip.axial < 10 * b) {
      ratio2 *= 4;
    }
    double spare = x * x + y * y - ratio2 * radius2;
    double softening = 0;
    // A steep top must be far in three dimensions.
    if (spare < 0 || spare + (z - top.mean) * (z - top.mean) < 3 * ratio2 * top.dd) {
      if (radius2 > FINEST * FINEST / 2 || depth < blocks.columnTiers() + 1) {
        return false;
      }
      softening = radius2 / 10;
    }
    column.set(x, y, z, a, b, top, bottom, softening);
    double area = a * b;
    double away = column.up * strip.cos - column.north * strip.sin;
    near[0] += area * column.potential;
    near[1] += area * (away * cosLon - column.east * sinLon);
    near[2] += area * (away * sinLon + column.east * cosLon);
    near[3] += area * (column.up * strip.sin + column.north * strip.cos);
    return true;
  }
}
