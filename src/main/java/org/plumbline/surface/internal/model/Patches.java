package org.plumbline.surface.internal.model;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plumbline.core.internal.DenseKernels;
import org.plumbline.core.internal.Vector;
import org.plumbline.surface.internal.model.SurfaceModel.Cover;
import org.plumbline.surface.internal.space.Shortlist;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * Cuts a network into overlapping patches, after Villarceau. Each site belongs to the core of one
 * patch, and each patch also sees the sites around its core. A small network is one patch.
 *
 * <p>At any place the patches are blended by weights that sum to one and change continuously. Both
 * the surroundings and the weights go by nearest neighbours, so they follow clusters and traverses.
 */
public final class Patches {
  /** A network of this many sites or fewer is solved whole, which is exact and no slower. */
  public static final int WHOLE = 400;

  /** A patch's own sites. Smaller cores mean more patches; larger ones, slower factors. */
  private static final int CORE = SiteTree.GROUP;

  /** The sites that a patch sees: two rings round its core, beyond which slopes add little. */
  private static final int PATCH = 110;

  /** No more patches than this are blended at one place, which bounds the cost in a gap. */
  private static final int MOST_BLENDED = 12;

  /**
   * A patch fades out where it is this many times as far as the nearest patch. Less makes the blend
   * steep; more lets a patch speak where it has seen little.
   */
  private static final double FADE = 1.5;

  /**
   * A site is lonely if its spacing is this many times the closest in its core, as chance seldom
   * makes it.
   */
  private static final double LONELY = 5;

  /** A lonely site sees so many peers: about one in each direction. */
  private static final int LONELY_NEIGHBOURS = 8;

  private final SiteTree tree;
  private final int coreSize;
  private final int patchSize;
  private final List<SiteTree.Cell> cores;
  private final int[] owner;

  /** Half the spacing at each site, and the least of those in each core. */
  private final double[] softening;

  private final double[] closest;

  /** The square of the first, for each member of each core. */
  private final double[][] squaredSoftening;

  /** How far beyond its sites each patch is trusted: without limit if it is beside a gap. */
  private final double[] range;

  public Patches(SiteTree tree, int whole) {
    this(tree, whole, CORE, PATCH, 0);
  }

  /**
   * Cores of at most {@code coreSize} sites, in patches of about {@code patchSize}.
   *
   * @param crowded the share of a core's sites that may stand closer than its spacing is taken to
   *     be
   */
  public Patches(SiteTree tree, int whole, int coreSize, int patchSize, double crowded) {
    this.coreSize = coreSize;
    this.patchSize = patchSize;
    this.tree = tree;
    int size = tree.root().size();
    cores = size <= whole ? List.of(tree.root()) : tree.cells(coreSize);
    owner = new int[size];
    for (int p = 0; p < cores.size(); p++) {
      for (int member : cores.get(p).members()) {
        owner[member] = p;
      }
    }
    softening = IntStream.range(0, size).parallel().mapToDouble(i -> tree.spacing(i) / 2).toArray();
    closest =
        cores.stream()
            .mapToDouble(
                c ->
                    Arrays.stream(DenseKernels.pick(softening, c.members()))
                        .sorted()
                        .toArray()[(int) (crowded * c.size())])
            .toArray();
    squaredSoftening =
        cores.stream()
            .map(
                c ->
                    Arrays.stream(c.members())
                        .mapToDouble(i -> softening[i] * softening[i])
                        .toArray())
            .toArray(double[][]::new);
    range = cores.parallelStream().mapToDouble(this::range).toArray();
  }

  /** A gap is a circle as large as the core, just outside it, that holds no site. */
  private double range(SiteTree.Cell core) {
    Site middle = tree.site(core.central());
    double[] distances =
        Arrays.stream(core.members())
            .mapToDouble(i -> tree.position(i).distance(middle.position()))
            .sorted()
            .toArray();
    double radius = Math.sqrt(2) * distances[distances.length / 2];
    boolean gap =
        Arrays.stream(core.members()).anyMatch(this::isLonely)
            || middle.compass().stream()
                .anyMatch(way -> !tree.any(middle.position().plus(way.times(2 * radius)), radius));
    return gap ? Double.POSITIVE_INFINITY : radius;
  }

  /** Whether the patch must reach out into ground that has no sites. */
  public boolean isBesideGap(int patch) {
    return count() > 1 && range[patch] == Double.POSITIVE_INFINITY;
  }

  public int count() {
    return cores.size();
  }

  public List<Integer> indices() {
    return IntStream.range(0, count()).boxed().toList();
  }

  public SiteTree.Cell core(int patch) {
    return cores.get(patch);
  }

  /** The patch in whose core a site lies. */
  public int owner(int site) {
    return owner[site];
  }

  /**
   * Whether a site stands alone beside a cluster, which would supply all its nearest neighbours.
   */
  public boolean isLonely(int site) {
    return count() > 1 && softening[site] > LONELY * closest[owner[site]];
  }

  /** The core, then each core site's nearest neighbour, then their second nearest, and so on. */
  public int[] members(int patch) {
    int[] core = cores.get(patch).members();
    Set<Integer> members = new LinkedHashSet<>(Arrays.stream(core).boxed().toList());
    if (count() > 1) {
      int ranks = Math.min(coreSize + 8, owner.length);
      // A ring of few sites round a small core is full long before the last rank.
      int first = patchSize <= PATCH ? ranks / 2 : ranks;
      addNeighbours(core, 0, first, members);
      addNeighbours(core, first, ranks, members);
    }
    Arrays.stream(core)
        .filter(this::isLonely)
        .flatMap(i -> Arrays.stream(peers(i)))
        .forEach(members::add);
    return members.stream().mapToInt(i -> i).toArray();
  }

  /** Adds each core site's neighbours of these ranks, rank by rank, until the patch is full. */
  private void addNeighbours(int[] core, int from, int to, Set<Integer> members) {
    if (from == to || members.size() >= patchSize) {
      return;
    }
    List<int[]> near =
        Arrays.stream(core).mapToObj(i -> tree.nearest(tree.position(i), to)).toList();
    for (int rank = from; rank < to && members.size() < patchSize; rank++) {
      for (int[] neighbours : near) {
        members.add(neighbours[rank]);
      }
    }
  }

  /** A lonely site's neighbours at its own scale, where a cluster counts as one site. */
  private int[] peers(int site) {
    Vector here = tree.position(site);
    Predicate<SiteTree.Cell> speck = cell -> 4 * cell.radius() < cell.centre().distance(here);
    Shortlist nearest = new Shortlist(LONELY_NEIGHBOURS);
    for (SiteTree.Cell cell : tree.cells(speck)) {
      for (int other : speck.test(cell) ? new int[] {cell.central()} : cell.members()) {
        if (speck.test(cell) || 3 * softening[other] > softening[site]) {
          nearest.offer(other, tree.position(other).distance(here));
        }
      }
    }
    return nearest.items();
  }

  /** For each patch that has a share in any of the targets: which targets, and its weights. */
  public List<Cover> cover(List<Site> targets) {
    return BlendWeights.byPiece(targets, t -> weights(t.position()), count());
  }

  private BlendWeights weights(Vector position) {
    if (count() == 1) {
      return BlendWeights.inProportion(new int[] {0}, new double[] {1});
    }
    Shortlist near = new Shortlist(MOST_BLENDED + 1);
    search(tree.root(), position, near);
    int[] patches = near.items();
    double nearest = near.score(0);
    double end = Math.min(FADE * nearest, near.bound());
    int count = 1;
    while (count < patches.length && near.score(count) < end) {
      count++;
    }
    double[] weights = new double[count];
    weights[0] = 1;
    for (int k = 1; k < count; k++) {
      double t = (end - near.score(k)) / (end - nearest);
      weights[k] = t * t * (3 - 2 * t);
    }
    return BlendWeights.inProportion(Arrays.copyOf(patches, count), weights);
  }

  /** Scores a core by its nearest site, softened so that the weights turn gently between sites. */
  private void search(SiteTree.Cell cell, Vector position, Shortlist near) {
    double bound = Math.min(near.bound(), FADE * near.score(0));
    if (position.distance(cell.centre()) - cell.radius() >= bound) {
      return;
    }
    if (cell.size() <= coreSize) {
      int patch = owner[cell.central()];
      double distance = Math.sqrt(cell.leastSquare(position, squaredSoftening[patch]));
      // Out in a gap, only the patches beside it see enough.
      near.offer(patch, distance + Math.max(0, distance - range[patch]));
      return;
    }
    SiteTree.Cell low = cell.halves().get(0);
    SiteTree.Cell high = cell.halves().get(1);
    boolean lowFirst = position.distance(low.centre()) <= position.distance(high.centre());
    search(lowFirst ? low : high, position, near);
    search(lowFirst ? high : low, position, near);
  }
}
