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
 * The nodes of a harmonic field from coarse to fine, and which of them a place needs to see.
 *
 * <p>Places are taken in the order of the farthest point: each is as far as can be from those
 * before it, and that distance is its scale. A node is seen from a fixed multiple of its scale, so
 * any place sees a few of every scale, whatever the clusters and gaps (Schäfer, Katzfuss and
 * Owhadi, "Sparse Cholesky factorization by Kullback–Leibler minimization", 2021).
 *
 * <p>A node floats at a height in proportion to its scale. There it is the mean of the field around
 * it; on the ground it would carry short waves, and the far field that it stands for would alias. A
 * coarse place has further nodes below that one, so that each finer level is without holes.
 */
final class NodeHierarchy {
  /** A node's height over its scale. */
  private static final double LIFT = 0.6;

  /** Nodes of one scale are conditioned in groups of this many. */
  private static final int GROUP = 40;

  /** Metres. No node is finer. */
  private static final double FINEST = 1;

  private final List<Site> nodes = new ArrayList<>();
  private final List<Double> scales = new ArrayList<>();
  private final List<Octave> octaves = new ArrayList<>();

  /** Nodes whose scales are within a factor of two. */
  private record Octave(List<Integer> members, SiteTree tree, double largest) {}

  /**
   * @param marks the first nodes, which stay where they are
   * @param places those of the others, at least one
   */
  NodeHierarchy(List<Site> marks, List<Site> places) {
    SiteTree tree = new SiteTree(places);
    for (Site mark : marks) {
      add(mark, spacing(tree, mark), 0);
    }
    double[] coarsest = farthestPointScales(tree, places);
    for (int i = 0; i < places.size(); i++) {
      double finest = spacing(tree, places.get(i));
      double scale = Math.max(FINEST, coarsest[i]);
      do {
        add(places.get(i), scale, LIFT * scale);
        scale /= 2;
      } while (scale > 0.7 * finest);
    }
    List<Integer> order =
        IntStream.range(0, nodes.size())
            .boxed()
            .sorted(Comparator.comparing(scales::get).reversed())
            .toList();
    for (int from = 0; from < order.size(); ) {
      double largest = scales.get(order.get(from));
      int to = from + 1;
      while (to < order.size() && 2 * scales.get(order.get(to)) > largest) {
        to++;
      }
      List<Integer> members = order.subList(from, to);
      octaves.add(
          new Octave(members, new SiteTree(members.stream().map(nodes::get).toList()), largest));
      from = to;
    }
  }

  private void add(Site place, double scale, double lift) {
    nodes.add(place.at(place.height() + lift));
    scales.add(scale);
  }

  /** Metres to the nearest other place. */
  private static double spacing(SiteTree tree, Site site) {
    int[] near = tree.nearest(site.position(), 1, FINEST);
    return near.length == 0 ? FINEST : site.distance(tree.site(near[0]));
  }

  private static double[] farthestPointScales(SiteTree tree, List<Site> places) {
    record Entry(int place, double distance) {}
    PriorityQueue<Entry> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Entry::distance).reversed().thenComparingInt(Entry::place));
    double[] scale = new double[places.size()];
    double whole = 2 * tree.root().radius() + FINEST;
    Arrays.fill(scale, whole);
    queue.add(new Entry(tree.root().central(), whole));
    BitSet placed = new BitSet();
    for (Entry next = queue.poll(); next != null; next = queue.poll()) {
      if (!placed.get(next.place) && next.distance == scale[next.place]) {
        placed.set(next.place);
        Site site = places.get(next.place);
        for (int j : tree.within(site.position(), next.distance).toArray()) {
          double distance = site.distance(places.get(j));
          if (!placed.get(j) && distance < scale[j]) {
            scale[j] = distance;
            queue.add(new Entry(j, distance));
          }
        }
      }
    }
    return scale;
  }

  List<Site> nodes() {
    return nodes;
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
        .flatMapToInt(o -> o.tree.within(centre, radius + reach * o.largest).map(o.members::get))
        .filter(j -> isNear(nodes.get(j), sites, reach * scales.get(j)));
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
      for (SiteTree.Cell cell : octave.tree.cells(GROUP)) {
        groups.add(Arrays.stream(cell.members()).map(octave.members::get).toArray());
      }
    }
    return groups;
  }
}
