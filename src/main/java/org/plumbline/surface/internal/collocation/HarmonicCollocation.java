package org.plumbline.surface.internal.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Parallel;
import org.plumbline.surface.internal.algebra.NormalTerm;
import org.plumbline.surface.internal.covariance.HarmonicCovariance;
import org.plumbline.surface.internal.model.Patches;
import org.plumbline.surface.internal.model.SurfaceModel;
import org.plumbline.surface.internal.observation.Bias;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * Collocation of any observations at their own heights, in time proportional to their number.
 *
 * <p>As in {@link Collocation}, the unknowns are heights at nodes, and the joint density is a
 * product of small factors. But gravity acts far, so here the nodes form a {@link NodeHierarchy}:
 * each group of nodes is conditioned on coarser ones, and each patch of observations on nodes out
 * to the ends of the network, ever sparser, and on its earlier neighbours. The biases are unknowns
 * that every patch sees. With a single patch the result is exactly the dense solution.
 */
public final class HarmonicCollocation implements SurfaceModel {
  /** A network of this many sites or fewer is solved whole. */
  public static final int WHOLE = 700;

  private static final int CORE = 80;
  private static final int PATCH = 220;

  /** One node stands for this many sites at most. */
  private static final int NODE_CELL = 10;

  /** From how many times its scale a node is seen by a patch, and by finer nodes. */
  private static final double PATCH_REACH = 5;

  private static final double NODE_REACH = 6;

  private static final double LIFT = 0.6;
  private final List<List<Observation>> observations;
  private final HarmonicCovariance covariance;
  private final List<Bias> biases;
  private final Site centre;

  /** The observations' sites, then the marks. */
  private final SiteTree points;

  private final Patches patches;
  private final List<Site> nodes = new ArrayList<>();
  private final List<Site> unknowns;
  private final List<View> views;
  private final List<NormalTerm> equations = new ArrayList<>();
  private final @Nullable HarmonicPatch whole;

  /** What a patch sees. */
  private static final class View {
    final int[] nodes;
    final int[] sites;

    View(int[] nodes, int[] sites) {
      this.nodes = nodes;
      this.sites = sites;
    }
  }

  /**
   * @param observations by site; there may be none
   * @param marks sites that must be nodes, since heights will be tied to them
   * @param centre where the biases of the deflections are counted
   * @param wholeUpTo so many sites or fewer are one patch
   */
  public HarmonicCollocation(
      List<List<Observation>> observations,
      List<Site> marks,
      HarmonicCovariance covariance,
      List<Bias> biases,
      Site centre,
      int wholeUpTo,
      Monitor monitor) {
    this.observations = observations;
    this.covariance = covariance;
    this.biases = biases;
    this.centre = centre;
    points =
        new SiteTree(
            Stream.concat(observations.stream().map(own -> own.get(0).site()), marks.stream())
                .toList());
    patches = new Patches(points, wholeUpTo, CORE, PATCH, 0.25);
    int[] nodeAt = placeNodes();
    unknowns = Stream.concat(nodes.stream(), biases.stream().map(bias -> centre)).toList();
    NodeHierarchy hierarchy = new NodeHierarchy(nodes);
    for (int i = 0; i < observations.size(); i++) {
      int j = nodeAt[i];
      if (j >= 0) {
        nodes.set(
            j,
            nodes
                .get(j)
                .at(
                    nodes.get(j).height()
                        + LIFT * Math.min(hierarchy.scale(j), points.root().radius())));
      }
    }
    views = Parallel.map(patches.indices(), p -> view(p, hierarchy, nodeAt));
    if (patches.count() == 1) {
      whole = patch(views.get(0).nodes, views.get(0).sites, biases);
      equations.add(whole.term(nodes.size() + observations.stream().mapToInt(List::size).sum()));
    } else {
      whole = null;
      equations.addAll(nodeTerms(hierarchy));
      equations.addAll(Parallel.map(patches.indices(), this::term, monitor, "patches"));
    }
    biases.forEach(bias -> equations.add(prior(bias, bias.prior())));
  }

  /** Returns each point's node, or −1. */
  private int[] placeNodes() {
    int count = points.root().size();
    int[] nodeAt = new int[count];
    Arrays.fill(nodeAt, -1);
    IntStream.concat(
            points.cells(NODE_CELL).stream().mapToInt(SiteTree.Cell::central),
            IntStream.range(0, count).filter(i -> i >= observations.size() || patches.isLonely(i)))
        .distinct()
        .forEachOrdered(
            point -> {
              nodeAt[point] = nodes.size();
              nodes.add(points.site(point));
            });
    return nodeAt;
  }

  private View view(int patch, NodeHierarchy hierarchy, int[] nodeAt) {
    int[] members = patches.members(patch);
    List<Site> core = Arrays.stream(patches.core(patch).members()).mapToObj(points::site).toList();
    int[] seen =
        IntStream.concat(
                hierarchy.seenFrom(core, PATCH_REACH),
                Arrays.stream(members).map(i -> nodeAt[i]).filter(j -> j >= 0))
            .distinct()
            .toArray();
    return new View(seen, Arrays.stream(members).filter(i -> i < observations.size()).toArray());
  }

  private List<NormalTerm> nodeTerms(NodeHierarchy hierarchy) {
    List<int[]> groups = hierarchy.groups();
    int[] groupOf = new int[nodes.size()];
    for (int g = 0; g < groups.size(); g++) {
      for (int node : groups.get(g)) {
        groupOf[node] = g;
      }
    }
    return Parallel.map(
        groups,
        own -> {
          IntStream before =
              hierarchy
                  .seenFrom(Arrays.stream(own).mapToObj(nodes::get).toList(), NODE_REACH)
                  .filter(j -> groupOf[j] < groupOf[own[0]]);
          return patch(
                  IntStream.concat(before, Arrays.stream(own)).toArray(), new int[0], List.of())
              .term(own.length);
        });
  }

  private NormalTerm term(int patch) {
    View view = views.get(patch);
    int[] own = Arrays.stream(view.sites).filter(i -> patches.owner(i) == patch).toArray();
    IntStream before = Arrays.stream(view.sites).filter(i -> patches.owner(i) < patch);
    return patch(view.nodes, IntStream.concat(before, Arrays.stream(own)).toArray(), biases)
        .term(Arrays.stream(own).map(i -> observations.get(i).size()).sum());
  }

  private HarmonicPatch patch(int[] nodeIndices, int[] sites, List<Bias> felt) {
    return new HarmonicPatch(
        covariance,
        IntStream.concat(Arrays.stream(nodeIndices), felt.stream().mapToInt(this::unknown))
            .toArray(),
        Arrays.stream(nodeIndices).mapToObj(nodes::get).toList(),
        Arrays.stream(sites).mapToObj(observations::get).flatMap(List::stream).toList(),
        felt,
        centre);
  }

  /** The index of a bias among the unknowns. */
  public int unknown(Bias bias) {
    return nodes.size() + biases.indexOf(bias);
  }

  /** The term that expects a bias to be zero, within this standard deviation. */
  public NormalTerm prior(Bias bias, double sigma) {
    return new NormalTerm(new int[] {unknown(bias)}, new double[][] {{1 / sigma}}, new double[1]);
  }

  public int patchCount() {
    return patches.count();
  }

  @Override
  public List<Site> unknowns() {
    return unknowns;
  }

  @Override
  public List<NormalTerm> equations() {
    return equations;
  }

  @Override
  public List<Cover> cover(List<Site> targets) {
    return patches.cover(targets);
  }

  @Override
  public Piece piece(int index) {
    return whole != null ? whole : patch(views.get(index).nodes, views.get(index).sites, biases);
  }
}
