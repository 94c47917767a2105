package org.plumbline.surface;

import java.util.Arrays;
import org.plumbline.geodesic.Ellipsoid;
import org.plumbline.surface.internal.observation.Components;
import org.plumbline.surface.internal.space.Site;

/** Heights at the nodes of a grid, and two ways to read between them. */
public final class HeightGrid {
  /** At the pole itself a grid has no eastward slope, so that is taken a metre away. */
  private static final double LAST_LATITUDE = 90 - 1e-5;

  private final GridLayout layout;
  private final Nodes nodes;

  /** The values of a grid. Several threads may ask at once. */
  public interface Nodes {
    /** Metres, or NaN where there is no value. */
    double height(int column, int row);
  }

  /** A view of the nodes, which are not copied. */
  public HeightGrid(GridLayout layout, Nodes nodes) {
    this.layout = layout;
    this.nodes = nodes;
  }

  /** Where the nodes lie. */
  public GridLayout layout() {
    return layout;
  }

  /**
   * The height as PROJ's {@code vgridshift} finds it: bilinear, with the weight of a missing corner
   * shared among the others. NaN off the grid, and where no corner with any weight has a value.
   */
  public double bilinear(double lat, double lon) {
    double x = layout.column(lon);
    double y = layout.row(lat);
    if (Double.isNaN(x + y)) {
      return Double.NaN;
    }
    double sum = 0;
    double weights = 0;
    for (int corner = 0; corner < 4; corner++) {
      int column = (int) x + corner % 2;
      int row = (int) y + corner / 2;
      double height = node(column, row);
      if (!Double.isNaN(height)) {
        double weight = (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
        sum += weight * height;
        weights += weight;
      }
    }
    return weights > 1e-9 ? sum / weights : Double.NaN;
  }

  /**
   * The bicubic surface through the nodes, whose deflections are continuous and are exactly its
   * slopes. It is known in each cell that has four corners, and has no sigma.
   */
  public LevelSurface smooth(Ellipsoid ellipsoid) {
    return (lat, lon) -> {
      SurfacePoint[] points = new SurfacePoint[lat.length];
      Arrays.setAll(points, i -> bicubic(ellipsoid, lat[i], lon[i]));
      return points;
    };
  }

  private SurfacePoint bicubic(Ellipsoid ellipsoid, double anyLat, double lon) {
    double lat = Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, anyLat));
    double x = layout.column(lon);
    double y = layout.row(lat);
    if (Double.isNaN(x + y)) {
      return Components.UNKNOWN;
    }
    int column = layout.closed() ? (int) x : Math.min((int) x, layout.columns() - 2);
    int row = Math.min((int) y, layout.rows() - 2);
    double[] heights = new double[Cubic.NODES];
    double[] rates = new double[Cubic.NODES];
    double[] line = new double[Cubic.NODES];
    for (int k = 0; k < Cubic.NODES; k++) {
      for (int j = 0; j < Cubic.NODES; j++) {
        line[j] = node(column + j - 2, row + k - 2);
      }
      Cubic along = Cubic.through(line);
      heights[k] = along.value(x - column);
      rates[k] = along.rate(x - column);
    }
    Cubic north = Cubic.through(heights);
    Cubic east = Cubic.through(rates);
    double rowLength = ellipsoid.meridianRadius(lat) * Math.toRadians(layout.latStep());
    double columnLength = ellipsoid.parallelRadius(lat) * Math.toRadians(layout.lonStep());
    return new SurfacePoint(
        north.value(y - row),
        Double.NaN,
        -north.rate(y - row) / rowLength / Site.ARCSECOND,
        -east.value(y - row) / columnLength / Site.ARCSECOND);
  }

  /** NaN off the grid. */
  double node(int column, int row) {
    int wrapped = column;
    if (layout.closed() && (column < 0 || column >= layout.columns())) {
      wrapped = Math.floorMod(column, (int) Math.round(360 / layout.lonStep()));
    }
    boolean inside = wrapped >= 0 && wrapped < layout.columns() && row >= 0 && row < layout.rows();
    return inside ? nodes.height(wrapped, row) : Double.NaN;
  }

  /** a + b t + c t² + d t³, for t from 0 to 1. */
  private record Cubic(double a, double b, double c, double d) {
    static final int NODES = 6;

    /** Between the middle two of six nodes. */
    static Cubic through(double[] p) {
      double rise = p[3] - p[2];
      double start = rateAt(p, 2, 1);
      double end = rateAt(p, 3, -1);
      return new Cubic(p[2], start, 3 * rise - 2 * start - end, start + end - 2 * rise);
    }

    /**
     * By the highest order that the known nodes allow. The fourth matters for a model such as
     * EGM96, whose grid has only four nodes to its shortest wave.
     */
    private static double rateAt(double[] p, int i, int inwards) {
      double rate = (8 * (p[i + 1] - p[i - 1]) - (p[i + 2] - p[i - 2])) / 12;
      if (Double.isNaN(rate)) {
        rate = (p[i + 1] - p[i - 1]) / 2;
      }
      if (Double.isNaN(rate)) {
        rate = inwards * (4 * p[i + inwards] - 3 * p[i] - p[i + 2 * inwards]) / 2;
      }
      return Double.isNaN(rate) ? p[3] - p[2] : rate;
    }

    double value(double t) {
      return a + t * (b + t * (c + t * d));
    }

    double rate(double t) {
      return b + t * (2 * c + 3 * t * d);
    }
  }
}
