package org.plumbline.surface;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.Monitor;
import org.plumbline.core.internal.Indices;

/** A geoid's height, standard error and deflections at the nodes of a grid; NaN where unknown. */
public final class GeoidGrid {
  /** Nodes evaluated at once, which bounds the working memory. */
  private static final int BAND = 250_000;

  private final GridLayout layout;
  private final float[][] values;
  private final int known;
  private final @Nullable GeoidGrid quasigeoid;

  /** What the nodes are taken from. */
  interface Source {
    SurfacePoint[] at(double[] lat, double[] lon, Monitor monitor);
  }

  private GeoidGrid(GridLayout layout, float[][] values, @Nullable GeoidGrid quasigeoid) {
    this.layout = layout;
    this.values = values;
    this.quasigeoid = quasigeoid;
    known =
        (int) IntStream.range(0, values[0].length).filter(i -> !Float.isNaN(values[0][i])).count();
  }

  /** One surface, which may stand for the quasigeoid too. */
  static GeoidGrid single(Source surface, boolean quasigeoid, GridLayout layout, Monitor monitor) {
    float[][] values = sample(surface, 1, layout, monitor)[0];
    return new GeoidGrid(layout, values, quasigeoid ? new GeoidGrid(layout, values, null) : null);
  }

  /** From a source that gives the geoid and the quasigeoid of each place in turn. */
  static GeoidGrid pair(Source surfaces, GridLayout layout, Monitor monitor) {
    float[][][] values = sample(surfaces, 2, layout, monitor);
    return new GeoidGrid(layout, values[0], new GeoidGrid(layout, values[1], null));
  }

  private static float[][][] sample(
      Source source, int surfaces, GridLayout layout, Monitor monitor) {
    GridLayout.NODES.check((double) layout.columns() * layout.rows());
    int size = layout.columns() * layout.rows();
    float[][][] values = new float[surfaces][4][size];
    for (int from = 0; from < size; from += BAND) {
      double[] lat = new double[Math.min(BAND, size - from)];
      double[] lon = new double[lat.length];
      for (int i = 0; i < lat.length; i++) {
        lat[i] = Math.max(-90, Math.min(90, layout.lat((from + i) / layout.columns())));
        lon[i] = layout.lon((from + i) % layout.columns());
      }
      SurfacePoint[] points = source.at(lat, lon, part(monitor, from, lat.length, size));
      for (int i = 0; i < points.length; i++) {
        float[][] bands = values[i % surfaces];
        int node = from + i / surfaces;
        bands[0][node] = (float) points[i].n();
        bands[1][node] = (float) points[i].sigma();
        bands[2][node] = (float) points[i].xi();
        bands[3][node] = (float) points[i].eta();
      }
    }
    return values;
  }

  /**
   * The height anomaly ζ and the deflections on the terrain, at the same nodes. There is one if the
   * fit had a terrain; or if all its control was on the quasigeoid, and then it equals this grid.
   */
  public Optional<GeoidGrid> quasigeoid() {
    return Optional.ofNullable(quasigeoid);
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
