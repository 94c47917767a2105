package org.plumbline.gravity.internal.terrain;

/** The top of the rock: a DEM's nodes, none below sea level, with NaN where nothing is known. */
public final class Relief {
  private final Graticule cells;
  private final float[][] nodes;

  /** Keeps the rows, from south to north, and never writes to them. */
  public Relief(Graticule cells, float[][] nodes) {
    this.cells = cells;
    this.nodes = nodes;
  }

  public Graticule cells() {
    return cells;
  }

  double node(int x, int y) {
    float height = nodes[y][x];
    return height < 0 ? 0 : height;
  }

  /** The bilinear surface; NaN off the grid and in a cell with an unknown corner. */
  public double height(double x, double y) {
    if (!cells.contains(x, y)) {
      return Double.NaN;
    }
    int i = Math.max(0, Math.min((int) x, cells.columns() - 1));
    int j = Math.max(0, Math.min((int) y, cells.rows() - 1));
    double u = Math.max(0, Math.min(1, x - i));
    double v = Math.max(0, Math.min(1, y - j));
    return (1 - v) * ((1 - u) * node(i, j) + u * node(i + 1, j))
        + v * ((1 - u) * node(i, j + 1) + u * node(i + 1, j + 1));
  }
}
