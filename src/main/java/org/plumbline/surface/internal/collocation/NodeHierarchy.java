package org.plumbline.surface.internal.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.plumbline.core.internal.Vector;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * Nodes from coarse to fine, and which of them a place needs to see.
 *
 * <p>The order is that of the farthest point: each node is as far as can be from those before it,
 * and that distance is its scale. A place sees a node from a fixed multiple of the node's scale, so
 * it sees a few of every scale, whatever the clusters and gaps (Schäfer, Katzfuss and Owhadi,
 * "Sparse Cholesky factorization by Kullback–Leibler minimization", 2021).
 */
final class NodeHierarchy {
  /** The coarsest so many nodes are one group, and others this many at most. */
  private static final int FIRST_GROUP = 48;

  private static final int GROUP = 40;

  /** Metres. Nodes that are closer than this share the last level. */
  private static final double FINEST = 1;

  private final List<Site> nodes;
  private final double[] scale;
  private final List<Octave> octaves = new ArrayList<>();

  /** Nodes whose scales are within a factor of two. */
  private record Octave(List<Integer> members, SiteTree tree, double largest) {}

  NodeHierarchy(List<Site> nodes) {
    this.nodes = nodes;
    scale = new double[nodes.size()];
    List<Integer> order = farthestFirst();
    for (int from = 0; from < order.size(); ) {
      double largest = scale[order.get(from)];
      int to = from == 0 ? Math.min(FIRST_GROUP, order.size()) : from + 1;
      while (from > 0
          && to < order.size()
          && (largest <= FINEST || 2 * scale[order.get(to)] > largest)) {
        to++;
      }
      List<Integer> members = order.subList(from, to);
      octaves.add(
          new Octave(members, new SiteTree(members.stream().map(nodes::get).toList()), largest));
      from = to;
    }
  }

  private List<Integer> farthestFirst() {
    record Entry(int node, double distance) {}
    SiteTree tree = new SiteTree(nodes);
    PriorityQueue<Entry> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Entry::distance).reversed().thenComparingInt(Entry::node));
    // Farther than any two places on a planet, and finite so that multiples of it are.
    Arrays.fill(scale, 1e9);
    queue.add(new Entry(tree.root().central(), 1e9));
    BitSet placed = new BitSet();
    List<Integer> order = new ArrayList<>();
    for (Entry next = queue.poll(); next != null; next = queue.poll()) {
      if (!placed.get(next.node) && next.distance == scale[next.node]) {
        placed.set(next.node);
        order.add(next.node);
        Site site = nodes.get(next.node);
        for (int j : tree.within(site.position(), next.distance).toArray()) {
          double distance = site.distance(nodes.get(j));
          if (!placed.get(j) && distance < scale[j]) {
            scale[j] = distance;
            queue.add(new Entry(j, distance));
          }
        }
      }
    }
    return order;
  }

  /** The nodes that any of these sites sees from {@code reach} times their scales, coarse first. */
  IntStream seenFrom(List<Site> sites, double reach) {
    Vector centre =
        sites.stream()
            .map(Site::position)
            .reduce(Vector.ZERO, Vector::plus)
            .times(1.0 / sites.size());
    double radius = sites.stream().mapToDouble(s -> s.position().distance(centre)).max().orElse(0);
    return octaves.stream()
        .flatMapToInt(
            o ->
                o.tree
                    .within(centre, radius + reach * Math.max(o.largest, FINEST))
                    .map(o.members::get))
        .filter(j -> isNear(nodes.get(j), sites, reach * Math.max(scale[j], FINEST)));
  }

  double scale(int node) {
    return scale[node];
  }

  private static boolean isNear(Site node, List<Site> sites, double metres) {
    for (Site site : sites) {
      if (site.distance(node) <= metres) {
        return true;
      }
    }
    return false;
  }

  /** Compact groups of one scale each, coarse first. Together they hold every node once. */
  List<int[]> groups() {
    List<int[]> groups = new ArrayList<>();
    for (Octave octave : octaves) {
      for (SiteTree.Cell cell : octave.tree.cells(groups.isEmpty() ? FIRST_GROUP : GROUP)) {
        groups.add(Arrays.stream(cell.members()).map(octave.members::get).toArray());
      }
    }
    return groups;
  }
}
