package org.plumbline.io.grid;

import java.io.IOException;
import java.util.Set;
import org.plumbline.layer.grid.Coverages;
import org.plumbline.layer.grid.Coverages.Trait;

/**
 * A grid file whose header has been read and checked. Its values come apart from that, so that
 * nothing is allocated for a file that is refused, and tiles go straight into their mosaic.
 */
interface GridFile {
  /** The size and the place of the nodes, in the order of the file. */
  Coverages.Pixels pixels();

  /** Gives each node's value in the unit of the content, with NaN where it has none. */
  void read(Nodes nodes) throws IOException;

  /** What the file says of its own heights. */
  default Set<Trait> traits() {
    return Set.of();
  }

  /** Takes the values of a grid, in any order. */
  @FunctionalInterface
  interface Nodes {
    void set(int column, int row, float value);
  }
}
