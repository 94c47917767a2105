package org.plumbline.surface.internal.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.core.internal.Vector;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * Nodes for a harmonic kernel, where gravity acts far. They form a {@link NodeHierarchy}: each
 * group of nodes is conditioned on coarser ones, and each patch of observations on nodes out to the
 * ends of the network, ever sparser, and on its earlier neighbours.
 */
final class FloatingNodes implements NodeScheme {
  /**
   * The share of a core's sites that may stand close, as random ones do, with none being lonely.
   */
  private static final double CROWDED = 0.25;

  /**
   * Nodes see each other from this many more of their scales than a patch sees them from, so that
   * the nodes of one patch have nearly their true covariance.
   */
  private static final double FARTHER = 1;

  /**
   * Distances from a patch, in radii of its core, at which nodes go out into a gap: just beyond the
   * core, and where its sites cease to tell the field.
   */
  private static final double[] OUTPOSTS = {1.1, 2};

  /**
   * Patches within so many cells of nodes see nearly the same ones, and share a term. Fewer take
   * more memory; more make the term larger than its parts.
   */
  private static final int POOLED = 8;

  private final SiteNetwork network;
  private final SiteTree points;
  private final Resolution resolution;
  private final Patches patches;

  /** Null for a single patch, which needs no more nodes than the marks. */
  private final @Nullable NodeHierarchy hierarchy;

  private final List<Site> nodes;
  private final List<View> views;

  FloatingNodes(SiteNetwork network, Ellipsoid ellipsoid, Resolution resolution, Monitor monitor) {
    this.network = network;
    this.resolution = resolution;
    points = network.points();
    patches =
        new Patches(points, resolution.whole(), resolution.core(), resolution.patch(), CROWDED);
    if (patches.count() == 1) {
      hierarchy = null;
      nodes = network.marks().isEmpty() ? List.of(points.site(0)) : network.marks();
      int[] all = IntStream.range(0, nodes.size()).toArray();
      views = List.of(new View(all, observed(patches.members(0))));
    } else {
      NodeHierarchy levels = new NodeHierarchy(network.marks(), places(ellipsoid));
      hierarchy = levels;
      nodes = levels.nodes();
      views = Parallel.map(patches.indices(), p -> look(p, levels), monitor, "neighbours");
    }
  }

  /**
   * The middle of each small cell, each lonely site, and places out in the gaps and beyond the
   * edge.
   */
  private List<Site> places(Ellipsoid ellipsoid) {
    IntStream within =
        IntStream.concat(
            points.cells(resolution.cell()).stream().mapToInt(SiteTree.Cell::central),
            IntStream.range(0, network.size()).filter(patches::isLonely));
    return Stream.concat(within.distinct().mapToObj(points::site), outposts(ellipsoid).stream())
        .toList();
  }

  /** The field where nothing is observed pulls on all patches around, so they must share it. */
  private List<Site> outposts(Ellipsoid ellipsoid) {
    List<Site> outposts = new ArrayList<>();
    List<Integer> rim = patches.indices().stream().filter(patches::isBesideGap).toList();
    for (double radii : OUTPOSTS) {
      for (int p : rim) {
        Site middle = points.site(patches.core(p).central());
        double distance = radii * patches.core(p).radius();
        for (Vector way : middle.compass()) {
          Site site =
              Site.under(ellipsoid, middle.up().plus(way.times(distance / ellipsoid.a())))
                  .at(middle.height());
          double clear = site.distance(points.site(points.nearest(site.position(), 1)[0]));
          if (clear > distance / 4
              && outposts.stream()
                  .allMatch(other -> other.distance(site) > Math.max(clear, distance / 2))) {
            outposts.add(site);
          }
        }
      }
    }
    return outposts;
  }

  private View look(int patch, NodeHierarchy levels) {
    int[] members = patches.members(patch);
    List<Site> core = Arrays.stream(patches.core(patch).members()).mapToObj(points::site).toList();
    IntStream marks =
        Arrays.stream(members)
            .filter(i -> !network.isObserved(i))
            .map(i -> i - network.bySite().size());
    return new View(
        IntStream.concat(levels.seenFrom(core, resolution.reach()), marks).distinct().toArray(),
        observed(members));
  }

  private int[] observed(int[] members) {
    return Arrays.stream(members).filter(network::isObserved).toArray();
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
    return false;
  }

  @Override
  public List<NormalTerm> terms(PatchStore store, Monitor monitor) {
    if (hierarchy == null) {
      return List.of(store.patch(0).term(row -> true));
    }
    List<NormalTerm> terms = new ArrayList<>(nodeTerms(hierarchy, store, monitor));
    terms.addAll(
        Parallel.map(
            points.cells(Math.max(resolution.core(), POOLED * resolution.cell())),
            cell -> pooledTerm(cell, store),
            monitor,
            "patches"));
    return terms;
  }

  private List<NormalTerm> nodeTerms(NodeHierarchy levels, PatchStore store, Monitor monitor) {
    List<int[]> groups = levels.groups();
    int[] groupOf = new int[nodes.size()];
    for (int g = 0; g < groups.size(); g++) {
      for (int node : groups.get(g)) {
        groupOf[node] = g;
      }
    }
    return Parallel.map(
        groups,
        own -> {
          List<Site> sites = Arrays.stream(own).mapToObj(nodes::get).toList();
          IntStream before =
              levels
                  .seenFrom(sites, resolution.reach() + FARTHER)
                  .filter(j -> groupOf[j] < groupOf[own[0]]);
          int[] all = IntStream.concat(before, Arrays.stream(own)).toArray();
          return Patch.conditional(store.nodes(all), 0, own.length);
        },
        monitor,
        "nodes");
  }

  private NormalTerm pooledTerm(SiteTree.Cell cell, PatchStore store) {
    return NormalTerm.sum(
        Arrays.stream(cell.members())
            .map(patches::owner)
            .distinct()
            .sorted()
            .mapToObj(patch -> term(patch, store))
            .toList());
  }

  private NormalTerm term(int patch, PatchStore store) {
    int[] sites = view(patch).sites;
    int[] own = Arrays.stream(sites).filter(i -> patches.owner(i) == patch).toArray();
    IntStream before = Arrays.stream(sites).filter(i -> patches.owner(i) < patch);
    PatchValues values =
        store.values(patch, IntStream.concat(before, Arrays.stream(own)).toArray());
    int count = network.at(own).size();
    return Patch.conditional(values, values.observations.size() - count, count);
  }
}
