package org.plumbline.surface.internal.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.core.internal.Vector;
import org.plumbline.surface.internal.space.Shortlist;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/** The distant sites that a patch sees beside its own. */
final class Surroundings {
  private static final int SECTORS = 8;

  /** How many sites stand for the network around a gap. */
  private static final int SKETCH = 48;

  /** In a sketch, a cell is one site if it is this many times as far as its radius. */
  private static final double CELL = 3;

  private final SiteTree tree;
  private final Site middle;

  private final int[] members;

  /**
   * @param middle the site that stands for the patch's core
   * @param members the sites that the patch sees anyway
   */
  Surroundings(SiteTree tree, Site middle, int[] members) {
    this.tree = tree;
    this.middle = middle;

    this.members = Arrays.stream(members).sorted().toArray();
  }

  /** The nearest node in each direction. Their heights bridge any gap. */
  IntStream bridges() {
    Shortlist[] sectors = new Shortlist[SECTORS];
    Arrays.setAll(sectors, k -> new Shortlist(1));
    for (SiteTree.Cell cell : tree.cells(c -> isSmall(c, 2))) {
      int site = cell.central();
      if (isNew(site)) {
        Vector d = tree.position(site).minus(middle.position());
        double turn = Math.atan2(d.dot(middle.east()), d.dot(middle.north())) / (2 * Math.PI);
        sectors[Math.floorMod(Math.round(turn * SECTORS), SECTORS)].offer(site, d.length());
      }
    }
    return Arrays.stream(sectors).flatMapToInt(s -> Arrays.stream(s.items()));
  }

  /**
   * The network around the patch, ever sparser with distance. A patch that reached into a gap from
   * its own sites alone would differ there from those across it, and their blend would be a crease.
   *
   * @param isNode which sites to prefer: the height at a node sums up the slopes around it
   */
  IntStream sketch(IntPredicate isNode) {
    Shortlist near = new Shortlist(4 * SKETCH);
    for (SiteTree.Cell cell : tree.cells(c -> isSmall(c, CELL))) {
      for (int site : isSmall(cell, CELL) ? new int[] {cell.central()} : cell.members()) {
        if (isNew(site)) {
          near.offer(site, distance(site));
        }
      }
    }
    List<Integer> kept = new ArrayList<>();
    for (boolean nodes : new boolean[] {true, false}) {
      for (int site : near.items()) {
        double apart = distance(site) / 4;
        if (isNode.test(site) == nodes
            && kept.stream()
                .allMatch(other -> tree.position(other).distance(tree.position(site)) > apart)) {
          kept.add(site);
        }
      }
    }
    return kept.stream()
        .sorted(Comparator.comparing(this::distance))
        .limit(SKETCH)
        .mapToInt(i -> i);
  }

  /** Whether a cell is so many times as far as its radius. */
  private boolean isSmall(SiteTree.Cell cell, double times) {
    return times * cell.radius() < cell.centre().distance(middle.position());
  }

  private boolean isNew(int site) {
    return Arrays.binarySearch(members, site) < 0;
  }

  private double distance(int site) {
    return tree.position(site).distance(middle.position());
  }
}
