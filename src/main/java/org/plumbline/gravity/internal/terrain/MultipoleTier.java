package org.plumbline.gravity.internal.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Limit;
import org.plumbline.core.internal.Parallel;

/** The multipoles of one tier's blocks at unit density, on Earth-centred axes. */
final class MultipoleTier {
  /**
   * For each block: its centre, then the square of the distance from which the multipole serves.
   */
  static final int PLACE = 4;

  private static final Limit BLOCKS =
      new Limit("terrainBlocks", "blocks of terrain, each 5 to 10 km wide,", 4_000_000);

  /** Gauss's two points on an interval of length one. */
  private static final double[] GAUSS = {-0.5 / Math.sqrt(3), 0.5 / Math.sqrt(3)};

  final Tier tier;
  final double[] places;
  final double[] tensors;

  /** The range of heights in each block. It is empty where there is no mass. */
  private final double[] lowest;

  private final double[] highest;

  private MultipoleTier(Tier tier) {
    this.tier = tier;
    int blocks = (int) tier.blocks();
    places = new double[PLACE * blocks];
    tensors = new double[Multipole.SIZE * blocks];
    lowest = new double[blocks];
    highest = new double[blocks];
  }

  /** The tiers above the columns, the finest first. */
  static List<MultipoleTier> of(Blocks blocks, Monitor monitor) {
    List<MultipoleTier> all = new ArrayList<>();
    for (Tier tier : blocks.tiers().subList(blocks.columnTiers(), blocks.tiers().size())) {
      BLOCKS.check((double) tier.blocks());
      MultipoleTier next = new MultipoleTier(tier);
      Parallel.map(
          IntStream.range(0, tier.rows()).boxed().toList(),
          row -> {
            for (int column = 0; column < tier.columns(); column++) {
              if (all.isEmpty()) {
                next.integrate(blocks, column, row);
              } else {
                next.gather(all.get(all.size() - 1), column, row);
              }
            }
            return row;
          },
          all.isEmpty() ? monitor : Monitor.SILENT,
          "Preparing the terrain");
      all.add(next);
    }
    for (MultipoleTier each : all) {
      for (int at = 0; at < each.tensors.length; at += Multipole.SIZE) {
        Multipole.detrace(each.tensors, at);
      }
    }
    return List.copyOf(all);
  }

  boolean isEmpty(int block) {
    return !(highest[block] > lowest[block]);
  }

  /** By Gauss's rule over the blocks two tiers down. */
  private void integrate(Blocks blocks, int column, int row) {
    int level = Math.max(0, blocks.columnTiers() - 2);
    Tier finer = blocks.tiers().get(level);
    int block = row * tier.columns() + column;
    double[] origin = tier.cells().cartesian(tier.x(column), tier.y(row), 0);
    Quadrature sum = new Quadrature(tier.cells(), origin);
    HeightMoments top = new HeightMoments();
    HeightMoments bottom = new HeightMoments();
    for (int j = tier.firstRow(finer, row); j < tier.firstRow(finer, row + 1); j++) {
      for (int i = tier.firstColumn(finer, column); i < tier.firstColumn(finer, column + 1); i++) {
        blocks.top(level, i, j, top, bottom);
        blocks.bottom(level, i, j, bottom);
        sum.add(finer.x(i), finer.y(j), finer.width(i), finer.length(j), top, bottom);
      }
    }
    lowest[block] = sum.low;
    highest[block] = sum.high;
    if (!isEmpty(block)) {
      double[] centre = place(column, row);
      double[] moments = new double[Multipole.SIZE];
      Multipole.addPart(
          moments,
          sum.moments,
          0,
          origin[0] - centre[0],
          origin[1] - centre[1],
          origin[2] - centre[2]);
      System.arraycopy(moments, 0, tensors, Multipole.SIZE * block, Multipole.SIZE);
    }
  }

  private void gather(MultipoleTier finer, int column, int row) {
    int block = row * tier.columns() + column;
    List<Integer> parts = new ArrayList<>();
    Tier below = finer.tier;
    for (int j = tier.firstRow(below, row); j < tier.firstRow(below, row + 1); j++) {
      for (int i = tier.firstColumn(below, column); i < tier.firstColumn(below, column + 1); i++) {
        int part = j * below.columns() + i;
        if (!finer.isEmpty(part)) {
          lowest[block] = Math.min(finer.lowest[part], parts.isEmpty() ? 1e9 : lowest[block]);
          highest[block] = Math.max(finer.highest[part], parts.isEmpty() ? -1e9 : highest[block]);
          parts.add(part);
        }
      }
    }
    double[] centre = place(column, row);
    double[] moments = new double[Multipole.SIZE];
    for (int part : parts) {
      Multipole.addPart(
          moments,
          finer.tensors,
          Multipole.SIZE * part,
          finer.places[PLACE * part] - centre[0],
          finer.places[PLACE * part + 1] - centre[1],
          finer.places[PLACE * part + 2] - centre[2]);
    }
    System.arraycopy(moments, 0, tensors, Multipole.SIZE * block, Multipole.SIZE);
  }

  /** Records the centre and the reach, and returns the centre. */
  private double[] place(int column, int row) {
    int block = row * tier.columns() + column;
    Graticule cells = tier.cells();
    double middle = (lowest[block] + highest[block]) / 2;
    double[] centre = cells.cartesian(tier.x(column), tier.y(row), middle);
    double farthest = 0;
    for (int side = -1; side <= 1; side++) {
      double[] rim =
          cells.cartesian(
              column * tier.width(), tier.y(row) + side * tier.length(row) / 2.0, middle);
      double x = rim[0] - centre[0];
      double y = rim[1] - centre[1];
      double z = rim[2] - centre[2];
      farthest = Math.max(farthest, x * x + y * y + z * z);
    }
    double radius = Math.hypot(Math.sqrt(farthest), highest[block] - middle);
    double reach = Reach.ofMultipole(radius) * radius;
    System.arraycopy(centre, 0, places, PLACE * block, 3);
    places[PLACE * block + 3] = reach * reach;
    return centre;
  }

  /** Moments about an origin, of point masses that stand for columns. */
  private static final class Quadrature {
    final double[] moments = new double[Multipole.SIZE];
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;

    private final Graticule cells;
    private final double[] origin;
    private final Strip strip = new Strip();
    private double sinLon;
    private double cosLon;

    Quadrature(Graticule cells, double[] origin) {
      this.cells = cells;
      this.origin = origin;
    }

    void add(double x, double y, double w, double h, HeightMoments top, HeightMoments bottom) {
      if (top.mean == bottom.mean && top.dd == 0 && bottom.dd == 0) {
        return;
      }
      for (double v : GAUSS) {
        for (double u : GAUSS) {
          double area = moveTo(x + u * w, y + v * h) * w * h / 4;
          double from = bottom.fitted(u, v);
          double to = top.fitted(u, v);
          for (double t : GAUSS) {
            addMass(area * (to - from) / 2, (from + to) / 2 + t * (to - from));
          }
          low = Math.min(low, Math.min(from, to));
          high = Math.max(high, Math.max(from, to));
        }
      }
      // Peaks and hollows within the block lift mass: a dipole of half their variance.
      double rough = Math.sqrt(top.roughness());
      if (rough > 0.01) {
        double mass = moveTo(x, y) * w * h * rough / 4;
        addMass(mass, top.mean + rough);
        addMass(-mass, top.mean - rough);
        high = Math.max(high, top.mean + rough);
      }
    }

    /** Returns the area of a cell there. */
    private double moveTo(double x, double y) {
      double sliver = 1e-6;
      strip.set(cells, y, sliver);
      sinLon = Math.sin(cells.lon(x));
      cosLon = Math.cos(cells.lon(x));
      return strip.cellWidth * strip.length / sliver;
    }

    private void addMass(double volume, double height) {
      double axial = strip.axial + height * strip.cos;
      Multipole.addMass(
          moments,
          volume * (1 + 2 * height / Graticule.RADIUS),
          axial * cosLon - origin[0],
          axial * sinLon - origin[1],
          strip.polar + height * strip.sin - origin[2]);
    }
  }
}
