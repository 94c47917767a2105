package org.plumbline.surface.internal.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.surface.internal.space.SiteTree;

/**
 * A bounded sample of a network for a composite likelihood: compact blocks tell the short
 * wavelengths and the noise, and blocks spread over wider cells tell the long ones.
 */
final class LikelihoodBlocks {
  private LikelihoodBlocks() {}

  /**
   * Blocks of at most {@code size} sites: so many compact ones, and so many at each wider scale.
   */
  static List<int[]> of(SiteTree tree, int size, int mostCompact, int mostSpread) {
    List<int[]> blocks = new ArrayList<>();
    int most = mostCompact;
    for (long width = size; ; width *= 8) {
      List<SiteTree.Cell> cells = tree.cells((int) Math.min(width, Integer.MAX_VALUE));
      int[] chosen = spread(cells.size(), most);
      for (int c : chosen) {
        // Each block takes every so-many-th site of the cell, and no two blocks the same one.
        int[] members = cells.get(c).members();
        int stride = (members.length + size - 1) / size;
        for (int first : spread(stride, most / chosen.length)) {
          blocks.add(
              IntStream.iterate(first, i -> i < members.length, i -> i + stride)
                  .map(i -> members[i])
                  .toArray());
        }
      }
      if (cells.size() == 1) {
        return blocks;
      }
      most = mostSpread;
    }
  }

  private static int[] spread(int size, int most) {
    int[] picks = new int[Math.min(size, most)];
    Arrays.setAll(picks, i -> (int) ((i + 0.5) * size / picks.length));
    return picks;
  }
}
