package org.plumbline.buffer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.SegmentString;

/**
 * Prunes the pieces that lead to a loose end, and so bound no face. They are most of those round a
 * ragged coast, and JTS's polygonizer takes several times as long to find them.
 */
final class Dangles {
  private Dangles() {}

  /** Where pieces meet. With one left, the exclusive or of their indices is that one's index. */
  private static final class Junction {
    private int degree;
    private int indices;

    void change(int index, int by) {
      degree += by;
      indices ^= index;
    }
  }

  /** The other pieces of a noder's result, in their order. */
  static List<SegmentString> without(Collection<?> noded) {
    SegmentString[] pieces = noded.toArray(new SegmentString[0]);
    Map<Coordinate, Junction> junctions = new HashMap<>(2 * pieces.length);
    Junction[] ends = new Junction[2 * pieces.length];
    for (int i = 0; i < ends.length; i++) {
      SegmentString piece = pieces[i / 2];
      Coordinate end = piece.getCoordinate(i % 2 == 0 ? 0 : piece.size() - 1);
      ends[i] = junctions.computeIfAbsent(end, key -> new Junction());
      ends[i].change(i, 1);
    }
    boolean[] pruned = new boolean[pieces.length];
    for (Junction start : ends) {
      Junction loose = start;
      while (loose.degree == 1) {
        int end = loose.indices;
        pruned[end / 2] = true;
        loose.change(end, -1);
        loose = ends[end ^ 1];
        loose.change(end ^ 1, -1);
      }
    }
    List<SegmentString> kept = new ArrayList<>();
    for (int i = 0; i < pieces.length; i++) {
      if (!pruned[i]) {
        kept.add(pieces[i]);
      }
    }
    return kept;
  }
}
