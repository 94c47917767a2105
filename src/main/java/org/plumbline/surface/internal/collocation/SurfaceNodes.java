package org.plumbline.surface.internal.collocation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * Nodes for a kernel that lives on one surface, where slopes act only nearby: every mark, about one
 * station in ten, and every lonely one. Each patch has one factor of the joint density: its own
 * nodes given the earlier nodes that it sees, and its own slopes given all nodes and the earlier
 * slopes that it sees.
 */
final class SurfaceNodes implements NodeScheme {
  private final SiteNetwork network;
  private final SiteTree tree;
  private final Patches patches;

  /** For each point, the index of its node or −1. */
  private final int[] nodeAt;

  /** For each node, its point. */
  private final int[] pointOf;

  private final List<Site> nodes;
  private final List<View> views;

  /**
   * @param whole a network of so many sites or fewer is one patch
   */
  SurfaceNodes(SiteNetwork network, int whole) {
    this.network = network;
    tree = network.points();
    patches = new Patches(tree, whole);
    pointOf =
        IntStream.concat(
                tree.cells(SiteTree.LEAF).stream().mapToInt(SiteTree.Cell::central),
                IntStream.range(0, network.size())
                    .filter(i -> !network.isObserved(i) || patches.isLonely(i)))
            .distinct()
            .toArray();
    nodeAt = new int[network.size()];
    Arrays.fill(nodeAt, -1);
    for (int node = 0; node < pointOf.length; node++) {
      nodeAt[pointOf[node]] = node;
    }
    nodes = Arrays.stream(pointOf).mapToObj(tree::site).toList();
    views = Parallel.map(patches.indices(), this::look);
  }

  /** Lists nodes and stations in order of their owner, so that the earlier ones come first. */
  private View look(int patch) {
    int[] members = pointsSeenBy(patch);
    IntStream seen =
        IntStream.concat(
            Arrays.stream(members).filter(this::isNode), around(patch, members).bridges());
    return new View(
        byOwner(seen).map(point -> nodeAt[point]).toArray(),
        byOwner(Arrays.stream(members).filter(network::isObserved)).toArray());
  }

  private int[] pointsSeenBy(int patch) {
    int[] members = patches.members(patch);
    return patches.isBesideGap(patch)
        ? IntStream.concat(Arrays.stream(members), around(patch, members).sketch(this::isNode))
            .toArray()
        : members;
  }

  private boolean isNode(int point) {
    return nodeAt[point] >= 0;
  }

  private Surroundings around(int patch, int[] members) {
    return new Surroundings(tree, tree.site(patches.core(patch).central()), members);
  }

  private IntStream byOwner(IntStream points) {
    return points.boxed().sorted(Comparator.comparing(patches::owner)).mapToInt(i -> i);
  }

  @Override
  public Patches patches() {
    return patches;
  }

  @Override
  public List<Site> nodes() {
    return nodes;
  }

  @Override
  public View view(int patch) {
    return views.get(patch);
  }

  @Override
  public boolean nodesFirst() {
    return true;
  }

  @Override
  public List<NormalTerm> terms(PatchStore store, Monitor monitor) {
    return Parallel.map(
        patches.indices(), p -> store.patch(p).term(ownRows(p)::get), monitor, "patches");
  }

  private BitSet ownRows(int patch) {
    BitSet own = new BitSet();
    int row = 0;
    for (int node : view(patch).nodes) {
      own.set(row++, patches.owner(pointOf[node]) == patch);
    }
    for (int site : view(patch).sites) {
      int values = network.bySite().get(site).size();
      own.set(row, row + values, patches.owner(site) == patch);
      row += values;
    }
    return own;
  }
}
