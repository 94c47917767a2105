package org.plumbline.gravity.internal.harmonic;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Those multiples of a step that some angle has among its nearest few, in ascending order. Nodes
 * that no angle needs are left out, so two regions far apart cost no more than two side by side.
 */
final class NodeRuns {
  private final double step;
  private final int width;
  private final int[] multiples;

  /** For angles within ±180°, each of which needs a run of {@code width} nodes. */
  NodeRuns(double[] angles, double step, int width) {
    this.step = step;
    this.width = width;
    int origin = (int) Math.ceil(180 / step) + width;
    BitSet starts = new BitSet();
    for (double angle : angles) {
      starts.set(firstMultiple(angle) + origin);
    }
    BitSet used = new BitSet();
    for (int start = starts.nextSetBit(0); start >= 0; start = starts.nextSetBit(start + 1)) {
      used.set(start, start + width);
    }
    multiples = new int[used.cardinality()];
    for (int i = 0, bit = used.nextSetBit(0); bit >= 0; i++, bit = used.nextSetBit(bit + 1)) {
      multiples[i] = bit - origin;
    }
  }

  private int firstMultiple(double angle) {
    return (int) Math.floor(angle / step - width / 2.0) + 1;
  }

  int size() {
    return multiples.length;
  }

  /** How many steps a node is from zero. */
  int multiple(int node) {
    return multiples[node];
  }

  /** The first node of the run of one of the angles. */
  int first(double angle) {
    return Arrays.binarySearch(multiples, firstMultiple(angle));
  }
}
