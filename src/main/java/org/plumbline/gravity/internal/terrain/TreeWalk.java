package org.plumbline.gravity.internal.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.core.internal.Sines;
import org.plumbline.gravity.Disturbance;
import org.plumbline.gravity.Position;

/**
 * Sums the tree for one vertical after another. Its points share the geometry of the blocks, and
 * each gets the very terms that it would alone. It belongs to one thread.
 */
final class TreeWalk {
  /** Points on one vertical that are summed together. Sets of them are the bits of an int. */
  static final int MOST_STACKED = 4;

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

  /**
   * By depth: the tiers of columns from the highest down, whose strips are borrowed, then the
   * pieces of a cell.
   */
  private final Strip[] strips;

  private final HeightMoments[] tops;
  private final HeightMoments[] bottoms;
  private final RockColumn column = new RockColumn();

  private final Target[] targets = new Target[MOST_STACKED];
  private double pointX;

  /** A point, and its sums so far. */
  private static final class Target {
    final double[] point;
    final double axial;

    /** Potential and gradient of the multipoles, on Earth-centred axes. */
    final double[] far = new double[4];

    /** Those of the columns: away from the Earth's axis, east, and along the axis. */
    final double[] near = new double[4];

    Target(double[] point, double axial) {
      this.point = point;
      this.axial = axial;
    }
  }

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

  /** The field for G ρ = {@code scale}, at points of one latitude and longitude. */
  List<Disturbance> at(List<Position> stack, double scale) {
    pointX = cells.x(stack.get(0).lon());
    double y = cells.y(stack.get(0).lat());
    double sinLon = Math.sin(cells.lon(pointX));
    double cosLon = Math.cos(cells.lon(pointX));
    for (int k = 0; k < stack.size(); k++) {
      double[] point = cells.cartesian(pointX, y, stack.get(k).height());
      targets[k] = new Target(point, point[0] * cosLon + point[1] * sinLon);
    }
    multipole(multipoles.length - 1, 0, 0, (1 << stack.size()) - 1);
    double sin = Math.sin(cells.lat(y));
    double cos = Math.cos(cells.lat(y));
    List<Disturbance> fields = new ArrayList<>(stack.size());
    for (int k = 0; k < stack.size(); k++) {
      double[] near = targets[k].near;
      double[] far = targets[k].far;
      double outward = near[1] + far[1] * cosLon + far[2] * sinLon;
      double east = near[2] - far[1] * sinLon + far[2] * cosLon;
      double polar = near[3] + far[3];
      fields.add(
          new Disturbance(
              scale * (near[0] + far[0]),
              scale * (polar * cos - outward * sin),
              scale * east,
              scale * (polar * sin + outward * cos)));
    }
    return fields;
  }

  private void multipole(int rank, int column, int row, int points) {
    MultipoleTier these = multipoles[rank];
    Tier tier = these.tier;
    int block = row * tier.columns() + column;
    if (these.isEmpty(block)) {
      return;
    }
    int at = MultipoleTier.PLACE * block;
    int tooNear = 0;
    for (int rest = points; rest != 0; rest &= rest - 1) {
      Target target = targets[Integer.numberOfTrailingZeros(rest)];
      double x = target.point[0] - these.places[at];
      double y = target.point[1] - these.places[at + 1];
      double z = target.point[2] - these.places[at + 2];
      if (x * x + y * y + z * z >= these.places[at + 3]) {
        Multipole.addField(these.tensors, Multipole.SIZE * block, x, y, z, target.far);
      } else {
        tooNear |= Integer.lowestOneBit(rest);
      }
    }
    if (tooNear == 0) {
      return;
    }
    if (rank == 0) {
      columns(blocks.columnTiers(), column, row, tooNear);
    } else {
      Tier finer = multipoles[rank - 1].tier;
      int first = tier.firstColumn(finer, column);
      int last = tier.firstColumn(finer, column + 1);
      for (int j = tier.firstRow(finer, row), end = tier.firstRow(finer, row + 1); j < end; j++) {
        for (int i = first; i < last; i++) {
          multipole(rank - 1, i, j, tooNear);
        }
      }
    }
  }

  /** Adds the parts of a block as columns. */
  private void columns(int level, int column, int row, int points) {
    Tier tier = tiers[level];
    Tier finer = tiers[level - 1];
    int depth = blocks.columnTiers() - level;
    HeightMoments top = tops[depth];
    HeightMoments bottom = bottoms[depth];
    int first = tier.firstColumn(finer, column);
    int last = tier.firstColumn(finer, column + 1);
    for (int j = tier.firstRow(finer, row), end = tier.firstRow(finer, row + 1); j < end; j++) {
      double y = finer.y(j);
      strips[depth] = blocks.strip(level - 1, j);
      for (int i = first; i < last; i++) {
        double x = finer.x(i);
        int width = finer.width(i);
        blocks.top(level - 1, i, j, top, bottom);
        blocks.bottom(level - 1, i, j, bottom);
        int tooNear = addWhole(depth, x, width, points);
        if (tooNear == 0) {
          continue;
        }
        if (level > 1) {
          columns(level - 1, i, j, tooNear);
        } else {
          pieces(depth + 1, x, y, 1, 1, tooNear);
        }
      }
    }
  }

  /**
   * Adds the halves or quarters of a cell or of a piece of one, whose surfaces are one depth up.
   */
  private void pieces(int depth, double x, double y, double width, double length, int points) {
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
        int tooNear = addWhole(depth, x + u * width, w, points);
        if (tooNear != 0) {
          pieces(depth + 1, x + u * width, y + v * length, w, h, tooNear);
        }
      }
    }
  }

  /** Adds the column that is set up at this depth. Returns the points too near to take it whole. */
  private int addWhole(int depth, double centreX, double width, int points) {
    Strip strip = strips[depth];
    HeightMoments top = tops[depth];
    HeightMoments bottom = bottoms[depth];
    if (top.mean == bottom.mean && top.dd == 0 && bottom.dd == 0) {
      return 0;
    }
    double lon = cells.lon(centreX - pointX);
    double square = lon * lon;
    boolean small = square < 1e-4;
    double sinLon = small ? lon * (1 - square * (1. / 6 - square * (1. / 120))) : Sines.sin(lon);
    double cosLon = small ? 1 - square * (0.5 - square * (1. / 24)) : Sines.cos(lon);
    double a = width * strip.cellWidth;
    double b = strip.length;
    double radius2 = (a * a + b * b) / 4;
    double ratio2 = ratios[Math.max(0, Math.getExponent(radius2))];
    // Within a few of its lengths from a pole a column is a wedge, which its formula ignores.
    if (strip.axial < 10 * b) {
      ratio2 *= 4;
    }
    int tooNear = 0;
    for (int rest = points; rest != 0; rest &= rest - 1) {
      Target target = targets[Integer.numberOfTrailingZeros(rest)];
      double outward = target.axial * cosLon - strip.axial;
      double polar = target.point[2] - strip.polar;
      double x = -target.axial * sinLon;
      double y = polar * strip.cos - outward * strip.sin;
      // The Earth falls away from the column's middle.
      double z = polar * strip.sin + outward * strip.cos + radius2 * (1 / (6 * Graticule.RADIUS));
      double spare = x * x + y * y - ratio2 * radius2;
      // A steep top must be far in three dimensions.
      boolean close = spare < 0 || spare + (z - top.mean) * (z - top.mean) < 3 * ratio2 * top.dd;
      if (close && (radius2 > FINEST * FINEST / 2 || depth < blocks.columnTiers() + 1)) {
        tooNear |= Integer.lowestOneBit(rest);
        continue;
      }
      column.set(x, y, z, a, b, top, bottom, close ? radius2 / 10 : 0);
      double area = a * b;
      double away = column.up * strip.cos - column.north * strip.sin;
      double[] near = target.near;
      near[0] += area * column.potential;
      near[1] += area * (away * cosLon - column.east * sinLon);
      near[2] += area * (away * sinLon + column.east * cosLon);
      near[3] += area * (column.up * strip.sin + column.north * strip.cos);
    }
    return tooNear;
  }
}
