package org.plumbline.gravity.internal.terrain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.gravity.Disturbance;
import org.plumbline.gravity.GravityField;
import org.plumbline.gravity.Position;

/**
 * The field of the rock above sea level, or of what a smooth relief leaves of it. The tree is built
 * at the first use and does not depend on the points, so neither does any result.
 */
public final class RockField implements GravityField {
  /** Points in one task. */
  private static final int BATCH = 256;

  private final Relief relief;
  private final double wavelength;
  private final double scale;
  private volatile @Nullable Tree built;

  private record Tree(Blocks blocks, List<MultipoleTier> multipoles) {}

  private RockField(Relief relief, double wavelength, double scale) {
    this.relief = relief;
    this.wavelength = wavelength;
    this.scale = scale;
  }

  /** All the rock, with G ρ = {@code scale}. */
  public static GravityField whole(Relief relief, double scale) {
    return new RockField(relief, Double.NaN, scale);
  }

  /**
   * The part above a degree of spherical harmonics. None, if the cells are too large to show it.
   */
  public static GravityField beyond(Relief relief, double scale, int degree) {
    double wavelength = 2 * Math.PI * Graticule.RADIUS / (degree + 0.5);
    Graticule cells = relief.cells();
    if (Math.max(cells.width(), cells.length()) > wavelength / 2) {
      return (points, monitor) -> Collections.nCopies(points.size(), Disturbance.NONE);
    }
    return new RockField(relief, wavelength, scale);
  }

  @Override
  public List<Disturbance> at(List<Position> points, Monitor monitor) {
    Tree tree = tree(monitor);
    List<Position> all = List.copyOf(points);
    List<List<Position>> batches =
        IntStream.range(0, (all.size() + BATCH - 1) / BATCH)
            .mapToObj(i -> all.subList(i * BATCH, Math.min(all.size(), (i + 1) * BATCH)))
            .toList();
    return Parallel.map(batches, batch -> sum(tree, batch), monitor, "Summing the terrain").stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<Disturbance> sum(Tree tree, List<Position> points) {
    TreeWalk walk = new TreeWalk(tree.blocks, tree.multipoles);
    SmoothRelief floor = tree.blocks.floor();
    List<Disturbance> sums = new ArrayList<>(points.size());
    for (Position point : points) {
      Disturbance masses = walk.at(point, scale);
      sums.add(floor == null ? masses : masses.plus(HarmonicCorrection.at(floor, point, scale)));
    }
    return sums;
  }

  /** Without a lock, which the pool's own threads could wait for. A race only repeats the work. */
  private Tree tree(Monitor monitor) {
    Tree tree = built;
    if (tree == null) {
      SmoothRelief floor =
          Double.isNaN(wavelength) ? null : LowPass.of(relief, wavelength, monitor);
      Blocks blocks = new Blocks(relief, floor, monitor);
      tree = new Tree(blocks, MultipoleTier.of(blocks, monitor));
      built = tree;
    }
    return tree;
  }
}
