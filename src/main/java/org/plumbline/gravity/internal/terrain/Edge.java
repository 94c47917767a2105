package org.plumbline.gravity.internal.terrain;

import java.util.ArrayList;
import java.util.List;

/** Where a relief ends: at its outer nodes, and at the rim of what is unknown within them. */
public final class Edge {
  /** The rim is found on at most this many rows and columns. */
  private static final int SAMPLES = 400;

  private final Relief relief;
  private final Graticule cells;

  /** The x and y of unknown nodes beside known ones. */
  private final List<int[]> rim = new ArrayList<>();

  public Edge(Relief relief) {
    this.relief = relief;
    cells = relief.cells();
    int dx = cells.columns() / SAMPLES + 1;
    int dy = cells.rows() / SAMPLES + 1;
    for (int y = 0; y <= cells.rows(); y += dy) {
      for (int x = 0; x <= cells.columns(); x += dx) {
        if (!known(x, y)
            && (known(x - dx, y) || known(x + dx, y) || known(x, y - dy) || known(x, y + dy))) {
          rim.add(new int[] {x, y});
        }
      }
    }
  }

  /** Metres, to about a percent nearby; negative outside. Infinite if there is no edge. */
  public double distance(double x, double y) {
    double width = cells.width(y);
    double length = cells.length();
    double east =
        cells.closed() ? Double.POSITIVE_INFINITY : Math.min(x, cells.columns() - x) * width;
    double north = Math.min(beyond(y, 0), beyond(cells.rows() - y, cells.rows())) * length;
    if (!cells.contains(x, y)) {
      return -Math.hypot(Math.min(0, east), Math.min(0, Math.min(y, cells.rows() - y)) * length);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int[] node : rim) {
      double across = (node[0] - x) * width;
      double along = (node[1] - y) * length;
      least = Math.min(least, across * across + along * along);
    }
    double frame = Math.max(0, Math.min(east, north));
    if (Double.isNaN(relief.height(x, y))) {
      return rim.isEmpty() ? 0 : -Math.sqrt(least);
    }
    return Math.min(frame, Math.sqrt(least));
  }

  /** A closed grid that reaches within a cell of a pole has no edge there. */
  private double beyond(double cellsAway, int row) {
    double lat = cells.south() + row * cells.latStep();
    return cells.closed() && 90 - Math.abs(lat) < cells.latStep()
        ? Double.POSITIVE_INFINITY
        : cellsAway;
  }

  private boolean known(int x, int y) {
    return cells.contains(x, y) && !Double.isNaN(relief.node(x, y));
  }
}
