package org.plumbline.surface.internal.space;

import java.util.Arrays;

/** Keeps the few items with the smallest scores, in order. Of equals, the first offered wins. */
public final class Shortlist {
  private final int[] items;
  private final double[] scores;
  private int size;

  public Shortlist(int capacity) {
    items = new int[capacity];
    scores = new double[capacity];
  }

  /** The score that an item must beat to enter. */
  public double bound() {
    return score(items.length - 1);
  }

  public void offer(int item, double score) {
    if (score >= bound()) {
      return;
    }
    size = Math.min(size + 1, items.length);
    int place = size - 1;
    for (; place > 0 && scores[place - 1] > score; place--) {
      items[place] = items[place - 1];
      scores[place] = scores[place - 1];
    }
    items[place] = item;
    scores[place] = score;
  }

  public int[] items() {
    return Arrays.copyOf(items, size);
  }

  /** Infinite for a rank that is not filled yet. */
  public double score(int rank) {
    return rank < size ? scores[rank] : Double.POSITIVE_INFINITY;
  }
}
