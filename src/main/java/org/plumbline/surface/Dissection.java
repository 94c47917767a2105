package org.plumbline.surface;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Orders the unknowns of a sparse system by nested dissection: each half of the network first, then
 * the unknowns that join the halves. Its Cholesky factor then stays sparse. EJML has no ordering.
 */
final class Dissection {
  /** An unknown is a hub if cutting it out spares cutting out this many others. */
  private static final int HUB = 2;

  private final DMatrixSparseCSC links;
  private final boolean[] placed;
  private final int[] side;
  private final int[] across;
  private final int[] rank;
  private int next;
  private int cut;

  private Dissection(DMatrixSparseCSC links, int size) {
    this.links = links;
    placed = new boolean[size];
    side = new int[size];
    across = new int[size];
    rank = new int[size];
    next = size;
  }

  /** The position of each unknown in the order of elimination, for a full symmetric matrix. */
  static int[] ranks(DMatrixSparseCSC matrix, List<Site> places) {
    Dissection dissection = new Dissection(matrix, places.size());
    dissection.order(new SiteTree(places).root());
    return dissection.rank;
  }

  /** Numbers from the last position backwards. */
  private void order(SiteTree.Cell cell) {
    List<SiteTree.Cell> halves = cell.halves();
    if (halves.isEmpty()) {
      for (int i : cell.members()) {
        place(i);
      }
      return;
    }
    cut++;
    for (int h = 0; h < 2; h++) {
      for (int i : halves.get(h).members()) {
        side[i] = h == 0 ? cut : -cut;
      }
    }
    for (int i : cell.members()) {
      across[i] = opposite(i).size();
    }
    for (int i : halves.get(0).members()) {
      if (isHub(i)) {
        place(i);
      }
    }
    for (int i : halves.get(0).members()) {
      opposite(i).forEach(this::place);
    }
    halves.forEach(this::order);
  }

  private boolean isHub(int i) {
    return opposite(i).stream().mapToDouble(j -> 1.0 / across[j]).sum() > HUB;
  }

  private List<Integer> opposite(int i) {
    List<Integer> others = new ArrayList<>();
    for (int p = links.col_idx[i]; p < links.col_idx[i + 1] && !placed[i]; p++) {
      int j = links.nz_rows[p];
      if (j < placed.length && !placed[j] && side[j] == -side[i]) {
        others.add(j);
      }
    }
    return others;
  }

  private void place(int i) {
    if (!placed[i]) {
      placed[i] = true;
      rank[i] = --next;
    }
  }
}
