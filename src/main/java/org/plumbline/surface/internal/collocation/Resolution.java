package org.plumbline.surface.internal.collocation;

import org.plumbline.surface.internal.model.Patches;

/**
 * How closely {@link HarmonicCollocation} follows the dense solution. The cost of the nodes'
 * equations grows faster than their number, so a larger network has more sites to a node.
 *
 * @param whole a network of so many sites or fewer is solved as one dense system
 * @param core how many sites a patch has of its own, at most
 * @param patch how many sites a patch sees
 * @param cell how many sites one place of nodes stands for, at most
 * @param reach from how many times its scale a patch sees a node
 */
public record Resolution(int whole, int core, int patch, int cell, double reach) {
  private static final int WHOLE = 700;

  /** That for so many sites, of which some or none have gravity. */
  public static Resolution of(int sites, boolean gravity) {
    int cell = sites <= 6000 ? 10 : sites <= 20_000 ? 20 : sites <= 200_000 ? 40 : 80;
    if (!gravity && cell == 10) {
      // Slopes and heights act only nearby.
      return new Resolution(Patches.WHOLE, 40, 120, cell, 3.5);
    }
    return new Resolution(WHOLE, 80, cell == 10 ? 300 : 290, cell, cell == 10 ? 5 : 3.5);
  }
}
