package org.plumbline.surface.internal.collocation;

import org.plumbline.surface.internal.model.Patches;

/**
 * How closely {@link FloatingNodes} follow the dense solution. Larger sizes and reaches follow it
 * better, at the cube of their cost; docs/mountains.md gives the differences that these leave.
 *
 * @param whole a network of so many sites or fewer is solved as one dense system
 * @param core how many sites a patch has of its own, at most
 * @param patch how many sites a patch sees
 * @param cell how many sites one place of nodes stands for, at most
 * @param reach from how many times its scale a patch sees a node
 */
record Resolution(int whole, int core, int patch, int cell, double reach) {
  /** Up to so many sites, one dense system is quicker than the wide patches that gravity needs. */
  private static final int WHOLE = 700;

  /** Up to so many sites, the finest nodes cost only seconds. */
  private static final int SMALL = 6000;

  /** Slopes and heights act only nearby, so small patches serve them. */
  private static final Resolution WITHOUT_GRAVITY = new Resolution(Patches.WHOLE, 40, 120, 10, 3.5);

  /** Gravity acts far, so a patch sees about its core's width beyond it on every side. */
  private static final Resolution WITH_GRAVITY = new Resolution(WHOLE, 80, 300, 10, 5);

  /** The resolution for a network of so many sites, of which some may have gravity. */
  static Resolution of(int sites, boolean gravity) {
    if (sites <= SMALL) {
      return gravity ? WITH_GRAVITY : WITHOUT_GRAVITY;
    }
    // The nodes' equations cost more than in proportion to the nodes, so these thin out as the
    // network grows, and the patches are trimmed. 600,000 sites then fit into 4 GB.
    int cell = sites <= 20_000 ? 20 : sites <= 200_000 ? 40 : 80;
    return new Resolution(WHOLE, 80, 290, cell, 3.5);
  }
}
