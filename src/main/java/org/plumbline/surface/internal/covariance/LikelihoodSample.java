package org.plumbline.surface.internal.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.plumbline.surface.internal.observation.Group;
import org.plumbline.surface.internal.observation.Observation;
import org.plumbline.surface.internal.observation.ObservationKind;
import org.plumbline.surface.internal.observation.ObservationSet;
import org.plumbline.surface.internal.space.Site;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * The blocks of observations, of any groups, over which a {@link HarmonicFit} takes its product.
 */
final class LikelihoodSample {
  /** So many sites are one block, whose likelihood is exact and still quick. */
  private static final int SINGLE_BLOCK = 250;

  /** Sites in a block. Its cost grows with the cube; fewer hardly tell the depths apart. */
  private static final int BLOCK = 80;

  /** Stations in a block. They have two values each, so fewer serve. */
  private static final int BLOCK_OF_STATIONS = 60;

  /** These give some 2,000 values, which fix a variance to 3 %. The groups share them. */
  private static final int MOST_COMPACT_BLOCKS = 24;

  /** Blocks at each wider scale. They see the same long waves, so more would count those twice. */
  private static final int MOST_SPREAD_BLOCKS = 6;

  /**
   * If no more than this share of a group is left out, its blocks are not drawn again. They then
   * lose a site or two in all, and a refit is spared a new tree and the noise of a new sample.
   */
  private static final double FEW_LEFT_OUT = 0.0005;

  private LikelihoodSample() {}

  /** Blocks of the sites that pass the test. None is empty. */
  static List<List<Observation>> of(ObservationSet set, IntPredicate trusted) {
    List<Pool> pools =
        set.groups().stream().flatMap(group -> Pool.of(set, group, trusted).stream()).toList();
    return blocks(pools).stream()
        .map(sites -> set.at(Arrays.stream(sites).filter(trusted).toArray()))
        .filter(observations -> !observations.isEmpty())
        .toList();
  }

  /** The sites of one group from which blocks are drawn, with their tree. */
  private static final class Pool {
    final ObservationKind kind;
    final int[] sites;
    final SiteTree tree;

    private Pool(ObservationKind kind, int[] sites, SiteTree tree) {
      this.kind = kind;
      this.sites = sites;
      this.tree = tree;
    }

    /** The pool of a group's trusted sites, or of all its sites if that makes little difference. */
    static Optional<Pool> of(ObservationSet set, Group group, IntPredicate trusted) {
      int[] all = set.sitesOf(group);
      int[] kept = Arrays.stream(all).filter(trusted).toArray();
      if (kept.length == 0) {
        return Optional.empty();
      }
      if (all.length - kept.length <= FEW_LEFT_OUT * all.length) {
        return Optional.of(new Pool(group.kind(), all, set.tree(group)));
      }
      List<Site> sites = Arrays.stream(kept).mapToObj(set.region().sites()::get).toList();
      return Optional.of(new Pool(group.kind(), kept, new SiteTree(sites)));
    }
  }

  /** Each group has blocks of its own, however small it is, joined by the nearest of the others. */
  private static List<int[]> blocks(List<Pool> pools) {
    if (pools.stream().mapToInt(pool -> pool.sites.length).sum() <= SINGLE_BLOCK) {
      return List.of(pools.stream().flatMapToInt(pool -> Arrays.stream(pool.sites)).toArray());
    }
    int compact = Math.max(1, MOST_COMPACT_BLOCKS / pools.size());
    List<int[]> blocks = new ArrayList<>();
    for (Pool pool : pools) {
      int size = pool.kind == ObservationKind.DEFLECTION ? BLOCK_OF_STATIONS : BLOCK;
      for (int[] own : LikelihoodBlocks.of(pool.tree, size, compact, MOST_SPREAD_BLOCKS)) {
        Set<Integer> members = new LinkedHashSet<>();
        for (int a = 0; a < own.length; a++) {
          members.add(pool.sites[own[a]]);
          for (int k = 0; k < pools.size() && a % 2 == 0; k++) {
            Pool other = pools.get(k);
            members.add(other.sites[other.tree.nearest(pool.tree.position(own[a]), 1)[0]]);
          }
        }
        blocks.add(members.stream().mapToInt(i -> i).toArray());
      }
    }
    return blocks;
  }
}
