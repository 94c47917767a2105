package org.plumbline.surface;

import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Indices;

/** A geoid's height, standard error and deflections at the nodes of a grid; NaN where unknown. */
public final class GeoidGrid {
  /** Nodes evaluated at once, which bounds the working memory. */
  private static final int BAND = 250_000;

  private final GridLayout layout;
  private final float[][] values;
  private final int known;

  /** What the nodes are taken from. */
  interface Source {
    SurfacePoint[] at(double[] lat, double[] lon, Monitor monitor);
  }

  GeoidGrid(Source surface, GridLayout layout, Monitor monitor) {
    GridLayout.NODES.check((double) layout.columns() * layout.rows());
    this.layout = layout;
    int size = layout.columns() * layout.rows();
    values = new float[4][size];
    int count = 0;
    for (int from = 0; from < size; from += BAND) {
      double[] lat = new double[Math.min(BAND, size - from)];
      double[] lon = new double[lat.length];
      for (int i = 0; i < lat.length; i++) {
        lat[i] = Math.max(-90, Math.min(90, layout.lat((from + i) / layout.columns())));
        lon[i] = layout.lon((from + i) % layout.columns());
      }
      SurfacePoint[] points = surface.at(lat, lon, part(monitor, from, lat.length, size));
      for (int i = 0; i < points.length; i++) {
        values[0][from + i] = (float) points[i].n();
        values[1][from + i] = (float) points[i].sigma();
        values[2][from + i] = (float) points[i].xi();
        values[3][from + i] = (float) points[i].eta();
        count += points[i].known() ? 1 : 0;
      }
    }
    known = count;
  }

  private static Monitor part(Monitor whole, int from, int count, int size) {
    return new Monitor() {
      @Override
      public void progress(String stage, double fraction) {
        whole.progress("grid", (from + fraction * count) / size);
      }
    };
  }

  /** Where the nodes lie. */
  public GridLayout layout() {
    return layout;
  }

  /** How many nodes have a value. */
  public int known() {
    return known;
  }

  /** The geoid at one node. */
  public SurfacePoint at(int column, int row) {
    int i =
        Indices.check("row", row, layout.rows()) * layout.columns()
            + Indices.check("column", column, layout.columns());
    return new SurfacePoint(values[0][i], values[1][i], values[2][i], values[3][i]);
  }

  /** The heights alone. */
  public HeightGrid heights() {
    // The view must not keep the other values alive.
    float[] heights = values[0];
    int columns = layout.columns();
    return new HeightGrid(layout, (column, row) -> heights[row * columns + column]);
  }
}
